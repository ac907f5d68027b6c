/*
 * The resources follow Okabe and Ito's palette for colour-blind readers, without its red and its
 * purple, which are kept for trouble and for raised priorities. A test checks every contrast.
 */
#include "tui/present/cells/palette.h"

typedef struct {
    short text, fill, on_fill;
} RoleColors;

enum {
    OWN = TERMINAL_COLOR,
    BLACK = 16,
    WHITE = 231,
};

static const RoleColors RICH[ROLE_COUNT][2] = {
    /* on a dark background, on a light one */
    [ROLE_PLAIN] = {{OWN, 254, BLACK}, {OWN, 236, WHITE}},
    [ROLE_DIM] = {{248, 250, BLACK}, {241, 240, WHITE}},
    [ROLE_ACCENT] = {{75, 26, WHITE}, {26, 26, WHITE}},
    [ROLE_TROUBLE] = {{203, 160, WHITE}, {124, 160, WHITE}},
    [ROLE_DEEP_TROUBLE] = {{203, 88, WHITE}, {124, 88, WHITE}},
    [ROLE_GOOD] = {{120, 120, BLACK}, {22, 22, WHITE}},
    [ROLE_RAISED] = {{213, 213, BLACK}, {90, 90, WHITE}},
    [ROLE_RESOURCE + 0] = {{215, 215, BLACK}, {94, 215, BLACK}},
    [ROLE_RESOURCE + 1] = {{117, 117, BLACK}, {24, 117, BLACK}},
    [ROLE_RESOURCE + 2] = {{36, 36, BLACK}, {23, 36, BLACK}},
    [ROLE_RESOURCE + 3] = {{227, 227, BLACK}, {58, 227, BLACK}},
    [ROLE_RESOURCE + 4] = {{105, 69, BLACK}, {20, 69, BLACK}},
    [ROLE_RESOURCE + 5] = {{138, 137, BLACK}, {95, 137, BLACK}},
};

static const ColorPair TINT[2] = {{217, 52}, {124, 224}};
static const short CURRENT_GROUND[2] = {17, 229};
static const short STRIPE[2] = {235, 255};

/* 0 black, 1 red, 2 green, 3 yellow, 4 blue, 5 magenta, 6 cyan, 7 white. Pale text is avoided. */
static const RoleColors BASIC[ROLE_RESOURCE + 3][2] = {
    [ROLE_PLAIN] = {{OWN, 7, 0}, {OWN, 0, 7}},      [ROLE_DIM] = {{OWN, 7, 0}, {OWN, 0, 7}},
    [ROLE_ACCENT] = {{OWN, 4, 7}, {4, 4, 7}},       [ROLE_TROUBLE] = {{1, 1, 7}, {1, 1, 7}},
    [ROLE_DEEP_TROUBLE] = {{1, 1, 7}, {1, 1, 7}},   [ROLE_GOOD] = {{2, 2, 0}, {OWN, 2, 0}},
    [ROLE_RAISED] = {{5, 5, 7}, {5, 5, 7}},         [ROLE_RESOURCE + 0] = {{3, 3, 0}, {OWN, 3, 0}},
    [ROLE_RESOURCE + 1] = {{6, 6, 0}, {OWN, 6, 0}}, [ROLE_RESOURCE + 2] = {{2, 2, 0}, {OWN, 2, 0}},
};

ColorPair palette_colors(Style style, Theme theme, bool few)
{
    int role = style & ROLE_MASK;
    if (few && role >= ROLE_RESOURCE)
        role = ROLE_RESOURCE + (role - ROLE_RESOURCE) % 3;
    RoleColors colors = few ? BASIC[role][theme] : RICH[role][theme];
    if (style & STYLE_FILLED)
        return (ColorPair){colors.on_fill, colors.fill};
    ColorPair pair = {colors.text, TERMINAL_COLOR};
    if (style & STYLE_PARTIAL)
        pair.text = colors.fill;
    /* None of the eight colours is pale enough for a ground. */
    if (few)
        return pair;
    if (style & STYLE_TINTED)
        return TINT[theme];
    if (style & STYLE_CURRENT)
        pair.background = CURRENT_GROUND[theme];
    else if (style & STYLE_STRIPED)
        pair.background = STRIPE[theme];
    return pair;
}

/* A cube of 6 by 6 by 6, then 24 greys. */
int32_t palette_rgb(short color)
{
    static const int32_t levels[] = {0x00, 0x5f, 0x87, 0xaf, 0xd7, 0xff};
    if (color >= 232)
        return (8 + 10 * (color - 232)) * 0x010101;
    int cube = color - 16;
    return levels[cube / 36] << 16 | levels[cube / 6 % 6] << 8 | levels[cube % 6];
}
