/* A drawing as data, which the page's script turns into SVG elements one for one. */
#pragma once

#include "tui/present/figure/drawing.h"
#include "tui/present/web/pool.h"

/* Writes its number in the pool. */
void put_drawing(Json *json, const char *key, Pool *pool, const Drawing *drawing);
