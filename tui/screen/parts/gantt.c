#include "tui/screen/parts/gantt.h"

#include "tui/present/chart/ceiling.h"
#include "tui/present/chart/links.h"
#include "tui/present/panels/status.h"
#include "tui/screen/parts/finishes.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/viewport.h"

static bool shows_finishes(App *app)
{
    return app_is_paired(app) && (app_is_revealed(app) || cursor_at_end(app_cursor(app)));
}

static bool is_sweeping(App *app)
{
    return app->playing && drawn_time(app) > cursor_step_time(app_cursor(app));
}

/* A sweep has whole columns only. draw_growing_end() adds the part of the next. */
static Time known_time(App *app)
{
    const Plot *plot = &app->viewport.plot;
    return is_sweeping(app) ? time_max(plot_time(plot, plot_x(plot, drawn_time(app))),
                                       cursor_step_time(app_cursor(app)))
                            : app->player.time;
}

static Chart record(App *app, const Player *player)
{
    const Viewport *viewport = &app->viewport;
    Chart chart = chart_of_lanes(player->scenario, player->scenario->horizon,
                                 plot_window(&viewport->plot), viewport->tasks, viewport->lanes);
    if (cursor_is_on(app_cursor(app), player) && drawn_time(app) == player->step_time)
        chart.current_step = player->step;
    bool everything = app_is_revealed(app) || cursor_at_end(app_cursor(app));
    if (everything || chart.from <= known_time(app)) {
        history_seek_time(player->history, chart.from - 1, INT64_MAX);
        chart_record(&chart, history_sim(player->history), everything ? chart.to : known_time(app),
                     everything ? INT64_MAX : player->step);
    }
    if (!everything)
        chart_show_new_ceiling(
            &chart, player_state(player),
            plot_time(&viewport->plot, plot_x(&viewport->plot, player->time) + 1));
    chart_drop_past_deadlines(&chart, player->time);
    return chart;
}

/* While it plays, the bar of the running job grows by eighths of a cell. */
static void draw_growing_end(App *app, const Sim *sim, int y, int rows)
{
    static const char *const eighths[] = {"▏", "▎", "▍", "▌", "▋", "▊", "▉"};
    const Plot *plot = &app->viewport.plot;
    int x = plot_x(plot, drawn_time(app));
    Time from = plot_time(plot, x);
    int part =
        (int)(8 * (double)(drawn_time(app) - from) / (double)(plot_time(plot, x + 1) - from));
    int section = innermost_section(sim, running_job(sim));
    Style style = sim_spins(sim)           ? look_style(LOOK_SPINS, NO_RESOURCE)
                  : section != NO_RESOURCE ? look_style(LOOK_SECTION, section)
                                           : look_style(LOOK_RUNS, NO_RESOURCE);
    for (int row = 0; row < rows && part > 0 && plot_has_column(plot, x); row++)
        if (canvas_is_blank(&app->canvas, x, y - row))
            canvas_fill(&app->canvas, x, y - row, 1, (style & ROLE_MASK) | STYLE_PARTIAL,
                        eighths[part - 1]);
}

static void draw_lane_name(App *app, const Task *task, bool runs, int lane)
{
    const Viewport *viewport = &app->viewport;
    int top = viewport->top_y[lane];
    int bar = viewport->bar_y[lane];
    Style style = (runs ? ROLE_GOOD : ROLE_PLAIN) | STYLE_BOLD;
    int twin = task_with_id(app->scenario, task->id);
    if (twin >= 0 && twin == app->selected) {
        style = ROLE_ACCENT | STYLE_BOLD | STYLE_FILLED;
        canvas_fill(&app->canvas, 0, bar, 1, ROLE_ACCENT | STYLE_BOLD, ">");
    }
    if (twin >= 0)
        app_add_target(
            app,
            (Target){
                0, top, viewport->plot.x - 1, bar - top + 1, {.key = INPUT_PICK, .item = twin}});
    draw_name(&viewport->plot, bar, bar > top, style, task->name);
}

static int draw_lanes(App *app, const Chart *chart, const Sim *sim, LaneShape common, int y)
{
    Viewport *viewport = &app->viewport;
    bool grows = is_sweeping(app) && !app_is_revealed(app) && !app->canvas.ascii;
    int bar_y[MAX_TASKS];
    for (int lane = 0; lane < chart->recorded_count; lane++) {
        const Job *job = &sim->jobs[chart->recorded[lane]];
        LaneShape shape = lane_shape_of(common, task_of(sim, job));
        bool runs = job == running_job(sim) && !sim->ended;
        viewport->top_y[lane] = y;
        viewport->bar_y[lane] = bar_y[job->index] = y + lane_height(shape) - 1;
        draw_lane_name(app, task_of(sim, job), runs, lane);
        draw_lane(&viewport->plot, chart, job->index, y, shape,
                  runs && !grows ? drawn_time(app) : TIME_NEVER);
        if (runs && grows)
            draw_growing_end(app, sim, viewport->bar_y[lane], shape.bar_rows);
        y += lane_height(shape);
    }
    draw_links(&viewport->plot, chart, bar_y);
    return y;
}

/* A line through the empty cells of the cursor's column. */
static void draw_cursor(App *app, int from_y, int to_y)
{
    const Plot *plot = &app->viewport.plot;
    int x = plot_x(plot, drawn_time(app));
    for (int y = from_y; y < to_y && plot_has_column(plot, x); y++)
        if (canvas_is_blank(&app->canvas, x, y))
            canvas_fill(&app->canvas, x, y, 1, ROLE_ACCENT, "┊");
}

static void draw_states(App *app, const Chart *chart, const Sim *sim, int ceiling_y, int rows)
{
    const Viewport *viewport = &app->viewport;
    StatusColumn column = status_column(&app->canvas, viewport->plot.labels,
                                        (Setup){sim->scenario, sim->protocol}, viewport->status_x);
    for (int lane = 0; lane < chart->recorded_count; lane++) {
        bool is_tall = viewport->bar_y[lane] > viewport->top_y[lane];
        draw_job_status(&column, sim, &sim->jobs[chart->recorded[lane]],
                        viewport->bar_y[lane] - is_tall, 1 + is_tall);
    }
    if (rows)
        draw_ceiling_status(&column, sim, &viewport->needs, ceiling_y, rows);
}

static void draw_caption(App *app, bool lower, int y)
{
    Canvas *canvas = &app->canvas;
    const Plot *plot = &app->viewport.plot;
    const Comparison *comparison = &app->comparison;
    const char *version = lower ? "after" : "before";
    int end = canvas_print(canvas, 1, y, ROLE_ACCENT | STYLE_BOLD, "%s",
                           comparison->by_version ? version
                                                  : player_at(app, lower)->protocol->short_title);
    int x = plot_x(plot, comparison->difference.at);
    if (!lower || comparison->difference.kind != DIFFERENCE_FOUND || !plot_has_column(plot, x) ||
        x <= end || !(shows_finishes(app) || comparison->difference.at <= app->player.time))
        return;
    static const char words[] = "first difference";
    int known = shows_finishes(app) ? plot->x + plot->width : plot_x(plot, app->player.time);
    bool has_words = x + 2 + (int)sizeof words <= known;
    canvas_print(canvas, x, y, ROLE_ACCENT, DIFFERENCE_GLYPH " %s", has_words ? words : "");
    app->viewport.shown.difference = !has_words;
}

/* Returns the row after it. */
static int draw_run(App *app, const Layout *layout, int run, int top)
{
    Viewport *viewport = &app->viewport;
    const Player *player = player_at(app, run);
    viewport->plot.labels = player == &app->player ? &app->labels : &app->comparison.labels;
    Chart chart = record(app, player);
    const Sim *sim = player_state(player);
    int y = draw_lanes(app, &chart, sim, layout->shape, top);
    if (layout->ceiling[run])
        draw_ceiling(&viewport->plot, &chart, y, layout->ceiling[run],
                     sim->protocol->uses_ceilings ? ROLE_PLAIN : ROLE_DIM);
    if (viewport->status_x && shows_finishes(app))
        draw_finishes(app, run, top - 1);
    else if (viewport->status_x)
        draw_states(app, &chart, sim, y, layout->ceiling[run]);
    draw_cursor(app, top, y + layout->ceiling[run]);
    for (int lane = 0; lane < chart.recorded_count; lane += 2)
        canvas_stripe(&app->canvas, viewport->top_y[lane],
                      viewport->bar_y[lane] - viewport->top_y[lane] + 1);
    chart_free(&chart);
    return y + layout->ceiling[run];
}

static void draw_axis(App *app, int y)
{
    Canvas *canvas = &app->canvas;
    const Viewport *viewport = &app->viewport;
    const Plot *plot = &viewport->plot;
    bool has_key = viewport->status_x && !shows_finishes(app);
    draw_time_axis(plot, y, has_key ? viewport->status_x - 1 : canvas->width,
                   is_sweeping(app) ? TIME_NEVER : app->player.time);
    if (plot->first > 0)
        canvas_fill(canvas, plot->x - 2, y, 1, ROLE_ACCENT, "◂");
    if (plot_window(plot).to <= viewport->scales.length &&
        canvas_is_blank(canvas, plot->x + plot->width, y))
        canvas_fill(canvas, plot->x + plot->width, y, 1, ROLE_ACCENT, "▸");
    if (has_key)
        draw_status_key(&(StatusColumn){.canvas = canvas,
                                        .x = viewport->status_x +
                                             !canvas_is_blank(canvas, viewport->status_x - 1, y)},
                        app->scenario, y);
}

void draw_gantt(App *app, const Layout *layout)
{
    fit_viewport(app, layout);
    app->viewport.shown = (Shown){0};
    int y = HEADER_ROWS;
    for (int run = 0; run < layout->runs; run++) {
        if (layout->runs > 1)
            draw_caption(app, run, y++);
        y = draw_run(app, layout, run, y);
    }
    draw_axis(app, y);
    app->viewport.end_y = y + 1;
}
