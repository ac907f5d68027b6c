/* Colours by role, for the screen and for figures. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    ROLE_PLAIN,
    ROLE_DIM,          /* filled, a job that runs outside any section */
    ROLE_ACCENT,       /* the cursor, headings, what is chosen */
    ROLE_TROUBLE,      /* inversion, misses */
    ROLE_DEEP_TROUBLE, /* a deadlock */
    ROLE_GOOD,
    ROLE_RAISED, /* a raised priority */
    ROLE_RESOURCE,
    RESOURCE_COLORS = 6,
    ROLE_COUNT = ROLE_RESOURCE + RESOURCE_COLORS,
    ROLE_MASK = 0xff,
    STYLE_BOLD = 0x100,
    /* Of these grounds, the first that a cell has is shown. */
    STYLE_FILLED = 0x200,   /* the role colours the cell's background */
    STYLE_TINTED = 0x400,   /* the pale red ground of an inversion */
    STYLE_CURRENT = 0x800,  /* a mark of the step at the cursor */
    STYLE_STRIPED = 0x1000, /* the faint ground of every second lane */
    STYLE_PARTIAL = 0x2000, /* the glyph is a part of a bar, and has that bar's colour */
    STYLE_END = 0x4000,
};

/* A role, with any STYLE_ flags. */
typedef int Style;

static inline Style resource_style(int resource)
{
    return ROLE_RESOURCE + resource % RESOURCE_COLORS;
}

typedef enum {
    THEME_DARK,
    THEME_LIGHT,
} Theme;

enum {
    TERMINAL_COLOR = -1 /* the terminal's own foreground or background */
};

/* Numbers of a terminal's colours. */
typedef struct {
    short text, background;
} ColorPair;

/* With `few`, of the eight basic colours; else of the 256. */
ColorPair palette_colors(Style style, Theme theme, bool few);
/* 0xRRGGBB of one of the 256, from 16 on. */
int32_t palette_rgb(short color);
