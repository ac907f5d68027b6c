#include "tui/screen/parts/exam_sheet.h"

#include "tui/present/chart/lanes.h"
#include "tui/present/chart/legend.h"
#include "tui/present/numbers.h"
#include "tui/present/practice/marking.h"
#include "tui/present/words/names.h"
#include "tui/present/words/particulars.h"
#include "tui/screen/parts/pager.h"

enum {
    PRIORITY_COLUMNS = 8,
    MOST_COLUMNS_A_TICK = 6,
};

int draw_exam_jobs(App *app, int y)
{
    const Scenario *scenario = practice_of(app)->scenario;
    bool has_tasks = scenario->tasks[scenario->task_count - 1].period > 0;
    bool by_deadline = scenario->scheduler == SCHEDULER_EDF;
    Page page = page_for(&app->canvas);
    Table table = {0};
    Text text = {0};
    text_add(&text, "<job|%s|release%s|<body", by_deadline ? "deadline" : "priority",
             has_tasks ? "|period" : "");
    table_columns(&table, text.bytes);
    for (const Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count;
         task++) {
        table_cell(&table, "%s", task->name);
        table_cell(&table, "%s",
                   (by_deadline ? time_text(task->period ? task->deadline : task_deadline(task, 1))
                                : priority_text(scenario, task->level))
                       .text);
        table_cell(&table, "%s", time_text(task->release).text);
        if (has_tasks)
            table_cell(&table, "%s", task->period ? time_text(task->period).text : "-");
        text_clear(&text);
        explain_task_body(&text, scenario, task);
        table_cell(&table, "%s", text.bytes + 1);
    }
    page_table(&page, &table);
    text_clear(&text);
    explain_particulars(&text, scenario);
    if (text.length)
        page_add(&page, ROLE_PLAIN, "%s", text.bytes + 1);
    int rows = (int)page.count;
    draw_lines(&app->canvas, &page, y, 0, rows, NO_TAG);
    page_free(&page);
    text_free(&text);
    return y + rows;
}

static Plot plot_for(App *app, Shown *shown, Time length, int right)
{
    Canvas *canvas = &app->canvas;
    const Practice *practice = practice_of(app);
    Time tick = scenario_grain(practice->scenario);
    Plot plot = {canvas, &practice->labels, shown,
                 plot_left(canvas, practice->scenario, name_room(canvas)), .first = 0};
    int room = most(canvas->width - plot.x - right - 2, 1);
    int ticks = (int)time_max(length / tick, 1);
    plot.scale = (Scale){tick, clamp(room / ticks, 1, MOST_COLUMNS_A_TICK)};
    plot.width = least(ticks * plot.scale.columns + 1, room + 1);
    return plot;
}

static int draw_lanes(const Plot *plot, const Chart *chart, int y, bool is_tall, int pen)
{
    LaneShape shape = {is_tall, 1, false};
    for (int task = 0; task < chart->scenario->task_count; task++, y += lane_height(shape)) {
        draw_name(plot, y + is_tall, is_tall,
                  task == pen ? ROLE_ACCENT | STYLE_BOLD | STYLE_FILLED : STYLE_BOLD,
                  chart->scenario->tasks[task].name);
        canvas_fill(plot->canvas, 0, y + is_tall, task == pen, ROLE_ACCENT | STYLE_BOLD, ">");
        draw_lane(plot, chart, task, y, shape, TIME_NEVER);
        if (task % 2 == 0)
            canvas_stripe(plot->canvas, y, lane_height(shape));
    }
    return y;
}

static void draw_upright_line(const Plot *plot, Time time, int from_y, int to_y, Style style)
{
    int x = plot_x(plot, time);
    for (int y = from_y; y < to_y && plot_has_column(plot, x); y++)
        if (canvas_is_blank(plot->canvas, x, y))
            canvas_fill(plot->canvas, x, y, 1, style, "┊");
}

static int draw_foot(const Plot *plot, const Scenario *scenario, Time cursor, int y, int end_y)
{
    static const Needs no_needs;
    draw_time_axis(plot, y++, plot->canvas->width, cursor);
    return y + (y < end_y
                    ? draw_legend(plot->canvas,
                                  &(Legend){plot->shown, scenario, plot->labels, &no_needs}, y, 1)
                    : 0);
}

static void draw_priority(const Plot *plot, const SketchState *state, int task, int y)
{
    const Scenario *scenario = state->sketch->setup.scenario;
    const SketchedJob *job = &state->jobs[task];
    Priority assigned = assigned_priority(scenario, &scenario->tasks[task], job->finished + 1);
    if (sketched_is_pending(state, task) && job->current != assigned)
        canvas_print(plot->canvas, plot->x + plot->width + 1, y, ROLE_RAISED | STYLE_BOLD, "%s%s",
                     priority_symbol(scenario), priority_text(scenario, job->current).text);
}

int draw_sketch(App *app, int y, int end_y)
{
    const Practice *practice = practice_of(app);
    const Sketch *sketch = &practice->sketch;
    int tasks = practice->scenario->task_count;
    bool is_tall = y + 2 * tasks + 1 <= end_y;
    Shown shown = {0};
    Plot plot = plot_for(app, &shown, sketch->limit * sketch->tick, PRIORITY_COLUMNS);
    /* On a narrow screen the chart follows the pen. */
    plot.first = most(sketch->count * plot.scale.columns - plot.width + 1, 0);
    Chart chart = chart_of_sketch(sketch);
    SketchState state = sketch_end(sketch);
    int bottom = draw_lanes(&plot, &chart, y, is_tall, practice->pen);
    chart_free(&chart);
    draw_upright_line(&plot, state.now, y, bottom, ROLE_ACCENT);
    for (int task = 0; task < tasks; task++) {
        int top = y + task * (1 + is_tall);
        draw_priority(&plot, &state, task, top + is_tall);
        app_add_target(
            app, (Target){0,
                          top,
                          plot.x,
                          1 + is_tall,
                          {.key = INPUT_PICK, .item = MAX_SKETCH_TASKS * sketch->count + task}});
        for (int tick = 0; tick < sketch->limit; tick++)
            app_add_target(
                app, (Target){plot_x(&plot, tick * sketch->tick),
                              top,
                              plot.scale.columns,
                              1 + is_tall,
                              {.key = INPUT_PICK, .item = MAX_SKETCH_TASKS * (tick + 1) + task}});
    }
    return draw_foot(&plot, practice->scenario, state.now, bottom, end_y);
}

int draw_both_schedules(App *app, int y, int end_y)
{
    const Practice *practice = practice_of(app);
    const Sketch *sketch = &practice->sketch;
    bool is_tall = y + 4 * practice->scenario->task_count + 3 <= end_y;
    Time error = sketch_first_error(sketch) * sketch->tick;
    Shown shown = {0};
    Plot plot = plot_for(app, &shown, sketch->limit * sketch->tick, 0);
    Chart charts[] = {chart_of_sketch(sketch), chart_for_questions(sketch->setup)};
    for (int i = 0; i < 2; i++) {
        int top = y;
        canvas_print(&app->canvas, 1, y, ROLE_ACCENT | STYLE_BOLD, i ? "by the rules" : "yours");
        y = draw_lanes(&plot, &charts[i], y + 1, is_tall, NOBODY);
        draw_upright_line(&plot, error, top + 1, y, ROLE_TROUBLE);
        chart_free(&charts[i]);
    }
    return draw_foot(&plot, practice->scenario, error, y, end_y);
}

int draw_exam_run(App *app, int y, int end_y, bool tells_all)
{
    const Practice *practice = practice_of(app);
    Chart chart = chart_for_questions(practice_setup(practice));
    for (Lane *lane = chart.jobs; !tells_all && lane < chart.jobs + chart.scenario->task_count;
         lane++)
        for (size_t i = 0; i < lane->span_count; i++)
            lane->spans[i].inversion = BLOCKING_NONE;
    Shown shown = {0};
    Plot plot = plot_for(app, &shown, chart.to - 1, 0);
    y = draw_lanes(&plot, &chart, y, y + 2 * chart.scenario->task_count + 1 <= end_y, NOBODY);
    chart_free(&chart);
    return draw_foot(&plot, practice->scenario, TIME_NEVER, y, end_y);
}
