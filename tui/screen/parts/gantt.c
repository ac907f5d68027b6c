#include "tui/screen/parts/gantt.h"

#include "tui/present/chart/ceiling.h"
#include "tui/present/numbers.h"
#include "tui/present/panels/status.h"
#include "tui/screen/parts/frame.h"

enum {
    LEAST_WIDTH_WITH_STATES = 64,
    WIDE_SCREEN = 120,
    STATUS_GAP = 2,
    NARROW_STATUS = 20,
    USUAL_STATUS = 25,
    WIDE_STATUS = 32,
};

static int count_lockers(const Scenario *scenario)
{
    const LaneShape sparing = {.mark_rows = 1, .marks_need_locks = true};
    int lockers = 0;
    for (int i = 0; i < scenario->task_count; i++)
        lockers += lane_shape_of(sparing, &scenario->tasks[i]).mark_rows;
    return lockers;
}

/* The run on screen, or the one above it. */
static const Scenario *other_scenario(const App *app)
{
    return app->comparison.scenario ? app->comparison.scenario : app->scenario;
}

int gantt_lane_count(const App *app)
{
    return most(app->scenario->task_count, other_scenario(app)->task_count);
}

void gantt_take_mark_rows(const App *app, GanttRows *rows, int *room, bool for_all)
{
    int lanes = gantt_lane_count(app);
    int lockers = most(count_lockers(app->scenario), count_lockers(other_scenario(app)));
    if (!rows->shape.mark_rows && rows->lanes == lanes && take_rows(room, lockers))
        rows->shape.mark_rows = rows->shape.marks_need_locks = true;
    if (for_all && rows->shape.marks_need_locks && take_rows(room, lanes - lockers))
        rows->shape.marks_need_locks = false;
}

bool gantt_needs_ceiling(const App *app, const Protocol *protocol)
{
    return app->scenario->resource_count && (protocol->uses_ceilings || app->wants_ceiling);
}

static void choose_scales(App *app)
{
    Viewport *viewport = &app->viewport;
    const Comparison *comparison = &app->comparison;
    int width = app->canvas.width;
    Time length = busy_length(app_setup(app));
    if (comparison->scenario)
        length = time_max(length, busy_length(comparison_setup(comparison)));
    viewport->plot.x = most(plot_left(&app->canvas, app->scenario, clamp(width / 5, 6, 24)),
                            plot_left(&app->canvas, other_scenario(app), clamp(width / 5, 6, 24)));
    int room = width - viewport->plot.x - STATUS_GAP;
    if (width >= LEAST_WIDTH_WITH_STATES)
        room -= width >= WIDE_SCREEN ? WIDE_STATUS : USUAL_STATUS;
    /* A few columns of the states are worth a scale at which every time is exact. */
    Time exact = length / scenario_grain(app->scenario) + 1;
    if (width >= LEAST_WIDTH_WITH_STATES && exact > room &&
        exact <= room + USUAL_STATUS - NARROW_STATUS)
        room = (int)exact;
    viewport->room = room;
    viewport->scales = scales_for(app->scenario, comparison->scenario, length, room);
    viewport->fitted_to = width;
    viewport->follow = true;
}

/* Past the end of the run, the axis goes on only to the deadlines that have room. */
static int columns_to_draw(const App *app)
{
    const Viewport *viewport = &app->viewport;
    int64_t last = scale_column(viewport->plot.scale, viewport->scales.length);
    for (const Task *task = app->scenario->tasks;
         task < app->scenario->tasks + app->scenario->task_count; task++) {
        Time deadline = task->period || task->deadline == TIME_NEVER ? 0 : task_deadline(task, 1);
        int64_t column =
            scale_column(viewport->plot.scale, time_min(deadline, app->scenario->horizon));
        last = column < viewport->room ? time_max(last, column) : last;
    }
    return (int)time_min(last + 1, viewport->room);
}

static void fit_plot(App *app)
{
    Viewport *viewport = &app->viewport;
    Plot *plot = &viewport->plot;
    Time origin = plot_time(plot, plot->x);
    if (viewport->fitted_to != app->canvas.width)
        choose_scales(app);
    const Scales *scales = &viewport->scales;
    int index = clamp(scales->preferred + viewport->zoom, 0, scales->count - 1);
    viewport->zoom = index - scales->preferred;
    if (plot->scale.time != scales->of[index].time ||
        plot->scale.columns != scales->of[index].columns) {
        plot->scale = scales->of[index];
        plot->first = scale_column(plot->scale, origin);
    }
    plot->width = columns_to_draw(app);
    viewport->status_x =
        app->canvas.width >= LEAST_WIDTH_WITH_STATES ? plot->x + plot->width + STATUS_GAP : 0;
    int64_t cursor = scale_column(plot->scale, app->player.time);
    if (viewport->follow && (cursor < plot->first || cursor > plot->first + plot->width - 3))
        plot->first = cursor - plot->width * 2 / 3;
    int64_t last_first =
        time_max(scale_column(plot->scale, scales->length), cursor) - plot->width + 1;
    plot->first = time_max(time_min(plot->first, last_first), 0);
}

static Chart record(const App *app, const Player *player)
{
    Window window = plot_window(&app->viewport.plot);
    Chart chart = chart_of_lanes(
        player->scenario, player->scenario->horizon, window.from, window.to,
        app->viewport.first_lane,
        clamp(player->scenario->task_count - app->viewport.first_lane, 0, app->viewport.lanes));
    bool everything = app_is_revealed(app) || player->at_end;
    if (everything || chart.from <= player->time) {
        history_seek_time(player->history, chart.from - 1, INT64_MAX);
        chart_record(&chart, history_sim(player->history), everything ? chart.to : player->time,
                     everything ? INT64_MAX : player->step);
    }
    chart_drop_past_deadlines(&chart, player->time);
    if (!everything)
        chart_add_to_do(&chart, player_state(player));
    return chart;
}

void gantt_show_lane(App *app, int task, int lanes)
{
    Viewport *viewport = &app->viewport;
    if (task != NOBODY)
        viewport->first_lane = clamp(viewport->first_lane, task - lanes + 1, task);
    viewport->first_lane = clamp(viewport->first_lane, 0, gantt_lane_count(app) - lanes);
}

/* On an axis of one row it takes the place of the number that it would cover. */
static void draw_cursor_head(App *app, int y)
{
    Canvas *canvas = &app->canvas;
    int x = plot_x(&app->viewport.plot, app->player.time);
    if (!plot_has_column(&app->viewport.plot, x))
        return;
    for (int side = -1; y == HEADER_ROWS && !canvas_is_blank(canvas, x, y) && side <= 1; side += 2)
        for (int i = x + side; i > 0 && i < canvas->width && !canvas_is_blank(canvas, i, y);
             i += side)
            canvas_fill(canvas, i, y, 1, ROLE_PLAIN, " ");
    canvas_fill(canvas, x, y, 1, ROLE_ACCENT | STYLE_BOLD, "▼");
}

int gantt_draw_axis(App *app, int lanes, int rows, const char *heading)
{
    Canvas *canvas = &app->canvas;
    Viewport *viewport = &app->viewport;
    const Plot *plot = &viewport->plot;
    fit_plot(app);
    bool follows_step = app->selected == NOBODY && viewport->follow;
    gantt_show_lane(app, follows_step ? app->player.words.subject : app->selected, lanes);
    viewport->follow = false;
    viewport->lanes = least(lanes, MAX_LANES);
    viewport->shown = (Shown){0};
    int y = HEADER_ROWS + rows - 1;
    draw_axis(plot, HEADER_ROWS, rows);
    draw_cursor_head(app, y);
    if (plot->first > 0)
        canvas_fill(canvas, plot->x - 1, y, 1, ROLE_ACCENT, "◂");
    if (plot_window(plot).to <= viewport->scales.length &&
        canvas_is_blank(canvas, plot->x + plot->width, y))
        canvas_fill(canvas, plot->x + plot->width, y, 1, ROLE_ACCENT, "▸");
    int x = viewport->status_x;
    if (x && lanes < app->scenario->task_count) {
        canvas_print(canvas, x, y, ROLE_ACCENT, "jobs %d-%d of %d: ↑↓", viewport->first_lane + 1,
                     viewport->first_lane + lanes, app->scenario->task_count);
    } else if (x && heading) {
        canvas_print(canvas, x, y, ROLE_DIM, "%s", heading);
    } else if (x) {
        StatusColumn column = status_column(canvas, &app->labels, app_setup(app), x);
        draw_status_heading(&column, app->scenario, y);
    }
    return y + 1;
}

static int draw_lanes(App *app, const Chart *chart, const Sim *sim, const GanttRows *rows,
                      const StatusColumn *column, int y)
{
    Viewport *viewport = &app->viewport;
    const Plot *plot = &viewport->plot;
    for (int task = chart->first_task; task < chart->end_task; task++) {
        const Job *job = &sim->jobs[task];
        LaneShape shape = lane_shape_of(rows->shape, task_of(sim, job));
        int bar = viewport->bar_y[task - chart->first_task] =
            y + shape.mark_rows + shape.bar_rows - 1;
        Style style = job == running_job(sim) ? ROLE_GOOD | STYLE_BOLD : ROLE_PLAIN;
        if (app->selected != NOBODY &&
            task_of(sim, job)->id == app->scenario->tasks[app->selected].id) {
            style = ROLE_ACCENT | STYLE_BOLD | STYLE_FILLED;
            canvas_fill(&app->canvas, 0, bar, 1, ROLE_ACCENT | STYLE_BOLD, ">");
        }
        int twin = task_with_id(app->scenario, task_of(sim, job)->id);
        if (twin >= 0)
            app_add_target(
                app,
                (Target){0, y, plot->x - 1, lane_height(shape), {.key = INPUT_PICK, .item = twin}});
        draw_name(plot, bar, bar > y, style, task_of(sim, job)->name);
        draw_lane(plot, chart, task, y, shape);
        if (column->x && !rows->without_states)
            draw_job_status(column, sim, job, bar);
        y += lane_height(shape);
    }
    return y;
}

int gantt_draw_run(App *app, const Player *player, const GanttRows *rows, int y)
{
    Canvas *canvas = &app->canvas;
    Plot *plot = &app->viewport.plot;
    plot->labels = player == &app->player ? &app->labels : &app->comparison.labels;
    app->viewport.lane_rows = lane_height(rows->shape);
    Chart chart = record(app, player);
    const Sim *sim = player_state(player);
    StatusColumn column = status_column(
        canvas, plot->labels, (Setup){player->scenario, player->protocol}, app->viewport.status_x);
    if (rows->processor) {
        draw_name(plot, y, false, ROLE_DIM, "CPU");
        draw_holder_lane(plot, &chart, &chart.processor, y);
        if (column.x)
            draw_ready_queue(canvas, (Area){column.x, y, canvas->width - column.x, 1}, sim);
        y += rows->processor;
    }
    y = draw_lanes(app, &chart, sim, rows, &column, y) + rows->gap;
    for (int i = 0; i < rows->resources; i++, y++) {
        draw_name(plot, y, false, resource_style(i), player->scenario->resources[i].name);
        draw_holder_lane(plot, &chart, &chart.resources[i], y);
        if (column.x)
            draw_resource_status(&column, sim, i, y);
    }
    if (rows->ceiling)
        draw_ceiling(plot, &chart, y, rows->ceiling,
                     sim->protocol->uses_ceilings ? ROLE_PLAIN : ROLE_DIM);
    if (rows->ceiling && column.x)
        draw_ceiling_status(&column, sim, y, rows->resources ? 1 : rows->ceiling);
    chart_free(&chart);
    return y + rows->ceiling;
}

void gantt_draw_cursor(App *app, int to_y)
{
    const Plot *plot = &app->viewport.plot;
    int x = plot_x(plot, app->player.time);
    app->viewport.end_y = to_y;
    for (int y = to_y - 1; y > HEADER_ROWS && plot_has_column(plot, x) &&
                           canvas_style_at(&app->canvas, x, y) != (ROLE_ACCENT | STYLE_BOLD);
         y--)
        if (canvas_is_blank(&app->canvas, x, y))
            canvas_fill(&app->canvas, x, y, 1, ROLE_ACCENT, "┊");
}
