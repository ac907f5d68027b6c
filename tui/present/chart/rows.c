#include "tui/present/chart/rows.h"

#include "engine/base/unicode.h"
#include "tui/present/memory.h"

#include <stdlib.h>

enum {
    LEFT_MARGIN = 1,
    RIGHT_MARGIN = 1,
};

static int row_width(const Plot *plot)
{
    return LEFT_MARGIN + plot->width + RIGHT_MARGIN;
}

LaneRows lane_rows_new(const Plot *plot, int bar_y, int bar_rows, int mark_rows)
{
    int count = bar_rows + mark_rows;
    return (LaneRows){plot, bar_y, bar_rows, count,
                      must(calloc((size_t)count * (size_t)row_width(plot), sizeof(bool)))};
}

void lane_rows_free(LaneRows *rows)
{
    free(rows->taken);
}

static bool *taken_at(const LaneRows *rows, int row, int x)
{
    return &rows->taken[row * row_width(rows->plot) + x - rows->plot->x + LEFT_MARGIN];
}

bool rows_are_free(const LaneRows *rows, int row, int x, int width)
{
    const Plot *plot = rows->plot;
    if (row >= rows->count || x < plot->x - LEFT_MARGIN ||
        x + width > plot->x + plot->width + RIGHT_MARGIN)
        return false;
    /* In plain text the glyphs are the bar, so nothing can stand on it. */
    bool needs_blank = plot->canvas->shading == SHADING_GLYPHS;
    for (int i = x; i < x + width; i++)
        if (*taken_at(rows, row, i) ||
            (needs_blank && !canvas_is_blank(plot->canvas, i, rows->bar_y - row)))
            return false;
    return true;
}

bool rows_write(LaneRows *rows, int row, int x, Style style, const char *text)
{
    Canvas *canvas = rows->plot->canvas;
    int width = canvas_measure(canvas, text);
    if (!rows_are_free(rows, row, x, width))
        return false;
    canvas_overprint(canvas, x, rows->bar_y - row,
                     row < rows->bar_rows ? style & ~STYLE_FILLED : style, text);
    for (int i = x; i < x + width; i++)
        *taken_at(rows, row, i) = true;
    return true;
}

int rows_write_within(LaneRows *rows, int row, int from, int to, Style style, const char *text)
{
    int width = canvas_measure(rows->plot->canvas, text);
    for (int x = from; x + width <= to; x++)
        if (rows_write(rows, row, x, style, text))
            return x + width;
    return 0;
}
