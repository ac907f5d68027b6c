/* How much earlier or later jobs finish in one run than in another. */
#pragma once

#include "engine/sim/sim.h"

/* One job in both runs. A finish is TIME_NEVER if it does not happen. */
typedef struct {
    JobId job; /* NOBODY if the runs have no job of the task to compare */
    Time before, after;
    Time deadline; /* absolute, in the second run */
    bool missed;   /* in the second run */
    bool stuck;    /* unfinished in a second run that is stuck, or in which no job can go on */
    bool aborted;  /* in the second run */
    bool missed_before;
} Shift;

/* The finishes of the first run, or of its beginning if it is long. */
typedef struct {
    const Scenario *scenario;
    bool whole, stuck;
    Time until;
    int64_t work;                 /* stretches of time simulated: what one more run will cost */
    int64_t first[MAX_TASKS + 1]; /* where each task's finishes begin */
    int64_t released[MAX_TASKS];
    Time finishes[];
} Baseline;

/* Whether the first of two shifts matters more. */
typedef bool ShiftOrder(const Shift *a, const Shift *b);

/* The scenario must outlive it. Free it with free(). NULL if out of memory. */
Baseline *baseline_new(Setup setup);

/*
 * Runs `sim` on, and gives for each task the job whose shift matters most. If the runs differ only
 * in one one-shot job, naming it saves the part after they have joined again. Else give NOBODY.
 */
void baseline_compare(const Baseline *baseline, Sim *sim, int only_change, ShiftOrder *order,
                      Shift *shifts);

/* Above 0 if the job is later; TIME_NEVER, or its negative, if it finishes in one run only. */
Time shift_size(const Shift *shift);
/* A later finish before an earlier one, among the later a miss first, and then the larger. */
ShiftOrder shift_is_worse;
/* A new miss or no finish, then one that is mended, then as above. */
ShiftOrder shift_matters_more;
