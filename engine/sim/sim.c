/* Making, copying and observing a run. */
#include "engine/sim/stepper.h"

#include <stdlib.h>
#include <string.h>

static size_t timer_leaves(const Scenario *scenario)
{
    size_t leaves = 1;
    while (leaves < (size_t)scenario->task_count)
        leaves *= 2;
    return leaves;
}

/* A resource with several units can have a hold for each task. */
static size_t most_holds(const Scenario *scenario)
{
    size_t holds = 0;
    for (int i = 0; i < scenario->resource_count; i++)
        holds += (size_t)time_min(scenario->resources[i].units, scenario->task_count);
    return (size_t)time_min((Time)holds, (Time)scenario->task_count * MAX_NESTING);
}

static size_t loop_rows(const Scenario *scenario)
{
    return scenario->features & FEATURE_LOOP ? (size_t)scenario->task_count : 0;
}

Sim *sim_new(const Scenario *scenario, const Protocol *protocol, Time horizon)
{
    assert(scenario_allows(scenario, protocol));
    assert(horizon <= TIME_RUN_MAX || horizon == TIME_NEVER);
    size_t size =
        sizeof(Sim) +
        (size_t)scenario->task_count * (sizeof(Job) + sizeof(JobStats) + 4 * sizeof(int)) +
        loop_rows(scenario) * (sizeof(LoopStats) + (size_t)named_count(scenario) * sizeof(Time)) +
        (size_t)named_count(scenario) * sizeof(Lock) + most_holds(scenario) * sizeof(Hold) +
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

static void lay_out(Sim *sim)
{
    const Scenario *scenario = sim->scenario;
    size_t tasks = (size_t)scenario->task_count;
    sim->timer_leaves = (int)timer_leaves(scenario);
    sim->jobs = (Job *)(sim + 1);
    sim->stats = (JobStats *)(sim->jobs + tasks);
    LoopStats *loops = (LoopStats *)(sim->stats + tasks);
    sim->loops = loop_rows(scenario) ? loops : NULL;
    sim->longest_waits = (Time *)(loops + loop_rows(scenario));
    sim->locks = (Lock *)(sim->longest_waits + loop_rows(scenario) * (size_t)named_count(scenario));
    memset(loops, 0, (size_t)((char *)sim->locks - (char *)loops));
    sim->holds = (Hold *)(sim->locks + named_count(scenario));
    sim->timers = (Timer *)(sim->holds + most_holds(scenario));
    sim->pending = (int *)(sim->timers + 2 * timer_leaves(scenario));
    sim->waiters = sim->pending + tasks;
    sim->raised = sim->waiters + tasks;
    sim->due = sim->raised + tasks;
}

static Lock first_lock(const Sim *sim, int index)
{
    const Resource *resource = &sim->scenario->resources[index];
    const Protocol *protocol = resource->protocol ? resource->protocol : sim->protocol;
    if (resource->max)
        protocol = protocol->semaphores ? protocol->semaphores : &TEXTBOOK_SEMAPHORES;
    return (Lock){.ceiling = PRIORITY_OMEGA,
                  .protocol = protocol,
                  .index = index,
                  .units = resource->units,
                  .free = resource->max ? resource->initial : resource->units,
                  .holder = NOBODY};
}

void sim_restart_from(Sim *sim, const TimeSource *source)
{
    const Scenario *scenario = sim->scenario;
    *sim =
        (Sim){.scenario = scenario,
              .protocol = sim->protocol,
              .tasks = scenario->tasks,
              .source = source,
              .size = sim->size,
              .horizon = sim->horizon,
              .looks_after_each_step = sim->protocol->holds_back || sim->protocol->ready_queue ||
                                       scenario->features & FEATURE_NONPREEMPTIVE,
              .has_threads = scenario->features & (FEATURE_LOOP | FEATURE_TICK | FEATURE_SEMAPHORE),
              .next_interrupt = first_interrupt_after(scenario, -1),
              .running = NOBODY,
              .ceiling_lock = NO_RESOURCE,
              .dispatched = job_id(NULL)};
    lay_out(sim);
    for (int i = 0; i < 2 * sim->timer_leaves; i++)
        sim->timers[i] = (Timer){.at = TIME_NEVER};
    for (int i = 0; i < named_count(scenario); i++)
        sim->locks[i] = first_lock(sim, i);
    for (int i = 0; i < scenario->task_count; i++) {
        sim->jobs[i] = absent_job(sim, i, 0);
        sim->stats[i] = (JobStats){0};
        job_arm(sim, &sim->jobs[i]);
    }
}

static Time actual_release(void *context, const Task *task, int64_t instance)
{
    (void)context;
    return planned_release(task, instance);
}

static Time actual_duration(void *context, const Task *task, int64_t instance, int op)
{
    (void)context;
    return planned_duration(task, instance, op);
}

void sim_restart(Sim *sim)
{
    static const TimeSource actual = {NULL, actual_release, actual_duration};
    sim_restart_from(sim, sim->scenario->features & FEATURE_ACTUAL ? &actual : NULL);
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

RARE void report(const Sim *sim, const Report *what)
{
    Event event = {.time = sim->now,
                   .kind = what->kind,
                   .clause = what->clause,
                   .job = job_id(what->job),
                   .other = job_id(what->other),
                   .via = what->kind == EVENT_DISPATCH ? sim->dispatched : job_id(what->via),
                   .resource = what->resource ? what->resource->index : NO_RESOURCE,
                   .cause = what->cause ? what->cause->index : NO_RESOURCE,
                   .units = what->units,
                   .value = what->value,
                   .against = what->against};
    if (what->instance)
        event.job.instance = what->instance;
    sim->observer.event(sim->observer.context, &event);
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
