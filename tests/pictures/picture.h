/* What one sees in an SVG file, or on a web page at one step, read back without the drawing code.
 */
#pragma once

#include "tests/support/support.h"
#include "tui/present/format/export.h"

typedef struct {
    char role[16], job[24], fill[16], text[160];
    double left, right;
    double x, y;   /* of its first point */
    double last_y; /* of its last */
} Seen;

typedef struct {
    Seen *shapes;
    size_t count, capacity;
    double origin, unit; /* x = origin + unit * time, from the ticks of the axis */
} Picture;

#define EACH_SEEN(seen, picture)                                                                   \
    for (const Seen *(seen) = (picture)->shapes; (seen) < (picture)->shapes + (picture)->count;    \
         (seen)++)

Picture picture_of_svg(const Figure *figure);

/* The data of the page. The caller releases it. */
json_t *page_of(Setup setup);
/* The value in the page's pool that the number stands for. */
const json_t *pooled(const json_t *page, const json_t *number);
/* Adds the shapes that the drawing has at that stop, with the future hidden. */
void picture_add_drawing(Picture *picture, const json_t *page, const json_t *drawing, int stop);

bool is_a(const Seen *seen, const char *role);
double x_of(const Picture *picture, Time time);
