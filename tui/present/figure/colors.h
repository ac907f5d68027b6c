/* A figure's colours are the screen's, by role, so that a page can show it in either theme. */
#pragma once

#include "tui/present/cells/palette.h"

typedef int Color;

enum {
    NO_COLOR = -1,
    INK,
    PAPER,
    GREY,
    GRID_COLOR,
    STRIPE_COLOR, /* the ground of every second lane */
    TINT_COLOR,   /* the ground of an inversion */
    ON_TINT_COLOR,
    CURRENT_COLOR, /* the ground of the current step's marks */
    /* Each role has three: as text, as a fill, and for text on that fill. */
    FIRST_ROLE_COLOR,
    COLOR_COUNT = FIRST_ROLE_COLOR + 3 * ROLE_COUNT,
    TROUBLE_COLOR = FIRST_ROLE_COLOR + 3 * ROLE_TROUBLE,
    RAISED_COLOR = FIRST_ROLE_COLOR + 3 * ROLE_RAISED,
    ACCENT_COLOR = FIRST_ROLE_COLOR + 3 * ROLE_ACCENT,
};

/* Of the fill if the style has one, else of the text. */
static inline Color style_color(Style style)
{
    return FIRST_ROLE_COLOR + 3 * (style & ROLE_MASK) + (style & STYLE_FILLED ? 1 : 0);
}

static inline Color color_on_fill(Style style)
{
    return style_color(style | STYLE_FILLED) + 1;
}

/* 0xRRGGBB. Paper has the light theme. */
unsigned color_rgb(Color color, Theme theme);
