/* A resource access protocol: a small table of operations that the stepper calls. */
#pragma once

#include <stdbool.h>

/* Why an event happened. */
typedef enum {
    RULE_NONE,
    RULE_QUEUED,            /* release: the task's previous job has not finished */
    RULE_FREE,              /* lock: the resource is free */
    RULE_ALWAYS_GRANT,      /* lock: the protocol ensures that it is free */
    RULE_ABOVE_CEILING,     /* lock: current priority strictly above the system ceiling */
    RULE_OWNS_CEILING,      /* lock: the job itself holds what sets the system ceiling */
    RULE_HELD,              /* deny: the resource is held, and the job is blocked */
    RULE_BUSY_WAIT,         /* deny: the resource is held, and the job spins */
    RULE_NOT_ABOVE_CEILING, /* deny, held back: not strictly above the system ceiling */
    RULE_INHERIT,           /* priority: raised to that of a job it blocks */
    RULE_STILL_OWED,        /* priority: lowered to that of a job it still blocks */
    RULE_DISINHERIT,        /* priority: back to its own, as it blocks no higher job */
    RULE_RESTORE,           /* priority: back to what it was at the lock */
    RULE_TAKE_CEILING,      /* priority: raised to the resource's ceiling */
    RULE_LEAVE_CEILING,     /* priority: lowered to its own or the ceilings it still holds */
    RULE_HIGHEST_PRIORITY,  /* dispatch: the highest current priority */
    RULE_EARLIER_RELEASE,   /* dispatch: a tie, to the earlier release */
    RULE_FILE_ORDER,        /* dispatch: a tie, to file order */
    RULE_NO_PREEMPTION,     /* dispatch, held back: a job in a section keeps the processor */
    RULE_NO_JOB_STARTS,     /* dispatch: the highest job is held back, so a started one runs */
    RULE_SYSTEM_CEILING,    /* ceiling: the highest among the held resources */
} Rule;

#define APPLIES(rule) (1U << RULE_##rule)

/* One of a protocol's rules as the lecture numbers them. */
typedef struct {
    const char *number;
    unsigned rules; /* the reasons that come from it */
    const char *text;
} Clause;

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
    Rule rule;
    struct Lock *obstacle; /* its holder is the blocker */
} Verdict;

typedef struct Protocol {
    const char *name;           /* "pip" */
    const char *title;          /* "priority inheritance" */
    const char *other_names[4]; /* up to a NULL */
    const Clause *clauses;      /* up to one without a text */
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
    /* The scheduling rule: why a pending job may not have the processor, or RULE_NONE. */
    Rule (*holds_back)(const struct Sim *sim, const struct Job *job);
    /* The priority rules. Each is called once holders and blockers are up to date. */
    void (*after_lock)(struct Sim *sim, struct Job *job, struct Lock *lock);
    void (*after_denial)(struct Sim *sim, struct Job *job);
    void (*after_unlock)(struct Sim *sim, struct Job *job, struct Lock *lock);
} Protocol;

enum {
    PROTOCOL_COUNT = 8
};

#define PROTOCOL_NAMES "spin, none, npcs, pip, pip-restore, pcp, srp or icpp"

extern const Protocol *const PROTOCOLS[PROTOCOL_COUNT];

/* By any of its names, in any letter case; or NULL. */
const Protocol *protocol_find(const char *name);
/* The name that a misspelt one is nearest to, or NULL. */
const char *protocol_meant(const char *name);

int protocol_index(const Protocol *protocol);

const char *blocking_kind_name(BlockingKind kind);
