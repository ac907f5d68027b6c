/* libyaml ends a line at U+0085, U+2028 and U+2029 too, but editors do not, and show nothing. */
#pragma once

#include "engine/read/reading.h"

/* The text as libyaml gets it. Each character has the same offset as in the reading's text. */
typedef struct {
    char *text;
    Place *line_starts; /* where each of libyaml's lines begins */
    size_t line_count;
} YamlSource;

/* False, after an error, if out of memory. Free it in either case. */
bool yaml_source_init(YamlSource *source, Reading *reading);
void yaml_source_free(YamlSource *source);
/* From libyaml's line and column, which count from 0. */
Place yaml_source_place(const YamlSource *source, size_t line, size_t column);

/* The first such character in a comment that has more than a comment after it, or NULL. */
const char *hidden_break_in_comment(const char *text);
