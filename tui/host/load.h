/* Where scenarios come from: a file, a lesson's name, or - for standard input. */
#pragma once

#include "engine/sim/protocol.h"
#include "examples/examples.h"
#include "tui/present/text.h"

/* NULL if there is none of that name, or a file has that name too. */
const Lesson *lesson_find(const char *name);

/* Both append errors and warnings as whole lines, and give NULL for bad input. */
Scenario *load_lesson(const Lesson *lesson, Text *messages);
Scenario *load_source(const char *source, Text *messages);

/* Up to one byte past the limit of a scenario. The caller frees it. NULL, with errno set, if it
 * fails. */
char *read_whole_file(const char *path, size_t *size);

/* Prints what the reader would have said, had the file itself named that protocol. */
void warn_of_chosen_protocol(const char *source, Setup setup);
