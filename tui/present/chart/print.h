/* The chart of one run as plain text. */
#pragma once

#include "tui/present/chart/scale.h"

#include <stdio.h>

/* With its legend. Of a run too long to draw it takes the beginning, and says so. */
void chart_print(FILE *out, Setup setup, Time horizon, Window window, int width, bool ascii);
