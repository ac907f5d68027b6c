/* What surrounds a view: the title, the protocols, the explanation and the keys. */
#pragma once

#include "tui/app.h"

enum {
    HEADER_ROWS = 2
};

void draw_title(Canvas *canvas, const char *title, const char *right);
void draw_header(App *app);
/* The protocol whose tab is at that cell, or NULL. */
const Protocol *protocol_at(const App *app, int x, int y);

/* A line across the screen, with a caption that may be empty. */
void draw_divider(Canvas *canvas, int y, const char *caption);

/* What is said at the cursor. Draws at most `rows` lines from line `skip`; returns all it has. */
int draw_explanation(App *app, int y, int skip, int rows);

/* The rows that the divider, the explanation and the footer take at the bottom of a run's view. */
int bottom_rows(const Canvas *canvas);
/* Draws them from `y` down. A long explanation may grow upwards as far as `highest`. */
void draw_bottom(App *app, int y, int highest);

typedef struct {
    Action action, opposite; /* the second may be ACTION_NONE */
    const char *words;
} Hint;

/* Where they do not all fit, the last two stay. */
void draw_footer(Canvas *canvas, const Hint *hints, size_t count);
