/* What the parts of a figure share. */
#pragma once

#include "tui/present/figure/figure.h"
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
} Frame;

static inline double frame_x(const Frame *frame, Time time)
{
    time = time < frame->to ? time : frame->to;
    return frame->left +
           (double)(time - frame->from) / (double)(frame->to - frame->from) * frame->width;
}

/* Also sets the drawing's width. */
Frame fit_frame(Drawing *drawing, const Chart *chart, Window window);
void add_axis(const Frame *frame, Time grain, double top, double bottom);

/*
 * These draw from the top `y` and return their bottom. The layout comes from `whole` and the
 * content from `shown`, so that nothing moves from one slide to the next.
 */
double add_lane(const Frame *frame, const Chart *whole, const Chart *shown, int task, double y,
                double *baseline_out);
double add_ceiling_plot(const Frame *frame, const Chart *shown, bool used, double y);
/* For a worksheet. It has every level, so that it does not give the ceilings away. */
double add_empty_ceiling_plot(const Frame *frame, const Scenario *scenario, double y);
double add_job_table(Drawing *drawing, const Scenario *scenario, double y);
double add_wait_graph(Drawing *drawing, const Sim *sim, double y);

/* For a figure of two runs. */
void explain_pair(Text *text, const Figure *figure);
double add_run_heading(const Frame *frame, const Figure *figure, bool lower, double y);
void add_change_outlines(const Frame *frame, const Figure *figure, bool lower, int task,
                         double baseline);
void add_difference_line(const Frame *frame, const Figure *figure, double top, double bottom);

extern const Font NAME_FONT;
