/* A figure that is stepped through: every shape says at which stops it is shown. */
#pragma once

#include "tui/present/figure/walk.h"

typedef struct {
    Drawing chart, legend;
    double *cursor_xs; /* at each stop */
} LiveFigure;

/* The narrow one suits a phone. The figure's window is not used. */
LiveFigure live_figure(const Figure *figure, const Stops *stops, bool is_narrow);
void live_figure_free(LiveFigure *live);

/* Who waits for whom at this moment, with no title. */
void draw_wait_graph_alone(Drawing *drawing, const Sim *sim);
