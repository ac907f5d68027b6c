/* Current priorities by the book. A protocol with other rules calls only set_priority(). */
#include "engine/sim/stepper.h"

/* Before: the job is pending, and the priority is not below its assigned one. */
void set_priority(Sim *sim, Job *job, Priority priority, Grounds grounds)
{
    assert(job->released > job->finished && priority <= job->assigned);
    Priority old = job->current;
    if (priority == old)
        return;
    if (old == job->assigned)
        sim->raised[sim->raised_count++] = job->index;
    else if (priority == job->assigned)
        list_remove(sim->raised, &sim->raised_count, job->index);
    job->current = priority;
    unsettle(sim);
    REPORT(sim, .kind = EVENT_PRIORITY, .clause = grounds.clause, .job = job,
           .other = grounds.other, .via = grounds.via, .resource = grounds.lock, .value = priority,
           .against = old);
}

/* The job to which it lends its priority, or NULL. */
static Job *borrower_of(const Sim *sim, const Job *job)
{
    return job->blocker != NOBODY && protocol_of(sim, job->wanted)->lends ? blocker_of(sim, job)
                                                                          : NULL;
}

static Priority highest_ceiling_that_applies(const Sim *sim, const Job *job)
{
    Priority ceiling = PRIORITY_OMEGA;
    for (const Hold *hold = NULL; (hold = earlier_hold(sim, job, hold));)
        if (hold->ceiling_applies && hold->priority < ceiling)
            ceiling = hold->priority;
    return ceiling;
}

bool is_raised_by_ceiling(const Sim *sim, const Job *job)
{
    return job->current < job->assigned && highest_ceiling_that_applies(sim, job) == job->current;
}

/* `except` may be NULL. */
static Owed owed_directly(const Sim *sim, const Job *job, const Job *except)
{
    Owed owed = {time_min(job->assigned, highest_ceiling_that_applies(sim, job)), NULL};
    for (int i = 0; i < sim->waiter_count; i++) {
        const Job *waiter = waiter_at(sim, i);
        if (waiter->current < owed.priority && waiter != except && borrower_of(sim, waiter) == job)
            owed = (Owed){waiter->current, waiter};
    }
    return owed;
}

static bool lends_in_a_cycle(const Sim *sim, const Job *job)
{
    const Job *link = borrower_of(sim, job);
    for (int left = sim->waiter_count; link && link != job && left > 0; left--)
        link = borrower_of(sim, link);
    return link == job;
}

Owed owed_priority(const Sim *sim, const Job *job)
{
    Owed owed = owed_directly(sim, job, NULL);
    if (!lends_in_a_cycle(sim, job))
        return owed;
    /* The jobs of a cycle must not keep each other at a priority that nobody lends any more. */
    owed.priority = PRIORITY_OMEGA;
    const Job *lender = job;
    do {
        const Job *member = borrower_of(sim, lender);
        owed.priority = time_min(owed.priority, owed_directly(sim, member, lender).priority);
        lender = member;
    } while (lender != job);
    return owed;
}

void settle_priorities(Sim *sim, Job *job, Grounds grounds, const Clause *further)
{
    const Job *origin = grounds.other;
    for (; job; grounds.via = job, grounds.clause = further, job = borrower_of(sim, job)) {
        Owed owed = owed_priority(sim, job);
        if (owed.priority == job->current)
            return;
        grounds.other = origin ? origin : owed.donor;
        set_priority(sim, job, owed.priority, grounds);
    }
}
