/*
 * All runs that the ranges allow. It goes forward in time with the one stepper, branches wherever a
 * duration may end or a job may arrive, and follows equal states only once.
 */
#pragma once

#include "engine/search/verify/ranges.h"
#include "engine/search/verify/trail.h"
#include "engine/sim/sim.h"

enum {
    ANY_NUMBER_OF_CHANGES = -1
};

typedef enum {
    BRANCH_GOES_ON,
    BRANCH_IS_DROPPED,
    BRANCH_IS_THE_GOAL,
} Branch;

typedef enum {
    EXPLORED_ALL,
    EXPLORED_TO_GOAL,
    EXPLORED_TO_MEMORY_LIMIT,
    EXPLORED_TO_WORK_LIMIT,
    EXPLORED_UNTIL_STOPPED, /* by the listener to progress */
} Extent;

typedef struct {
    Ranges ranges;
    size_t memory;
    int64_t most_work; /* one is a branch of a usual size */

    void *context;
    /* As in Observer, but the only valid blocking time is `blocked`: the longest so far. */
    void (*result)(void *context, const JobResult *result);
    /* After each instant of each branch. The outcome and the misses are those of that instant. */
    Branch (*look)(void *context, const Sim *sim);

    /* To find one run, which `look` knows as the goal: */
    bool seeks_run;
    int blocked_task; /* the only one whose blocking time counts, or NOBODY */
    int most_changes; /* against the plain run */
} Exploration;

typedef struct {
    Extent extent;
    int64_t states, work;
    Time reached;    /* every run was followed up to here */
    Choice *choices; /* that lead to the goal, the latest first; the caller frees them */
    size_t choice_count;
} Explored;

Explored explore(const Exploration *exploration);
