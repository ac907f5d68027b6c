/* What the parts of the reader of Cheddar's files share. */
#pragma once

#include "engine/read/import/import.h"

#include <string.h>

typedef struct {
    Import *import;
    const char *scheduler;
    bool preempts;
    /* The address space that qualifies every name, with its dot; or empty. */
    char prefix[4 * MAX_NAME_CHARACTERS];
} Cheddar;

/* The node's text without that prefix. */
static inline const char *cheddar_name(const Cheddar *cheddar, const char *name)
{
    size_t length = strlen(cheddar->prefix);
    return name + (strncmp(name, cheddar->prefix, length) == 0 ? length : 0);
}

void cheddar_read_resources(const Cheddar *cheddar, const Node *root);
