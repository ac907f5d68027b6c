/* Holders, waiters and the system ceiling. The protocol decides; this file keeps the books. */
#include "engine/sim/stepper.h"

void set_priority(Sim *sim, Job *job, Priority priority, Rule rule, const Job *donor,
                  const Lock *lock)
{
    Priority old = job->current;
    if (priority == old)
        return;
    job->current = priority;
    sim->unsettled = true;
    REPORT(sim, .kind = EVENT_PRIORITY, .rule = rule, .job = job, .other = donor, .resource = lock,
           .value = priority, .against = old);
}

static void set_ceiling(Sim *sim, Lock *lock)
{
    Priority old = sim_ceiling(sim);
    sim->ceiling_lock = lock;
    if (sim_ceiling(sim) != old)
        REPORT(sim, .kind = EVENT_CEILING, .rule = RULE_SYSTEM_CEILING, .resource = lock,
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

static void grant(Sim *sim, Job *job, Lock *lock, Rule rule)
{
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
    REPORT(sim, .kind = EVENT_LOCK, .rule = rule, .job = job, .resource = lock,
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
    REPORT(sim, .kind = EVENT_DEADLOCK, .job = job, .resource = job->wanted, .other = job->blocker);
}

static void deny(Sim *sim, Job *job, Lock *lock, Verdict verdict)
{
    if (!job->wanted)
        sim->waiters[sim->waiter_count++] = job;
    job->wanted = lock;
    sim->unsettled = true;
    job->spinning = verdict.rule == RULE_BUSY_WAIT;
    job->blocker = job->spinning ? NULL : verdict.obstacle->holder;
    REPORT(sim, .kind = EVENT_DENY, .rule = verdict.rule, .job = job, .resource = lock,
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

void lock_request(Sim *sim, Job *job)
{
    Lock *lock = &sim->locks[job->op->resource];
    Verdict verdict = sim->protocol->request(sim, job, lock);
    if (verdict.obstacle)
        deny(sim, job, lock, verdict);
    else
        grant(sim, job, lock, verdict.rule);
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

void lock_release(Sim *sim, Job *job)
{
    Lock *lock = job->innermost;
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
}
