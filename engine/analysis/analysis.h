/* What can be proved of a scenario, for any release times and any shorter durations. */
#pragma once

#include "engine/analysis/blocking.h"
#include "engine/analysis/cycles.h"

/* Why there is no bound. */
typedef enum {
    HAS_BOUND,
    NO_BOUND_DEADLOCK,
    NO_BOUND_LIVELOCK,
    NO_BOUND_UNCONTROLLED, /* it can wait for a lower job that others preempt */
    NO_BOUND_DEFERRED,     /* a job above it can, and then runs late */
    NO_BOUND_DROPPED_PRIORITY,
    NO_BOUND_OVERLOAD,
    NO_BOUND_STARVED,  /* a one-shot job, below a utilisation of exactly 1 */
    NO_BOUND_TOO_LONG, /* the busy period is, to work through */
    /* From here on, the scenario or the protocol breaks what the formulas assume. */
    NO_BOUND_KERNEL,
    NO_BOUND_LOOP,
    NO_BOUND_SEMAPHORE,
    NO_BOUND_SLICING,
    NO_BOUND_SLEEP,
    NO_BOUND_LIMIT,
    NO_BOUND_CROSSING,
    NO_BOUND_MIXED,
    NO_BOUND_EDF_JITTER,
    NO_BOUND_ENDS_WITH_LOCK,
    NO_BOUND_COUNT,
} NoBoundReason;

typedef struct {
    Time work;
    Time blocking;     /* TIME_NEVER where there is no bound; likewise the others */
    Time term;         /* the blocking term of the tests: under edf Baker's, else the bound */
    Time response;     /* from the arrival */
    Blocking sections; /* behind the blocking bound */
    Blocking exact; /* under pip without nesting; the total is TIME_NEVER where it is not known */
    NoBoundReason no_bound;
    int64_t worst_job; /* of the busy period, from 0, with fixed priorities */
    /* The left and right sides of the Liu-Layland test, or of Baker's. */
    double load, limit;
} Bounds;

/* Processor demand under edf, at one absolute deadline after a common release. */
typedef struct {
    Time at, demand, blocking;
} Demand;

enum {
    MAX_DEMANDS_KEPT = 12
};

typedef struct {
    Setup setup;
    Sections *sections;
    CycleSearch cycles;
    Cycle cycle; /* if one was taken */
    bool deadlock_possible, livelock_possible;
    bool has_no_conflicts;        /* no job that locks anything is ever preempted */
    bool semaphores_can_deadlock; /* as far as the formulas know */
    Priority highest_sleeper;     /* the level of that task, or PRIORITY_OMEGA */
    double utilisation;
    bool load_test_applies;

    Time busy_period;                 /* under edf, or TIME_NEVER */
    Demand demands[MAX_DEMANDS_KEPT]; /* the first ones */
    int64_t demand_count;             /* 0 if they were not all checked */
    Demand tightest;

    Bounds of[]; /* as Scenario.tasks */
} Analysis;

/* NULL if out of memory, or if the listener to progress stops it. */
Analysis *analysis_new(Setup setup);
void analysis_free(Analysis *analysis);

/* The response bound without the task's own jitter, or TIME_NEVER. */
Time analysis_response_from_release(const Analysis *analysis, int task);
/* Whether Liu's table applies: under a ceiling protocol, to the jobs of the lecture's model. */
bool analysis_has_table(const Analysis *analysis);
/* True for a task with no deadline. */
bool analysis_meets_deadline(const Analysis *analysis, int task);
/* Whether the Liu-Layland test, or under edf Baker's, proves that the task meets its deadline. */
bool analysis_passes_load_test(const Analysis *analysis, int task);
/* No miss, deadlock or livelock is possible. */
bool analysis_is_safe(const Analysis *analysis);
