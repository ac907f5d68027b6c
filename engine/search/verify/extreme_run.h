/* The witness of a figure that `verify` gives: one run that has it. */
#pragma once

#include "engine/search/verify/verification.h"

typedef struct {
    Extreme extreme;
    JobId job;  /* not for EXTREME_STUCK */
    Time value; /* the finish or the blocking time */
    /* Where such a run is known to be: among the samples of this grid, or else on it. */
    Ranges ranges;
    int32_t sample; /* or below 0 */
} Goal;

Goal goal_for(const Verification *verification, JobId job, Extreme extreme);
/* No run reaches a limit such as "just under 9". For that, this takes 8.5 before 8.875. */
Goal readable_goal_for(const Verification *verification, JobId job, Extreme extreme);

/*
 * A copy of the scenario whose `actual` values give such a run, with as few of them changed as the
 * search can make it. `*changes` gets their number. NULL if none is found within the limits.
 */
Scenario *find_extreme_run(Goal goal, size_t *changes);

/* The plain run stays the same. */
void scenario_drop_ranges(Scenario *scenario);
