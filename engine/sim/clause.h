/* A rule in words. Each is written once, beside the code that applies it, and events point to it.
 */
#pragma once

/* Of the clauses behind one step, the most important is the one that is shown. */
typedef enum {
    IMPORTANCE_ROUTINE, /* shown only when nothing else is to be said */
    IMPORTANCE_LOW,
    IMPORTANCE_MIDDLE,
    IMPORTANCE_HIGH,
    IMPORTANCE_TOP,
} Importance;

/*
 * The texts are whole sentences. A name in braces is filled in when they are shown:
 *   {job} {other} {via} {resource} {cause} {value} {against}   the fields of the event
 *   {job's value} {other's against}     "J1's priority 2", or "J1's raised priority 2"
 *   {priority} {level} {higher} {highest priority}   words that are different under edf
 */
typedef struct Clause {
    const char *rule;         /* true in general, so it uses no field of an event */
    const char *reason;       /* why it applied, for an event that has an `other`; may be NULL */
    const char *reason_alone; /* the same for an event without one */
    Importance importance;
    const struct Clause *part_of; /* the numbered rule that this is a case of, or NULL */
} Clause;

/* The rules that hold under every protocol. */
extern const Clause HIGHEST_RUNS, EARLIER_RELEASE_WINS, FILE_ORDER_WINS, JOBS_RUN_IN_ORDER,
    SYSTEM_CEILING_FOLLOWS, CYCLE_NEVER_ENDS, LATE_JOB_RUNS_ON;
