/* Release times that show the worst: the longest blocking of a job, or a deadlock. */
#pragma once

#include "engine/analysis/analysis.h"

/* What a run of it has shown. */
typedef struct {
    Scenario *scenario; /* NULL if nothing was found; the caller frees it */
    Time blocked;       /* of the victim's first job */
    Time at;            /* when that arrives, or when the deadlock forms */
} Witness;

/*
 * For that task, or with NOBODY for a deadlock. Only releases differ from the analysed scenario,
 * and the horizon if it must. False if out of memory.
 */
bool witness_find(const Analysis *analysis, int victim, Witness *witness);
