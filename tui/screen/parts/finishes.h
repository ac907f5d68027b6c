/* The column beside two runs that are shown to their ends: each job's finish and blocking. */
#pragma once

#include "tui/screen/app.h"

int finishes_width(const App *app);
/* Beside the lanes that were drawn last, with its heading on row `y`. */
void draw_finishes(App *app, bool lower, int y);
