/* How a shape looks in SVG, for a file and for a web page. */
#pragma once

#include "tui/present/figure/drawing.h"

typedef struct {
    const char *element;
    struct {
        const char *name;
        char value[24];
    } attributes[6]; /* up to one without a name */
} SvgLook;

/* On a page, color N is the variable --cN, which follows the reader's theme. */
SvgLook svg_look(const Shape *shape, bool on_page);
