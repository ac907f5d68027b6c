/* A second run to lay beside the one on screen, and how the two differ. */
#pragma once

#include "engine/search/compare/difference.h"
#include "engine/search/compare/shifts.h"
#include "tui/present/chart/labels.h"
#include "tui/screen/state/edits.h"
#include "tui/screen/state/player.h"

typedef struct {
    /* What to compare with: an earlier version, or else the same scenario under `rival`. */
    bool by_version;
    size_t version;
    const Protocol *rival;
    int victim; /* the task to speak of if it is later, or NOBODY */

    const Scenario *scenario;
    Labels labels;
    Player player;
    Difference difference;
    Text difference_words, rule; /* the second is empty unless a kernel departs from the book */
    Shift *shifts;               /* for each task, from this run to the one on screen */
    int shift_count;
    /* Of the job of each shift, in this run and in that on screen; TIME_NEVER if not known. */
    Time blocked[2][MAX_TASKS];
    /* What each loop completes in the two runs, up to a time that both reach. */
    int64_t rounds[2][MAX_TASKS];
    Time rounds_until;
    Time until;   /* the shifts cover only this much of a long run; else TIME_NEVER */
    Text verdict; /* where less work makes a job later: that, in words */
    Text cause;
    Time cause_at; /* if there is a cause */
} Comparison;

/* Sets what to compare that run with: the original scenario, or another protocol. */
void comparison_choose(Comparison *comparison, Setup setup, bool with_original);
/* Works everything out afresh, with the second run's cursor at the start. */
void comparison_update(Comparison *comparison, const Edits *edits, const Protocol *protocol);
/* Frees what comparison_update() made. */
void comparison_clear(Comparison *comparison);

/* Of the jobs that fare worse in the run on screen, or of those that fare better. May be NULL. */
const Shift *comparison_largest_shift(const Comparison *comparison, bool worse);

static inline Setup comparison_setup(const Comparison *comparison)
{
    return (Setup){comparison->scenario, comparison->player.protocol};
}
