#include "tui/present/figure/symbols.h"

#include "tui/present/chart/looks.h"
#include "tui/present/memory.h"

#include <math.h>
#include <stdio.h>

enum {
    WAIT_HEIGHT = 9,
    HATCH_GAP = 4,
};

/* The colours are the screen's. On paper each has a hatching of its own. */
static const struct {
    bool rising, falling, upright, level;
} RESOURCE_LOOKS[RESOURCE_COLORS] = {
    {true, false, false, false}, {false, true, false, false}, {true, true, false, false},
    {false, false, true, false}, {false, false, false, true}, {false, false, true, true},
};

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
                     stroke(color_on_fill(ROLE_RESOURCE), 0.35));
    }
}

static void add_section(Drawing *drawing, int resource, Point from, Point to)
{
    size_t look = (size_t)resource % COUNT(RESOURCE_LOOKS);
    Paint hatch = stroke(color_on_fill(ROLE_RESOURCE), 0.35);
    add_box(drawing, "run", from, to,
            (Paint){style_color(resource_style(resource) | STYLE_FILLED), INK, 0.6, LINE_SOLID});
    if (drawing->stop_count)
        return;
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
    add_box(drawing, "spin", from, to, (Paint){PAPER, TROUBLE_COLOR, 0.6, LINE_SOLID});
    int strokes = (int)((to.x - from.x) / 3) + 1;
    double width = (to.x - from.x) / strokes;
    for (int i = 0; i < strokes; i++)
        add_line(drawing, NULL, (Point){from.x + i * width, i % 2 ? from.y + 3 : to.y - 3},
                 (Point){from.x + (i + 1) * width, i % 2 ? to.y - 3 : from.y + 3},
                 stroke(TROUBLE_COLOR, 0.8));
}

/* A row of the letter z, drawn so that it fills any span. A holder's are taller. */
static void add_sleep(Drawing *drawing, double half_height, Color color, Point from, Point to)
{
    int count = (int)((to.x - from.x) / 7) + 1;
    double width = (to.x - from.x) / count;
    double top = (from.y + to.y) / 2 - half_height;
    double bottom = top + 2 * half_height;
    for (int i = 0; i < count; i++) {
        double left = from.x + (i + 0.2) * width;
        double right = left + 0.6 * width;
        add_path(drawing, NULL,
                 (Point[]){{left, top}, {right, top}, {left, bottom}, {right, bottom}}, 4,
                 stroke(color, 0.7));
    }
}

/* Words on a span. They stand at its start, on a ground that hides its line. */
typedef struct {
    const char *role;
    const char *wordings[2]; /* the longer first */
    Font font;
    Color ground;
} SpanLabel;

static int first_stop_past(const Drawing *drawing, double x)
{
    int stop = 0;
    while (stop < drawing->stop_count - 1 && drawing->cursor_xs[stop] < x)
        stop++;
    return stop;
}

/* On a span that grows, each wording shows while it is the longest that fits. */
static void add_label(Drawing *drawing, SpanLabel label, Point at, double to)
{
    Timing outer = drawing->timing;
    bool grows = outer.kind == TIMING_GROWS;
    int until = 0;
    label.font.align = ALIGN_CENTRE;
    for (size_t i = 0; i < COUNT(label.wordings); i++) {
        double width = text_width(drawing, label.font, label.wordings[i]);
        double x = at.x + fmin(2, (to - at.x - width) / 2);
        if (x < at.x || !*label.wordings[i])
            continue;
        if (grows)
            drawing->timing = (Timing){TIMING_EVENT, first_stop_past(drawing, x + width), until};
        if (until && drawing->timing.from == until)
            break;
        if (label.ground != NO_COLOR)
            add_box(drawing, NULL, (Point){at.x, at.y - 5},
                    (Point){fmin(x + width + 1, to), at.y + 0.5}, filled(label.ground));
        add_text(drawing, label.role, (Point){x + width / 2, at.y}, label.font, label.wordings[i]);
        if (!grows)
            break;
        until = drawing->timing.from;
    }
    drawing->timing = outer;
}

void add_section_label(Drawing *drawing, int resource, const char *name, const char *label,
                       Point from, double to)
{
    Font font = {.size = 7.5, .color = color_on_fill(resource_style(resource))};
    add_label(drawing, (SpanLabel){"section", {name, label}, font, NO_COLOR},
              (Point){from.x, from.y - 3.8}, to);
}

static void add_level_line(Drawing *drawing, const char *role, Point from, Point to, double rise,
                           Paint paint)
{
    double y = (from.y + to.y) / 2 - rise;
    add_line(drawing, role, (Point){from.x, y}, (Point){to.x, y}, paint);
}

static void add_inversion(Drawing *drawing, BlockingKind kind, Point from, Point to)
{
    add_box(drawing, "inversion", from, to, filled(TINT_COLOR));
    /* The gaps part two kinds that touch. */
    double gap = fmin(0.7, (to.x - from.x) / 4);
    add_level_line(drawing, NULL, (Point){from.x + gap, from.y}, (Point){to.x - gap, to.y}, 0,
                   stroke(TROUBLE_COLOR, 2.2));
    add_label(drawing,
              (SpanLabel){"kind",
                          {blocking_kind_name(kind), inversion_letter(kind)},
                          {7, ON_TINT_COLOR, .bold = true},
                          TINT_COLOR},
              (Point){from.x, to.y - 2.1}, to.x);
}

/* A box runs, and a line waits. The unpainted boxes give scripts the extent of a wait. */
void add_span_symbol(Drawing *drawing, const Span *span, double from, double to, double baseline)
{
    Point top = {from, baseline - BAR_HEIGHT};
    Point low = {from, baseline - WAIT_HEIGHT};
    Point end = {to, baseline};
    Look look = span_look(span);
    Color color = style_color(look_style(look, span->resource));
    switch (look) {
    case LOOK_RUNS:
        add_box(drawing, "run", top, end, (Paint){color, INK, 0.6, LINE_SOLID});
        break;
    case LOOK_SECTION:
    case LOOK_NESTED:
        add_section(drawing, span->resource, top, end);
        break;
    case LOOK_SPINS:
        add_spinning(drawing, top, end);
        break;
    case LOOK_INVERSION:
        add_inversion(drawing, span->inversion, low, end);
        break;
    case LOOK_DEADLOCK:
        add_box(drawing, "blocked", low, end, filled(NO_COLOR));
        add_level_line(drawing, "deadlock", low, end, 1.3, stroke(color, 1));
        add_level_line(drawing, NULL, low, end, -1.3, stroke(color, 1));
        break;
    case LOOK_SLEEPS:
    case LOOK_SLEEPS_HOLDING:
        add_box(drawing, "sleep", low, end, filled(NO_COLOR));
        add_sleep(drawing, look == LOOK_SLEEPS ? 1.5 : 2.6, color, low, end);
        break;
    case LOOK_READY:
    case LOOK_READY_HOLDING:
        add_level_line(drawing, "ready", low, end, 0,
                       (Paint){NO_COLOR, color, 1, look == LOOK_READY ? LINE_DOTTED : LINE_SOLID});
        break;
    default:
        add_box(drawing, "blocked", low, end, filled(NO_COLOR));
        add_level_line(drawing, NULL, low, end, 0, (Paint){NO_COLOR, color, 1, LINE_DASHED});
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
    add_line(drawing, NULL, (Point){x, base}, (Point){x, is_lock ? bottom : top}, stroke(INK, 0.8));
    add_triangle(drawing, is_lock ? "lock" : "unlock", (Point){x, tip}, (Point){x - 1.7, base},
                 (Point){x + 1.7, base}, INK, INK);
}

void add_link_symbol(Drawing *drawing, int semaphore, double x, double from, double to)
{
    Color color = semaphore == NO_RESOURCE ? INK : style_color(resource_style(semaphore));
    double base = to > from ? to - 4.5 : to + 4.5;
    add_line(drawing, "link", (Point){x, from}, (Point){x, base}, stroke(color, 1));
    add_triangle(drawing, NULL, (Point){x, to}, (Point){x - 2.2, base}, (Point){x + 2.2, base},
                 color, color);
}

/* A minus, a plus, a flash, and a plus in a box. `at` is the centre. */
static void add_count_symbol(Drawing *drawing, MarkKind kind, Point at)
{
    double x = at.x;
    double y = at.y;
    Paint paint = stroke(kind == MARK_LOST_SIGNAL ? TROUBLE_COLOR : INK, 1);
    if (kind == MARK_TAKE)
        add_path(drawing, "take", (Point[]){{x, y}, {x - 2.6, y}, {x + 2.6, y}}, 3, paint);
    else if (kind == MARK_INTERRUPT)
        add_path(drawing, "interrupt",
                 (Point[]){{x, y - 4}, {x - 2.5, y + 0.5}, {x + 2.5, y - 0.5}, {x, y + 4}}, 4,
                 paint);
    else
        add_path(drawing, kind == MARK_SIGNAL ? "signal" : "lost-signal",
                 (Point[]){{x, y - 2.6}, {x, y + 2.6}, {x, y}, {x - 2.6, y}, {x + 2.6, y}}, 5,
                 paint);
    if (kind == MARK_LOST_SIGNAL)
        add_path(drawing, NULL,
                 (Point[]){{x - 3.4, y - 3.4},
                           {x + 3.4, y - 3.4},
                           {x + 3.4, y + 3.4},
                           {x - 3.4, y + 3.4},
                           {x - 3.4, y - 3.4}},
                 5, stroke(TROUBLE_COLOR, 0.6));
}

void add_mark_symbol(Drawing *drawing, MarkKind kind, double x, double y)
{
    double top = y - MARK_HEIGHT + 1.5;
    if (kind == MARK_LOCK || kind == MARK_UNLOCK) {
        add_arrow(drawing, kind == MARK_LOCK, x, top, y);
    } else if ((kind >= MARK_TAKE && kind <= MARK_INTERRUPT) || kind == MARK_LOST_SIGNAL) {
        add_count_symbol(drawing, kind, (Point){x, y - 4.5});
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
            (Paint){kind == MARK_TIMEOUT ? PAPER : TROUBLE_COLOR, TROUBLE_COLOR, 0.8, LINE_SOLID});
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
                     release ? INK : PAPER, INK);
    }
}

void add_raised_symbol(Drawing *drawing, double from, double to, double y, const char *symbol,
                       const char *value)
{
    add_path(drawing, "raised", (Point[]){{from, y - 2}, {from, y + 1}, {to, y + 1}, {to, y - 2}},
             4, stroke(RAISED_COLOR, 0.9));
    char both[64];
    snprintf(both, sizeof both, "%s%s", symbol, value);
    add_label(drawing,
              (SpanLabel){"priority", {both, value}, {.size = 7, .color = RAISED_COLOR}, NO_COLOR},
              (Point){from, y + 8.5}, to);
}
