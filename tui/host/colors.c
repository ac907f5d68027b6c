#include "tui/host/colors.h"

#include <stdlib.h>
#include <string.h>

enum {
    REPORT_MILLISECONDS = 100
};

static bool colored;

static short pair_of(Style style)
{
    return (short)(1 + 2 * (style & ROLE_MASK) + !!(style & STYLE_FILLED));
}

static void use_theme(Theme theme)
{
    for (int i = 0; i < 2 * ROLE_COUNT; i++) {
        Style style = i / 2 | (i % 2 ? STYLE_FILLED : 0);
        ColorPair colors = palette_colors(style, theme, COLORS < 256);
        init_pair(pair_of(style), colors.text, colors.background);
    }
}

/* Some terminals name their colours in COLORFGBG, as "0;15". Most of the others are dark. */
static Theme likely_theme(void)
{
    const char *names = getenv("COLORFGBG");
    const char *background = names ? strrchr(names, ';') : NULL;
    return background && (strcmp(background, ";7") == 0 || strcmp(background, ";15") == 0)
               ? THEME_LIGHT
               : THEME_DARK;
}

void colors_start(const DisplayOptions *options)
{
    colored =
        !options->no_color && has_colors() && start_color() != ERR && use_default_colors() != ERR;
    if (!colored)
        return;
    use_theme(options->theme_is_given ? options->theme : likely_theme());
    if (options->theme_is_given || strncmp(termname(), "linux", strlen("linux")) == 0)
        return;
    define_key("\033]11;", KEY_BACKGROUND_REPORT);
    fputs("\033]11;?\033\\", stdout);
    fflush(stdout);
}

bool terminal_has_color(void)
{
    return colored;
}

attr_t colors_attributes(Style style)
{
    attr_t bold = style & STYLE_BOLD ? A_BOLD : A_NORMAL;
    /* Where bold means a brighter colour, it would turn black text on a bar grey. */
    if (colored && COLORS < 256 && style & STYLE_FILLED && (style & ROLE_MASK) >= ROLE_RESOURCE)
        bold = A_NORMAL;
    if (colored)
        return bold | (attr_t)COLOR_PAIR(pair_of(style));
    if (style & STYLE_FILLED)
        return bold | A_REVERSE;
    return (style & ROLE_MASK) == ROLE_DIM ? A_DIM : bold;
}

/* "rgb:ffff/ffff/dddd", with one to four digits in each part. */
static bool is_light(const char *report)
{
    static const double weights[] = {0.299, 0.587, 0.114};
    double brightness = 0;
    const char *part = strchr(report, ':');
    for (int i = 0; i < 3 && part; i++, part = strchr(part + 1, '/')) {
        char *end = NULL;
        double value = (double)strtoul(part + 1, &end, 16);
        for (const char *digit = part + 1; digit < end; digit++)
            value /= 16;
        brightness += weights[i] * value;
    }
    return brightness > 0.5;
}

void colors_take_report(void)
{
    char report[64] = "";
    timeout(REPORT_MILLISECONDS);
    for (size_t length = 0; length + 1 < sizeof report; length++) {
        int key = getch();
        if (key == ERR || key == '\a' || key == '\\')
            break;
        report[length] = (char)key;
    }
    nodelay(stdscr, TRUE);
    if (strncmp(report, "rgb", 3) == 0)
        use_theme(is_light(report) ? THEME_LIGHT : THEME_DARK);
}
