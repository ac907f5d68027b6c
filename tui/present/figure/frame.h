/* What the parts of a figure share. */
#pragma once

#include "tui/present/chart/labels.h"
#include "tui/present/figure/walk.h"
#include "tui/present/text.h"

enum {
    MARGIN = 10,
    LEAST_PLOT_WIDTH = 400,
};

/* Where time lies in the drawing. */
typedef struct {
    Drawing *drawing;
    Time from, to;
    double left, width;
    bool is_striped;
    int run; /* whose lanes are drawn */
    /* Only a live figure has these. */
    const Stops *stops;
    const Labels *labels;
    bool is_narrow;
    double states_x;
} Frame;

static inline double frame_x(const Frame *frame, Time time)
{
    time = time < frame->to ? time : frame->to;
    return frame->left +
           (double)(time - frame->from) / (double)(frame->to - frame->from) * frame->width;
}

/* In a live figure, the shapes that are added next show once the cursor has passed that time. */
static inline void frame_grow_from(const Frame *frame, Time time)
{
    if (frame->stops)
        frame->drawing->timing =
            (Timing){TIMING_GROWS, first_stop_after(frame->stops, time) - 1, 0};
}

/* Also sets the drawing's width. */
Frame fit_frame(Drawing *drawing, const Chart *chart, Window window);
void add_axis(const Frame *frame, Time grain, double top, double bottom);

/*
 * These draw from the top `y` and return their bottom. The layout comes from `whole` and the
 * content from `shown`, so that nothing moves from one slide to the next.
 */
double add_runs(const Figure *figure, const Frame *frame, const Chart *whole, const Chart *shown,
                double y); /* `whole` has a chart for each run */
double add_lane(const Frame *frame, const Chart *whole, const Chart *shown, int task, double y,
                double *baseline_out);
void add_links(const Frame *frame, const Chart *shown, const double *baselines);
double add_ceiling_plot(const Frame *frame, const Chart *shown, bool used, double y);
/* For a worksheet. It has every level, so that it does not give the ceilings away. */
double add_empty_ceiling_plot(const Frame *frame, const Scenario *scenario, double y);
double add_job_table(Drawing *drawing, const Scenario *scenario, double y);
double add_questions(Drawing *drawing, const Figure *figure, double y);
double add_wait_graph(Drawing *drawing, const Sim *sim, double y);

/* The symbols that the charts use. A chart without a scenario ends the list. */
double add_legend(const Frame *frame, const Chart *charts, double y);
void add_states(const Frame *frame, const Figure *figure, const double *baselines,
                double ceiling_top);

/* For a figure of two runs. */
void explain_pair(Text *text, const Figure *figure);
double add_run_heading(const Frame *frame, const Figure *figure, bool lower, double y);
void add_change_outlines(const Frame *frame, const Figure *figure, bool lower, int task,
                         double baseline);
void add_difference_line(const Frame *frame, const Figure *figure, double top, double bottom);

extern const Font NAME_FONT;
