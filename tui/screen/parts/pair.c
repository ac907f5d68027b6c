#include "tui/screen/parts/pair.h"

#include "tui/present/words/changes.h"
#include "tui/present/words/events.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/gantt.h"
#include "tui/screen/parts/pager.h"

#include <inttypes.h>

/* The comparison's run is the upper one. */
static const Player *player_of(const App *app, bool lower)
{
    return lower ? &app->player : &app->comparison.player;
}

static const char *label_of(const App *app, bool lower)
{
    if (app->comparison.by_version)
        return lower ? "after" : "before";
    return player_of(app, lower)->protocol->name;
}

static Style describe_finish(Text *text, const Shift *shift, bool lower)
{
    Time finish = lower ? shift->after : shift->before;
    Time size = shift_size(shift);
    text_add(text, "%s", finish == TIME_NEVER ? "unfinished" : time_text(finish).text);
    if (!lower || size == 0)
        return ROLE_PLAIN;
    if (shift->after != TIME_NEVER && shift->before != TIME_NEVER)
        text_add(text, ", %s %s", time_text(size > 0 ? size : -size).text,
                 size > 0 ? "later" : "earlier");
    return (size > 0 ? ROLE_INVERSION : ROLE_GOOD) | STYLE_BOLD;
}

static void draw_finishes(App *app, bool lower, LaneShape shape, int y, int count)
{
    Canvas *canvas = &app->canvas;
    int x = gantt_status_x(app);
    Text text = {0};
    for (int row = 0; x && row < count; row++) {
        int task = app->viewport.first_lane + row;
        const Shift *shift = &app->comparison.shifts[task];
        if (shift->job.task == NOBODY)
            continue;
        text_clear(&text);
        if (app->scenario->tasks[task].period)
            text_add(&text, "#%" PRId64 ": ", shift->job.instance);
        Style style = describe_finish(&text, shift, lower);
        if (lower ? shift->missed : shift->missed_before)
            text_add(&text, ", miss");
        canvas_text(canvas, x, y + row * lane_rows(shape) + shape.mark_rows + shape.bar_rows - 1,
                    canvas->width - x, style, text.bytes);
    }
    text_free(&text);
}

static void draw_caption(App *app, bool lower, int y)
{
    Canvas *canvas = &app->canvas;
    const Plot *plot = &app->viewport.plot;
    const Difference *difference = &app->comparison.difference;
    draw_divider(canvas, y, "");
    int end = canvas_print(canvas, 0, y, STYLE_BOLD | STYLE_REVERSE, " %s ", label_of(app, lower));
    int x = plot_x(plot, difference->at);
    if (difference->kind != DIFFERENCE_FOUND || x < plot->x || x >= plot->x + plot->width ||
        !(app_is_revealed(app) || difference->at <= app->player.time))
        return;
    if (difference->at != app->player.time)
        canvas_fill(canvas, x, HEADER_ROWS + 1, 1, ROLE_INVERSION | STYLE_BOLD, "◆");
    if (x >= end)
        canvas_print(canvas, x, y, ROLE_INVERSION | STYLE_BOLD,
                     lower ? "◆ first difference " : "◆");
}

void pair_draw(App *app)
{
    Canvas *canvas = &app->canvas;
    const Scenario *scenario = app->scenario;
    int tasks = scenario->task_count;
    int bottom = canvas->height - bottom_rows(canvas);
    int each = (bottom - HEADER_ROWS - AXIS_ROWS) / 2 - 1;
    each = each < 0 ? 0 : each;
    int lanes = tasks < each ? tasks : each;
    LaneShape shape = {.mark_rows = each >= 2 * tasks, .bar_rows = 1};
    int ceiling = each > 2 * tasks + ceiling_rows(scenario) ? ceiling_rows(scenario) : 0;
    shape.bar_rows += each > 3 * tasks + ceiling;
    bool revealed = app_is_revealed(app);

    draw_header(app, NULL);
    if (app->viewport.follow && revealed && app->selected == NOBODY)
        for (int i = 0; i < 2 && app->comparison.difference.kind == DIFFERENCE_FOUND; i++)
            gantt_show_lane(app, app->comparison.difference.running[i].task, lanes);
    int y = gantt_draw_axis(app, lanes, revealed ? "finish" : NULL);
    Chart charts[2];
    for (int lower = 0; lower < 2; lower++) {
        const Player *player = player_of(app, lower);
        charts[lower] = gantt_record(app, player);
        draw_caption(app, lower, y++);
        int end = gantt_draw_lanes(app, player, &charts[lower], shape, y, !revealed);
        if (revealed)
            draw_finishes(app, lower, shape, y, lanes);
        if (ceiling)
            draw_ceiling(&app->viewport.plot, &charts[lower], end, ceiling,
                         player->protocol->uses_ceilings ? ROLE_PLAIN : ROLE_DIM);
        y = end + ceiling;
    }
    if (y < bottom)
        draw_legend(canvas, charts, 2, y, bottom - y);
    chart_free(&charts[0]);
    chart_free(&charts[1]);
    gantt_draw_cursor(app, HEADER_ROWS + AXIS_ROWS, y);
    draw_bottom(app, bottom, y);
}

static void add_difference(App *app, Page *page)
{
    Text text = {0};
    explain_difference(&text, app->scenario,
                       app->comparison.by_version ? NULL : app->comparison.rival,
                       app->player.protocol, &app->comparison.difference);
    page_take(page, STYLE_BOLD, &text);
    text_free(&text);
}

void pair_sum_up(App *app, Page *page)
{
    const Comparison *comparison = &app->comparison;
    if (comparison->verdict.length) {
        page_add(page, ROLE_INVERSION | STYLE_BOLD, "%s %s", comparison->verdict.bytes,
                 text_string(&comparison->cause));
        return;
    }
    add_difference(app, page);
    Text text = {0};
    const Shift *worse = comparison_largest_shift(comparison, true);
    const Shift *better = comparison_largest_shift(comparison, false);
    bool better_first = !worse || (better && shift_matters_more(better, worse));
    const Shift *told[] = {better_first ? better : worse, better_first ? worse : better};
    if (told[0] && !comparison->by_version)
        text_add(&text, "Under %s, ", label_of(app, true));
    for (int i = 0; i < 2 && told[i]; i++) {
        text_add(&text, "%s", i ? " " : "");
        explain_shift(&text, app->scenario, told[i]);
    }
    if (comparison->until != TIME_NEVER)
        text_add(&text, "%sFinishes are compared up to %s.", text.length ? " " : "",
                 time_text(comparison->until).text);
    page_take(page, ROLE_PLAIN, &text);
    text_free(&text);
}

static void narrate_side(App *app, Page *page, bool lower, int selected)
{
    const Player *player = player_of(app, lower);
    bool stepped = cursor_is_on(app_cursor(app), player);
    const Sim *sim = player_state(player);
    Text text = {0};
    text_add(&text, "%s: ", label_of(app, lower));
    if (selected != NOBODY)
        explain_job(&text, sim, &sim->jobs[selected]);
    else if (stepped)
        text_add(&text, "%s", text_string(&player->words.sentences));
    else if (sim->running && !sim->ended)
        text_add(&text, "%s %s on.", job_name(sim->scenario, job_id(sim->running)).text,
                 sim->running->spinning ? "spins" : "runs");
    else
        text_add(&text, sim->ended ? "The run has ended." : "The processor idles.");
    page_take(page, selected != NOBODY || stepped ? ROLE_PLAIN : ROLE_DIM, &text);
    text_free(&text);
}

void pair_narrate(App *app, Page *page)
{
    const Comparison *comparison = &app->comparison;
    int selected = app->run_view == VIEW_COMPARE ? app->selected : NOBODY;
    Time time = app->player.time;
    if (selected == NOBODY && app->run_view == VIEW_COMPARE) {
        if (comparison->cause.length && time == comparison->cause_at)
            page_add(page, ROLE_INVERSION | STYLE_BOLD, "%s", comparison->cause.bytes);
        else if (comparison->difference.kind == DIFFERENCE_FOUND &&
                 time == comparison->difference.at)
            add_difference(app, page);
    }
    narrate_side(app, page, false, selected);
    narrate_side(app, page, true, selected);
}

void pair_go_to_difference(App *app, int direction)
{
    (void)direction;
    const Comparison *comparison = &app->comparison;
    bool to_cause = comparison->cause.length && app->player.time != comparison->cause_at;
    app->playing = false;
    if (to_cause || comparison->difference.kind == DIFFERENCE_FOUND)
        app_seek(app, to_cause ? comparison->cause_at : comparison->difference.at, true);
    else
        explain_difference(&app->notice, app->scenario,
                           comparison->by_version ? NULL : comparison->rival, app->player.protocol,
                           &comparison->difference);
}
