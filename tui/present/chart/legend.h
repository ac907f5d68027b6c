/* What the glyphs mean. */
#pragma once

#include "tui/present/chart/looks.h"

enum {
    MAX_LEGEND_ROWS = 30
};

/* Draws up to `rows` rows, and returns how many all of it takes. */
int draw_legend(Canvas *canvas, const Shown *shown, int y, int rows);
/* For the help. */
Shown everything_shown(void);
