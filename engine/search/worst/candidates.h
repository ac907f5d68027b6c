/* Trying release times on a copy of a scenario, for both kinds of witness. */
#pragma once

#include "engine/search/worst/worst.h"
#include "engine/sim/sim.h"

typedef struct {
    const Analysis *analysis;
    Scenario *scenario;
    Sim *sim;
    int victim;    /* NOBODY: look for a deadlock */
    Time shortest; /* duration */
    int64_t work;  /* done so far, in steps */

    Time releases[MAX_TASKS]; /* to be tried; TIME_NEVER keeps a task out of the way */
    Time latest;              /* of them */
    Time length;              /* how long a try goes on if nothing else ends it */
    Time blocked;             /* the victim, in the last try */
    Time best_releases[MAX_TASKS];
    Time best; /* the victim's blocking, or 1 for a deadlock */
    Time best_end;
    Witness shown; /* by the last full run */
} Candidates;

/* NULL if out of memory. */
Candidates *candidates_new(const Analysis *analysis, int victim);
/* Gives the best that was tried, and frees the rest. */
void candidates_finish(Candidates *candidates, Witness *witness);

bool candidates_at_work_limit(const Candidates *candidates);
/* A round time of which that many together are at most a tenth of the shortest duration. */
Time candidate_margin(const Candidates *candidates, int count);

/*
 * Clears the releases, then lets each section's job arrive as the one before has just entered its
 * own. Returns when the last has.
 */
Time candidate_from_chain(Candidates *candidates, const Section *const *chain, int count,
                          Time margin);

/* The run of the releases, before its first step. */
Sim *candidate_start_run(Candidates *candidates);
/* Runs the releases, and keeps them if they beat the best by more than `by`. */
void simulate_candidate(Candidates *candidates, Time by);
