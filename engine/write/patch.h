/* Writing a changed scenario into the text of its own file. */
#pragma once

#include "engine/scenario/scenario.h"

typedef struct {
    char *text;     /* the caller frees it; NULL if the file is not a scenario in YAML, or if out of
                       memory */
    bool rewritten; /* its lines could not be kept, but its comments are at the end */
} Patched;

/*
 * The file's bytes with only what differs from `changed` replaced. `known` is what the file was
 * when it was last read or written: its ids tell a renamed job from a new one.
 */
Patched scenario_patch(const char *file_name, const char *bytes, size_t size, const Scenario *known,
                       const Scenario *changed);
