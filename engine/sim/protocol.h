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
    BOUNDING_EACH_JOB_AND_RESOURCE,
    BOUNDING_ANY_SECTION,
    BOUNDING_ONE_SECTION, /* on a resource with a high enough ceiling */
} Bounding;

struct Sim;
struct Job;
struct Lock;

/* The answer to a request: granted if there is no obstacle. */
typedef struct {
    const Clause *clause;
    struct Lock *obstacle; /* its holder is the blocker */
    bool spins;            /* the job keeps the processor, and is not blocked */
} Verdict;

typedef struct Protocol {
    const char *name;           /* "pip" */
    const char *title;          /* "priority inheritance" */
    const char *summary;        /* what it does, in one line */
    const char *other_names[4]; /* up to a NULL */
    struct {
        const char *number; /* as in the lecture */
        const Clause *clause;
    } rules[MAX_RULES];
    bool needs_fixed_priorities;
    bool uses_ceilings;
    /* The kind of all inversion under this protocol, or BLOCKING_NONE to classify each case. */
    BlockingKind only_blocking;
    Bounding bounding;

    /* The allocation rule. Changes nothing. */
    Verdict (*request)(const struct Sim *sim, const struct Job *job, struct Lock *lock);

    /* The rest may be NULL. */

    /* Whether a blocked job stays so. By default, whoever holds what a waiter wants blocks it. */
    bool (*still_blocks)(const struct Job *waiter);
    /* The scheduling rule: why a pending job may not have the processor, or NULL. */
    const Clause *(*holds_back)(const struct Sim *sim, const struct Job *job);
    /* The priority rules. Each is called once holders and blockers are up to date. */
    void (*after_lock)(struct Sim *sim, struct Job *job, struct Lock *lock);
    void (*after_denial)(struct Sim *sim, struct Job *job);
    void (*after_unlock)(struct Sim *sim, struct Job *job, struct Lock *lock);
} Protocol;

/* What decides a run. */
typedef struct {
    const Scenario *scenario;
    const Protocol *protocol;
} Setup;

/* Whether the protocol can run this scenario: pcp and icpp cannot under edf. */
static inline bool scenario_allows(const Scenario *scenario, const Protocol *protocol)
{
    return !protocol->needs_fixed_priorities || scenario->scheduler != SCHEDULER_EDF;
}

const char *blocking_kind_name(BlockingKind kind);
