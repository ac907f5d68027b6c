#include "tui/present/chart/print.h"

#include "tui/present/chart/draw.h"
#include "tui/present/memory.h"

enum {
    MAX_NAME_COLUMNS = 20,
    MAX_CEILING_ROWS = 9,
};

static void draw_chart(const Plot *plot, const Chart *chart)
{
    const Scenario *scenario = chart->scenario;
    const LaneShape shape = {.mark_rows = 1, .bar_rows = 1};
    int ceiling = ceiling_rows(scenario) > MAX_CEILING_ROWS ? 1 : ceiling_rows(scenario);
    int y = AXIS_ROWS + scenario->task_count * lane_rows(shape) + 1;
    int legend_y = ceiling ? y + ceiling + 1 : y;
    canvas_reset(plot->canvas, plot->canvas->width, legend_y + MAX_LEGEND_ROWS);

    draw_axis(plot, 0);
    for (int i = 0; i < scenario->task_count; i++) {
        int top = AXIS_ROWS + i * lane_rows(shape);
        draw_name(plot, top + 1, ROLE_PLAIN, scenario->tasks[i].name);
        draw_lane(plot, chart, i, top, shape);
    }
    if (ceiling)
        draw_ceiling(plot, chart, y, ceiling, ROLE_PLAIN);
    int legend = draw_legend(plot->canvas, chart, 1, legend_y, MAX_LEGEND_ROWS);
    plot->canvas->height = legend_y + (legend < MAX_LEGEND_ROWS ? legend : MAX_LEGEND_ROWS);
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
    Plot plot = {.canvas = &canvas, .labels = &labels};
    plot.x = name_width(&canvas, scenario, MAX_NAME_COLUMNS) + 3;
    plot.width = width - plot.x > 10 ? width - plot.x - 1 : 10;
    Scales scales = scales_for(scenario, NULL, window.to - window.from, plot.width);
    /* Paper does not scroll, so the whole run is worth a somewhat coarser scale. */
    bool whole = asked || scales.whole <= scales.preferred + 2;
    plot.column = scales.columns[whole ? scales.whole : scales.preferred];
    plot.origin = window.from / plot.column * plot.column;
    if (scales.length / plot.column + 4 < plot.width)
        plot.width = (int)(scales.length / plot.column) + 4;

    Time edge = plot_time(&plot, plot.x + plot.width);
    Chart chart =
        chart_new(scenario, horizon, plot.origin, asked && window.to < edge ? window.to + 1 : edge);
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
