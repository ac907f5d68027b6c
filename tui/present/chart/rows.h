/* The rows of one lane while it is drawn. Whatever is written there never hides anything else. */
#pragma once

#include "tui/present/chart/plot.h"

/* Row 0 is the bar, and the others are counted upwards from it. */
typedef struct {
    const Plot *plot;
    int bar_y;
    int bar_rows, count;
    bool *taken;
} LaneRows;

LaneRows lane_rows_new(const Plot *plot, int bar_y, int bar_rows, int mark_rows);
void lane_rows_free(LaneRows *rows);

/* Whether that many cells are in reach, and have no text yet. */
bool rows_are_free(const LaneRows *rows, int row, int x, int width);
/* Writes the text if its cells are free. On a bar it takes the bar's colours. */
bool rows_write(LaneRows *rows, int row, int x, Style style, const char *text);
/* The same at the first place from `from` on where it ends before `to`. Returns its end, or 0. */
int rows_write_within(LaneRows *rows, int row, int from, int to, Style style, const char *text);
