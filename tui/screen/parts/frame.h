/* What surrounds a view: the title, the protocols and the keys. */
#pragma once

#include "tui/screen/app.h"

enum {
    HEADER_ROWS = 2,
    VERIFY_HEADER_ROWS = 3,
};

void draw_title(Canvas *canvas, const char *title, const char *right);
/* The title and the protocols. With NULL, the cursor's time stands at the right. */
void draw_header(App *app, const char *right);
/* A row under that, for the three views that say what can go wrong. */
void draw_ways_to_verify(App *app);
/* The same for the two tables of protocols. */
void draw_ways_to_compare(App *app, int y, bool shows_guarantees);

/* Sets App.footer_y. The footer has the keys, and above them the scenario's caveats. */
void place_footer(App *app);
void draw_footer(App *app);
/* The same keys for a touch screen, after the answers to an open question. */
void add_footer_buttons(App *app, Buttons *buttons);
