/* What the stepper's files and the protocols share. */
#pragma once

#include "engine/sim/timers.h"

#include <assert.h>

/* An event as the engine writes it: what is left out is nobody and nothing. */
typedef struct {
    EventKind kind;
    const Clause *clause;
    const Job *job, *other, *via;
    const Lock *resource, *cause;
    int64_t instance; /* of `job`, if not its pending one */
    int64_t value, against;
} Report;

void report(const Sim *sim, const Report *what);

/* A macro, so that an unobserved run builds no events. */
#define REPORT(sim, ...)                                                                           \
    do {                                                                                           \
        if ((sim)->observer.event)                                                                 \
            report((sim), &(Report){__VA_ARGS__});                                                 \
    } while (0)

/* Whether `a` goes before `b` when they have these priorities. */
static inline bool precedes(const Job *a, Priority of_a, const Job *b, Priority of_b)
{
    if (of_a != of_b)
        return of_a < of_b;
    return a->release != b->release ? a->release < b->release : a->index < b->index;
}

static inline void next_op(Job *job)
{
    job->op++;
    job->remaining = job->op->duration;
}

void job_release(Sim *sim, Job *job);
void job_finish(Sim *sim, Job *job);
void job_miss(Sim *sim, Job *job);
/* Sets the job's timer to its next release or deadline. */
void job_arm(Sim *sim, const Job *job);
void job_report_unfinished(const Sim *sim, const Job *job);

/* The running job performs the step that it is at. */
void lock_request(Sim *sim, Job *job);
void lock_release(Sim *sim, Job *job);

/* Why a priority changes: the clause, and what its reason names. */
typedef struct {
    const Clause *clause;
    const Job *other, *via;
    const Lock *lock;
} Grounds;

void set_priority(Sim *sim, Job *job, Priority priority, Grounds grounds);

/* Chooses who runs, if anything has unsettled that. It is reported if it changes, or if `always`.
 */
void dispatch(Sim *sim, bool always);

void charge_inversion(Sim *sim, Time duration);
