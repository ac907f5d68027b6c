#include "tui/present/figure/symbols.h"

#include "tui/present/chart/looks.h"
#include "tui/present/memory.h"

#include <math.h>
#include <stdio.h>

enum {
    WAIT_HEIGHT = 8,
    HATCH_GAP = 4,
};

/* The colours are the screen's. Each has a hatching of its own. */
static const struct {
    bool rising, falling, upright, level;
} RESOURCE_LOOKS[RESOURCE_COLORS] = {
    {true, false, false, false}, {false, true, false, false}, {true, true, false, false},
    {false, false, true, false}, {false, false, false, true}, {false, false, true, true},
};

Color style_color(Style style)
{
    ColorPair colors = palette_colors(style, THEME_LIGHT, false);
    if (style & STYLE_FILLED)
        return palette_rgb(colors.background);
    return colors.text == TERMINAL_COLOR ? BLACK : palette_rgb(colors.text);
}

static void add_diagonals(Drawing *drawing, Point from, Point to, bool rising)
{
    double height = to.y - from.y;
    for (int i = (int)floor((from.x - height) / HATCH_GAP); i * HATCH_GAP < to.x; i++) {
        double start = i * HATCH_GAP;
        double left = fmax(start, from.x);
        double right = fmin(start + height, to.x);
        if (left < right)
            add_line(drawing, NULL,
                     (Point){left, rising ? to.y - (left - start) : from.y + (left - start)},
                     (Point){right, rising ? to.y - (right - start) : from.y + (right - start)},
                     stroke(0x404040, 0.35));
    }
}

static void add_section(Drawing *drawing, int resource, Point from, Point to)
{
    size_t look = (size_t)resource % COUNT(RESOURCE_LOOKS);
    Paint hatch = stroke(0x404040, 0.35);
    add_box(drawing, "run", from, to,
            (Paint){style_color(resource_style(resource) | STYLE_FILLED), BLACK, 0.6, LINE_SOLID});
    if (RESOURCE_LOOKS[look].rising)
        add_diagonals(drawing, from, to, true);
    if (RESOURCE_LOOKS[look].falling)
        add_diagonals(drawing, from, to, false);
    for (int i = 1; RESOURCE_LOOKS[look].upright && from.x + 3 * i < to.x; i++)
        add_line(drawing, NULL, (Point){from.x + 3 * i, from.y}, (Point){from.x + 3 * i, to.y},
                 hatch);
    for (int i = 1; RESOURCE_LOOKS[look].level && i < 4; i++) {
        double y = from.y + (to.y - from.y) * i / 4;
        add_line(drawing, NULL, (Point){from.x, y}, (Point){to.x, y}, hatch);
    }
}

static void add_spinning(Drawing *drawing, Point from, Point to)
{
    add_box(drawing, "spin", from, to, (Paint){WHITE, TROUBLE_COLOR, 0.6, LINE_SOLID});
    int strokes = (int)((to.x - from.x) / 3) + 1;
    double width = (to.x - from.x) / strokes;
    for (int i = 0; i < strokes; i++)
        add_line(drawing, NULL, (Point){from.x + i * width, i % 2 ? from.y + 3 : to.y - 3},
                 (Point){from.x + (i + 1) * width, i % 2 ? to.y - 3 : from.y + 3},
                 stroke(TROUBLE_COLOR, 0.8));
}

/* A dotted box with a z, in the colour of what the job holds. */
static void add_sleep(Drawing *drawing, int resource, Point from, Point to)
{
    bool holds = resource != NO_RESOURCE;
    Font font = {7, BLACK, ALIGN_CENTRE, holds};
    add_box(drawing, "sleep", from, to,
            (Paint){holds ? style_color(resource_style(resource) | STYLE_FILLED) : WHITE, GREY, 0.6,
                    LINE_DOTTED});
    if (text_width(drawing, font, "Z") <= to.x - from.x)
        add_text(drawing, "kind", (Point){(from.x + to.x) / 2, to.y - 1.6}, font,
                 holds ? "Z" : "z");
}

void add_span_symbol(Drawing *drawing, const Span *span, double from, double to, double baseline)
{
    Point top = {from, baseline - BAR_HEIGHT};
    Point low = {from, baseline - WAIT_HEIGHT};
    Point end = {to, baseline};
    Paint ready = {NO_COLOR, BLACK, 0.9, span->resource == NO_RESOURCE ? LINE_DOTTED : LINE_SOLID};
    if (span->deadlocked && span->inversion == BLOCKING_NONE) {
        add_box(drawing, "blocked", low, end, (Paint){WHITE, TROUBLE_COLOR, 0.9, LINE_SOLID});
        add_diagonals(drawing, low, end, true);
    } else if (span->inversion != BLOCKING_NONE) {
        add_box(drawing, "inversion", low, end, (Paint){TROUBLE_COLOR, WHITE, 0.4, LINE_SOLID});
        Font font = {7, WHITE, ALIGN_CENTRE, true};
        const char *name = blocking_kind_name(span->inversion);
        name =
            text_width(drawing, font, name) <= to - from ? name : inversion_letter(span->inversion);
        if (text_width(drawing, font, name) <= to - from)
            add_text(drawing, "kind", (Point){(from + to) / 2, baseline - 1.6}, font, name);
    } else if (span->state == JOB_SPINNING) {
        add_spinning(drawing, top, end);
    } else if (span->state == JOB_RUNNING && span->resource != NO_RESOURCE) {
        add_section(drawing, span->resource, top, end);
    } else if (span->state == JOB_RUNNING) {
        add_box(drawing, "run", top, end,
                (Paint){style_color(ROLE_DIM | STYLE_FILLED), BLACK, 0.6, LINE_SOLID});
    } else if (span->state == JOB_SLEEPING) {
        add_sleep(drawing, span->resource, low, end);
    } else if (span->state == JOB_READY) {
        add_line(drawing, "ready", (Point){from, baseline - 4}, (Point){to, baseline - 4}, ready);
    } else {
        add_box(drawing, "blocked", low, end, (Paint){WHITE, BLACK, 0.6, LINE_DASHED});
    }
}

static void add_triangle(Drawing *drawing, const char *role, Point tip, Point a, Point b,
                         Color fill, Color edge)
{
    add_path(drawing, role, (Point[]){tip, a, b}, 3, (Paint){fill, edge, 0.6, LINE_SOLID});
}

static void add_arrow(Drawing *drawing, bool is_lock, double x, double top, double bottom)
{
    double tip = is_lock ? top : bottom - 1;
    double base = is_lock ? tip + 3.2 : tip - 3.2;
    add_line(drawing, NULL, (Point){x, base}, (Point){x, is_lock ? bottom : top},
             stroke(BLACK, 0.8));
    add_triangle(drawing, is_lock ? "lock" : "unlock", (Point){x, tip}, (Point){x - 1.7, base},
                 (Point){x + 1.7, base}, BLACK, BLACK);
}

void add_mark_symbol(Drawing *drawing, MarkKind kind, double x, double y)
{
    double top = y - MARK_HEIGHT + 1.5;
    if (kind == MARK_LOCK || kind == MARK_UNLOCK) {
        add_arrow(drawing, kind == MARK_LOCK, x, top, y);
    } else if (kind == MARK_DENY) {
        add_path(drawing, "deny",
                 (Point[]){{x, y - 4.5},
                           {x - 2.3, y - 6.8},
                           {x + 2.3, y - 2.2},
                           {x, y - 4.5},
                           {x + 2.3, y - 6.8},
                           {x - 2.3, y - 2.2}},
                 6, stroke(TROUBLE_COLOR, 1.1));
    } else if (kind == MARK_TIMEOUT || kind == MARK_GIVE_UP) {
        add_path(
            drawing, kind == MARK_TIMEOUT ? "timeout" : "give-up",
            (Point[]){{x, y - 1}, {x - 3, y - 4.5}, {x, y - 8}, {x + 3, y - 4.5}}, 4,
            (Paint){kind == MARK_TIMEOUT ? WHITE : TROUBLE_COLOR, TROUBLE_COLOR, 0.8, LINE_SOLID});
    } else if (kind == MARK_ABORT) {
        add_path(
            drawing, "abort",
            (Point[]){{x, y}, {x, top}, {x, top + 2.5}, {x - 2.6, top + 2.5}, {x + 2.6, top + 2.5}},
            5, stroke(TROUBLE_COLOR, 1.3));
    } else if (kind == MARK_MISS) {
        add_triangle(drawing, "miss", (Point){x, y - 0.5}, (Point){x - 2.6, top},
                     (Point){x + 2.6, top}, TROUBLE_COLOR, TROUBLE_COLOR);
    } else if (kind != MARK_FINISH) {
        bool release = kind == MARK_RELEASE;
        add_triangle(drawing, release ? "release" : "deadline", (Point){x, y},
                     (Point){x, y + FLAG_HEIGHT - 1},
                     (Point){release ? x + 4.5 : x - 4.5, y + FLAG_HEIGHT - 1},
                     release ? BLACK : WHITE, BLACK);
    }
}

void add_raised_symbol(Drawing *drawing, double from, double to, double y, const char *word,
                       const char *value)
{
    add_path(drawing, "raised", (Point[]){{from, y - 2}, {from, y + 1}, {to, y + 1}, {to, y - 2}},
             4, stroke(RAISED_COLOR, 0.9));
    Font font = {7, RAISED_COLOR, ALIGN_CENTRE, false};
    char both[64];
    snprintf(both, sizeof both, "%s %s", word, value);
    const char *text = text_width(drawing, font, both) + 2 <= to - from ? both : value;
    if (*value && text_width(drawing, font, text) <= to - from)
        add_text(drawing, "priority", (Point){(from + to) / 2, y + 8.5}, font, text);
}
