/* A YAML text with its tree, and where each node lies in it. */
#pragma once

#include "engine/read/tree.h"

typedef struct {
    const char *written; /* UTF-8, with the file's own line breaks and spaces */
    char *text;          /* as the reader sees it; all offsets are in this one */
    uint32_t *origins;   /* for each offset, the same place in `written` */
    Reading reading;
    Tree tree;
    size_t *line_starts;
    size_t line_count;
} Spans;

/* NULL if it is no YAML mapping, or if out of memory. The text must outlive it. */
Spans *spans_new(const char *written);
void spans_free(Spans *spans);

size_t span_start(const Spans *spans, const Node *node);
/* Just after its last character that is not white space. */
size_t span_end(const Spans *spans, const Node *node);
size_t start_of_line(const Spans *spans, size_t offset);
/* Just after the line break. */
size_t end_of_line(const Spans *spans, size_t offset);
/* Of the line that has this offset. */
size_t indentation_at(const Spans *spans, size_t offset);

void put_as_written(FILE *out, const Spans *spans, size_t from, size_t to);

/* The key's node in a mapping, in any letter case. Both the mapping and the result may be NULL. */
const Node *key_named(const Node *mapping, const char *name);
/* The same, also among the keys that it takes over with <<. */
const Node *key_in_force(const Node *mapping, const char *name);
/* The mapping under its <<, or NULL. */
const Node *merged_into(const Node *mapping);

/* Writes the comments that `other` has lost, one a line. Returns whether there are any. */
bool put_lost_comments(FILE *out, const Spans *spans, const Spans *other);
