/* From the top: the title, the lanes, the system ceiling, the axis, the legend and the caption. */
#include "tui/present/figure/frame.h"
#include "tui/present/memory.h"
#include "tui/present/panels/waits.h"
#include "tui/present/words/events.h"
#include "tui/present/words/notes.h"
#include "tui/present/words/threads.h"

enum {
    /* Jobs of one task in view: by default, and at most. */
    USUAL_JOBS = 12,
    MOST_JOBS = 60,
    /* Stretches of time, times the jobs that are pending in each. */
    MOST_SPANS = 200000,
};

static const Font CAPTION_FONT = {.size = 8.5};

Window figure_window(const Figure *figure)
{
    const Scenario *scenario = figure->setup.scenario;
    Window window = window_within(figure->window, scenario, figure->horizon);
    /* A horizon that the command gave holds for both runs. */
    if (figure->upper.scenario && figure->horizon == scenario->horizon)
        window.to = time_max(window.to, window_within(figure->window, figure->upper.scenario,
                                                      figure->upper.scenario->horizon)
                                            .to);
    for (int i = 0; i < scenario->task_count; i++) {
        const Task *task = &scenario->tasks[i];
        Time start = time_max(window.from, task->release);
        /* A round can take far longer than its own steps do. */
        Time gap = is_loop(task) ? time_product(time_max(task_span(task), scenario->tick), 2)
                                 : task->period;
        Time most = time_product(gap, figure->window.to == TIME_NEVER ? USUAL_JOBS : MOST_JOBS);
        if (task->recurs && window.to - start > most)
            window.to = start + most;
    }
    Sim *sim = figure_start(figure);
    sim_run_by(sim, INT64_MAX, window.from);
    for (int64_t spans = 0; !figure->worksheet && sim_run_by(sim, 1, window.to);
         spans += sim->pending_count + 1)
        if (spans > MOST_SPANS)
            window.to = sim->now;
    sim_free(sim);
    return window;
}

/* `ending` may be NULL. It gets the reason, if the run is stuck by the end. */
static Chart record(const Figure *figure, Window window, int64_t last_step, Text *ending)
{
    Chart chart = chart_new(figure->setup.scenario, figure->horizon, window.from, window.to + 1);
    if (figure->worksheet) {
        chart_keep_releases_only(&chart);
        return chart;
    }
    Sim *sim = figure_start(figure);
    Time until = window.to;
    if (last_step != INT64_MAX) {
        sim_run(sim, last_step);
        until = sim->now;
        sim_restart(sim);
    }
    chart_record(&chart, sim, until, last_step);
    if (ending &&
        (sim_is_stuck(sim) || (sim->ended && sim->now < sim->horizon && sim->pending_count)))
        explain_end(ending, sim);
    sim_free(sim);
    return chart;
}

static double add_title(const Figure *figure, Drawing *drawing, Window window)
{
    const Scenario *scenario = figure->setup.scenario;
    const Font font = {11, INK, ALIGN_LEFT, true};
    double width = drawing->width - 2 * MARGIN;
    double y = MARGIN + font.size;
    y += 1.3 * font.size *
             add_paragraph(drawing, "title", (Point){MARGIN, y}, width, font, scenario->title) -
         2;
    Text text = {0};
    if (figure->upper.scenario && figure->upper.protocol != figure->setup.protocol)
        text_put(&text, "Two protocols.");
    else
        text_add(&text, "Protocol: %s (%s).", figure->setup.protocol->title,
                 figure->setup.protocol->name);
    if (figure->upper.scenario)
        explain_pair(&text, figure);
    if (figure->waits)
        text_add(&text, " Who waits for whom at %s.", time_text(window.from).text);
    if (scenario->scheduler != SCHEDULER_FIXED)
        text_add(&text, " Scheduler: %s.", scheduler_name(scenario->scheduler));
    else if (figure->worksheet || scenario->largest_is_highest)
        text_add(&text, " The %s number is the highest priority.",
                 scenario->largest_is_highest ? "largest" : "smallest");
    if (scenario->unit)
        text_add(&text, " Times are in %s.", scenario->unit->name);
    explain_surroundings(&text, scenario);
    if (!figure->waits && window.to < window_within(figure->window, scenario, figure->horizon).to)
        text_add(&text, " The run is too long to draw whole: this is %s to %s.",
                 time_text(window.from).text, time_text(window.to).text);
    y += 1.3 * 8 *
         (add_paragraph(drawing, "subtitle", (Point){MARGIN, y}, width,
                        (Font){8, GREY, ALIGN_LEFT, false}, text.bytes) -
          1);
    text_free(&text);
    return y + (figure->upper.scenario ? 16 : 8);
}

/* What a worksheet asks, and how to read its bodies. */
static double add_task(Drawing *drawing, const Scenario *scenario, double y)
{
    Text text = {0};
    add_without_keys(&text, scenario->description);
    text_add(&text, "%sIn a body, a number is a duration, L(R) locks R and U(R) unlocks it.",
             text.length ? "\n" : "");
    if (scenario->semaphore_count)
        text_add(&text, " wait(S) takes one from the count of S, or waits; signal(S) adds one.");
    if (scenario->features & FEATURE_EVERY)
        text_add(
            &text,
            " every(P) sleeps until P after the last such time, at first after the job's start.");
    if (!scenario->tasks[0].period && scenario->tasks[scenario->task_count - 1].period)
        text_add(&text, " With a period, the deadline counts from each release; without, from 0.");
    int lines = add_paragraph(drawing, "task", (Point){MARGIN, y + 8}, drawing->width - 2 * MARGIN,
                              CAPTION_FONT, text.bytes);
    text_free(&text);
    return y + 3 + lines * 1.3 * CAPTION_FONT.size;
}

static double add_caption(Drawing *drawing, const char *text, const char *const *all, double y)
{
    double width = drawing->width - 2 * MARGIN;
    int lines = 0;
    for (const char *const *caption = all; *caption; caption++) {
        int needed = add_paragraph(drawing, NULL, (Point){0}, width, CAPTION_FONT, *caption);
        lines = needed > lines ? needed : lines;
    }
    add_paragraph(drawing, "caption", (Point){MARGIN, y + 16}, width, CAPTION_FONT, text);
    return y + 8 + lines * 1.3 * CAPTION_FONT.size;
}

/* The first step after which the most jobs wait. A deadlock comes before all others. */
static int64_t step_with_most_waits(Sim *sim, Window window)
{
    int64_t best = 0;
    int most = -1;
    sim_run_by(sim, INT64_MAX, window.from - 1);
    sim_run_by(sim, sim->outcome != OUTCOME_DEADLOCK, window.from);
    do {
        const WaitGraph graph = wait_graph(sim);
        int count = graph.count + (graph.cut ? sim->waiter_count : 0);
        best = count > most || sim->outcome == OUTCOME_DEADLOCK ? sim->steps : best;
        most = count > most ? count : most;
    } while (sim->outcome != OUTCOME_DEADLOCK && sim_run_by(sim, 1, window.to));
    return best;
}

static void draw_waits(const Figure *figure, Drawing *drawing)
{
    Sim *sim = figure_start(figure);
    Window window = figure->step ? (Window){0} : figure_window(figure);
    int64_t step = figure->step ? figure->step : step_with_most_waits(sim, window);
    sim_restart(sim);
    sim_run(sim, step);
    Time at = time_max(sim->now, window.from);
    drawing->width = LEAST_PLOT_WIDTH;
    drawing->height =
        add_wait_graph(drawing, sim, add_title(figure, drawing, (Window){at, at})) + MARGIN;
    sim_free(sim);
}

/* Takes the words of one run over, and leaves them empty. */
static void add_ending(Text *endings, const char *label, Text *own)
{
    if (own->length)
        text_add(endings, "%s%s%s", endings->length ? "\n" : "", label, own->bytes);
    text_free(own);
}

void figure_draw(const Figure *figure, Drawing *drawing)
{
    if (figure->waits) {
        draw_waits(figure, drawing);
        return;
    }
    const Scenario *scenario = figure->setup.scenario;
    Window window = figure_window(figure);
    Text ending = {0};
    Chart whole[3] = {0};
    Text own = {0};
    if (figure->upper.scenario) {
        Figure upper = upper_figure(figure);
        whole[UPPER_RUN] = record(&upper, window, INT64_MAX, &own);
        add_ending(&ending, "Above: ", &own);
    }
    whole[0] = record(figure, window, INT64_MAX, &own);
    add_ending(&ending, figure->upper.scenario ? "Below: " : "", &own);
    Chart shown = record(figure, window, figure->step ? figure->step : INT64_MAX, NULL);
    Frame frame = fit_frame(drawing, whole, window);
    double top = add_title(figure, drawing, window);
    if (figure->worksheet)
        top = add_job_table(drawing, scenario, add_task(drawing, scenario, top)) + 8;
    frame.is_striped = !figure->worksheet;
    double bottom = add_runs(figure, &frame, whole, &shown, top);
    add_axis(&frame, scenario_grain(scenario), top, bottom);
    if (figure->upper.scenario)
        add_difference_line(&frame, figure, top, bottom);
    double y = add_legend(&frame, whole, bottom + 20);
    if (figure->step)
        y = add_caption(drawing, figure->caption, figure->all_captions, y);
    else if (ending.length)
        y = add_caption(drawing, ending.bytes, (const char *[]){ending.bytes, NULL}, y);
    text_free(&ending);
    if (figure->questions)
        y = add_questions(drawing, figure, y);
    drawing->height = y + MARGIN;
    drawing_finish(drawing);
    for (Chart *chart = whole; chart->scenario; chart++)
        chart_free(chart);
    chart_free(&shown);
}
