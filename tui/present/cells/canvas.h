/* A grid of cells that views draw on, shown by ncurses or printed as text. Drawing is clipped. */
#pragma once

#include "tui/present/cells/palette.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* What tells one kind of bar from another. */
typedef enum {
    SHADING_GLYPHS, /* plain text */
    SHADING_COLOR,
    SHADING_REVERSE,
    SHADING_COUNT,
} Shading;

typedef struct {
    int x, y, width, height;
} Area;

typedef struct {
    char text[12]; /* a character with its combining marks; empty in the right half of a wide one */
    Style style;
} Cell;

typedef struct {
    int width, height;
    bool ascii; /* text is drawn through ascii_for() */
    Shading shading;
    Cell *cells;
} Canvas;

/* Sets the size, which may be 0, and blanks every cell. Zero-initialise a new canvas. */
void canvas_reset(Canvas *canvas, int width, int height);
void canvas_free(Canvas *canvas);

/* Draws UTF-8 text in at most `room` columns: all of it, or whole words and an ellipsis. Only a
 * first word that is too long is cut. Returns the next x. */
int canvas_text(Canvas *canvas, int x, int y, int room, Style style, const char *text);
/* The same up to the right edge, without an ellipsis. */
__attribute__((format(printf, 5, 6))) int canvas_print(Canvas *canvas, int x, int y, Style style,
                                                       const char *format, ...);
/* Of wordings up to a NULL, the first that ends before the right edge; or none. */
int canvas_first_fitting(Canvas *canvas, int x, int y, Style style, const char *const *wordings);
/* Where a cell has a ground the text takes that ground, and so leaves no hole in it. */
void canvas_overprint(Canvas *canvas, int x, int y, Style style, const char *text);
void canvas_restyle(Canvas *canvas, int x, int y, int count, Style style);
/* Gives those rows a faint ground. */
void canvas_stripe(Canvas *canvas, int y, int rows);
/* Repeats a one-column glyph. */
void canvas_fill(Canvas *canvas, int x, int y, int count, Style style, const char *glyph);
/* False for a filled cell, and outside the canvas. */
bool canvas_is_blank(const Canvas *canvas, int x, int y);
Style canvas_style_at(const Canvas *canvas, int x, int y);
const char *canvas_text_at(const Canvas *canvas, int x, int y);

/* Where the first line ends when text is wrapped at spaces and newlines to `width`. */
const char *canvas_line_end(const Canvas *canvas, const char *text, int width);
/* Draws up to `rows` wrapped lines, and returns how many there are in all. */
int canvas_wrap(Canvas *canvas, int x, int y, int width, int rows, Style style, const char *text);

/* From a canvas of the same width. */
void canvas_copy_row(Canvas *canvas, int y, const Canvas *from, int from_y);

/* The columns that the text takes on this canvas. */
int canvas_measure(const Canvas *canvas, const char *text);

/* As plain lines without trailing spaces. */
void canvas_write(const Canvas *canvas, FILE *out);
