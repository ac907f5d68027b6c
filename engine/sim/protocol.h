/* A resource access protocol: a small table of operations that the stepper calls. */
#pragma once

#include "engine/scenario/scenario.h"
#include "engine/sim/clause.h"

enum {
    MAX_RULES = 12
};

/* The kinds of priority inversion. */
typedef enum {
    BLOCKING_DIRECT,
    BLOCKING_TRANSITIVE,
    BLOCKING_INHERITANCE,
    BLOCKING_CEILING,
    BLOCKING_NONPREEMPTIVE,
    BLOCKING_UNCONTROLLED,
    BLOCKING_DEADLOCK,
    BLOCKING_KIND_COUNT,
    BLOCKING_NONE = BLOCKING_KIND_COUNT,
} BlockingKind;

/* What limits a job's blocking, from the weakest promise to the strongest. The last two also rule
 * out deadlock. */
typedef enum {
    BOUNDING_LIVELOCK,       /* nothing: a conflict never ends */
    BOUNDING_UNCONTROLLED,   /* nothing: jobs in between prolong it */
    BOUNDING_DROPS_PRIORITY, /* nothing: an owed priority can be lost */
    BOUNDING_KERNEL,         /* nothing that the textbook proves */
    BOUNDING_EACH_JOB_AND_RESOURCE,
    BOUNDING_ANY_SECTION,
    BOUNDING_ONE_SECTION, /* on a resource with a high enough ceiling */
} Bounding;

struct Sim;
struct Job;
struct Lock;
struct Hold;

/* The answer to a request: granted if there is no obstacle. */
typedef struct {
    const Clause *clause;
    struct Lock *obstacle; /* its holder is the blocker */
    bool spins;            /* the job keeps the processor, and is not blocked */
} Verdict;

/* A kernel's own ready queue. Its jobs stand in the order of current priority, then of Job.turn. */
typedef struct {
    /* Gives a newly ready job its turn, and sets Sim.unsettled to call the scheduler. */
    void (*enter)(struct Sim *sim, struct Job *job);
    /* The scheduler. It gives NULL if no job is ready. */
    struct Job *(*choose)(struct Sim *sim);
    const Clause *among_equals;
    /* The rest may be NULL. */
    const Clause *late_switch; /* why a job runs on while a higher one is ready */
    const Clause *cooperation; /* a job of negative priority keeps the processor */
    const Clause *turn_ends;   /* at a tick */
} ReadyQueue;

typedef struct {
    const char *number; /* as in the lecture */
    const Clause *clause;
} Rule;

typedef struct Protocol {
    const char *name;           /* "pip" */
    const char *title;          /* "priority inheritance" */
    const char *short_title;    /* "inheritance" */
    const char *summary;        /* what it does, in one line */
    const char *other_names[4]; /* up to a NULL */
    Rule rules[MAX_RULES];
    unsigned refuses;       /* the features of a scenario that it cannot run */
    bool lends;             /* a blocked job lends its priority to its blocker */
    bool raises_priorities; /* by lending or by a ceiling */
    bool uses_ceilings;
    /* The kind of all inversion in the lecture's model, or BLOCKING_NONE if it has several. */
    BlockingKind only_blocking;
    Bounding bounding;

    /* The allocation rule. Changes nothing. */
    Verdict (*request)(const struct Sim *sim, const struct Job *job, struct Lock *lock);

    /* The rest may be NULL. */

    /* Whether a blocked job stays so. By default, whoever holds what a waiter wants blocks it. */
    bool (*still_blocks)(const struct Sim *sim, const struct Job *waiter);
    /* The scheduling rule: why a pending job may not have the processor, or NULL. */
    const Clause *(*holds_back)(const struct Sim *sim, const struct Job *job);
    /* The priority rules. Each is called once holders and blockers are up to date. */
    void (*after_lock)(struct Sim *sim, struct Job *job, struct Hold *hold);
    void (*after_denial)(struct Sim *sim, struct Job *job);
    void (*after_unlock)(struct Sim *sim, struct Job *job, const struct Hold *ended);
    /* A job has stopped waiting, at its limit or by an abort. `blocker` was its own, or is NULL. */
    void (*after_wait)(struct Sim *sim, struct Job *job, struct Lock *lock, struct Job *blocker);

    /* Only kernels have these. */

    const ReadyQueue *ready_queue;
    bool wakes_waiters_itself; /* a waiter stays blocked until the kernel's rules wake it */
    const Clause *timeout;     /* the rule for a limit, in place of the general one */
    bool fails_at_limit;       /* the job does not ask once more */
    /* A job that had reached its limit runs again, and goes on without the resource. */
    void (*after_giving_up)(struct Sim *sim, struct Job *job, struct Lock *lock);
    /* With a tick: timers and interrupts come before all calls, and timers in the order set. */
    bool tick_comes_first;
    /* The rules for its semaphores, in place of the textbook's. */
    const struct Protocol *semaphores;
    const Clause *signal_wakes; /* only in such rules: the rule by which a signal wakes */
} Protocol;

/* What decides a run. */
typedef struct {
    const Scenario *scenario;
    const Protocol *protocol;
} Setup;

static inline bool scenario_allows(const Scenario *scenario, const Protocol *protocol)
{
    return !(scenario->features & protocol->refuses);
}

/* Whether the kernel takes a job of that priority for cooperative. */
static inline bool is_cooperative(Setup setup, Priority priority)
{
    const ReadyQueue *queue = setup.protocol->ready_queue;
    return queue && queue->cooperation && priority < 0 && !setup.scenario->largest_is_highest;
}

const char *blocking_kind_name(BlockingKind kind);
