/* A YAML text with its tree, and where each node lies in it. */
#pragma once

#include "engine/read/tree.h"

typedef struct {
    const char *text; /* it ends with a line break */
    Reading reading;
    Tree tree;
    size_t *line_starts;
    size_t line_count;
} Spans;

/* NULL if it is no YAML mapping, or if out of memory. The text must outlive it. */
Spans *spans_new(const char *text);
void spans_free(Spans *spans);

size_t span_start(const Spans *spans, const Node *node);
/* Just after its last character that is not white space. */
size_t span_end(const Spans *spans, const Node *node);
size_t start_of_line(const Spans *spans, size_t offset);
/* Just after the line break. */
size_t end_of_line(const Spans *spans, size_t offset);

/* The key's node in a mapping, in any letter case. Both the mapping and the result may be NULL. */
const Node *key_named(const Node *mapping, const char *name);

/* Writes each comment that `other` does not have, one a line. */
void put_lost_comments(FILE *out, const Spans *spans, const char *other);
