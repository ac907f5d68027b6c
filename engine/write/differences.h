/* Bringing the values of a YAML text in line with a changed scenario. */
#pragma once

#include "engine/write/patch.h"
#include "engine/write/spans.h"

typedef struct {
    /* The second and the third are in the writer's own form: what the file says, and is to say. */
    const Spans *file, *before, *after;
    const Scenario *known; /* NULL if the file's jobs have their new names already */
    const Scenario *changed;
    bool adds_time_unit; /* so that a plain number is not ambiguous */
} Versions;

/* The caller frees the text. NULL if out of memory. It adds to the bits in `losses`. */
char *with_differences_replaced(Versions versions, unsigned *losses);
