/* How each span and mark looks. They differ by shape and pattern, so that grey loses nothing. */
#pragma once

#include "tui/present/chart/chart.h"
#include "tui/present/figure/drawing.h"

enum {
    BAR_HEIGHT = 13,
    MARK_HEIGHT = 10, /* of one row of arrows */
    FLAG_HEIGHT = 7,  /* releases and deadlines, under the baseline */
    RAISED_HEIGHT = 11,
};

/* From x to x, standing on the baseline. */
void add_span_symbol(Drawing *drawing, const Span *span, double from, double to, double baseline);

/* Where there is no hatching, a section bears its resource's name, or else its label. */
void add_section_label(Drawing *drawing, int resource, const char *name, const char *label,
                       Point from, double to);

/* An arrow or a cross stands on `y`; a release or a deadline hangs from it. A finish has none. */
void add_mark_symbol(Drawing *drawing, MarkKind kind, double x, double y);

/* An upright arrow from one y to the other. The semaphore may be NO_RESOURCE. */
void add_link_symbol(Drawing *drawing, int semaphore, double x, double from, double to);

/* A bracket hanging from `y`, with "p=2" if that fits, or else the value alone. */
void add_raised_symbol(Drawing *drawing, double from, double to, double y, const char *symbol,
                       const char *value);
