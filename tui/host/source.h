/* Where the open scenario came from, and whether its file has changed since. */
#pragma once

#include "examples/examples.h"
#include "tui/present/text.h"

#include <stdbool.h>
#include <stdint.h>
#include <sys/stat.h>

/* Zero-initialise it. */
typedef struct {
    Text name;            /* a path, a lesson's name, or - */
    const Lesson *lesson; /* if it is a built-in one */
    bool is_file;
    /* Of the file, when it was last read. */
    struct stat state;
    uint64_t checksum;
} Source;

/* Also notes the present state of the file. */
void source_set(Source *source, const char *name, const Lesson *lesson);
void source_free(Source *source);
bool source_has_changed(const Source *source);
/* The same, for one who asks every moment: it reads the file only just after a change. */
bool source_seems_changed(const Source *source);
/* The present state of the file counts as read. */
void source_catch_up(Source *source);
/* Appends its name without a folder or an ending. */
void source_add_stem(Text *text, const Source *source);

/* Whether both paths lead to one plain file. */
bool is_same_file(const char *a, const char *b);
