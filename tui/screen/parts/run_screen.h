/* The screen of a run or of two: the chart, the legend, the words of the step, and a panel. */
#pragma once

#include "tui/screen/app.h"

void draw_run_screen(App *app);
