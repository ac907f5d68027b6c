/* Signals, as lines from lane to lane. */
#pragma once

#include "tui/present/chart/plot.h"

/* Once the lanes are drawn. `bar_y` has the row of each task's bar. A line hides no bar or mark. */
void draw_links(const Plot *plot, const Chart *chart, const int *bar_y);
