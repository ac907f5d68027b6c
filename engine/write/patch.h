/* Writing a changed scenario into the text of its own file. */
#pragma once

#include "engine/scenario/scenario.h"

/* What the file loses beside the values that were changed. Each is a bit. */
typedef enum {
    LOSS_ACTUALS = 1 << 0,
    LOSS_CEILINGS = 1 << 1,
    LOSS_PRIORITIES = 1 << 2,
    LOSS_OPENING = 1 << 3,    /* a part of `opens` that no longer fits the jobs */
    LOSS_ALIASES = 1 << 4,    /* they are written out */
    LOSS_JOB_LAYOUT = 1 << 5, /* of one that has moved between `jobs` and `tasks` */
    LOSS_LAYOUT = 1 << 6,     /* the file is written anew, with its comments at the end */
    LOSS_ENCODING = 1 << 7,   /* it lacks a new character, so the file becomes UTF-8 */
    LOSS_NOTES = 1 << 8,      /* those for a protocol that cannot run the jobs become comments */
} Loss;

typedef struct {
    char *bytes; /* the caller frees them; NULL if the file is not a mapping in YAML, if the result
                    would not read back, or if out of memory */
    size_t size;
    unsigned losses;
    bool moves_comments; /* to the end, since their lines are gone */
} Patched;

/*
 * The file's bytes with only what differs from `changed` replaced. `known` is the scenario that
 * they were read as: its ids tell a renamed job from a new one.
 */
Patched scenario_patch(const char *file_name, const char *bytes, size_t size, const Scenario *known,
                       const Scenario *changed);
