/* Which time and which lanes are on screen. */
#pragma once

#include "tui/screen/parts/layout.h"

/* Fits it to the canvas, the cursor and Viewport.needs. */
void fit_viewport(App *app, const Layout *layout);
/* The time that the chart has reached. */
Time drawn_time(const App *app);
