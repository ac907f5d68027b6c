/* Semaphores and interrupts. A job waits for a semaphore as for a resource, but has no blocker. */
#include "engine/sim/stepper.h"

Verdict take_if_positive(const Sim *sim, const Job *job, Lock *lock)
{
    if (lock->free)
        return (Verdict){.clause = &COUNT_GOES_DOWN};
    return (Verdict){first_inside(sim, lock->index, job) ? &NOBODY_INHERITS : &WAIT_TAKES_ONE, lock,
                     false};
}

const Protocol TEXTBOOK_SEMAPHORES = {.request = take_if_positive,
                                      .signal_wakes = &SIGNAL_WAKES_WAITERS};

bool is_holder(const Sim *sim, const Job *job, int resource)
{
    return job->inside & semaphore_bit(sim->scenario, resource) || hold_of(sim, job, resource);
}

Job *first_inside(const Sim *sim, int semaphore, const Job *except)
{
    SemaphoreSet bit = semaphore_bit(sim->scenario, semaphore);
    for (int i = 0; sim->locks[semaphore].inside && i < sim->scenario->task_count; i++)
        if (sim->jobs[i].inside & bit && &sim->jobs[i] != except)
            return &sim->jobs[i];
    return NULL;
}

/* Of those that it is in, the one whose lock or wait is nearest behind it. */
int innermost_section(const Sim *sim, const Job *job)
{
    const Op *body = task_of(sim, job)->body;
    for (int i = job->op; job->inside && i-- > 0;)
        if ((body[i].kind == OP_LOCK || body[i].kind == OP_WAIT) &&
            is_holder(sim, job, body[i].resource))
            return body[i].resource;
    return last_locked(sim, job);
}

bool awaits_signal(const Sim *sim, const Job *job)
{
    SemaphoreSet bit = semaphore_bit(sim->scenario, job->wanted);
    return job->state == JOB_BLOCKED && bit &&
           sim->locks[job->wanted].inside == ((job->inside & bit) != 0);
}

void job_leave_semaphores(Sim *sim, Job *job, SemaphoreSet set)
{
    for (set &= job->inside; set; set &= set - 1) {
        int number = __builtin_ctzll(set);
        sim->locks[sim->scenario->resource_count + number].inside--;
        job->inside &= ~((SemaphoreSet)1 << number);
    }
}

RARE void semaphore_take(Sim *sim, Job *job, const Clause *clause)
{
    const Op *op = op_of(sim, job);
    Lock *lock = &sim->locks[op->resource];
    assert(op->kind == OP_WAIT && lock->free > 0);
    lock->free--;
    if (op->unlock && !is_holder(sim, job, lock->index)) {
        job->inside |= semaphore_bit(sim->scenario, lock->index);
        lock->inside++;
    }
    if (job->wanted != NO_RESOURCE)
        waiter_remove(sim, job);
    waiters_follow_lock(sim, lock);
    job_go_to_op(sim, job, job->op + 1);
    REPORT(sim, .kind = EVENT_TAKE, .clause = clause, .job = job, .resource = lock,
           .value = lock->free);
}

/* An interrupt has no sender. By the book all waiters wake, and under a kernel the first. */
static void semaphore_signal(Sim *sim, Lock *lock, const Job *sender)
{
    bool is_lost = lock->free == sim->scenario->resources[lock->index].max;
    lock->free += !is_lost;
    REPORT(sim, .kind = is_lost ? EVENT_LOST_SIGNAL : EVENT_SIGNAL,
           .clause = is_lost ? &SIGNAL_IS_LOST : &SIGNAL_ADDS_ONE, .job = sender, .resource = lock,
           .value = lock->free);
    for (Job *waiter; !is_lost && (waiter = next_in_queue(sim, lock, NULL));) {
        waiter_wake(sim, waiter, sender, lock->protocol->signal_wakes);
        if (lock->protocol->wakes_waiters_itself)
            break;
    }
}

RARE void job_signal(Sim *sim, Job *job)
{
    int semaphore = op_of(sim, job)->resource;
    job_leave_semaphores(sim, job, semaphore_bit(sim->scenario, semaphore));
    job_go_to_op(sim, job, job->op + 1);
    semaphore_signal(sim, &sim->locks[semaphore], job);
}

static Time interrupt_after(const Interrupt *interrupt, Time time)
{
    if (interrupt->at > time)
        return interrupt->at;
    return interrupt->period ? time + interrupt->period - (time - interrupt->at) % interrupt->period
                             : TIME_NEVER;
}

Time first_interrupt_after(const Scenario *scenario, Time time)
{
    Time first = TIME_NEVER;
    for (int i = 0; i < scenario->interrupt_count; i++)
        first = time_min(first, interrupt_after(&scenario->interrupts[i], time));
    return first;
}

RARE void interrupts_fire(Sim *sim)
{
    const Scenario *scenario = sim->scenario;
    for (int i = 0; i < scenario->interrupt_count; i++)
        if (interrupt_after(&scenario->interrupts[i], sim->now - 1) == sim->now)
            semaphore_signal(sim, &sim->locks[scenario->interrupts[i].semaphore], NULL);
    sim->next_interrupt = first_interrupt_after(scenario, sim->now);
}

SemaphoreSet signals_to_come(const Sim *sim, const bool *stuck)
{
    const Scenario *scenario = sim->scenario;
    SemaphoreSet set = 0;
    for (int i = 0; sim->next_interrupt != TIME_NEVER && i < scenario->interrupt_count; i++)
        if (interrupt_after(&scenario->interrupts[i], sim->next_interrupt - 1) != TIME_NEVER)
            set |= semaphore_bit(scenario, scenario->interrupts[i].semaphore);
    for (const Job *job = sim->jobs; job < sim->jobs + scenario->task_count; job++) {
        const Task *task = task_of(sim, job);
        if (stuck[job->index])
            continue;
        if (task->recurs || !job->released)
            set |= task->body->signals_ahead;
        else if (job->state != JOB_ABSENT)
            set |= op_of(sim, job)->signals_ahead;
    }
    return set;
}
