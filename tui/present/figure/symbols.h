/* How each span and mark looks. They differ by shape and pattern, so that grey loses nothing. */
#pragma once

#include "tui/present/cells/palette.h"
#include "tui/present/chart/chart.h"
#include "tui/present/figure/drawing.h"

enum {
    BAR_HEIGHT = 13,
    MARK_HEIGHT = 10, /* of one row of arrows */
    FLAG_HEIGHT = 7,  /* releases and deadlines, under the baseline */
    RAISED_HEIGHT = 11,
};

/* The screen's colour on a light background: of the fill if the style has one, else of the text. */
Color style_color(Style style);

#define RAISED_COLOR style_color(ROLE_RAISED)
#define TROUBLE_COLOR style_color(ROLE_TROUBLE)

/* From x to x, standing on the baseline. */
void add_span_symbol(Drawing *drawing, const Span *span, double from, double to, double baseline);

/* An arrow or a cross stands on `y`; a release or a deadline hangs from it. A finish has none. */
void add_mark_symbol(Drawing *drawing, MarkKind kind, double x, double y);

/* A bracket hanging from `y`, with as much of "WORD VALUE" as fits. */
void add_raised_symbol(Drawing *drawing, double from, double to, double y, const char *word,
                       const char *value);

/* Draws the symbols that the charts use, in rows from the top `y`, and returns the bottom.
 * A chart without a scenario ends the list. */
double add_legend(Drawing *drawing, const Chart *chart, double left, double y);
