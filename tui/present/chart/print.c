#include "tui/present/chart/print.h"

#include "tui/present/chart/ceiling.h"
#include "tui/present/chart/lanes.h"
#include "tui/present/chart/legend.h"
#include "tui/present/chart/links.h"
#include "tui/present/memory.h"
#include "tui/present/numbers.h"

enum {
    AXIS_ROWS = 2,
    MAX_NAME_COLUMNS = 20,
    MAX_CEILING_ROWS = 9,
    MAX_MARK_ROWS = 3,
    LEAST_LEFT_WITH_CEILING = 9,
};

/* With as few rows of marks as show them all. Returns the row after it. */
static int print_lane(const Plot *plot, const Chart *chart, int task, int y)
{
    Shown before = *plot->shown;
    LaneShape shape = {.mark_rows = 1, .bar_rows = 1};
    while (!draw_lane(plot, chart, task, y, shape, TIME_NEVER) && shape.mark_rows < MAX_MARK_ROWS) {
        for (int row = 0; row < lane_height(shape); row++)
            canvas_fill(plot->canvas, 0, y + row, plot->canvas->width, ROLE_PLAIN, " ");
        *plot->shown = before;
        shape.mark_rows++;
    }
    draw_name(plot, y + shape.mark_rows, true, ROLE_PLAIN, chart->scenario->tasks[task].name);
    return y + lane_height(shape);
}

static void draw_chart(const Plot *plot, const Chart *chart)
{
    const Scenario *scenario = chart->scenario;
    int ceiling = ceiling_rows(scenario) > MAX_CEILING_ROWS ? 1 : ceiling_rows(scenario);
    canvas_reset(plot->canvas, plot->canvas->width,
                 AXIS_ROWS + scenario->task_count * (MAX_MARK_ROWS + 1) + ceiling + 2 +
                     MAX_LEGEND_ROWS);
    draw_printed_axis(plot, 0);
    int y = AXIS_ROWS;
    int bar_y[MAX_TASKS];
    for (int i = 0; i < scenario->task_count; i++) {
        y = print_lane(plot, chart, i, y);
        bar_y[i] = y - 1;
    }
    draw_links(plot, chart, bar_y);
    y++;
    if (ceiling) {
        draw_ceiling(plot, chart, y, ceiling, ROLE_PLAIN);
        y += ceiling + 1;
    }
    plot->canvas->height =
        y + least(draw_legend(plot->canvas, &(Legend){.shown = plot->shown}, y, MAX_LEGEND_ROWS),
                  MAX_LEGEND_ROWS);
}

void chart_print(FILE *out, Setup setup, Time horizon, Window window, int width, bool ascii)
{
    const Scenario *scenario = setup.scenario;
    bool asked = window.to != TIME_NEVER;
    window = window_within(window, scenario, horizon);
    Canvas canvas = {.ascii = ascii};
    canvas_reset(&canvas, width, 0);
    Labels labels;
    labels_make(&labels, scenario);
    Plot plot = {.canvas = &canvas, .labels = &labels, .shown = &(Shown){.crowded = false}};
    plot.x = plot_left(&canvas, scenario, MAX_NAME_COLUMNS);
    plot.x = most(plot.x, scenario->resource_count ? LEAST_LEFT_WITH_CEILING : 0);
    plot.width = most(width - plot.x - 2, 10);
    Scales scales =
        scales_for(scenario, NULL, window.to - window.from, plot.width - (window.from > 0));
    /* Paper does not scroll, so the whole run is worth a somewhat coarser scale. */
    bool whole = asked || scales.whole <= scales.preferred + 2;
    plot.scale = scales.of[whole ? scales.whole : scales.preferred];
    plot.first = scale_column(plot.scale, window.from);
    plot.width = (int)time_min(plot.width, scale_column(plot.scale, window.to) - plot.first + 1);

    Window drawn = plot_window(&plot);
    Chart chart = chart_new(scenario, horizon, drawn.from,
                            asked ? time_min(window.to + 1, drawn.to) : drawn.to);
    Sim *sim = must(sim_new(scenario, setup.protocol, horizon));
    chart_record(&chart, sim, chart.to, INT64_MAX);
    draw_chart(&plot, &chart);
    canvas_write(&canvas, out);
    if (!sim->ended && chart.to < window.to)
        fprintf(out, " The run is too long to draw whole: this is %s to %s.\n",
                time_text(chart.from).text, time_text(chart.to).text);
    sim_free(sim);
    chart_free(&chart);
    canvas_free(&canvas);
}
