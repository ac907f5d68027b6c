#include "tui/present/chart/lanes.h"

#include "tui/present/chart/marks.h"
#include "tui/present/numbers.h"
#include "tui/present/words/names.h"

#include <stdio.h>
#include <string.h>

LaneShape lane_shape_of(LaneShape shape, const Task *task)
{
    const Op *op = task->body;
    while (shape.marks_need_locks && !names_resource(op->kind) && op->kind != OP_END)
        op++;
    if (op->kind == OP_END)
        shape.mark_rows = 0;
    return shape;
}

int lane_height(LaneShape shape)
{
    return shape.mark_rows + shape.bar_rows;
}

/* Spans in a row that look alike. */
typedef struct {
    const Span *span; /* the first */
    Look look;
    int from, to; /* columns */
} Stretch;

static Look look_on(const Plot *plot, const Span *span)
{
    Look look = span_look(span);
    return look == LOOK_NESTED && plot->canvas->shading != SHADING_GLYPHS ? LOOK_SECTION : look;
}

static Stretch next_stretch(const Plot *plot, const Lane *lane, size_t *index)
{
    const Span *first = &lane->spans[(*index)++];
    const Span *last = first;
    Look look = look_on(plot, first);
    for (; *index < lane->span_count; ++*index, last++) {
        const Span *next = last + 1;
        bool same_detail = look == LOOK_INVERSION ? next->inversion == first->inversion
                                                  : next->resource == first->resource;
        if (next->from != last->to || look_on(plot, next) != look || !same_detail)
            break;
    }
    return (Stretch){first, look, plot_x(plot, first->from), plot_x(plot, last->to)};
}

static void draw_bars(const LaneRows *rows, const Lane *lane)
{
    const Plot *plot = rows->plot;
    Shading shading = plot->canvas->shading;
    for (size_t i = 0; i < lane->span_count;) {
        Stretch stretch = next_stretch(plot, lane, &i);
        if (stretch.from == stretch.to)
            continue;
        Style style = look_style(stretch.look, stretch.span->resource);
        const char *glyph = look_glyph(stretch.look, shading);
        if (stretch.look == LOOK_INVERSION && shading == SHADING_GLYPHS)
            glyph = inversion_letter(stretch.span->inversion);
        for (int row = 0; row < (style & STYLE_FILLED ? rows->bar_rows : 1); row++)
            canvas_fill(plot->canvas, stretch.from, rows->bar_y - row, stretch.to - stretch.from,
                        style, glyph);
        plot->shown->looks[stretch.look] = true;
        plot->shown->resources[stretch.look] = stretch.span->resource;
        if ((style & ROLE_MASK) >= ROLE_RESOURCE)
            plot->shown->sections[stretch.span->resource] = true;
    }
}

/* Running or inversion that is too short for a column must not vanish without a sign. */
static void mark_crowded(LaneRows *rows, const Lane *lane)
{
    const Plot *plot = rows->plot;
    for (size_t i = 0; i < lane->span_count;) {
        Stretch stretch = next_stretch(plot, lane, &i);
        Style style = look_style(stretch.look, stretch.span->resource);
        if (stretch.from < stretch.to || !(style & (STYLE_FILLED | STYLE_TINTED)) ||
            !plot_has_column(plot, stretch.from))
            continue;
        if (plot->canvas->shading == SHADING_GLYPHS)
            canvas_fill(plot->canvas, stretch.from, rows->bar_y, 1, style, " ");
        plot->shown->crowded |= rows_write(rows, 0, stretch.from, style & ROLE_MASK, CROWDED_GLYPH);
    }
}

/* Near the start, so that it stays in its place while the stretch grows. */
static bool write_on(LaneRows *rows, Stretch stretch, const char *text)
{
    Style style = look_style(stretch.look, stretch.span->resource);
    bool has_lead = stretch.to - stretch.from > canvas_measure(rows->plot->canvas, text) + 1;
    return rows_write_within(rows, 0, stretch.from + has_lead, stretch.to, style, text) ||
           rows_write_within(rows, 0, stretch.from, stretch.to, style, text);
}

/* It leaves the last cell, or it would run into what follows. */
static bool write_word_on(LaneRows *rows, Stretch stretch, const char *word)
{
    int end = stretch.to - 1;
    bool has_lead = end - stretch.from > canvas_measure(rows->plot->canvas, word);
    Style style = look_style(stretch.look, stretch.span->resource);
    return rows_write_within(rows, 0, stretch.from + has_lead, end, style, word) > 0;
}

/* A line parts two kinds that touch, wherever it leaves a cell for the letter. Two letters
 * side by side would read as a word. */
static void part_kinds(LaneRows *rows, const Lane *lane)
{
    Stretch before = {0};
    for (size_t i = 0; i < lane->span_count;) {
        Stretch stretch = next_stretch(rows->plot, lane, &i);
        bool touches = stretch.look == LOOK_INVERSION && before.look == LOOK_INVERSION &&
                       before.to == stretch.from;
        if (touches && stretch.to - stretch.from > 1)
            rows_write(rows, 0, stretch.from, ROLE_PLAIN, "┣");
        else if (touches && stretch.to > stretch.from && before.to - before.from <= 2)
            rows->plot->shown->crowded |=
                rows_write(rows, 0, stretch.from, ROLE_PLAIN, CROWDED_GLYPH);
        before = stretch;
    }
}

static void name_trouble(LaneRows *rows, const Lane *lane)
{
    for (size_t i = 0; i < lane->span_count;) {
        Stretch stretch = next_stretch(rows->plot, lane, &i);
        BlockingKind kind = stretch.span->inversion;
        if (stretch.look == LOOK_DEADLOCK || stretch.look == LOOK_SPINS)
            write_word_on(rows, stretch, look_meaning(stretch.look));
        else if (stretch.look != LOOK_INVERSION || stretch.from == stretch.to)
            continue;
        else if (!write_word_on(rows, stretch, blocking_kind_name(kind)))
            rows->plot->shown->letters[kind] |= rows->plot->canvas->shading == SHADING_GLYPHS ||
                                                write_on(rows, stretch, inversion_letter(kind));
    }
}

static bool has_mark_at(const LaneRows *rows, int x, MarkKind kind)
{
    return strcmp(canvas_text_at(rows->plot->canvas, x, rows->bar_y), mark_glyph(kind)) == 0;
}

static void name_sections(LaneRows *rows, const Chart *chart, const Lane *lane)
{
    const Plot *plot = rows->plot;
    for (size_t i = 0; i < lane->span_count;) {
        Stretch stretch = next_stretch(plot, lane, &i);
        /* A lock on the bar has the label already, and an unlock before it would seem to own it. */
        if (stretch.look != LOOK_SECTION || has_mark_at(rows, stretch.from, MARK_LOCK) ||
            has_mark_at(rows, stretch.from - 1, MARK_LOCK) ||
            has_mark_at(rows, stretch.from - 1, MARK_UNLOCK))
            continue;
        const char *name = chart->scenario->resources[stretch.span->resource].name;
        if (!write_word_on(rows, stretch, name))
            write_on(rows, stretch, plot->labels->of[stretch.span->resource]);
    }
}

/* Straight after a mark, it would read as part of that. Returns its end, or 0. */
static int write_apart(LaneRows *rows, int from, int to, const char *label)
{
    const Canvas *canvas = rows->plot->canvas;
    int row = rows->bar_rows;
    for (int x = from; x + (int)strlen(label) <= to; x++) {
        bool is_apart = rows_are_free(rows, row, x - 1, 1) ||
                        canvas_style_at(canvas, x - 1, rows->bar_y - row) == ROLE_RAISED ||
                        (canvas->shading == SHADING_GLYPHS && x == from);
        if (is_apart && rows_write(rows, row, x, ROLE_RAISED | STYLE_BOLD, label))
            return x + (int)strlen(label);
    }
    return 0;
}

/*
 * "p=2" above the bar, then a line for as long as that holds. Plain text has only the number, and
 * so has a priority whose label would take the place of the next one's.
 */
static void draw_priority(LaneRows *rows, const Chart *chart, Span raised, bool changes_again)
{
    const Plot *plot = rows->plot;
    bool is_text = plot->canvas->shading == SHADING_GLYPHS;
    const char *line = is_text ? "╌" : "─";
    TimeText number = priority_text(chart->scenario, raised.priority);
    int from = plot_x(plot, raised.from);
    int to = plot_x(plot, raised.to);
    char label[40];
    snprintf(label, sizeof label, "%s%s", is_text ? "" : priority_symbol(chart->scenario),
             number.text);
    /* The last one may end a little after its time. */
    int limit = is_text ? to : to + (changes_again ? -1 : 1);
    int end = write_apart(rows, from, limit, label);
    if (end)
        snprintf(plot->shown->raised, sizeof plot->shown->raised, "%s%s", label, line);
    else if (changes_again)
        end = write_apart(rows, from, limit, number.text);
    for (int x = end ? end : to; x < to; x++)
        rows_write(rows, rows->bar_rows, x, ROLE_RAISED, line);
}

static void draw_priorities(LaneRows *rows, const Chart *chart, const Lane *lane)
{
    for (size_t i = 0; i < lane->span_count;) {
        Span raised = next_priority_span(lane, &i);
        if (raised.priority != PRIORITY_OMEGA)
            draw_priority(rows, chart, raised,
                          i < lane->span_count && lane->spans[i].from == raised.to &&
                              lane->spans[i].priority != PRIORITY_OMEGA);
    }
}

/* In the cursor's column, or just after the marks that stand there. */
static void mark_runner(LaneRows *rows, Time now)
{
    enum {
        MOST_MARK_COLUMNS = 4
    };
    int x = plot_x(rows->plot, now);
    if (plot_has_column(rows->plot, x))
        rows->plot->shown->runner |=
            rows_write_within(rows, 0, x,
                              least(x + 1 + MOST_MARK_COLUMNS, rows->plot->x + rows->plot->width),
                              ROLE_GOOD | STYLE_BOLD, RUNNER_GLYPH) > 0;
}

bool draw_lane(const Plot *plot, const Chart *chart, int task, int y, LaneShape shape, Time runs_at)
{
    const Lane *lane = &chart->jobs[task];
    LaneRows rows =
        lane_rows_new(plot, y + lane_height(shape) - 1, shape.bar_rows, shape.mark_rows);
    draw_bars(&rows, lane);
    bool whole = draw_events(&rows, lane);
    mark_crowded(&rows, lane);
    if (runs_at != TIME_NEVER)
        mark_runner(&rows, runs_at);
    part_kinds(&rows, lane);
    name_trouble(&rows, lane);
    draw_other_marks(&rows, lane);
    draw_priorities(&rows, chart, lane);
    name_sections(&rows, chart, lane);
    lane_rows_free(&rows);
    return whole;
}
