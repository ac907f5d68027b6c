/* Pages of text on the screen. */
#pragma once

#include "tui/screen/app.h"

/* An empty page as wide as the screen allows, or as prose is easy to read. */
Page page_for(const Canvas *canvas);

/* Draws `rows` lines from line `skip` on, and marks the one tagged `chosen`. */
void draw_lines(Canvas *canvas, const Page *page, int y, int skip, int rows, int chosen);

/* Fills the screen from `y` to the footer, scrolled, with the notice below it. Frees the page. */
void draw_page(App *app, Page *page, int y, int chosen);

void draw_page_above(App *app, Page *page, int y, int end_y, int chosen);
/* A line across the screen, with a caption that may be empty. */
void draw_divider(Canvas *canvas, int y, const char *caption);

/* Moves the choice round that many rows, or to the row that was clicked. */
void choose_row(App *app, int *chosen, int direction, int count);

/* By a page. False at the top or the bottom. */
bool pager_turn(App *app, int direction);

extern const Binding PAGE_KEYS[];
