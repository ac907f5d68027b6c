#include "engine/protocols/rules.h"

const Clause FREE_IS_GRANTED = {.rule = "A free resource is granted."};

const Clause HELD_IS_DENIED = {
    .rule = "A held resource is denied, and its holder blocks the job that asks.",
    .reason = "{other} holds {resource}, so {job} is blocked directly.",
    .importance = IMPORTANCE_MIDDLE,
};

const Clause ALWAYS_GRANTED = {
    .rule = "Every request is granted, because the resource is always free."};

const Clause BLOCKER_INHERITS = {
    .rule = "A job inherits the current {priority} of a job that it blocks.",
    .reason = "{job} inherits {priority} {value} from {other}.",
    .importance = IMPORTANCE_HIGH,
};

static const Clause CHAIN_INHERITS = {
    .rule = "An inherited {priority} passes along the whole chain of blocked jobs.",
    .reason = "{job} inherits {priority} {value} from {other}, through {via}.",
    .importance = IMPORTANCE_HIGH,
    .part_of = &BLOCKER_INHERITS,
};

Verdict grant_if_free(const Sim *sim, const Job *job, Lock *lock)
{
    (void)sim;
    (void)job;
    return lock->holder ? (Verdict){.clause = &HELD_IS_DENIED, .obstacle = lock}
                        : (Verdict){.clause = &FREE_IS_GRANTED};
}

Verdict grant_always(const Sim *sim, const Job *job, Lock *lock)
{
    (void)sim;
    (void)job;
    (void)lock;
    return (Verdict){.clause = &ALWAYS_GRANTED};
}

void inherit(Sim *sim, Job *denied)
{
    /* The count ends the walk round a deadlock's cycle. */
    const Job *via = NULL;
    Job *link = denied->blocker;
    for (int left = sim->waiter_count; link && left > 0; left--, via = link, link = link->blocker)
        if (denied->current < link->current)
            set_priority(sim, link, denied->current,
                         (Grounds){via ? &CHAIN_INHERITS : &BLOCKER_INHERITS, denied, via, NULL});
}

const Job *highest_blocked_by(const Sim *sim, const Job *job, Priority priority)
{
    const Job *highest = NULL;
    for (int i = 0; i < sim->waiter_count; i++) {
        const Job *waiter = sim->waiters[i];
        if (waiter->blocker == job && waiter->current < (highest ? highest->current : priority))
            highest = waiter;
    }
    return highest;
}

void disinherit(Sim *sim, Job *job, const Clause *clause)
{
    const Job *donor = highest_blocked_by(sim, job, job->assigned);
    set_priority(sim, job, donor ? donor->current : job->assigned,
                 (Grounds){.clause = clause, .other = donor});
}
