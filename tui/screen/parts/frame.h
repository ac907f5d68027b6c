/* What surrounds a view: the title, the protocols and the keys. */
#pragma once

#include "tui/screen/app.h"

enum {
    HEADER_ROWS = 2
};

void draw_title(Canvas *canvas, const char *title, const char *right);
/* The title and the protocols. With NULL, the cursor's time stands at the right. */
void draw_header(App *app, const char *right);

/* Sets App.footer_y. Hints that do not fit in two rows are left out. */
void place_footer(App *app);
void draw_footer(App *app);
