#include "tui/screen/parts/gantt.h"

#include "tui/present/numbers.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/status.h"

int gantt_status_x(const App *app)
{
    int width = app->canvas.width;
    if (width < 64)
        return 0;
    return width - clamp(app->viewport.priority_width + (width >= 120 ? 30 : 19), 0, width / 3);
}

static void fit_scale(App *app)
{
    Viewport *viewport = &app->viewport;
    Plot *plot = &viewport->plot;
    viewport->priority_width = priority_width(app->scenario);
    int status_x = gantt_status_x(app);
    plot->x = name_width(&app->canvas, app->scenario, clamp(app->canvas.width / 7, 6, 20)) + 3;
    int width = (status_x ? status_x - 2 : app->canvas.width - 1) - plot->x;
    if (width != plot->width) {
        plot->width = width;
        const Scenario *other = app->comparison.scenario;
        Time length = time_max(run_length(app->scenario, app->scenario->horizon),
                               other ? run_length(other, other->horizon) : 0);
        viewport->scales = scales_for(app->scenario, other, length, width);
        viewport->follow = true;
    }
    const Scales *scales = &viewport->scales;
    int index = clamp(scales->preferred + viewport->zoom, 0, scales->count - 1);
    viewport->zoom = index - scales->preferred;
    plot->column = scales->columns[index];
}

static void follow_cursor(App *app)
{
    Viewport *viewport = &app->viewport;
    Plot *plot = &viewport->plot;
    Time first = plot->origin / plot->column;
    Time cursor = app->player.time / plot->column;
    if (viewport->follow) {
        if (cursor < first || cursor > first + plot->width - 3)
            first = cursor - plot->width * 2 / 3;
        Time last_first = viewport->scales.length / plot->column - plot->width + 1;
        if (first > last_first && cursor < last_first + plot->width)
            first = last_first;
    }
    plot->origin = first > 0 ? first * plot->column : 0;
}

Chart gantt_record(const App *app, const Player *player)
{
    const Plot *plot = &app->viewport.plot;
    Chart chart = chart_of_lanes(player->scenario, player->scenario->horizon, plot->origin,
                                 plot_time(plot, plot->x + plot->width), app->viewport.first_lane,
                                 app->viewport.lanes);
    bool everything = app_is_revealed(app) || player->at_end;
    if (everything || chart.from <= player->time) {
        history_seek_time(player->history, chart.from - 1, INT64_MAX);
        chart_record(&chart, history_sim(player->history), everything ? chart.to : player->time,
                     everything ? INT64_MAX : player->step);
    }
    return chart;
}

void gantt_show_lane(App *app, int task, int lanes)
{
    Viewport *viewport = &app->viewport;
    if (task != NOBODY)
        viewport->first_lane = clamp(viewport->first_lane, task - lanes + 1, task);
    viewport->first_lane = clamp(viewport->first_lane, 0, app->scenario->task_count - lanes);
}

static void draw_axis_signs(App *app, int count, const char *heading)
{
    Canvas *canvas = &app->canvas;
    const Viewport *viewport = &app->viewport;
    const Plot *plot = &viewport->plot;
    const int y = HEADER_ROWS + 1;
    int end = plot->x + plot->width;
    int cursor = plot_x(plot, app->player.time);
    if (plot->origin > 0)
        canvas_fill(canvas, plot->x - 1, y, 1, ROLE_ACCENT, "◂");
    if (plot_time(plot, end) <= viewport->scales.length)
        canvas_fill(canvas, end, y, 1, ROLE_ACCENT, "▸");
    if (cursor >= plot->x && cursor < end)
        canvas_fill(canvas, cursor, y, 1, ROLE_ACCENT | STYLE_BOLD, "▼");

    int below = app->scenario->task_count - count - viewport->first_lane;
    if (viewport->first_lane > 0)
        canvas_print(canvas, 1, y - 1, ROLE_ACCENT, "▲%d", viewport->first_lane);
    if (below > 0)
        canvas_print(canvas, 1, y, ROLE_ACCENT, "▼%d", below);

    int x = gantt_status_x(app);
    if (x && count < app->scenario->task_count)
        canvas_print(canvas, x, y - 1, ROLE_ACCENT, "%d of %d jobs; j k scroll", count,
                     app->scenario->task_count);
    if (x && heading) {
        canvas_print(canvas, x, y, ROLE_DIM, "%s", heading);
    } else if (x) {
        canvas_print(canvas, x, y, ROLE_DIM,
                     app->scenario->scheduler == SCHEDULER_EDF ? "due" : "prio");
        canvas_print(canvas, x + app->viewport.priority_width + 1, y, ROLE_DIM, "state");
    }
}

int gantt_draw_axis(App *app, int lanes, const char *heading)
{
    Viewport *viewport = &app->viewport;
    fit_scale(app);
    follow_cursor(app);
    bool follows_step = app->selected == NOBODY && viewport->follow;
    gantt_show_lane(app, follows_step ? app->player.words.subject : app->selected, lanes);
    viewport->follow = false;
    viewport->lanes = lanes;
    draw_axis(&viewport->plot, HEADER_ROWS);
    draw_axis_signs(app, lanes, heading);
    return HEADER_ROWS + AXIS_ROWS;
}

int gantt_draw_lanes(App *app, const Player *player, const Chart *chart, LaneShape shape, int y,
                     bool with_states)
{
    Viewport *viewport = &app->viewport;
    const Plot *plot = &viewport->plot;
    const Sim *sim = player_state(player);
    int status_x = with_states ? gantt_status_x(app) : 0;
    for (int task = viewport->first_lane; task < viewport->first_lane + viewport->lanes; task++) {
        const Job *job = &sim->jobs[task];
        LaneShape own = lane_shape_of(shape, job->task);
        int bar = y + own.mark_rows + own.bar_rows - 1;
        Style style = job == sim->running ? STYLE_BOLD : ROLE_PLAIN;
        if (task == app->selected) {
            style |= STYLE_REVERSE;
            canvas_fill(&app->canvas, 0, bar, 1, ROLE_ACCENT | STYLE_BOLD, ">");
        }
        app_add_target(app,
                       (Target){0, y, plot->x, lane_rows(own), {.key = INPUT_PICK, .item = task}});
        draw_name(plot, bar, style, job->task->name);
        draw_lane(plot, chart, task, y, own);
        if (status_x)
            draw_job_status(app, sim, job, status_x, bar, own.mark_rows > 0);
        y += lane_rows(own);
    }
    viewport->lanes_end = y;
    return y;
}

void gantt_draw_cursor(App *app, int from_y, int to_y)
{
    const Plot *plot = &app->viewport.plot;
    int x = plot_x(plot, app->player.time);
    for (int y = from_y; y < to_y && x >= plot->x && x < plot->x + plot->width; y++)
        if (canvas_is_blank(&app->canvas, x, y))
            canvas_fill(&app->canvas, x, y, 1, ROLE_ACCENT, "┊");
}
