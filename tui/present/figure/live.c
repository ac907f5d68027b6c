#include "tui/present/figure/live.h"

#include "tui/present/figure/frame.h"
#include "tui/present/memory.h"
#include "tui/present/panels/status.h"

#include <math.h>
#include <stdlib.h>

enum {
    NARROW_PLOT_WIDTH = 200,
    NARROW_STATE_WIDTH = 44,
    STATE_WIDTH = 200,
    AXIS_HEIGHT = 16,
};

static Window window_of(const Figure *figure, const Stops *stops)
{
    Time length = stops->list[stops->count - 1].time;
    if (!stops->is_cut)
        length = time_max(length, time_min(busy_length(figure->setup), figure->horizon));
    if (!stops->is_cut && figure->upper.scenario)
        length = time_max(length, time_min(busy_length(figure->upper), figure->horizon));
    return (Window){0, time_max(length, 1)};
}

static Chart record(const Figure *figure, Window window, int64_t last_step)
{
    Chart chart = chart_new(figure->setup.scenario, figure->horizon, 0, window.to + 1);
    Sim *sim = figure_start(figure);
    chart_record(&chart, sim, window.to, last_step);
    sim_free(sim);
    return chart;
}

static Frame frame_for(Drawing *drawing, const Chart *chart, Window window, bool is_narrow)
{
    Frame frame = fit_frame(drawing, chart, window);
    double overhang = drawing->width - MARGIN - frame.left - frame.width;
    frame.width = is_narrow ? NARROW_PLOT_WIDTH : LEAST_PLOT_WIDTH;
    frame.is_narrow = is_narrow;
    frame.states_x = frame.left + frame.width + (is_narrow ? 9 : fmax(overhang, 9) + 4);
    drawing->width = frame.states_x + (is_narrow ? NARROW_STATE_WIDTH : STATE_WIDTH);
    return frame;
}

LiveFigure live_figure(const Figure *figure, const Stops *stops, bool is_narrow)
{
    LiveFigure live = {.cursor_xs = must(calloc((size_t)stops->count, sizeof(double)))};
    Drawing *drawing = &live.chart;
    Window window = window_of(figure, stops);
    const Stop *last = &stops->list[stops->count - 1];
    Chart charts[3] = {record(figure, window, last->steps[LOWER_RUN])};
    if (figure->upper.scenario) {
        Figure upper = upper_figure(figure);
        charts[UPPER_RUN] = record(&upper, window, last->steps[UPPER_RUN]);
    }
    Labels labels;
    labels_make(&labels, figure->setup.scenario);
    Frame frame = frame_for(drawing, charts, window, is_narrow);
    frame.stops = stops;
    frame.labels = &labels;
    for (int i = 0; i < stops->count; i++)
        live.cursor_xs[i] = frame_x(&frame, stops->list[i].time);
    drawing->cursor_xs = live.cursor_xs;
    drawing->stop_count = stops->count;

    double top = figure->upper.scenario ? 9 : 2;
    double bottom = add_runs(figure, &frame, charts, charts, top);
    add_axis(&frame, scenario_grain(figure->setup.scenario), top, bottom);
    if (figure->upper.scenario)
        add_difference_line(&frame, figure, top, bottom);
    drawing->timing = (Timing){0};
    if (!is_narrow)
        add_text(drawing, "key", (Point){frame.states_x, bottom + 12},
                 (Font){.size = 7.5, .color = GREY}, status_key(figure->setup.scenario).whole);
    drawing->timing = (Timing){.kind = TIMING_AT_CURSOR};
    drawing->layer = LAYER_GRID;
    add_line(drawing, "cursor", (Point){frame.left, top}, (Point){frame.left, bottom + 3.5},
             stroke(ACCENT_COLOR, 1.2));
    drawing->height = bottom + AXIS_HEIGHT;
    drawing_finish(drawing);

    live.legend = (Drawing){.width = drawing->width, .stop_count = stops->count};
    frame.drawing = &live.legend;
    live.legend.height = add_legend(&frame, charts, 1) + 2;
    for (Chart *chart = charts; chart->scenario; chart++)
        chart_free(chart);
    return live;
}

void live_figure_free(LiveFigure *live)
{
    drawing_free(&live->chart);
    drawing_free(&live->legend);
    free(live->cursor_xs);
}

void draw_wait_graph_alone(Drawing *drawing, const Sim *sim)
{
    drawing->width = NARROW_PLOT_WIDTH;
    drawing->height = add_wait_graph(drawing, sim, 0) + 2;
}
