/*
 * The last mark of an instant stands in its column, and the others line up before it. Instants are
 * placed from right to left. Where room is short the labels go, and never the arrows.
 */
#include "tui/present/chart/marks.h"

#include "tui/present/memory.h"
#include "tui/present/numbers.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_SLIDE = 2, /* columns that a bare arrow may stand before its own */
};

typedef enum {
    LABEL_ALL,
    LABEL_LAST,
    LABEL_NONE,
} Labelling;

/* The marks of one instant. */
typedef struct {
    LaneRows *rows;
    const Mark *const *marks;
    int count;
    int x;         /* of its time */
    int earlier_x; /* of the instant before it */
} Instant;

typedef struct {
    char text[32];
} MarkText;

static bool has_mark_row(const LaneRows *rows)
{
    return rows->count > rows->bar_rows;
}

/* On the bar, an unlock is the last cell of its section, whose colour says the rest. */
static bool closes_bar(const Instant *instant, int index, int row)
{
    return row < instant->rows->bar_rows && instant->marks[index]->kind == MARK_UNLOCK;
}

static MarkText text_of(const Instant *instant, int index, Labelling labelling, int row)
{
    const Mark *mark = instant->marks[index];
    /* On the bar, a label here would run into the letter of an inversion that begins. */
    bool is_bare =
        row < instant->rows->bar_rows && (mark->kind == MARK_TAKE || mark->kind == MARK_INTERRUPT);
    bool has_label =
        mark->resource != NO_RESOURCE && !is_bare && !closes_bar(instant, index, row) &&
        (labelling == LABEL_ALL || (labelling == LABEL_LAST && index == instant->count - 1));
    MarkText text;
    snprintf(text.text, sizeof text.text, has_label && mark->units > 1 ? "%s%s,%d" : "%s%s",
             mark_glyph(mark->kind),
             has_label ? instant->rows->plot->labels->of[mark->resource] : "", mark->units);
    return text;
}

static void write_instant(const Instant *instant, Labelling labelling, int row, int x)
{
    const Plot *plot = instant->rows->plot;
    for (int i = 0; i < instant->count; i++) {
        const Mark *mark = instant->marks[i];
        MarkText text = text_of(instant, i, labelling, row);
        rows_write(instant->rows, row, x, mark_style(mark), text.text);
        x += canvas_measure(plot->canvas, text.text);
        plot->shown->marks[mark->kind] |= !is_miss(mark->kind);
        if (mark->resource != NO_RESOURCE)
            plot->shown->sections[mark->resource] = true;
    }
}

/* It may begin at `leftmost`. Only with `slides` may a lock stand before its column. */
static bool try_row(const Instant *instant, Labelling labelling, int row, int leftmost, bool slides)
{
    const Plot *plot = instant->rows->plot;
    int last = instant->count - 1;
    int width = 0;
    int last_width = 0;
    for (int i = 0; i <= last; i++) {
        last_width = canvas_measure(plot->canvas, text_of(instant, i, labelling, row).text);
        width += last_width;
    }
    int own_x = most(instant->x - (width - last_width) - closes_bar(instant, last, row), plot->x);
    /* An unlock that moves left still stands over its own section. */
    int slide = instant->marks[last]->kind == MARK_UNLOCK ? last_width : 0;
    for (int x = own_x; x >= most(own_x - (slides ? MOST_SLIDE : slide), leftmost); x--)
        if (rows_are_free(instant->rows, row, x, width)) {
            write_instant(instant, labelling, row, x);
            return true;
        }
    return false;
}

static bool try_labelling(const Instant *instant, Labelling labelling)
{
    const LaneRows *rows = instant->rows;
    /* Labels must leave room for the instant before, and for its own label if they can. */
    int leftmost =
        least(instant->earlier_x + 1 + (labelling == LABEL_ALL && instant->count > 1), instant->x);
    for (int row = has_mark_row(rows) ? rows->bar_rows : 0; row < rows->count; row++)
        if (try_row(instant, labelling, row, row > rows->bar_rows ? 0 : leftmost, false))
            return true;
    return false;
}

static bool try_any_place(const Instant *instant)
{
    if (try_labelling(instant, LABEL_LAST) || try_labelling(instant, LABEL_NONE))
        return true;
    for (int row = instant->rows->count; row-- > 0;)
        if (try_row(instant, LABEL_NONE, row, instant->rows->plot->x - 1, true))
            return true;
    return false;
}

/* On the bar, a denial would hide the inversion that it begins. So only a new one is drawn. */
static bool is_event_to_draw(const LaneRows *rows, const Mark *mark)
{
    return mark->kind >= MARK_UNLOCK &&
           (mark->kind != MARK_DENY || has_mark_row(rows) || mark->is_current);
}

bool draw_events(LaneRows *rows, const Lane *lane)
{
    const Plot *plot = rows->plot;
    const Mark **events = must(calloc(lane->mark_count + 1, sizeof(const Mark *)));
    int end = 0;
    for (const Mark *mark = lane->marks; mark < lane->marks + lane->mark_count; mark++)
        if (is_event_to_draw(rows, mark))
            events[end++] = mark;
    bool whole = true;
    for (int first = end, crowded_x = -1; end > 0; end = first) {
        while (first > 0 && events[first - 1]->at == events[end - 1]->at)
            first--;
        Instant instant = {rows, events + first, end - first, plot_x(plot, events[first]->at),
                           first ? plot_x(plot, events[first - 1]->at) : plot->x - 3};
        if (instant.x == crowded_x || try_labelling(&instant, LABEL_ALL))
            continue;
        whole = false;
        if (try_any_place(&instant))
            continue;
        crowded_x = instant.x;
        canvas_overprint(plot->canvas, instant.x, rows->bar_y - rows->count + 1, STYLE_BOLD,
                         CROWDED_GLYPH);
        plot->shown->crowded = true;
    }
    free(events);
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
    bool is_bar = canvas_style_at(rows->plot->canvas, x, rows->bar_y) & STYLE_FILLED;
    const char *glyph = mark_glyph(mark->kind);
    if (mark->kind == MARK_DEADLINE)
        return rows_write(rows, rows->bar_rows, x, mark_style(mark), glyph) ||
               rows_write(rows, 0, x, mark_style(mark), glyph);
    return (!is_bar && rows_write(rows, 0, x, mark_style(mark), glyph)) ||
           rows_write(rows, rows->bar_rows, x, mark_style(mark), glyph);
}

/* The word stands before its mark, where the past is. Without it, the legend has the mark. */
static void name_miss(LaneRows *rows, const Mark *mark)
{
    const char *word = mark_meaning(mark->kind);
    int x = plot_x(rows->plot, mark->at);
    int from = x - (int)strlen(word);
    bool is_named = strcmp(canvas_text_at(rows->plot->canvas, x, rows->bar_y - rows->bar_rows),
                           mark_glyph(mark->kind)) == 0 &&
                    rows_are_free(rows, rows->bar_rows, from - 1, 1) &&
                    rows_write(rows, rows->bar_rows, from, mark_style(mark), word);
    rows->plot->shown->marks[mark->kind] |= !is_named;
}

void draw_other_marks(LaneRows *rows, const Lane *lane)
{
    static const MarkKind kinds[] = {MARK_DEADLINE, MARK_FINISH, MARK_RELEASE};
    const Mark *end = lane->marks + lane->mark_count;
    size_t next_miss = 0;
    for (size_t k = 0; k < COUNT(kinds); k++)
        for (const Mark *mark = lane->marks; mark < end; mark++)
            if (mark->kind == kinds[k] &&
                !(mark->kind == MARK_DEADLINE && missed_at(lane, mark->at, &next_miss)))
                rows->plot->shown->marks[mark->kind] |= draw_beside(rows, mark);
    for (const Mark *mark = lane->marks; mark < end; mark++)
        if (is_miss(mark->kind))
            name_miss(rows, mark);
}
