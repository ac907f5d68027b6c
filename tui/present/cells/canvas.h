/* A grid of cells that views draw on, shown by ncurses or printed as text. Drawing is clipped. */
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* Colours by role. Resource i has ROLE_RESOURCE + i % RESOURCE_COLORS. */
enum {
    ROLE_PLAIN,
    ROLE_DIM,
    ROLE_ACCENT,    /* cursor, keys, raised priorities */
    ROLE_INVERSION, /* priority inversion, misses, deadlock */
    ROLE_GOOD,
    ROLE_RESOURCE,
    RESOURCE_COLORS = 6,
    ROLE_COUNT = ROLE_RESOURCE + RESOURCE_COLORS,
    ROLE_MASK = 0xff,
    STYLE_BOLD = 0x100,
    STYLE_REVERSE = 0x200,
};

/* A role, with any STYLE_ flags. */
typedef int Style;

typedef struct {
    char text[12]; /* a character with its combining marks; empty in the right half of a wide one */
    Style style;
} Cell;

typedef struct {
    int width, height;
    bool ascii; /* text is drawn through ascii_for() */
    Cell *cells;
} Canvas;

/* Sets the size, which may be 0, and blanks every cell. Zero-initialise a new canvas. */
void canvas_reset(Canvas *canvas, int width, int height);
void canvas_free(Canvas *canvas);

/* Draws UTF-8 text in at most `room` columns, ending in an ellipsis if cut. Returns the next x. */
int canvas_text(Canvas *canvas, int x, int y, int room, Style style, const char *text);
/* The same up to the right edge, without an ellipsis. */
__attribute__((format(printf, 5, 6))) int canvas_print(Canvas *canvas, int x, int y, Style style,
                                                       const char *format, ...);
/* Repeats a one-column glyph. */
void canvas_fill(Canvas *canvas, int x, int y, int count, Style style, const char *glyph);
/* False outside the canvas. */
bool canvas_is_blank(const Canvas *canvas, int x, int y);
bool canvas_holds(const Canvas *canvas, const char *glyph);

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
