/* The plot of the system ceiling. */
#pragma once

#include "tui/present/chart/plot.h"

/* The rows of the full step plot. With fewer, the ceiling is one row of numbers. */
int ceiling_rows(const Scenario *scenario);
int ceiling_row(const Scenario *scenario, Priority ceiling);
/* The highest ceiling strictly below `above`; Ω after the last. */
Priority next_ceiling(const Scenario *scenario, Priority above);

/* The columns that it needs left of the plot. */
int ceiling_labels_width(const Scenario *scenario);
void draw_ceiling(const Plot *plot, const Chart *chart, int y, int rows, Style style);
