/* All that a page says beside its chart, at each step of a run. */
#pragma once

#include "tui/present/cells/page.h"
#include "tui/present/figure/figure.h"
#include "tui/present/web/pool.h"

void put_steps(Json *json, Pool *pool, const Figure *figure);
/* Writes the number of the lines in the pool, and frees them. */
void put_lines(Json *json, const char *key, Pool *pool, Page *page);
