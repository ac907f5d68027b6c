/* The wait queues of resources and semaphores, from a first denial to the success or the failure.
 */
#include "engine/sim/stepper.h"

#include <string.h>

Job *next_in_queue(const Sim *sim, const Lock *lock, const Job *after)
{
    for (int i = 0; i < sim->waiter_count; i++) {
        Job *waiter = waiter_at(sim, i);
        if (!after && waiter->wanted == lock->index && waiter->state == JOB_BLOCKED)
            return waiter;
        after = waiter == after ? NULL : after;
    }
    return NULL;
}

void move_in_queue(Sim *sim, const Job *waiter, const Job *behind)
{
    if (waiter == behind)
        return;
    list_remove(sim->waiters, &sim->waiter_count, waiter->index);
    int place = 0;
    while (place < sim->waiter_count && waiter_at(sim, place) != behind)
        place++;
    memmove(&sim->waiters[place + 1], &sim->waiters[place],
            (size_t)(sim->waiter_count++ - place) * sizeof(int));
    sim->waiters[place] = waiter->index;
}

bool is_blocked_by(const Sim *sim, const Job *job, const Job *blocker)
{
    return job->blocker == blocker->index || (job != blocker && has_several_blockers(sim, job) &&
                                              is_holder(sim, blocker, job->wanted));
}

bool is_kept_out(const Sim *sim, const Job *job)
{
    return job->blocker != NOBODY && !hold_of(sim, blocker_of(sim, job), job->wanted);
}

/* It keeps its limit through later denials. */
static void waiter_add(Sim *sim, Job *job, const Op *request)
{
    sim->waiters[sim->waiter_count++] = job->index;
    job->wanted = request->resource;
    if (sim->loops)
        sim->loops[job->index].asked_at = sim->now;
    if (request->wait == TIME_NEVER)
        return;
    job->due[TIMER_LIMIT] = end_of_pause(sim, request->wait);
    job_arm(sim, job);
}

/* Before: the obstacle is held, or has the count 0. After: the job is blocked or spinning. */
void waiter_deny(Sim *sim, Job *job, Lock *lock, Verdict verdict)
{
    const Op *op = op_of(sim, job);
    const Job *holder = job_at(sim, verdict.obstacle->holder);
    assert(holder != job && !holder == (op->kind == OP_WAIT));
    if (job->wanted == NO_RESOURCE)
        waiter_add(sim, job, op);
    job->timer_order = ++sim->timers_set;
    sim->unsettled = true;
    job->state = verdict.spins ? JOB_SPINNING : JOB_BLOCKED;
    job->blocker = verdict.spins || !holder ? NOBODY : holder->index;
    if (holder) {
        REPORT(sim, .kind = EVENT_DENY, .clause = verdict.clause, .job = job, .resource = lock,
               .other = holder, .cause = verdict.obstacle, .units = op->units,
               .value = job->current, .against = sim_ceiling(sim));
    } else {
        job_pause(sim, job);
        REPORT(sim, .kind = EVENT_WAIT, .clause = verdict.clause, .job = job, .resource = lock,
               .other = first_inside(sim, lock->index, job));
    }
    if (verdict.spins && sim->outcome != OUTCOME_LIVELOCK) {
        sim->stuck_at = sim->now;
        sim->outcome = OUTCOME_LIVELOCK;
        REPORT(sim, .kind = EVENT_LIVELOCK, .job = job, .resource = lock, .other = holder);
    }
    const Protocol *protocol = protocol_of(sim, lock->index);
    if (protocol->after_denial)
        protocol->after_denial(sim, job);
    detect_deadlock(sim, job);
}

void waiter_remove(Sim *sim, Job *waiter)
{
    if (sim->loops)
        loop_note_wait(sim, waiter);
    list_remove(sim->waiters, &sim->waiter_count, waiter->index);
    waiter->wanted = NO_RESOURCE;
    waiter->blocker = NOBODY;
    waiter->timed_out = false;
    if (waiter->due[TIMER_LIMIT] != TIME_NEVER) {
        waiter->due[TIMER_LIMIT] = TIME_NEVER;
        job_arm(sim, waiter);
    }
}

/* For ties, a semaphore's waiter counts as released now. A resource's keeps its place. */
static void unblock(Sim *sim, Job *waiter)
{
    if (waiter->op_kind == OP_WAIT)
        job_requeue(sim, waiter, sim->now, false);
    job_make_ready(sim, waiter);
}

void waiter_wake(Sim *sim, Job *waiter, const Job *unlocker, const Clause *clause)
{
    unblock(sim, waiter);
    REPORT(sim, .kind = EVENT_WAKE, .clause = clause, .job = waiter,
           .resource = lock_at(sim, waiter->wanted), .other = unlocker);
}

static void tell_protocol(Sim *sim, Job *job, int resource, Job *blocker)
{
    const Protocol *protocol = protocol_of(sim, resource);
    if (protocol->after_wait)
        protocol->after_wait(sim, job, &sim->locks[resource], blocker);
}

/* It stays a waiter until it runs, but nothing blocks it any more. */
RARE void waiter_time_out(Sim *sim, Job *waiter)
{
    Job *blocker = blocker_of(sim, waiter);
    waiter->due[TIMER_LIMIT] = TIME_NEVER;
    waiter->timed_out = true;
    if (waiter->state == JOB_BLOCKED)
        unblock(sim, waiter);
    const Clause *own = protocol_of(sim, waiter->wanted)->timeout;
    REPORT(sim, .kind = EVENT_TIMEOUT, .clause = own ? own : &LIMIT_ENDS_WAIT, .job = waiter,
           .resource = lock_at(sim, waiter->wanted));
    tell_protocol(sim, waiter, waiter->wanted, blocker);
}

RARE void waiter_withdraw(Sim *sim, Job *waiter)
{
    Job *blocker = blocker_of(sim, waiter);
    int resource = waiter->wanted;
    waiter_remove(sim, waiter);
    tell_protocol(sim, waiter, resource, blocker);
}

static bool lacks_units(const Sim *sim, const Job *waiter)
{
    return sim->locks[waiter->wanted].free < op_of(sim, waiter)->units;
}

/* By the book, a waiter is blocked whenever the resource is held, even before it asks again. */
void waiters_follow_lock(Sim *sim, const Lock *lock)
{
    const Protocol *protocol = protocol_of(sim, lock->index);
    for (int i = 0; !protocol->still_blocks && i < sim->waiter_count; i++) {
        Job *waiter = waiter_at(sim, i);
        if (waiter->wanted != lock->index)
            continue;
        if (waiter->state == JOB_READY && !waiter->timed_out && !protocol->wakes_waiters_itself &&
            lacks_units(sim, waiter))
            waiter->state = JOB_BLOCKED;
        if (waiter->state == JOB_BLOCKED)
            waiter->blocker = lock->holder;
    }
}

/* By the book, an unlock hands nothing over: a waiter only becomes ready to ask again. */
void waiters_follow_unlock(Sim *sim, const Lock *lock, const Job *unlocker)
{
    const Protocol *protocol = protocol_of(sim, lock->index);
    for (int i = 0; i < sim->waiter_count; i++) {
        Job *waiter = waiter_at(sim, i);
        if (protocol->still_blocks) {
            if (waiter->blocker == unlocker->index && !protocol->still_blocks(sim, waiter))
                waiter_wake(sim, waiter, unlocker, NULL);
        } else if (waiter->wanted == lock->index && waiter->state != JOB_READY) {
            if (protocol->wakes_waiters_itself || lacks_units(sim, waiter))
                waiter->blocker = lock->holder;
            else
                waiter_wake(sim, waiter, unlocker, NULL);
        }
    }
}
