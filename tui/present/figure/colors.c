#include "tui/present/figure/colors.h"

static unsigned ground(Style style, Theme theme)
{
    return (unsigned)palette_rgb(palette_colors(style, theme, false).background);
}

static unsigned text(Style style, Theme theme)
{
    short color = palette_colors(style, theme, false).text;
    if (color == TERMINAL_COLOR)
        return theme == THEME_LIGHT ? 0x000000 : 0xe4e4e4;
    return (unsigned)palette_rgb(color);
}

unsigned color_rgb(Color color, Theme theme)
{
    switch (color) {
    case INK:
        return text(ROLE_PLAIN, theme);
    case PAPER:
        return theme == THEME_LIGHT ? 0xffffff : 0x121212;
    case GREY:
        return text(ROLE_DIM, theme);
    case GRID_COLOR:
        return theme == THEME_LIGHT ? 0xc8c8c8 : 0x505050;
    case STRIPE_COLOR:
        return ground(STYLE_STRIPED, theme);
    case TINT_COLOR:
        return ground(STYLE_TINTED, theme);
    case ON_TINT_COLOR:
        return text(STYLE_TINTED, theme);
    case CURRENT_COLOR:
        return ground(STYLE_CURRENT, theme);
    default:
        break;
    }
    Style role = (color - FIRST_ROLE_COLOR) / 3;
    if (color == style_color(role))
        return text(role, theme);
    return (color == color_on_fill(role) ? text : ground)(role | STYLE_FILLED, theme);
}
