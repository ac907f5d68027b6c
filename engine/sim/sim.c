/*
 * One instant, in order:
 *   1. The job whose duration ends performs the unlocks that follow, and perhaps finishes.
 *   2. Jobs are released.
 *   3. The chosen job makes its request and the scheduler chooses again, until one can run.
 *   4. Deadlines are missed.
 * At the horizon only 1 and 4 happen.
 */
#include "engine/sim/stepper.h"

#include <stdlib.h>
#include <string.h>

enum {
    PHASE_COMPLETE,
    PHASE_RELEASE,
    PHASE_REQUEST,
    PHASE_MISS,
    PHASE_END,
};

static size_t timer_leaves(const Scenario *scenario)
{
    size_t leaves = 1;
    while (leaves < (size_t)scenario->task_count)
        leaves *= 2;
    return leaves;
}

Sim *sim_new(const Scenario *scenario, const Protocol *protocol, Time horizon)
{
    assert(scenario_allows(scenario, protocol));
    assert(horizon <= TIME_RUN_MAX || horizon == TIME_NEVER);
    size_t size = sizeof(Sim) + (size_t)scenario->task_count * (sizeof(Job) + 3 * sizeof(Job *)) +
                  (size_t)scenario->resource_count * (sizeof(Lock) + sizeof(Lock *)) +
                  2 * timer_leaves(scenario) * sizeof(Timer);
    Sim *sim = calloc(1, size);
    if (!sim)
        return NULL;
    *sim = (Sim){.scenario = scenario, .protocol = protocol, .size = size, .horizon = horizon};
    sim_restart(sim);
    return sim;
}

Sim *sim_start(Setup setup)
{
    return sim_new(setup.scenario, setup.protocol, setup.scenario->horizon);
}

void sim_restart(Sim *sim)
{
    const Scenario *scenario = sim->scenario;
    size_t tasks = (size_t)scenario->task_count;
    size_t locks = (size_t)scenario->resource_count;
    size_t leaves = timer_leaves(scenario);
    *sim = (Sim){.scenario = scenario,
                 .protocol = sim->protocol,
                 .size = sim->size,
                 .horizon = sim->horizon,
                 .dispatched = job_id(NULL),
                 .timer_leaves = (int)leaves};
    sim->jobs = (Job *)(sim + 1);
    sim->locks = (Lock *)(sim->jobs + tasks);
    sim->pending = (Job **)(sim->locks + locks);
    sim->waiters = sim->pending + tasks;
    sim->due = sim->waiters + tasks;
    sim->held = (Lock **)(sim->due + tasks);
    sim->timers = (Timer *)(sim->held + locks);

    for (size_t i = 0; i < 2 * leaves; i++)
        sim->timers[i] = (Timer){.at = TIME_NEVER};
    for (int i = 0; i < scenario->resource_count; i++)
        sim->locks[i] = (Lock){.ceiling = scenario->resources[i].ceiling, .index = i};
    for (int i = 0; i < scenario->task_count; i++) {
        const Task *task = &scenario->tasks[i];
        sim->jobs[i] = (Job){
            .task = task, .index = i, .next_release = task->release, .next_deadline = TIME_NEVER};
        job_arm(sim, &sim->jobs[i]);
    }
}

void sim_free(Sim *sim)
{
    free(sim);
}

void sim_save(const Sim *sim, void *copy)
{
    memcpy(copy, sim, sim->size);
}

void sim_restore(Sim *sim, const void *copy)
{
    assert(((const Sim *)copy)->jobs == sim->jobs);
    Observer observer = sim->observer;
    memcpy(sim, copy, sim->size);
    sim->observer = observer;
}

__attribute__((noinline)) void report(const Sim *sim, const Report *what)
{
    Event event = {.time = sim->now,
                   .kind = what->kind,
                   .clause = what->clause,
                   .job = job_id(what->job),
                   .other = job_id(what->other),
                   .via = what->kind == EVENT_DISPATCH ? sim->dispatched : job_id(what->via),
                   .resource = what->resource ? what->resource->index : NO_RESOURCE,
                   .cause = what->cause ? what->cause->index : NO_RESOURCE,
                   .value = what->value,
                   .against = what->against};
    if (what->instance)
        event.job.instance = what->instance;
    sim->observer.event(sim->observer.context, &event);
}

/* TIME_NEVER if no job can progress and no release or deadline lies ahead. */
static Time next_instant(const Sim *sim)
{
    Time next = timer_first(sim).at;
    const Job *job = sim->running;
    if (job && !job->spinning && job->remaining < next - sim->now)
        next = sim->now + job->remaining;
    return next != TIME_NEVER && next > sim->horizon ? sim->horizon : next;
}

/* Before: no step is due before `to`. After: the running job has not passed the end of its step. */
static void pass_time(Sim *sim, Time to)
{
    assert(to >= sim->now);
    Time duration = to - sim->now;
    if (duration > 0 && sim->observer.elapse)
        sim->observer.elapse(sim->observer.context, sim, to);
    if (sim->running) {
        if (sim->running != sim->pending[sim->pending_count - 1])
            charge_inversion(sim, duration);
        if (sim->running->spinning)
            sim->running->spun += duration;
        else
            sim->running->remaining -= duration;
        assert(sim->running->remaining >= 0);
    }
    sim->now = to;
}

/* Any later time would do until the instant ends. The right one saves setting it twice. */
static Time likely_next_timer(const Sim *sim, const Job *job)
{
    const Task *task = job->task;
    if (job->next_release != sim->now)
        return job->next_release;
    return task->period ? sim->now + (task->deadline < task->period ? task->deadline : task->period)
                        : TIME_NEVER;
}

/* Each phase returns whether anything happened in it. */

static bool complete(Sim *sim)
{
    Job *job = sim->running;
    bool happened = false;
    if (job && !job->spinning && job->remaining == 0) {
        next_op(job);
        happened = job->op->kind == OP_UNLOCK || job->op->kind == OP_END;
        while (job->op->kind == OP_UNLOCK)
            lock_release(sim, job);
        if (job->op->kind == OP_END)
            job_finish(sim, job);
    }

    sim->phase = PHASE_REQUEST;
    while (timer_first(sim).at == sim->now) {
        Job *due = &sim->jobs[timer_first(sim).task];
        sim->due[sim->due_count++] = due;
        if (due->next_release == sim->now)
            sim->phase = PHASE_RELEASE;
        timer_set(sim, due->index, likely_next_timer(sim, due));
    }
    if (sim->now == sim->horizon)
        sim->phase = PHASE_MISS;
    if (happened && sim->phase == PHASE_REQUEST)
        dispatch(sim, false);
    return happened;
}

static bool release(Sim *sim)
{
    for (int i = 0; i < sim->due_count; i++)
        if (sim->due[i]->next_release == sim->now)
            job_release(sim, sim->due[i]);
    dispatch(sim, true);
    sim->phase = PHASE_REQUEST;
    return true;
}

static bool request(Sim *sim)
{
    Job *job = sim->running;
    if (!job || job->spinning || job->op->kind != OP_LOCK) {
        sim->phase = sim->due_count ? PHASE_MISS : PHASE_COMPLETE;
        return false;
    }
    lock_request(sim, job);
    dispatch(sim, false);
    return true;
}

static bool miss(Sim *sim)
{
    int64_t before = sim->misses;
    for (int i = 0; i < sim->due_count; i++) {
        if (sim->due[i]->next_deadline == sim->now)
            job_miss(sim, sim->due[i]);
        job_arm(sim, sim->due[i]);
    }
    sim->due_count = 0;
    sim->phase = sim->now == sim->horizon ? PHASE_END : PHASE_COMPLETE;
    return sim->misses > before;
}

static bool end(Sim *sim)
{
    assert(!sim->ended);
    if (sim->outcome == OUTCOME_COMPLETED &&
        (sim->pending_count || timer_first(sim).at != TIME_NEVER))
        sim->outcome = OUTCOME_HORIZON;
    sim->ended = true;
    for (int i = 0; i < sim->scenario->task_count; i++)
        job_report_unfinished(sim, &sim->jobs[i]);
    REPORT(sim, .kind = EVENT_END, .value = sim->outcome);
    return true;
}

/* The phases of an instant in order, from where the last step stopped. */
static bool take_step(Sim *sim, Time limit)
{
    for (;;) {
        if (sim->phase == PHASE_COMPLETE) {
            Time next = next_instant(sim);
            if (next == TIME_NEVER)
                return end(sim);
            pass_time(sim, next < limit ? next : limit);
            if (next > limit)
                return false;
            if (complete(sim))
                return true;
        }
        if (sim->phase == PHASE_RELEASE)
            return release(sim);
        if (sim->phase == PHASE_REQUEST && request(sim))
            return true;
        if (sim->phase == PHASE_MISS && miss(sim))
            return true;
        if (sim->phase == PHASE_END)
            return end(sim);
    }
}

/* The stepper is compiled as one unit, and all of it is inlined into this loop. */
__attribute__((flatten)) bool sim_run_by(Sim *sim, int64_t steps, Time limit)
{
    if (steps > 0 && limit < sim->now)
        return false;
    for (; steps > 0; steps--) {
        if (sim->ended)
            return false;
        sim->between_steps = !take_step(sim, limit);
        if (sim->between_steps)
            return false;
        sim->steps++;
    }
    return true;
}

void sim_wait(Sim *sim, Time time)
{
    if (time <= sim->now || sim->ended)
        return;
    sim_run_by(sim, 1, time - 1);
    pass_time(sim, time);
}

bool sim_is_stuck(const Sim *sim)
{
    return sim->outcome == OUTCOME_DEADLOCK || sim->outcome == OUTCOME_LIVELOCK;
}

const char *outcome_name(Outcome outcome)
{
    static const char *const names[] = {"completed", "horizon", "deadlock", "livelock"};
    return names[outcome];
}
