/* Where time lies on a canvas: the axis, and the names beside it. */
#pragma once

#include "tui/present/chart/labels.h"
#include "tui/present/chart/looks.h"
#include "tui/present/chart/scale.h"

/* The column left of `x` and the one after the last are kept for marks. */
typedef struct {
    Canvas *canvas;
    const Labels *labels;
    Shown *shown;
    int x, width;
    Scale scale;
    int64_t first; /* the column at `x`, counted from time 0 */
} Plot;

/* Times outside the plot give the column just outside it. */
int plot_x(const Plot *plot, Time time);
Time plot_time(const Plot *plot, int x);
Window plot_window(const Plot *plot);

static inline bool plot_has_column(const Plot *plot, int x)
{
    return x >= plot->x && x < plot->x + plot->width;
}

/* The most columns that names may take on a screen. */
int name_room(const Canvas *canvas);
/* Where a plot begins if the names left of it may take up to `room` columns. */
int plot_left(const Canvas *canvas, const Scenario *scenario, int room);
/* On row `y`. A long name begins on the row above, if `two_rows`. */
void draw_name(const Plot *plot, int y, bool two_rows, Style style, const char *name);

/* The numbers, each beginning in its own column, and a row of ticks under them. */
void draw_printed_axis(const Plot *plot, int y);
/* One row of ticks with their numbers, up to column `end`, and the cursor's time unless that is
 * TIME_NEVER. */
void draw_time_axis(const Plot *plot, int y, int end, Time cursor);
