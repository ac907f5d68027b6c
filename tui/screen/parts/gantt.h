/* The lanes, the ceiling, the cursor and the axis, of one run or of two. */
#pragma once

#include "tui/screen/parts/layout.h"

/* From under the header to the legend, for which it leaves Viewport.shown. */
void draw_gantt(App *app, const Layout *layout);
