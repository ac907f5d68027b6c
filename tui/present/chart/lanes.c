#include "tui/present/chart/lanes.h"

#include "tui/present/chart/marks.h"
#include "tui/present/numbers.h"

#include <ctype.h>
#include <string.h>

LaneShape lane_shape_of(LaneShape shape, const Task *task)
{
    const Op *op = task->body;
    while (shape.marks_need_locks && op->kind != OP_LOCK && op->kind != OP_END)
        op++;
    if (op->kind == OP_END)
        shape.mark_rows = 0;
    return shape;
}

int lane_height(LaneShape shape)
{
    return shape.mark_rows + shape.bar_rows + shape.gap_rows;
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
        if (next->from != last->to || look_on(plot, next) != look || !same_detail ||
            next->holder != first->holder || next->units != first->units)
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
    }
}

/* Running or inversion that is too short for a column must not vanish without a sign. */
static void mark_crowded(LaneRows *rows, const Lane *lane)
{
    const Plot *plot = rows->plot;
    for (size_t i = 0; i < lane->span_count;) {
        Stretch stretch = next_stretch(plot, lane, &i);
        Style style = look_style(stretch.look, stretch.span->resource);
        if (stretch.from < stretch.to || !(style & STYLE_FILLED) ||
            !plot_has_column(plot, stretch.from))
            continue;
        if (plot->canvas->shading == SHADING_GLYPHS)
            canvas_fill(plot->canvas, stretch.from, rows->bar_y, 1, style, " ");
        plot->shown->crowded |= rows_write(rows, 0, stretch.from, style, CROWDED_GLYPH);
    }
}

/* In the middle if it can be, or else wherever the marks leave room. */
static bool write_on(LaneRows *rows, Stretch stretch, const char *text)
{
    int slack = stretch.to - stretch.from - canvas_measure(rows->plot->canvas, text);
    return slack >= 0 &&
           (rows_write(rows, 0,
                       stretch.from + least((slack + (rows->count == 1 && !text[1])) / 2, 8),
                       ROLE_PLAIN, text) ||
            rows_write_within(rows, 0, stretch.from, stretch.to, ROLE_PLAIN, text));
}

/* A line parts two kinds that touch, wherever it leaves a cell for the letter. */
static void part_kinds(LaneRows *rows, const Lane *lane)
{
    Stretch before = {0};
    for (size_t i = 0; i < lane->span_count;) {
        Stretch stretch = next_stretch(rows->plot, lane, &i);
        if (stretch.look == LOOK_INVERSION && before.look == LOOK_INVERSION &&
            before.to == stretch.from && stretch.to - stretch.from > 1)
            for (int row = 0; row < rows->bar_rows; row++)
                rows_write(rows, row, stretch.from, ROLE_PLAIN, "▏");
        before = stretch;
    }
}

static void name_trouble(LaneRows *rows, const Lane *lane)
{
    for (size_t i = 0; i < lane->span_count;) {
        Stretch stretch = next_stretch(rows->plot, lane, &i);
        BlockingKind kind = stretch.span->inversion;
        if (stretch.look == LOOK_DEADLOCK || stretch.look == LOOK_SPINS)
            write_on(rows, stretch, look_meaning(stretch.look));
        else if (stretch.look != LOOK_INVERSION || stretch.from == stretch.to)
            continue;
        else if (stretch.to - stretch.from <= (int)strlen(blocking_kind_name(kind)) ||
                 !write_on(rows, stretch, blocking_kind_name(kind)))
            rows->plot->shown->letters[kind] |= rows->plot->canvas->shading == SHADING_GLYPHS ||
                                                write_on(rows, stretch, inversion_letter(kind));
    }
}

/* With a free cell before it, so that it does not read as part of a mark or of another label. */
static bool write_above(LaneRows *rows, Stretch stretch, const char *text)
{
    for (int x = stretch.from; x < stretch.to; x++)
        if (rows_are_free(rows, 1, x - 1, 1) &&
            rows_write(rows, 1, x, resource_style(stretch.span->resource), text))
            return true;
    return false;
}

static void name_sections(LaneRows *rows, const Chart *chart, const Lane *lane)
{
    const Plot *plot = rows->plot;
    for (size_t i = 0; i < lane->span_count;) {
        Stretch stretch = next_stretch(plot, lane, &i);
        if (stretch.look != LOOK_SECTION && stretch.look != LOOK_SECTION_TO_DO)
            continue;
        const char *name = chart->scenario->resources[stretch.span->resource].name;
        const char *label = plot->labels->of[stretch.span->resource];
        bool has_room = canvas_measure(plot->canvas, name) < stretch.to - stretch.from;
        /* An arrow on the bar has the label already. */
        if (stretch.look == LOOK_SECTION && rows_are_free(rows, 0, stretch.from, 1) &&
            !(has_room && write_on(rows, stretch, name)))
            write_on(rows, stretch, label);
        if (stretch.look == LOOK_SECTION_TO_DO && !(has_room && write_above(rows, stretch, name)) &&
            !write_above(rows, stretch, label))
            rows_write_within(rows, 0, stretch.from, stretch.to,
                              resource_style(stretch.span->resource), label);
    }
}

/* The number, then a line for as long as it holds. */
static void draw_priority(LaneRows *rows, TimeText number, int from, int to)
{
    Shown *shown = rows->plot->shown;
    const Style style = ROLE_RAISED | STYLE_BOLD;
    int row = rows->bar_rows;
    int x = from;
    while (x < to && !rows_are_free(rows, row, x, 1))
        x++;
    /* Straight after a label, the number would read as part of it. */
    int end = rows_write_within(rows, row, x + (x > from), to, style, number.text);
    end = end ? end : rows_write_within(rows, row, x, to, style, number.text);
    if (end)
        shown->raised = number;
    for (x = end ? end : to; x < to; x++)
        rows_write(rows, row, x, ROLE_RAISED, RAISED_GLYPH);
}

bool draw_lane(const Plot *plot, const Chart *chart, int task, int y, LaneShape shape)
{
    const Lane *lane = &chart->jobs[task];
    LaneRows rows = lane_rows_new(plot, y + shape.mark_rows + shape.bar_rows - 1, shape.bar_rows,
                                  shape.mark_rows);
    draw_bars(&rows, lane);
    bool whole = draw_events(&rows, lane);
    mark_crowded(&rows, lane);
    part_kinds(&rows, lane);
    name_trouble(&rows, lane);
    draw_other_marks(&rows, lane);
    for (size_t i = 0; i < lane->span_count;) {
        Span raised = next_priority_span(lane, &i);
        if (raised.priority != PRIORITY_OMEGA)
            draw_priority(&rows, priority_text(chart->scenario, raised.priority),
                          plot_x(plot, raised.from), plot_x(plot, raised.to));
    }
    name_sections(&rows, chart, lane);
    lane_rows_free(&rows);
    return whole;
}

/* Of a name that does not fit, the number at its end tells most, or else its beginning. */
static void write_holder(LaneRows *rows, const char *name, int from, int to)
{
    Canvas *canvas = rows->plot->canvas;
    const char *number = name + strlen(name);
    while (number > name && isdigit((unsigned char)number[-1]))
        number--;
    if (!rows_write_within(rows, 0, from, to, ROLE_PLAIN, name) &&
        !(*number && rows_write_within(rows, 0, from, to, ROLE_PLAIN, number)) && from < to) {
        char start[4 * MAX_NAME_CHARACTERS + 1];
        snprintf(start, sizeof start, "%.*s",
                 (int)(canvas_line_end(canvas, name, most(to - from - 1, 1)) - name), name);
        rows_write_within(rows, 0, from, to, ROLE_PLAIN, start);
    }
}

/* How many are in use, and by whom if that is one job and there is room. */
static void write_units(LaneRows *rows, const Scenario *scenario, const Span *span, int from,
                        int to)
{
    char text[4 * MAX_NAME_CHARACTERS + 32];
    int length = snprintf(text, sizeof text, "%d/%d", span->units,
                          scenario->resources[span->resource].units);
    if (span->holder != NOBODY &&
        length + 1 + canvas_measure(rows->plot->canvas, scenario->tasks[span->holder].name) <
            to - from)
        snprintf(text + length, sizeof text - (size_t)length, " %s",
                 scenario->tasks[span->holder].name);
    if (!rows_write_within(rows, 0, from, to, ROLE_PLAIN, text))
        rows_write_within(rows, 0, from, to, ROLE_PLAIN, number_text(span->units).text);
}

void draw_holder_lane(const Plot *plot, const Chart *chart, const Lane *lane, int y)
{
    LaneRows rows = lane_rows_new(plot, y, 1, 0);
    draw_bars(&rows, lane);
    mark_crowded(&rows, lane);
    for (size_t i = 0; i < lane->span_count;) {
        const Span *first = &lane->spans[i];
        while (++i < lane->span_count && lane->spans[i].holder == first->holder &&
               lane->spans[i].units == first->units && lane->spans[i].from == lane->spans[i - 1].to)
            continue;
        int from = plot_x(plot, first->from);
        int to = plot_x(plot, lane->spans[i - 1].to);
        if (first->units)
            write_units(&rows, chart->scenario, first, from, to);
        else
            write_holder(&rows, chart->scenario->tasks[first->holder].name, from, to);
    }
    lane_rows_free(&rows);
}
