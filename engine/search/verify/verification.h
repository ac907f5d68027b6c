/* What each job's results can be, over all runs that the ranges allow. */
#pragma once

#include "engine/search/verify/exploration.h"

enum {
    VERIFY_MEBIBYTES = 256,
    VERIFY_WORK = 50000000,
};

typedef struct {
    Time earliest;     /* finish; TIME_NEVER if it finishes in no run */
    Time latest;       /* TIME_NEVER if it does not finish in some run */
    Time latest_known; /* of the runs in which it does finish; 0 if there is none */
    Time most_blocked;
    bool can_miss;
} Extremes;

/* Unless it is complete, each figure is still that of some run, but not the extreme. */
typedef struct {
    Ranges ranges;
    Explored explored;
    bool can_deadlock, can_livelock, can_miss;
    Extremes *jobs;               /* each that can arrive before the horizon, task by task */
    int64_t first[MAX_TASKS + 1]; /* of each task among those, and their number */
} Verification;

/* Within that much memory. NULL if out of memory. */
Verification *verify_within(Ranges ranges, size_t memory, int64_t most_work);
/* Within the usual limits. */
Verification *verify(Ranges ranges);
void verification_free(Verification *verification);

static inline int64_t verified_job_count(const Verification *verification, int task)
{
    return verification->first[task + 1] - verification->first[task];
}

static inline Extremes *extremes_of(const Verification *verification, JobId job)
{
    return &verification->jobs[verification->first[job.task] + job.instance - 1];
}

/* Every run was followed to its end. */
bool is_complete(const Verification *verification);
bool can_fail(const Verification *verification);
/* The tasks need more than the processor has, and the default horizon can end before that shows. */
bool hides_overload(const Scenario *scenario);
/* No run fails up to the horizon, and that is no mere sample. */
bool is_proved_safe(const Verification *verification);

typedef enum {
    EXTREME_LATEST,
    EXTREME_EARLIEST,
    EXTREME_BLOCKING,
    EXTREME_STUCK, /* a deadlock or a livelock, which is of no one job */
} Extreme;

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
