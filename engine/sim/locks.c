/* Who holds what, and the system ceiling. The protocol decides; this file keeps the books. */
#include "engine/sim/stepper.h"

Hold *earlier_hold(const Sim *sim, const Job *job, const Hold *after)
{
    for (int i = after ? (int)(after - sim->holds) : sim->hold_count; job->holds && i-- > 0;)
        if (sim->holds[i].job == job->index)
            return &sim->holds[i];
    return NULL;
}

Hold *hold_of(const Sim *sim, const Job *job, int resource)
{
    Hold *hold = earlier_hold(sim, job, NULL);
    while (hold && hold->resource != resource)
        hold = earlier_hold(sim, job, hold);
    return hold;
}

int last_locked(const Sim *sim, const Job *job)
{
    const Hold *hold = earlier_hold(sim, job, NULL);
    return hold ? hold->resource : NO_RESOURCE;
}

static void add_free_units(const Sim *sim, Lock *lock, int units)
{
    lock->free += units;
    if (lock->free == lock->units)
        lock->ceiling = PRIORITY_OMEGA;
    else
        lock->ceiling = resource_ceiling(&sim->scenario->resources[lock->index], lock->free);
}

void lock_count_hold(Sim *sim, const Hold *hold)
{
    Lock *lock = &sim->locks[hold->resource];
    assert(hold->units <= lock->free);
    add_free_units(sim, lock, -hold->units);
    lock->holder = hold->job;
}

int highest_held(const Sim *sim)
{
    const Lock *highest = NULL;
    for (int i = 0; i < sim->hold_count; i++) {
        const Lock *lock = &sim->locks[sim->holds[i].resource];
        if (!highest || lock->ceiling < highest->ceiling)
            highest = lock;
    }
    return highest ? highest->index : NO_RESOURCE;
}

static void report_ceiling(const Sim *sim, Priority old)
{
    if (!sim->observer.event || sim_ceiling(sim) == old)
        return;
    const Lock *lock = lock_at(sim, sim->ceiling_lock);
    bool has_units = lock && lock->units > 1;
    REPORT(sim, .kind = EVENT_CEILING,
           .clause = has_units ? &CEILING_FOLLOWS_FREE_UNITS : &SYSTEM_CEILING_FOLLOWS,
           .resource = lock, .value = sim_ceiling(sim), .against = old);
}

/* Before: enough units are free. After: the job holds them, and is no waiter. */
void lock_grant(Sim *sim, Job *job, const Clause *clause, const Job *giver)
{
    const Op *op = op_of(sim, job);
    Lock *lock = &sim->locks[op->resource];
    Priority ceiling = sim_ceiling(sim);
    Hold *hold = &sim->holds[sim->hold_count++];
    *hold = (Hold){job->index, lock->index, op->units, false, job->current};
    lock_count_hold(sim, hold);
    job->holds++;
    if (job->wanted != NO_RESOURCE)
        waiter_remove(sim, job);
    if (sim->waiter_count)
        waiters_follow_lock(sim, lock);
    job_go_to_op(sim, job, job->op + 1);
    REPORT(sim, .kind = EVENT_LOCK, .clause = clause, .job = job, .other = giver, .resource = lock,
           .units = op->units, .value = job->current, .against = ceiling);
    if (sim->ceiling_lock == NO_RESOURCE || lock->ceiling < ceiling)
        sim->ceiling_lock = lock->index;
    else if (lock->units > 1) /* it may have risen to a tie, and been locked first */
        sim->ceiling_lock = highest_held(sim);
    report_ceiling(sim, ceiling);
    const Protocol *protocol = protocol_of(sim, lock->index);
    if (protocol->after_lock)
        protocol->after_lock(sim, job, hold);
}

/* A failed lock skips its section, with the signals in it. A failed wait skips nothing. */
static void go_past_failure(Sim *sim, Job *job)
{
    const Op *body = task_of(sim, job)->body;
    int last = job->op_kind == OP_LOCK ? body[job->op].unlock : job->op;
    for (int i = job->op; job->inside && i < last; i++)
        if (body[i].kind == OP_SIGNAL)
            job_leave_semaphores(sim, job, semaphore_bit(sim->scenario, body[i].resource));
    job_go_to_op(sim, job, last + 1);
}

/* Before: the job may not wait, or no longer. `obstacle` is NULL if it has not asked again. */
RARE static void give_up(Sim *sim, Job *job, const Lock *obstacle)
{
    const Op *op = op_of(sim, job);
    Lock *lock = &sim->locks[op->resource];
    bool has_waited = job->wanted != NO_RESOURCE;
    if (has_waited)
        waiter_remove(sim, job);
    go_past_failure(sim, job);
    REPORT(sim, .kind = EVENT_GIVE_UP,
           .clause = op->kind == OP_LOCK ? &FAILED_LOCK_SKIPS : &FAILED_WAIT_GOES_ON, .job = job,
           .resource = lock, .other = obstacle ? job_at(sim, obstacle->holder) : NULL,
           .cause = obstacle, .units = op->units);
    if (has_waited && lock->protocol->after_giving_up)
        lock->protocol->after_giving_up(sim, job, lock);
}

void lock_request(Sim *sim, Job *job)
{
    const Op *op = op_of(sim, job);
    assert(job->index == sim->running && job->state == JOB_READY);
    Lock *lock = &sim->locks[op->resource];
    if (job->timed_out && lock->protocol->fails_at_limit) {
        give_up(sim, job, NULL);
        return;
    }
    Verdict verdict = lock->protocol->request(sim, job, lock);
    if (!verdict.obstacle && op->kind == OP_LOCK)
        lock_grant(sim, job, verdict.clause, NULL);
    else if (!verdict.obstacle)
        semaphore_take(sim, job, verdict.clause);
    else if (whole_ticks(sim->scenario, op->wait) == 0 || job->timed_out)
        give_up(sim, job, verdict.obstacle);
    else
        waiter_deny(sim, job, lock, verdict);
}

RARE void lock_count_depth(Sim *sim, Job *job)
{
    const Op *op = op_of(sim, job);
    assert(hold_of(sim, job, op->resource));
    int depth = sim->observer.event ? depth_after(task_of(sim, job)->body, job->op) : 0;
    job_go_to_op(sim, job, job->op + 1);
    REPORT(sim, .kind = EVENT_DEPTH, .clause = &DEPTH_IS_COUNTED, .job = job,
           .resource = &sim->locks[op->resource], .value = depth,
           .against = op->kind == OP_INNER_LOCK ? depth - 1 : depth + 1);
}

/* Before: the job holds the resource. After: its units are free, or handed over. */
void lock_release(Sim *sim, Job *job, int resource)
{
    Lock *lock = &sim->locks[resource];
    Hold *hold = &sim->holds[sim->hold_count - 1];
    while (hold->resource != resource || hold->job != job->index)
        hold--;
    assert(hold >= sim->holds);
    const Hold ended = *hold;
    Priority ceiling = sim_ceiling(sim);
    for (sim->hold_count--; hold < sim->holds + sim->hold_count; hold++)
        hold[0] = hold[1];
    job->holds--;
    add_free_units(sim, lock, ended.units);
    lock->holder = NOBODY;
    for (int i = 0; lock->free < sim->locks[resource].units && i < sim->hold_count; i++)
        if (sim->holds[i].resource == resource)
            lock->holder = sim->holds[i].job;
    REPORT(sim, .kind = EVENT_UNLOCK, .job = job, .resource = lock, .units = ended.units);
    if (resource == sim->ceiling_lock)
        sim->ceiling_lock = highest_held(sim);
    report_ceiling(sim, ceiling);
    if (sim->waiter_count)
        waiters_follow_unlock(sim, lock, job);
    const Protocol *protocol = protocol_of(sim, resource);
    if (protocol->after_unlock)
        protocol->after_unlock(sim, job, &ended);
}
