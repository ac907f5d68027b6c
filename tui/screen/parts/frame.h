/* What surrounds a view: the title, the protocols, the explanation and the keys. */
#pragma once

#include "tui/screen/app.h"

enum {
    HEADER_ROWS = 2,
    TALL_SCREEN = 30,
};

void draw_title(Canvas *canvas, const char *title, const char *right);
/* The title and the protocols. With NULL, the cursor's time stands at the right. */
void draw_header(App *app, const char *right);
/* The notice, and what the run's view says at the cursor. */
Page explanation(App *app);

/* The rows that the divider, the explanation and the footer take at the bottom of a run's view. */
int bottom_rows(const Canvas *canvas);
/* Draws the first two from `y` down. A long explanation may grow upwards as far as `highest`. */
void draw_bottom(App *app, int y, int highest);

/* Ends with help and quit. Hints that do not fit are left out. */
void draw_footer(App *app);
