/* Release times that show the worst: the longest blocking of a job, or a deadlock. */
#pragma once

#include "engine/analysis/analysis.h"

/* What a run of it has shown. */
typedef struct {
    Scenario *scenario; /* NULL if nothing was found; the caller frees it */
    Time blocked;       /* the most of any of the victim's jobs that were looked at */
    bool stuck;         /* the run has a deadlock, so that `blocked` may be only its beginning */
    Time at;            /* when that job arrives, or when the deadlock forms */
    bool past_limit;    /* other releases were found, but no file could hold their times */
} Witness;

/*
 * For that task, or with NOBODY for a deadlock. Only releases differ from the analysed scenario,
 * and the horizon if it must. False if out of memory.
 */
bool witness_find(const Analysis *analysis, int victim, Witness *witness);

/* When a deadlock forms with the releases that the search finds; or TIME_NEVER. */
Time deadlock_time(const Analysis *analysis);
