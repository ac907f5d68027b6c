/* One job's lane: its bar, its marks and its raised priorities. */
#include "tui/present/chart/draw.h"

#include "tui/present/memory.h"

#include <stdlib.h>
#include <string.h>

LaneShape lane_shape_of(LaneShape shape, const Task *task)
{
    const Op *op = task->body;
    while (shape.marks_need_locks && op->kind == OP_RUN)
        op++;
    if (op->kind == OP_END)
        shape.mark_rows = 0;
    return shape;
}

int lane_rows(LaneShape shape)
{
    return shape.mark_rows + shape.bar_rows + shape.gap_rows;
}

const char *span_glyph(const Span *span)
{
    static const char *const inversions[BLOCKING_KIND_COUNT] = {
        [BLOCKING_DIRECT] = "d",  [BLOCKING_TRANSITIVE] = "t",    [BLOCKING_INHERITANCE] = "i",
        [BLOCKING_CEILING] = "c", [BLOCKING_NONPREEMPTIVE] = "n", [BLOCKING_UNCONTROLLED] = "u",
        [BLOCKING_DEADLOCK] = "k"};
    if (span->inversion != BLOCKING_NONE)
        return inversions[span->inversion];
    switch (span->state) {
    case JOB_RUNNING:
        if (span->resource == NO_RESOURCE)
            return "█";
        return span->nested ? "▒" : "▓";
    case JOB_SPINNING:
        return "≈";
    case JOB_READY:
        return span->resource == NO_RESOURCE ? "·" : "─";
    default:
        return "░";
    }
}

const char *mark_glyph(MarkKind kind)
{
    static const char *const glyphs[] = {
        [MARK_RELEASE] = "▸", [MARK_FINISH] = "✓", [MARK_DEADLINE] = "▽", [MARK_UNLOCK] = "↓",
        [MARK_LOCK] = "↑",    [MARK_DENY] = "×",   [MARK_MISS] = "!"};
    return glyphs[kind];
}

static bool is_inversion(const Span *span)
{
    return span->inversion != BLOCKING_NONE || span->state == JOB_SPINNING;
}

Style span_style(const Span *span)
{
    if (is_inversion(span))
        return ROLE_INVERSION | STYLE_BOLD;
    if (span->state == JOB_BLOCKED || span->state == JOB_HELD_BACK)
        return ROLE_DIM;
    return span->resource == NO_RESOURCE ? ROLE_PLAIN : resource_style(span->resource);
}

static Style mark_style(const Mark *mark)
{
    if (mark->kind == MARK_MISS)
        return ROLE_INVERSION | STYLE_BOLD | STYLE_REVERSE;
    if (mark->kind == MARK_DENY)
        return ROLE_INVERSION | STYLE_BOLD;
    if (mark->kind == MARK_FINISH)
        return ROLE_GOOD;
    return mark->resource == NO_RESOURCE ? ROLE_PLAIN : resource_style(mark->resource) | STYLE_BOLD;
}

static void draw_bar(const Plot *plot, const Lane *lane, int top, int bottom)
{
    for (size_t i = 0; i < lane->span_count; i++) {
        const Span *span = &lane->spans[i];
        int x = plot_x(plot, span->from);
        bool tall = span->state == JOB_RUNNING || span->state == JOB_SPINNING;
        for (int y = tall ? top : bottom; y <= bottom; y++)
            canvas_fill(plot->canvas, x, y, plot_x(plot, span->to) - x, span_style(span),
                        span_glyph(span));
    }
    for (size_t i = 0; i < lane->span_count; i++) {
        const Span *span = &lane->spans[i];
        int x = plot_x(plot, span->from);
        if (x == plot_x(plot, span->to) && (span->state == JOB_RUNNING || is_inversion(span)))
            canvas_fill(plot->canvas, x, bottom, 1, span_style(span), CROWDED_GLYPH);
    }
}

/* Draws the text only if it hides nothing and stays beside the plot. */
static bool draw_if_free(const Plot *plot, int x, int y, Style style, const char *text)
{
    int width = canvas_measure(plot->canvas, text);
    if (x + width > plot->x + plot->width + 1)
        return false;
    for (int i = 0; i < width; i++)
        if (!canvas_is_blank(plot->canvas, x + i, y))
            return false;
    canvas_text(plot->canvas, x, y, width, style, text);
    return true;
}

/* The locks, unlocks, denials and misses that fall in one column. */
typedef struct {
    const Mark *chief;
    int count;
    unsigned kinds;
    bool one_instant;
} Pile;

static const char *pile_glyph(const Pile *pile)
{
    if (pile->count == 1 || pile->chief->kind == MARK_MISS)
        return mark_glyph(pile->chief->kind);
    if (pile->one_instant && pile->kinds == 1U << pile->chief->kind)
        return mark_glyph(pile->chief->kind);
    if (pile->one_instant && pile->kinds == (1U << MARK_LOCK | 1U << MARK_UNLOCK))
        return "↕";
    return CROWDED_GLYPH;
}

static void draw_events(const Plot *plot, const Lane *lane, int y, bool on_bar)
{
    Pile *piles = must(calloc((size_t)plot->width + 1, sizeof(Pile)));
    for (size_t i = 0; i < lane->mark_count; i++) {
        const Mark *mark = &lane->marks[i];
        if (mark->kind < MARK_UNLOCK)
            continue;
        Pile *pile = &piles[plot_x(plot, mark->at) - plot->x];
        pile->one_instant = !pile->chief || (pile->one_instant && pile->chief->at == mark->at);
        if (!pile->chief || mark->kind >= pile->chief->kind)
            pile->chief = mark;
        pile->kinds |= 1U << mark->kind;
        pile->count++;
    }
    /* Right to left, so that a label never takes the cell of the next arrow. */
    for (int column = plot->width - 1; column >= 0; column--) {
        const Pile *pile = &piles[column];
        if (!pile->chief)
            continue;
        int x = plot->x + column;
        Style style = mark_style(pile->chief);
        canvas_fill(plot->canvas, x, y, 1, style, pile_glyph(pile));
        if (on_bar)
            continue;
        if (pile->chief->kind == MARK_MISS)
            draw_if_free(plot, x + 1, y, ROLE_INVERSION | STYLE_BOLD, "miss");
        else if (pile->one_instant)
            draw_if_free(plot, x + 1, y, style, plot->labels->of[pile->chief->resource]);
    }
    free(piles);
}

/* Misses are in the order of time, so a lane's deadlines can share one pass over them. */
static bool missed_at(const Lane *lane, Time time, size_t *next)
{
    while (*next < lane->mark_count &&
           (lane->marks[*next].kind != MARK_MISS || lane->marks[*next].at < time))
        ++*next;
    return *next < lane->mark_count && lane->marks[*next].at == time;
}

/* Releases point at the bar's start and finishes close it; deadlines hang above it. */
static void draw_milestones(const Plot *plot, const Lane *lane, MarkKind kind, int top, int bottom)
{
    size_t next_miss = 0;
    for (size_t i = 0; i < lane->mark_count; i++) {
        const Mark *mark = &lane->marks[i];
        if (mark->kind != kind)
            continue;
        int x = plot_x(plot, mark->at);
        int first = kind == MARK_DEADLINE ? top : bottom;
        int second = kind == MARK_DEADLINE ? bottom : top;
        if (kind == MARK_RELEASE)
            x--;
        if (!draw_if_free(plot, x, first, mark_style(mark), mark_glyph(kind)) &&
            !(kind == MARK_DEADLINE && missed_at(lane, mark->at, &next_miss)))
            draw_if_free(plot, x, second, mark_style(mark), mark_glyph(kind));
    }
}

/* The number, then a line for as long as it holds. Without room above, it goes on the bar. */
static void draw_priority(const Plot *plot, const char *number, int from, int to, int y, int bar)
{
    const Style style = ROLE_ACCENT | STYLE_BOLD;
    int length = (int)strlen(number);
    int x = from;
    while (x < to && !canvas_is_blank(plot->canvas, x, y))
        x++;
    /* Straight after a label, the number would read as part of it. */
    if (x > from && y != bar && x + length < to && canvas_is_blank(plot->canvas, x + length, y))
        x++;
    while (x + length <= to && !draw_if_free(plot, x, y, style, number))
        x++;
    if (x + length > to && y != bar && from + length < to)
        canvas_text(plot->canvas, to - length, bar, length, style | STYLE_REVERSE, number);
    for (; x < to; x++)
        draw_if_free(plot, x, y, ROLE_ACCENT, "╌");
}

static void draw_priorities(const Plot *plot, const Chart *chart, const Lane *lane, int y, int bar)
{
    for (size_t i = 0; i < lane->span_count;) {
        Span raised = next_priority_span(lane, &i);
        if (raised.priority != PRIORITY_OMEGA)
            draw_priority(plot, priority_text(chart->scenario, raised.priority).text,
                          plot_x(plot, raised.from), plot_x(plot, raised.to), y, bar);
    }
}

void draw_lane(const Plot *plot, const Chart *chart, int task, int y, LaneShape shape)
{
    const Lane *lane = &chart->jobs[task];
    int bottom = y + shape.mark_rows + shape.bar_rows - 1;
    draw_bar(plot, lane, y + shape.mark_rows, bottom);
    draw_events(plot, lane, y, shape.mark_rows == 0);
    draw_milestones(plot, lane, MARK_FINISH, y, bottom);
    draw_milestones(plot, lane, MARK_DEADLINE, y, bottom);
    draw_milestones(plot, lane, MARK_RELEASE, y, bottom);
    draw_priorities(plot, chart, lane, y, bottom);
}
