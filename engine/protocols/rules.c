#include "engine/protocols/rules.h"

const Clause FREE_IS_GRANTED = {.rule = "A free resource is granted."};

const Clause HELD_IS_DENIED = {
    .rule = "A held resource is denied, and its holder blocks the job that asks.",
    .reason = "{other} holds {resource}, so it blocks {job}.",
    .importance = IMPORTANCE_MIDDLE,
};

const Clause TOO_FEW_UNITS = {
    .rule = "A request is denied while too few units are free. All holders block the job.",
    .reason = "{job} needs {units} of {resource}, which has {free} free.",
    .importance = IMPORTANCE_MIDDLE,
    .part_of = &HELD_IS_DENIED,
};

static const Clause ENOUGH_UNITS = {
    .rule = "A request is granted if enough units are free.",
    .reason_alone = "{resource} now has {free} free.",
    .part_of = &FREE_IS_GRANTED,
};

static const Clause LENDS_ONLY_WHILE_WAITING = {
    .rule = "A job that stops waiting takes back the {priority} that it has lent.",
    DISINHERIT_REASONS,
    .importance = IMPORTANCE_HIGH,
    .part_of = &BLOCKER_INHERITS,
};

const Clause ALWAYS_GRANTED = {
    .rule = "Every request is granted, because the resource is always free."};

const Clause BLOCKER_INHERITS = {
    .rule = "A job inherits the current {priority} of a job that it blocks.",
    .reason = "{job} inherits {priority} {value} from {other}.",
    .importance = IMPORTANCE_HIGH,
};

const Clause CHAIN_INHERITS = {
    .rule = "An inherited {priority} passes along the whole chain of blocked jobs.",
    .reason = "{job} inherits {priority} {value} from {other}, through {via}.",
    .importance = IMPORTANCE_HIGH,
    .part_of = &BLOCKER_INHERITS,
};

Verdict grant_if_free(const Sim *sim, const Job *job, Lock *lock)
{
    if (lock->units == 1)
        return lock->free ? (Verdict){.clause = &FREE_IS_GRANTED}
                          : (Verdict){.clause = &HELD_IS_DENIED, .obstacle = lock};
    return lock->free >= op_of(sim, job)->units
               ? (Verdict){.clause = &ENOUGH_UNITS}
               : (Verdict){.clause = &TOO_FEW_UNITS, .obstacle = lock};
}

Verdict grant_always(const Sim *sim, const Job *job, Lock *lock)
{
    Verdict verdict = grant_if_free(sim, job, lock);
    return verdict.clause == &FREE_IS_GRANTED && !may_meet_held_resource(sim->scenario)
               ? (Verdict){.clause = &ALWAYS_GRANTED}
               : verdict;
}

void inherit(Sim *sim, Job *denied)
{
    settle_priorities(sim, blocker_of(sim, denied),
                      (Grounds){.clause = &BLOCKER_INHERITS, .other = denied}, &CHAIN_INHERITS);
}

void disinherit(Sim *sim, Job *job, const Clause *clause)
{
    if (job && job->current != job->assigned)
        settle_priorities(sim, job, (Grounds){.clause = clause}, clause);
}

void take_priority_back(Sim *sim, Job *job, Lock *lock, Job *blocker)
{
    (void)job;
    (void)lock;
    disinherit(sim, blocker, &LENDS_ONLY_WHILE_WAITING);
}

const Job *highest_blocked_by(const Sim *sim, const Job *job, Priority priority)
{
    const Job *highest = NULL;
    for (int i = 0; i < sim->waiter_count; i++) {
        const Job *waiter = waiter_at(sim, i);
        if (waiter->blocker == job->index &&
            waiter->current < (highest ? highest->current : priority))
            highest = waiter;
    }
    return highest;
}
