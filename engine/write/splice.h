/* Making a new YAML text from parts of a file, which stay as they are, and new parts. */
#pragma once

#include "engine/write/spans.h"

typedef struct {
    const Spans *file;
    size_t at; /* in the file: all before it is written or dropped */
    const char *line_break;
    FILE *out;
    char *text;
    size_t size;
} Splice;

/* False if out of memory. The splice must not move while it is open. */
bool splice_open(Splice *splice, const Spans *file);
/* Adds the rest of the file. The caller frees the text. NULL if out of memory. */
char *splice_close(Splice *splice);

void splice_copy_up_to(Splice *splice, size_t offset);
void splice_drop(Splice *splice, size_t from, size_t to);
/* `last_kept` is the last value before this key that stays, or NULL. */
void splice_drop_pair(Splice *splice, const Node *mapping, const Node *key, const Node *last_kept);

/* New text gets the file's kind of line break. */
void splice_put(Splice *splice, const char *text, size_t length);
/* On one line, with no anchor or alias. */
void splice_put_flow(Splice *splice, const Node *node);

/* The file with each alias and each << replaced by what it stands for. The caller frees it. */
char *with_aliases_written_out(const Spans *file);
