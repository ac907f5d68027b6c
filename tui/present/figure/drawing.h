/* A picture as plain shapes, in points from the top left. SVG and TikZ only write it out. */
#pragma once

#include "tui/present/figure/colors.h"

#include <stdbool.h>
#include <stddef.h>

enum {
    MAX_POINTS = 8
};

typedef struct {
    double x, y;
} Point;

typedef enum {
    LINE_SOLID,
    LINE_DASHED,
    LINE_DOTTED,
} Dash;

typedef struct {
    Color fill, stroke;
    double width;
    Dash dash;
} Paint;

typedef enum {
    ALIGN_LEFT,
    ALIGN_CENTRE,
    ALIGN_RIGHT,
} Align;

typedef struct {
    double size;
    Color color;
    Align align;
    bool bold;
} Font;

typedef enum {
    SHAPE_BOX,  /* two corners */
    SHAPE_PATH, /* closed if it is filled */
    SHAPE_TEXT, /* one point, on its baseline */
} ShapeKind;

/* From the back to the front. */
typedef enum {
    LAYER_GROUND = -2,
    LAYER_GRID,
    LAYER_FRONT,
} Layer;

typedef enum {
    TIMING_EVENT,     /* on the time axis: it also shows when the future is revealed */
    TIMING_GROWS,     /* the same, but cut off at the cursor while the future is hidden */
    TIMING_STATE,     /* how things stand at those stops */
    TIMING_AT_CURSOR, /* the same, drawn at time 0 and moved along with the cursor */
} TimingKind;

/* When a shape of a live figure shows. All zero is always. */
typedef struct {
    TimingKind kind;
    int from;
    int until; /* the first stop without it, or 0 */
} Timing;

typedef struct {
    ShapeKind kind;
    Layer layer;
    Timing timing;
    const char *role; /* what it stands for; may be NULL */
    const char *job;  /* whose lane it is in; may be NULL */
    Point points[MAX_POINTS];
    int count;
    Paint paint;
    Font font;
    char *text;
} Shape;

/* Zero-initialise it. */
typedef struct {
    double width, height;
    bool for_tex; /* characters that pdfTeX lacks are spelt out, and take more room */
    /* These are given to the shapes that are added. */
    const char *job;
    Layer layer;
    Timing timing;
    /* Only a live figure has stops, and only its chart has a cursor. */
    int stop_count;
    const double *cursor_xs;
    Shape *shapes;
    size_t count, capacity;
} Drawing;

void drawing_free(Drawing *drawing);

/* Puts the shapes in the order in which they are painted. */
void drawing_finish(Drawing *drawing);

void add_box(Drawing *drawing, const char *role, Point from, Point to, Paint paint);
void add_path(Drawing *drawing, const char *role, const Point *points, int count, Paint paint);
void add_line(Drawing *drawing, const char *role, Point from, Point to, Paint paint);
void add_text(Drawing *drawing, const char *role, Point at, Font font, const char *text);

/* Draws lines 1.3 sizes apart, from that baseline, and returns their number. If `role` is NULL
 * it only counts them. */
int add_paragraph(Drawing *drawing, const char *role, Point at, double width, Font font,
                  const char *text);

/* Enough for the usual sans-serif fonts, since the viewer picks the font. */
double text_width(const Drawing *drawing, Font font, const char *text);

static inline Paint filled(Color color)
{
    return (Paint){color, NO_COLOR, 0, LINE_SOLID};
}

static inline Paint stroke(Color color, double width)
{
    return (Paint){NO_COLOR, color, width, LINE_SOLID};
}
