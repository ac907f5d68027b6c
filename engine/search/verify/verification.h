/* What each job's results can be, over all runs that the ranges allow. */
#pragma once

#include "engine/search/verify/exploration.h"

enum {
    VERIFY_MEBIBYTES = 256,
    VERIFY_WORK = 50000000,
    MAX_PASSES = 32,
};

typedef enum {
    EXTREME_LATEST,
    EXTREME_EARLIEST,
    EXTREME_BLOCKING,
    EXTREME_STUCK, /* a deadlock, a livelock or a hang, which is of no one job */
} Extreme;

/* Where a figure was found: the number of a sample, or -1 for the first pass over a grid, etc. */
typedef int32_t Origin;

typedef struct {
    Time earliest;     /* finish; TIME_NEVER if it finishes in no run */
    Time latest;       /* TIME_NEVER if it does not finish in some run, or has not ended */
    Time latest_known; /* of the runs in which it does finish; 0 if there is none */
    Time most_blocked;
    Time rounder_latest; /* from the coarsest pass in which the latest has the same limit */
    Origin origins[EXTREME_STUCK], rounder_origin;
    bool can_miss;
    bool can_be_stuck;      /* in a deadlock or a livelock, or behind one */
    bool can_wait_for_ever; /* known only where there are semaphores */
    bool has_ended;         /* some run was followed to the job's finish, or to its own end */
} Extremes;

/* Whether the grid stands for all real values, or why not. */
typedef enum {
    INEXACT_BUDGET,
    INEXACT_STEP_IS_GIVEN,
    INEXACT_TIMED_WAITS,
    INEXACT_ROUNDS,
    INEXACT_DECIMAL_PLACES,
    EXACT,
} Exactness;

/* Each figure is that of some run. Only if it is complete is that the extreme on the grid. */
typedef struct {
    Ranges ranges;     /* with the finest grid that was searched whole, or else the first */
    Explored explored; /* of that grid */
    Exactness exactness;
    Time exact_step;      /* that a proof needs at least; 0 if it is not known */
    bool analysis_proves; /* that no run fails */
    bool is_under_way, was_stopped;

    bool can_deadlock, can_livelock, can_miss;
    bool can_hang; /* see sim_hangs() */
    Origin stuck_origin;
    Extremes *jobs;               /* each that can arrive before the horizon, task by task */
    int64_t first[MAX_TASKS + 1]; /* of each task among those, and their number */

    Time first_step, pass_steps[MAX_PASSES];
    int pass_count;
    size_t memory; /* for the states of a pass */
} Verification;

void verification_free(Verification *verification);

static inline int64_t verified_job_count(const Verification *verification, int task)
{
    return verification->first[task + 1] - verification->first[task];
}

static inline Extremes *extremes_of(const Verification *verification, JobId job)
{
    return &verification->jobs[verification->first[job.task] + job.instance - 1];
}

/* How many rounds a loop completes. Only a complete search knows the fewest. */
typedef struct {
    int64_t fewest, most;
} Rounds;

Rounds rounds_of(const Verification *verification, int task);

/* Every run was followed to its end. */
bool is_complete(const Verification *verification);
bool can_get_stuck(const Verification *verification);
bool can_fail(const Verification *verification);
/* The tasks need more than the processor has, and the default horizon can end before that shows. */
bool hides_overload(const Scenario *scenario);
/* The analysis proves it, or no run of the grid fails up to the horizon and that is no sample. */
bool passes_check(const Verification *verification);
/* The same for all real values. */
bool is_proved_safe(const Verification *verification);

Time extreme_value(const Extremes *extremes, Extreme extreme);
/* In some run it is stuck or aborted, and not merely cut off by the horizon or by a limit. */
bool may_never_finish(const Verification *verification, JobId job);
/* Whether some run is known to have the job's figure. */
bool has_witness(const Verification *verification, JobId job, Extreme extreme);
/*
 * The job of that task, or with NOBODY of any task, that shows the extreme best: for example the
 * one with the longest response. Its task is NOBODY if there is none.
 */
JobId most_extreme_job(const Verification *verification, int task, Extreme extreme);
