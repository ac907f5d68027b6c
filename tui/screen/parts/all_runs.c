#include "tui/screen/parts/all_runs.h"

#include "engine/base/progress.h"
#include "engine/search/verify/refinement.h"
#include "tui/present/memory.h"
#include "tui/present/numbers.h"
#include "tui/present/report/verification.h"
#include "tui/present/words/changes.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/pager.h"
#include "tui/screen/parts/pair.h"

#include <stdlib.h>
#include <string.h>

enum {
    LEAST_WIDTH_WITH_FIGURES = 60,
    BLOCKED_COLUMNS = 8,
    LONGEST_ONE_ROW = 20,
    ROWS_BESIDE_LANES = 12,
};

void all_runs_clear(AllRuns *runs)
{
    verification_free(runs->verification);
    free(runs->bands);
    text_free(&runs->cause);
    *runs = (AllRuns){0};
}

static void update_bands(void *context)
{
    AllRuns *runs = context;
    free(runs->bands);
    runs->bands = bands_new(runs->verification);
    runs->chosen = worst_task(runs->bands);
}

void all_runs_find(App *app, AllRuns *runs, Setup setup, bool shorter)
{
    all_runs_clear(runs);
    runs->verification = must(verification_of_real_values(setup, shorter));
    app->partial_result = (PartialResult){update_bands, runs};
    refine(runs->verification, app->verify_work, app->verify_work);
    app->partial_result = (PartialResult){0};
    update_bands(runs);
}

static const Scenario *scenario_of(const AllRuns *runs)
{
    return runs->verification->ranges.setup.scenario;
}

void all_runs_find_cause(AllRuns *runs)
{
    const Ranges *ranges = &runs->verification->ranges;
    if (!ranges->shorter || !can_fail(runs->verification) || !is_complete(runs->verification))
        return;
    AnomalySearch *search = must(search_new(ranges->setup));
    search->most_kept = 1;
    must_succeed(search_advance(search));
    if (search->count && anomaly_causes_failure(search->found)) {
        text_add(&runs->cause, "One change is enough to make %s fail: ",
                 job_name(scenario_of(runs), search->found->victim.job).text);
        explain_field(&runs->cause, scenario_of(runs), search->found->duration);
        text_add(&runs->cause, " from %s to %s. Press A to see why.",
                 time_text(search->found->from).text, time_text(search->found->to).text);
    }
    search_free(search);
}

/* In a lane of two rows, long limits take both. Returns what stands on the band's own row. */
static const char *describe_band(Text *text, const Band *band, bool tall)
{
    text_clear(text);
    explain_finishes(text, band);
    text_put(text, band->extremes.can_miss ? " !" : "");
    char *second = tall && text->length > LONGEST_ONE_ROW ? strstr(text->bytes, " to ") : NULL;
    if (!second)
        return text->bytes;
    *second = '\0';
    return second + 1;
}

/* 0 if they have no room, since no figure may be cut. */
static int widest_description(const Canvas *canvas, const AllRuns *runs, bool tall)
{
    Text text = {0};
    int widest = canvas_measure(canvas, "response");
    for (int i = 0; i < scenario_of(runs)->task_count; i++) {
        widest =
            most(widest, canvas_measure(canvas, describe_band(&text, &runs->bands->of[i], tall)));
        widest = most(widest, canvas_measure(canvas, text.bytes));
    }
    text_free(&text);
    return canvas->width >= LEAST_WIDTH_WITH_FIGURES && widest <= canvas->width / 2 ? widest : 0;
}

/* The finishes stand in `figures`, if that has a width, and the blocking time beside it. */
static void draw_job(App *app, const AllRuns *runs, const Plot *plot, int task, Area figures,
                     bool tall)
{
    Canvas *canvas = &app->canvas;
    const Band *band = &runs->bands->of[task];
    int y = figures.y;
    bool is_chosen = task == runs->chosen;
    canvas_fill(canvas, 0, y, is_chosen, ROLE_ACCENT | STYLE_BOLD, ">");
    draw_name(plot, y, tall, is_chosen ? ROLE_ACCENT | STYLE_BOLD | STYLE_FILLED : ROLE_PLAIN,
              scenario_of(runs)->tasks[task].name);
    draw_finish_band(plot, band, y, tall);
    app_add_target(
        app, (Target){0, y - tall, canvas->width, 1 + tall, {.key = INPUT_PICK, .item = task}});
    if (!figures.width)
        return;
    Text text = {0};
    const char *end = describe_band(&text, band, tall);
    Style style = band->extremes.can_miss ? ROLE_TROUBLE | STYLE_BOLD : ROLE_PLAIN;
    if (end != text.bytes)
        canvas_text(canvas, figures.x, y - 1, figures.width, style, text.bytes);
    canvas_text(canvas, figures.x, y, figures.width, style, end);
    canvas_print(canvas, figures.x + figures.width + 2, y, ROLE_PLAIN, "%s",
                 time_text(band->extremes.most_blocked).text);
    text_free(&text);
}

/* Returns the row after them. */
static int draw_jobs(App *app, AllRuns *runs, int rows)
{
    Canvas *canvas = &app->canvas;
    int tasks = scenario_of(runs)->task_count;
    int lanes = clamp(rows - 2, 1, tasks);
    bool tall = rows - 2 >= 2 * tasks;
    Area figures = {.width = widest_description(canvas, runs, tall)};
    Plot plot =
        bands_plot(canvas, runs->bands, figures.width ? figures.width + BLOCKED_COLUMNS + 2 : 0);
    figures.x = plot.x + plot.width + 2;
    figures.y = VERIFY_HEADER_ROWS;
    if (figures.width)
        canvas_print(canvas, figures.x, figures.y, ROLE_DIM, "%-*s  blocked", figures.width,
                     runs->bands->from_arrival ? "response" : "finish");
    runs->first_lane =
        clamp(clamp(runs->first_lane, runs->chosen - lanes + 1, runs->chosen), 0, tasks - lanes);
    for (int task = runs->first_lane; task < runs->first_lane + lanes; task++) {
        figures.y += 1 + tall;
        draw_job(app, runs, &plot, task, figures, tall);
        if ((task - runs->first_lane) % 2 == 0)
            canvas_stripe(canvas, figures.y - tall, 1 + tall);
    }
    draw_time_axis(&plot, figures.y + 1, plot.x + plot.width + 1, TIME_NEVER);
    if (figures.width && lanes < tasks)
        canvas_print(canvas, figures.x, figures.y + 1, ROLE_ACCENT, "%d more hidden",
                     tasks - lanes);
    return figures.y + 2;
}

void all_runs_draw(App *app, AllRuns *runs, const char *introduction)
{
    Canvas *canvas = &app->canvas;
    Page words = page_for(canvas);
    Text text = {0};
    page_add(&words, ROLE_ACCENT | STYLE_BOLD, "%s", text_string(&app->notice));
    page_add(&words, ROLE_PLAIN, "%s", introduction);
    page_take(&words, explain_verdict(&text, runs->bands), &text);
    page_add(&words, ROLE_PLAIN, "%s", text_string(&runs->cause));
    bool has_figures = widest_description(canvas, runs, false) > 0;
    if (is_complete(runs->verification) &&
        (!has_figures || app->footer_y > 2 * scenario_of(runs)->task_count + ROWS_BESIDE_LANES)) {
        explain_band(&text, runs->bands, runs->chosen);
        page_take(&words, ROLE_PLAIN, &text);
    }
    report_hidden_finishes(&words, runs->bands);
    explain_coverage(&text, runs->verification);
    if (runs->bands->from_arrival)
        text_put(&text, " Times count from each job's arrival.");
    page_take(&words, is_complete(runs->verification) ? ROLE_DIM : ROLE_ACCENT, &text);
    int room = app->footer_y - VERIFY_HEADER_ROWS - 2;
    int y = draw_jobs(app, runs, room - least((int)words.count, room / 2));
    draw_bands_legend(canvas, runs->bands, y);
    draw_divider(canvas, y + 1, "");
    draw_lines(canvas, &words, y + 2, 0, app->footer_y - y - 2, NO_TAG);
    page_free(&words);
    text_free(&text);
}

void all_runs_choose(App *app, AllRuns *runs, int direction)
{
    choose_row(app, &runs->chosen, direction, scenario_of(runs)->task_count);
}

void all_runs_open(App *app, const AllRuns *runs, Extreme extreme)
{
    const Verification *verification = runs->verification;
    JobId job = most_extreme_job(verification, runs->chosen, extreme);
    text_clear(&app->notice);
    if (extreme == EXTREME_STUCK ? !can_get_stuck(verification)
                                 : !has_witness(verification, job, extreme)) {
        text_put(&app->notice, "The search has found no such run.");
        return;
    }
    Goal goal = readable_goal_for(verification, job, extreme);
    size_t changes = 0;
    Scenario *run = find_extreme_run(goal, &changes);
    if (!run) {
        text_put(&app->notice, progress_was_stopped()
                                   ? "Stopped."
                                   : "That run is past the limits of the search.");
        return;
    }
    text_clear(&app->trial_result);
    explain_extreme_run(&app->trial_result, verification, goal, changes);
    Text list = {0};
    bool is_changed = changes && explain_changes(&list, verification->ranges.setup.scenario, run);
    text_add(&app->notice, is_changed ? "Changed: %s" : "%s",
             is_changed ? list.bytes : app->trial_result.bytes);
    text_free(&list);
    pair_try(app, run, goal.job.task);
}
