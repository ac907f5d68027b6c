#include "tui/host/curses/colors.h"

#include "tui/host/clock.h"

#include <stdlib.h>
#include <string.h>

enum {
    REPORT_MILLISECONDS = 10000,
    NEXT_BYTE_MILLISECONDS = 75,
    MOST_PAIRS = 256,
};

static bool colored;
static int64_t asked_at; /* for the background; 0 if no answer is due */
static Theme theme_in_use;
/* By number, from 1. They are made as styles need them, since some terminals have only 64. */
static ColorPair pairs[MOST_PAIRS];
static short pair_count;
static short pair_of_style[STYLE_END];

static short pair_of(Style style)
{
    if (pair_of_style[style])
        return pair_of_style[style];
    ColorPair colors = palette_colors(style, theme_in_use, COLORS < 256);
    short pair = pair_count;
    while (pair > 0 &&
           (pairs[pair].text != colors.text || pairs[pair].background != colors.background))
        pair--;
    if (!pair && pair_count + 1 < MOST_PAIRS && pair_count + 1 < COLOR_PAIRS) {
        pair = ++pair_count;
        pairs[pair] = colors;
        init_pair(pair, colors.text, colors.background);
    }
    return pair_of_style[style] = pair;
}

static void use_theme(Theme theme)
{
    theme_in_use = theme;
    pair_count = 0;
    memset(pair_of_style, 0, sizeof pair_of_style);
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
    fputs("\033]11;?\033\\", stdout);
    fflush(stdout);
    asked_at = milliseconds_now();
}

bool terminal_has_color(void)
{
    return colored;
}

attr_t colors_attributes(Style style)
{
    attr_t emphasis = style & STYLE_BOLD ? A_BOLD : A_NORMAL;
    /* Where bold means a brighter colour, it would turn black text on a bar grey. */
    if (colored && COLORS < 256 && style & STYLE_FILLED && (style & ROLE_MASK) >= ROLE_RESOURCE)
        emphasis = A_NORMAL;
    if (style & STYLE_CURRENT)
        emphasis |= A_UNDERLINE;
    if (colored)
        return emphasis | (attr_t)COLOR_PAIR(pair_of(style));
    if (style & STYLE_FILLED)
        return emphasis | A_REVERSE;
    return (style & ROLE_MASK) == ROLE_DIM ? A_DIM : emphasis;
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

static bool awaits_report(void)
{
    return asked_at && milliseconds_now() - asked_at < REPORT_MILLISECONDS;
}

static bool bracket_follows(void)
{
    timeout(NEXT_BYTE_MILLISECONDS);
    int next = getch();
    nodelay(stdscr, TRUE);
    if (next != ERR)
        ungetch(next);
    return next == ']';
}

/* The answer can arrive in parts, however far apart. A byte that it cannot have ends it. */
bool colors_take_report(int key)
{
    static const char start[] = "\033]11;";
    static char report[64];
    static size_t length;
    bool has_begun = length >= strlen(start);
    bool ends = has_begun && (key == '\a' || key == '\\');
    bool belongs = has_begun
                       ? key > 0 && key < 0x80 && strchr("0123456789abcdefABCDEFrg:/#\033", key)
                       : key == start[length] && (length > 1 || awaits_report());
    if (!belongs || length + 1 == sizeof report) {
        if (ends && strncmp(report + strlen(start), "rgb", 3) == 0)
            use_theme(is_light(report) ? THEME_LIGHT : THEME_DARK);
        asked_at = ends ? 0 : asked_at;
        length = key == *start && awaits_report();
        report[0] = *start;
        return ends;
    }
    report[length++] = (char)key;
    report[length] = '\0';
    /* An Esc that nothing follows at once is the user's. */
    return length > 1 || bracket_follows();
}
