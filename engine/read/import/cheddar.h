/* What the parts of the reader of Cheddar's files share. */
#pragma once

#include "engine/read/import/import.h"

typedef struct {
    Import *import;
    const char *scheduler;
    /* The address space that qualifies every name, with its dot; or empty. */
    char prefix[4 * MAX_NAME_CHARACTERS];
} Cheddar;

/* The node's text without that prefix. */
const char *cheddar_name(const Cheddar *cheddar, const char *name);
/* The second word of the pair whose first the node says. The pairs end with two NULLs. */
const char *cheddar_translate(const Node *node, const char *const (*words)[2]);

void cheddar_read_resources(const Cheddar *cheddar, const Node *root);
