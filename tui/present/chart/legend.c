/* What the glyphs mean. Those that are hardest to guess come first, for when room runs out. */
#include "tui/present/chart/draw.h"

#include <string.h>

typedef struct {
    Canvas *canvas;
    const Chart *charts;
    int chart_count;
    int top, rows;
    int x, row;
    int kept; /* columns at the end of the last row */
} Pen;

static const char MORE[] = "? more";

static void put(Pen *pen, Style style, const char *glyph, const char *meaning)
{
    int width = canvas_measure(pen->canvas, glyph) + 1 + canvas_measure(pen->canvas, meaning);
    int edge = pen->canvas->width - (pen->row == pen->rows - 1 ? pen->kept : 0);
    if (pen->x > 1 && pen->x + width > edge) {
        pen->x = 1;
        pen->row++;
    }
    if (pen->row < pen->rows) {
        int x = canvas_print(pen->canvas, pen->x, pen->top + pen->row, style, "%s ", glyph);
        canvas_print(pen->canvas, x, pen->top + pen->row, ROLE_DIM, "%s", meaning);
    }
    pen->x += width + 2;
}

#define STATE(job_state, held, is_nested)                                                          \
    {                                                                                              \
        .state = (job_state), .inversion = BLOCKING_NONE, .resource = (held),                      \
        .nested = (is_nested)                                                                      \
    }

const StateMeaning STATE_MEANINGS[STATE_MEANING_COUNT] = {
    {STATE(JOB_SPINNING, NO_RESOURCE, false), "spins (inversion)"},
    {STATE(JOB_RUNNING, NO_RESOURCE, false), "runs"},
    {STATE(JOB_RUNNING, 0, false), "in section"},
    {STATE(JOB_RUNNING, 0, true), "nested"},
    {STATE(JOB_BLOCKED, NO_RESOURCE, false), "blocked"},
    {STATE(JOB_READY, NO_RESOURCE, false), "ready"},
    {STATE(JOB_READY, 0, false), "ready, holding"},
};

const char *mark_meaning(MarkKind kind)
{
    static const char *const meanings[] = {
        [MARK_RELEASE] = "release", [MARK_FINISH] = "finish", [MARK_DEADLINE] = "deadline",
        [MARK_UNLOCK] = "unlock",   [MARK_LOCK] = "lock",     [MARK_DENY] = "denied",
        [MARK_MISS] = "miss"};
    return meanings[kind];
}

bool chart_shows_span(const Chart *chart, const Span *like)
{
    for (int task = 0; task < chart->scenario->task_count; task++)
        for (size_t i = 0; i < chart->jobs[task].span_count; i++)
            if (strcmp(span_glyph(&chart->jobs[task].spans[i]), span_glyph(like)) == 0)
                return true;
    return false;
}

bool chart_shows_mark(const Chart *chart, MarkKind kind)
{
    for (int task = 0; task < chart->scenario->task_count; task++)
        for (size_t i = 0; i < chart->jobs[task].mark_count; i++)
            if (chart->jobs[task].marks[i].kind == kind)
                return true;
    return false;
}

/* With no charts, a legend explains everything. */
static bool any_shows_span(const Pen *pen, const Span *like)
{
    for (int i = 0; i < pen->chart_count; i++)
        if (chart_shows_span(&pen->charts[i], like))
            return true;
    return pen->chart_count == 0;
}

static bool any_shows_mark(const Pen *pen, MarkKind kind)
{
    for (int i = 0; i < pen->chart_count; i++)
        if (chart_shows_mark(&pen->charts[i], kind))
            return true;
    return pen->chart_count == 0;
}

static bool any_shows_raise(const Pen *pen)
{
    for (int i = 0; i < pen->chart_count; i++)
        for (int task = 0; task < pen->charts[i].scenario->task_count; task++)
            if (lane_is_raised(&pen->charts[i].jobs[task]))
                return true;
    return pen->chart_count == 0;
}

static void put_inversions(Pen *pen)
{
    bool first = true;
    for (int kind = 0; kind < BLOCKING_KIND_COUNT; kind++) {
        const char *glyph = span_glyph(&(Span){.inversion = (BlockingKind)kind});
        if (!any_shows_span(pen, &(Span){.inversion = (BlockingKind)kind}))
            continue;
        if (first) {
            put(pen, ROLE_INVERSION, "inversion:", "");
            pen->x -= 2;
        }
        first = false;
        put(pen, ROLE_INVERSION | STYLE_BOLD, glyph, blocking_kind_name((BlockingKind)kind));
    }
}

static void put_states(Pen *pen)
{
    for (size_t i = 0; i < STATE_MEANING_COUNT; i++) {
        const Span *span = &STATE_MEANINGS[i].span;
        if (any_shows_span(pen, span))
            put(pen, span_style(span), span_glyph(span), STATE_MEANINGS[i].meaning);
    }
}

/* Returns the rows that all takes. */
static int put_all(Pen pen, bool crowded)
{
    put_inversions(&pen);
    put_states(&pen);
    if (crowded)
        put(&pen, ROLE_PLAIN, CROWDED_GLYPH, "more than fits the cell: zoom in");
    for (int kind = MARK_MISS; kind >= 0; kind--)
        if (any_shows_mark(&pen, (MarkKind)kind))
            put(&pen, ROLE_PLAIN, mark_glyph((MarkKind)kind), mark_meaning((MarkKind)kind));
    if (any_shows_raise(&pen))
        put(&pen, ROLE_ACCENT, "2╌╌", "raised to priority 2");
    if (!pen.chart_count)
        put(&pen, ROLE_PLAIN, "↕", "unlock, then lock");
    return pen.row + 1;
}

int draw_legend(Canvas *canvas, const Chart *charts, int count, int y, int rows)
{
    bool crowded = !count || canvas_holds(canvas, CROWDED_GLYPH);
    Pen pen = {.canvas = canvas, .charts = charts, .chart_count = count, .top = y, .x = 1};
    int needed = put_all(pen, crowded);
    pen.rows = rows;
    pen.kept = needed > rows ? (int)sizeof MORE + 1 : 0;
    put_all(pen, crowded);
    if (pen.kept && rows > 0)
        canvas_print(canvas, canvas->width - (int)sizeof MORE, y + rows - 1, ROLE_DIM, "%s", MORE);
    return needed;
}
