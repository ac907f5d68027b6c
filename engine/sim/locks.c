/* Holders, waiters and the system ceiling. The protocol decides; this file keeps the books. */
#include "engine/sim/stepper.h"

/* Before: the job is pending, and the priority is not below its assigned one. */
void set_priority(Sim *sim, Job *job, Priority priority, Grounds grounds)
{
    assert(job->released > job->finished && priority <= job->assigned);
    Priority old = job->current;
    if (priority == old)
        return;
    job->current = priority;
    sim->unsettled = true;
    REPORT(sim, .kind = EVENT_PRIORITY, .clause = grounds.clause, .job = job,
           .other = grounds.other, .via = grounds.via, .resource = grounds.lock, .value = priority,
           .against = old);
}

static void set_ceiling(Sim *sim, Lock *lock)
{
    Priority old = sim_ceiling(sim);
    sim->ceiling_lock = lock;
    if (sim_ceiling(sim) != old)
        REPORT(sim, .kind = EVENT_CEILING, .clause = &SYSTEM_CEILING_FOLLOWS, .resource = lock,
               .value = sim_ceiling(sim), .against = old);
}

/* Of equal ceilings, the one locked first. */
static Lock *highest_held(const Sim *sim)
{
    Lock *highest = NULL;
    for (int i = 0; i < sim->held_count; i++)
        if (!highest || sim->held[i]->ceiling < highest->ceiling)
            highest = sim->held[i];
    return highest;
}

/* Before: the resource is free. After: the job holds it, and is no waiter. */
static void grant(Sim *sim, Job *job, Lock *lock, const Clause *clause)
{
    assert(!lock->holder);
    lock->holder = job;
    lock->outer = job->innermost;
    lock->priority_at_lock = job->current;
    job->innermost = lock;
    sim->held[sim->held_count++] = lock;
    job->wanted = NULL;
    int kept = 0;
    for (int i = 0; i < sim->waiter_count; i++) {
        Job *waiter = sim->waiters[i];
        if (waiter != job)
            sim->waiters[kept++] = waiter;
        if (waiter->wanted == lock && !sim->protocol->still_blocks)
            waiter->blocker = job;
    }
    sim->waiter_count = kept;
    next_op(job);
    REPORT(sim, .kind = EVENT_LOCK, .clause = clause, .job = job, .resource = lock,
           .value = job->current, .against = sim_ceiling(sim));
    if (lock->ceiling < sim_ceiling(sim))
        set_ceiling(sim, lock);
    if (sim->protocol->after_lock)
        sim->protocol->after_lock(sim, job, lock);
}

static void detect_deadlock(Sim *sim, Job *job)
{
    const Job *link = job->blocker;
    while (link && link != job && !link->deadlocked)
        link = link->blocker;
    if (link != job)
        return;
    for (Job *member = job; !member->deadlocked; member = member->blocker)
        member->deadlocked = true;
    sim->stuck_at = sim_is_stuck(sim) ? sim->stuck_at : sim->now;
    sim->outcome = OUTCOME_DEADLOCK;
    REPORT(sim, .kind = EVENT_DEADLOCK, .clause = &CYCLE_NEVER_ENDS, .job = job,
           .resource = job->wanted, .other = job->blocker);
}

/* Before: another job holds the obstacle. After: the job is a waiter, and blocked or spinning. */
static void deny(Sim *sim, Job *job, Lock *lock, Verdict verdict)
{
    assert(verdict.obstacle->holder && verdict.obstacle->holder != job);
    if (!job->wanted)
        sim->waiters[sim->waiter_count++] = job;
    job->wanted = lock;
    sim->unsettled = true;
    job->spinning = verdict.spins;
    job->blocker = job->spinning ? NULL : verdict.obstacle->holder;
    REPORT(sim, .kind = EVENT_DENY, .clause = verdict.clause, .job = job, .resource = lock,
           .other = verdict.obstacle->holder, .cause = verdict.obstacle, .value = job->current,
           .against = sim_ceiling(sim));
    if (job->spinning && sim->outcome != OUTCOME_LIVELOCK) {
        sim->stuck_at = sim->now;
        sim->outcome = OUTCOME_LIVELOCK;
        REPORT(sim, .kind = EVENT_LIVELOCK, .job = job, .resource = lock, .other = lock->holder);
    }
    if (sim->protocol->after_denial)
        sim->protocol->after_denial(sim, job);
    detect_deadlock(sim, job);
}

/* Before: the job runs and is at a lock. After: it holds the resource or waits for it. */
void lock_request(Sim *sim, Job *job)
{
    assert(job == sim->running && job->op->kind == OP_LOCK && !job->blocker);
    Lock *lock = &sim->locks[job->op->resource];
    Verdict verdict = sim->protocol->request(sim, job, lock);
    if (verdict.obstacle)
        deny(sim, job, lock, verdict);
    else
        grant(sim, job, lock, verdict.clause);
    assert((lock->holder == job) != (job->wanted == lock));
}

/* An unlock hands nothing over: a waiter only becomes ready to ask again. */
static void wake_waiters(Sim *sim, const Job *unlocker)
{
    bool (*still_blocks)(const Job *) = sim->protocol->still_blocks;
    for (int i = 0; i < sim->waiter_count; i++) {
        Job *waiter = sim->waiters[i];
        if (waiter->blocker != unlocker ||
            (still_blocks ? still_blocks(waiter) : waiter->wanted->holder != NULL))
            continue;
        waiter->blocker = NULL;
        sim->unsettled = true;
        REPORT(sim, .kind = EVENT_WAKE, .job = waiter, .resource = waiter->wanted,
               .other = unlocker);
    }
}

/* Before: the job runs and is at the unlock of what it took last. After: that resource is free. */
void lock_release(Sim *sim, Job *job)
{
    Lock *lock = job->innermost;
    assert(job == sim->running && job->op->kind == OP_UNLOCK && job->op->resource == lock->index);
    lock->holder = NULL;
    job->innermost = lock->outer;
    int place = --sim->held_count;
    for (Lock *moved = sim->held[place]; moved != lock;) {
        Lock *below = sim->held[--place];
        sim->held[place] = moved;
        moved = below;
    }
    next_op(job);
    REPORT(sim, .kind = EVENT_UNLOCK, .job = job, .resource = lock);
    if (lock == sim->ceiling_lock)
        set_ceiling(sim, highest_held(sim));
    wake_waiters(sim, job);
    if (sim->protocol->after_unlock)
        sim->protocol->after_unlock(sim, job, lock);
    assert(job->innermost || job->current == job->assigned);
}
