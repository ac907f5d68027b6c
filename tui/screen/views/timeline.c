/* The main view: lanes, resources, the system ceiling and the log. */
#include "tui/screen/navigation.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/gantt.h"
#include "tui/screen/parts/narration.h"
#include "tui/screen/parts/pager.h"
#include "tui/screen/parts/status.h"
#include "tui/screen/playback.h"
#include "tui/screen/views/views.h"

enum {
    MIN_LOG_ROWS = 4
};

typedef struct {
    LaneShape shape;
    int lanes, gap, resources, ceiling, legend, log;
} Layout;

static bool take(int *room, int rows)
{
    if (rows > *room)
        return false;
    *room -= rows;
    return true;
}

static int lockers_in(const Scenario *scenario)
{
    const LaneShape sparing = {.mark_rows = 1, .marks_need_locks = true};
    int count = 0;
    for (int i = 0; i < scenario->task_count; i++)
        count += lane_shape_of(sparing, &scenario->tasks[i]).mark_rows;
    return count;
}

/* Hands out the rows, to what matters most first. */
static Layout plan(const Scenario *scenario, int room)
{
    int tasks = scenario->task_count;
    Layout layout = {.shape.bar_rows = 1};
    layout.ceiling = scenario->resource_count && room >= 4 && take(&room, 1);
    layout.legend = room >= 6 && take(&room, 1);
    layout.lanes = tasks < room ? tasks : room;
    room -= layout.lanes;
    layout.shape.mark_rows = take(&room, tasks);
    if (!layout.shape.mark_rows && layout.lanes == tasks)
        layout.shape.mark_rows = layout.shape.marks_need_locks = take(&room, lockers_in(scenario));
    if (layout.ceiling && !layout.shape.marks_need_locks && take(&room, ceiling_rows(scenario) - 1))
        layout.ceiling = ceiling_rows(scenario);
    layout.legend += layout.legend && take(&room, 1);
    layout.gap = take(&room, 1);
    if (layout.shape.mark_rows && room >= scenario->resource_count + tasks / 2 &&
        take(&room, scenario->resource_count))
        layout.resources = scenario->resource_count;
    if (layout.shape.mark_rows)
        layout.shape.bar_rows += take(&room, tasks);
    if (layout.shape.bar_rows > 1 && room >= tasks + MIN_LOG_ROWS)
        layout.shape.gap_rows = take(&room, tasks);
    layout.log = room >= MIN_LOG_ROWS ? room : 0;
    return layout;
}

/* The steps before the current one, the latest last. */
static void draw_log(App *app, int y, int rows)
{
    Canvas *canvas = &app->canvas;
    int64_t last = app->player.step - 1;
    int64_t first = last - rows + 2;
    StepWords words = {0};
    if (last > 0)
        draw_divider(canvas, y, "earlier steps");
    for (int64_t step = first < 1 ? 1 : first; step <= last; step++) {
        Time time = player_describe(&app->player, step, &words);
        int x = canvas_print(canvas, 1, ++y, ROLE_DIM, "%5s  ", time_text(time).text);
        canvas_text(canvas, x, y, canvas->width - x - 1, ROLE_DIM, text_string(&words.sentences));
    }
    step_words_free(&words);
}

static int draw_resources(App *app, const Chart *chart, const Layout *layout, int y)
{
    const Plot *plot = &app->viewport.plot;
    const Sim *sim = player_state(&app->player);
    int status_x = gantt_status_x(app);
    for (int i = 0; i < layout->resources; i++, y++) {
        draw_resource_lane(plot, chart, i, y);
        if (status_x)
            draw_resource_status(app, sim, &sim->locks[i], status_x, y);
    }
    if (layout->ceiling) {
        draw_ceiling(plot, chart, y, layout->ceiling,
                     sim->protocol->uses_ceilings ? ROLE_PLAIN : ROLE_DIM);
        if (status_x)
            draw_ceiling_status(app, sim, status_x, y, layout->resources ? 1 : layout->ceiling);
    }
    return y + layout->ceiling;
}

static void draw(App *app)
{
    Canvas *canvas = &app->canvas;
    int bottom = canvas->height - bottom_rows(canvas);
    Layout layout = plan(app->scenario, bottom - HEADER_ROWS - AXIS_ROWS);
    draw_header(app, NULL);
    int y = gantt_draw_axis(app, layout.lanes, NULL);
    Chart chart = gantt_record(app, &app->player);
    y = gantt_draw_lanes(app, &app->player, &chart, layout.shape, y, true) + layout.gap;
    y = draw_resources(app, &chart, &layout, y);
    gantt_draw_cursor(app, HEADER_ROWS + AXIS_ROWS, y);
    draw_legend(canvas, &chart, 1, y, layout.legend);
    if (layout.log)
        draw_log(app, y + layout.legend, layout.log);
    draw_bottom(app, bottom, y);
    chart_free(&chart);
}

static const Hint HINTS[] = {{' ', "play"},
                             {INPUT_RIGHT, "step"},
                             {'1', "protocol"},
                             {'c', "compare"},
                             {'w', "what if"},
                             {'o', "open"},
                             {INPUT_DOWN, "job"},
                             {'f', "future"},
                             {'A', "anomalies"},
                             {'a', "analysis"},
                             {'z', "quiz"},
                             {'r', "rules"},
                             {'x', "export"},
                             {'e', "edit"},
                             {'s', "stack"},
                             {'+', "zoom"},
                             {0}};

const View TIMELINE_VIEW = {
    .draw = draw, .keymaps = {RUN_KEYS, SHARED_KEYS}, .hints = HINTS, .explain = narrate_run};
