/* Those that are hardest to guess come first, for when room runs out. */
#include "tui/present/chart/legend.h"

#include <string.h>

typedef struct {
    Canvas *canvas;
    int top, rows;
    int x, row;
    int kept; /* columns at the end of the last row */
} Pen;

static const char MORE[] = "? more";

static void put(Pen *pen, Style style, const char *sample, const char *meaning)
{
    int width = canvas_measure(pen->canvas, sample) + 1 + canvas_measure(pen->canvas, meaning);
    int edge = pen->canvas->width - (pen->row == pen->rows - 1 ? pen->kept : 0);
    if (pen->x > 1 && pen->x + width > edge) {
        pen->x = 1;
        pen->row++;
    }
    if (pen->row < pen->rows) {
        int x = canvas_print(pen->canvas, pen->x, pen->top + pen->row, style, "%s", sample);
        canvas_print(pen->canvas, x + 1, pen->top + pen->row, ROLE_DIM, "%s", meaning);
    }
    pen->x += width + 2;
}

static void put_look(Pen *pen, const Shown *shown, Look look)
{
    char sample[16];
    const char *glyph = look_glyph(look, pen->canvas->shading);
    snprintf(sample, sizeof sample, "%s%s", glyph,
             pen->canvas->shading == SHADING_GLYPHS ? "" : glyph);
    put(pen, look_style(look, shown->resources[look]), sample, look_meaning(look));
}

static void put_inversions(Pen *pen, const Shown *shown)
{
    if (!shown->looks[LOOK_INVERSION])
        return;
    bool has_letters = false;
    for (BlockingKind kind = 0; kind < BLOCKING_KIND_COUNT; kind++)
        has_letters |= shown->letters[kind];
    if (has_letters || pen->canvas->shading == SHADING_GLYPHS) {
        put(pen, ROLE_TROUBLE, "inversion:", "");
        pen->x -= 2;
    } else {
        put_look(pen, shown, LOOK_INVERSION);
    }
    for (BlockingKind kind = 0; kind < BLOCKING_KIND_COUNT; kind++)
        if (shown->letters[kind])
            put(pen, look_style(LOOK_INVERSION, NO_RESOURCE), inversion_letter(kind),
                blocking_kind_name(kind));
}

static void put_marks(Pen *pen, const Shown *shown, int first, int last)
{
    for (int kind = last; kind >= first; kind--)
        if (shown->marks[kind])
            put(pen, mark_style(&(Mark){.kind = (MarkKind)kind, .resource = NO_RESOURCE}),
                mark_glyph((MarkKind)kind), mark_meaning((MarkKind)kind));
}

static int put_all(Pen pen, const Shown *shown)
{
    put_inversions(&pen, shown);
    put_marks(&pen, shown, MARK_TIMEOUT, MARK_ABORT);
    if (shown->crowded)
        put(&pen, STYLE_BOLD, CROWDED_GLYPH, "more here: zoom in");
    for (Look look = 0; look < LOOK_INVERSION; look++)
        if (shown->looks[look] && !(look == LOOK_SECTION_TO_DO && shown->looks[LOOK_TO_DO]))
            put_look(&pen, shown, look);
    if (*shown->raised.text) {
        char sample[40];
        snprintf(sample, sizeof sample, "%s%s", shown->raised.text, RAISED_GLYPH);
        put(&pen, ROLE_RAISED | STYLE_BOLD, sample, "raised priority");
    }
    put_marks(&pen, shown, MARK_RELEASE, MARK_DENY);
    return pen.row + 1;
}

int draw_legend(Canvas *canvas, const Shown *shown, int y, int rows)
{
    Pen pen = {.canvas = canvas, .top = y, .x = 1};
    int needed = put_all(pen, shown);
    pen.rows = rows;
    pen.kept = needed > rows ? (int)sizeof MORE + 1 : 0;
    put_all(pen, shown);
    if (pen.kept && rows > 0)
        canvas_print(canvas, canvas->width - (int)sizeof MORE, y + rows - 1, ROLE_DIM, "%s", MORE);
    return needed;
}

Shown everything_shown(void)
{
    Shown shown = {.raised = {"2"}, .crowded = true};
    for (Look look = 0; look < LOOK_COUNT; look++)
        shown.looks[look] = look != LOOK_NESTED;
    for (BlockingKind kind = 0; kind < BLOCKING_KIND_COUNT; kind++)
        shown.letters[kind] = true;
    for (MarkKind kind = 0; kind < MARK_KIND_COUNT; kind++)
        shown.marks[kind] = true;
    return shown;
}
