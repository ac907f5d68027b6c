/* What the parts of a figure share. */
#pragma once

#include "tui/present/figure/figure.h"

enum {
    MARGIN = 10
};

/* Where time lies in the drawing. */
typedef struct {
    Drawing *drawing;
    Time from, to;
    double left, width;
} Frame;

static inline double frame_x(const Frame *frame, Time time)
{
    time = time < frame->to ? time : frame->to;
    return frame->left +
           (double)(time - frame->from) / (double)(frame->to - frame->from) * frame->width;
}

/*
 * These draw from the top `y` and return their bottom. The layout comes from `whole` and the
 * content from `shown`, so that nothing moves from one slide to the next.
 */
double add_lane(const Frame *frame, const Chart *whole, const Chart *shown, int task, double y);
double add_ceiling_plot(const Frame *frame, const Chart *shown, bool used, double y);
double add_job_table(Drawing *drawing, const Scenario *scenario, double y);

extern const Font NAME_FONT;
