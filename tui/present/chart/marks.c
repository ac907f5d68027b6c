/*
 * Marks are placed from right to left, so that a label never takes the cell of the next arrow. A
 * mark stands in its own column if any row has room there. Otherwise it moves left, only so far
 * that it still touches its column or the other marks of its instant.
 */
#include "tui/present/chart/marks.h"

#include "tui/present/numbers.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    LaneRows *rows;
    const Mark *mark;
    char text[32];
    int x, width;
    int reach; /* how far left it may begin */
} Placing;

static bool try_rows(Placing *placing, int first_row, int end_row, int leftmost)
{
    for (int x = placing->x; x >= leftmost; x--)
        for (int row = first_row; row < end_row; row++)
            if (rows_write(placing->rows, row, x, mark_style(placing->mark), placing->text)) {
                placing->x = x;
                return true;
            }
    return false;
}

/* The arrow keeps its column, and the label goes before it. */
static bool try_label_first(Placing *placing)
{
    LaneRows *rows = placing->rows;
    const char *arrow = mark_glyph(placing->mark->kind);
    int x = placing->x - placing->width + 1;
    char text[sizeof placing->text];
    snprintf(text, sizeof text, "%s%s", placing->text + strlen(arrow), arrow);
    if (!rows_write(rows, rows->bar_rows, x, mark_style(placing->mark), text))
        return false;
    placing->x = x;
    return true;
}

static bool place(Placing *placing)
{
    const LaneRows *rows = placing->rows;
    MarkKind kind = placing->mark->kind;
    /* An unlock that moves left still stands over its own section. A lock would look too early. */
    int near = kind == MARK_UNLOCK ? placing->reach : placing->x;
    if (try_rows(placing, rows->bar_rows, rows->count, near))
        return true;
    if (placing->width > 2 && try_label_first(placing))
        return true;
    if (kind != MARK_DENY && try_rows(placing, 0, rows->bar_rows, near))
        return true;
    return try_rows(placing, kind == MARK_DENY ? rows->bar_rows : 0, rows->count, placing->reach);
}

/* At the left edge of the chart, the marks of an instant line up to the right. */
static int shift_at_edge(const Plot *plot, const Lane *lane, size_t index)
{
    const Mark *mark = &lane->marks[index];
    int before = 0;
    for (const Mark *other = mark; other > lane->marks && other[-1].at == mark->at; other--)
        if (other[-1].kind >= MARK_UNLOCK && other[-1].resource != NO_RESOURCE)
            before += 1 + canvas_measure(plot->canvas, plot->labels->of[other[-1].resource]);
    return most(0, before - (plot_x(plot, mark->at) - plot->x));
}

static bool draw_in_part(LaneRows *rows, const Mark *mark, bool instant_is_shown)
{
    const Plot *plot = rows->plot;
    int x = plot_x(plot, mark->at);
    for (int row = rows->count; row-- > 0;)
        if (rows_write(rows, row, x, mark_style(mark), mark_glyph(mark->kind)))
            return true;
    if (!instant_is_shown) {
        canvas_overprint(plot->canvas, x, rows->bar_y - rows->count + 1, STYLE_BOLD, CROWDED_GLYPH);
        plot->shown->crowded = true;
    }
    return false;
}

bool draw_events(LaneRows *rows, const Lane *lane)
{
    const Plot *plot = rows->plot;
    bool whole = true;
    Placing last = {0};
    int crowded_x = -1;
    for (size_t i = lane->mark_count; i-- > 0;) {
        const Mark *mark = &lane->marks[i];
        int x = plot_x(plot, mark->at);
        bool on_bar_later = mark->kind == MARK_DENY && rows->count == rows->bar_rows;
        if (mark->kind < MARK_UNLOCK || on_bar_later || x == crowded_x)
            continue;
        Placing placing = {rows, mark, "", x + shift_at_edge(plot, lane, i), 0, 0};
        bool worded =
            is_miss(mark->kind) &&
            rows_are_free(rows, rows->bar_rows, x, 1 + (int)strlen(mark_meaning(mark->kind)));
        const char *label = worded ? mark_meaning(mark->kind) : "";
        snprintf(placing.text, sizeof placing.text, mark->units > 1 ? "%s%s,%d" : "%s%s",
                 mark_glyph(mark->kind),
                 mark->resource == NO_RESOURCE ? label : plot->labels->of[mark->resource],
                 mark->units);
        placing.width = canvas_measure(plot->canvas, placing.text);
        bool same_instant = last.mark && last.mark->at == mark->at;
        placing.reach =
            (same_instant ? least(last.x, x) : x + (mark->kind != MARK_UNLOCK)) - placing.width;
        bool drawn = place(&placing);
        whole &= drawn;
        if (drawn)
            last = placing;
        else if (!(drawn = draw_in_part(rows, mark, same_instant)) && !same_instant)
            crowded_x = x;
        plot->shown->marks[mark->kind] |= drawn && !worded;
    }
    return whole;
}

/* Misses are in the order of time, so a lane's deadlines can share one pass over them. */
static bool missed_at(const Lane *lane, Time time, size_t *next)
{
    while (*next < lane->mark_count &&
           (!is_miss(lane->marks[*next].kind) || lane->marks[*next].at < time))
        ++*next;
    return *next < lane->mark_count && lane->marks[*next].at == time;
}

/* A release points at the bar's start and a finish closes it. A deadline hangs above it. */
static bool draw_beside(LaneRows *rows, const Mark *mark)
{
    int x = plot_x(rows->plot, mark->at) - (mark->kind == MARK_RELEASE);
    bool fits_on_bar = !(canvas_style_at(rows->plot->canvas, x, rows->bar_y) & STYLE_FILLED);
    if (mark->kind == MARK_DENY) {
        char text[32];
        snprintf(text, sizeof text, "%s%s", mark_glyph(mark->kind),
                 rows->plot->labels->of[mark->resource]);
        /* The letter of an inversion must not touch it. */
        return rows_are_free(rows, 0, x, canvas_measure(rows->plot->canvas, text) + 1) &&
               rows_write(rows, 0, x, mark_style(mark), text);
    }
    const char *glyph = mark_glyph(mark->kind);
    if (mark->kind != MARK_DEADLINE && fits_on_bar &&
        rows_write(rows, 0, x, mark_style(mark), glyph))
        return true;
    return rows_write(rows, rows->bar_rows, x, mark_style(mark), glyph) ||
           (fits_on_bar && rows_write(rows, 0, x, mark_style(mark), glyph));
}

void draw_other_marks(LaneRows *rows, const Lane *lane)
{
    static const MarkKind kinds[] = {MARK_DENY, MARK_DEADLINE, MARK_FINISH, MARK_RELEASE};
    size_t next_miss = 0;
    for (size_t k = rows->count > rows->bar_rows; k < sizeof kinds / sizeof *kinds; k++)
        for (const Mark *mark = lane->marks; mark < lane->marks + lane->mark_count; mark++)
            if (mark->kind == kinds[k] &&
                !(mark->kind == MARK_DEADLINE && missed_at(lane, mark->at, &next_miss)))
                rows->plot->shown->marks[mark->kind] |= draw_beside(rows, mark);
}
