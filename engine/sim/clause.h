/* A rule in words. Each is written once, beside the code that applies it. Events point to it. */
#pragma once

#include <stdbool.h>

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
 *   {units} {free}                      "2 units": those asked for, and those that are free
 *   {count} {tick}                      `value` as a plain number, and the scenario's tick
 *   {job's value} {other's against}     "J1's priority 2", or "J1's raised priority 2"
 *   {priority} {level} {higher} {highest priority}   words that are different under edf
 */
typedef struct Clause {
    const char *rule;         /* true in general, so it uses no field of an event */
    const char *reason;       /* why it applied, for an event that has an `other`; may be NULL */
    const char *reason_alone; /* the same for an event without one */
    Importance importance;
    const struct Clause *part_of; /* the numbered rule that this is a case of, or NULL */
    bool departs; /* a kernel does this, and priority inheritance by the book does not */
} Clause;

/* The rules that hold under every protocol. */
extern const Clause HIGHEST_RUNS, EARLIER_RELEASE_WINS, FILE_ORDER_WINS, JOBS_RUN_IN_ORDER,
    SYSTEM_CEILING_FOLLOWS, CYCLE_NEVER_ENDS, LATE_JOB_HAS_MISSED;
/* Those beyond the lecture. */
extern const Clause SLEEPER_KEEPS_LOCKS, WAKE_UP_COUNTS_AS_RELEASE, EARLIER_WAKE_UP_WINS,
    LIMIT_ENDS_WAIT, FAILED_LOCK_SKIPS, LATE_JOB_IS_ABORTED, UNITS_NEVER_SUFFICE,
    CEILING_FOLLOWS_FREE_UNITS;
/* Those for threads. */
extern const Clause LOOP_BEGINS_AGAIN, SLEEP_ENDS_AT_TICK, EVERY_KEEPS_PACE, TICK_ENDS_TURN,
    AHEAD_IN_LINE, IS_NOT_PREEMPTIBLE, DEPTH_IS_COUNTED, WAIT_TAKES_ONE, COUNT_GOES_DOWN,
    NOBODY_INHERITS, SIGNAL_WAKES_WAITERS, SIGNAL_ADDS_ONE, SIGNAL_IS_LOST, FAILED_WAIT_GOES_ON,
    NO_SIGNAL_IS_LEFT;
