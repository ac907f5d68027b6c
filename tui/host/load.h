/* Where scenarios come from: a file, an example's name, or - for standard input. */
#pragma once

#include "engine/scenario/scenario.h"
#include "examples/examples.h"
#include "tui/present/text.h"

/* NULL if there is none of that name, or a file has that name too. */
const Example *example_find(const char *name);

/* Both append errors and warnings as whole lines, and give NULL for bad input. */
Scenario *load_example(const Example *example, Text *messages);
Scenario *load_source(const char *source, Text *messages);
