/* A job's life: released, perhaps queued, pending, perhaps late, finished. */
#include "engine/stepper.h"

#include <string.h>

JobId job_id(const Job *job)
{
    return job ? (JobId){job->index, job->finished + 1} : (JobId){NOBODY, 0};
}

static Priority priority_of(const Sim *sim, const Task *task, int64_t instance)
{
    return sim->scenario->scheduler == SCHEDULER_EDF ? task_deadline(task, instance) : task->level;
}

static void watch_deadline(Job *job)
{
    int64_t next = 1 + (job->finished > job->last_missed ? job->finished : job->last_missed);
    job->next_deadline = next <= job->released ? task_deadline(job->task, next) : TIME_NEVER;
}

void job_arm(Sim *sim, const Job *job)
{
    timer_set(sim, job->index,
              job->next_release < job->next_deadline ? job->next_release : job->next_deadline);
}

static void make_pending(Sim *sim, Job *job)
{
    job->release = task_release(job->task, job->finished + 1);
    job->assigned = job->current = priority_of(sim, job->task, job->finished + 1);
    job->op = job->task->body;
    job->remaining = job->op->duration;
    job->started = job->told_held_back = false;
    memset(job->blocking, 0, sizeof job->blocking);

    int place = sim->pending_count++;
    for (; place > 0; place--) {
        Job *above = sim->pending[place - 1];
        if (!precedes(above, above->assigned, job, job->assigned))
            break;
        sim->pending[place] = above;
    }
    sim->pending[place] = job;
}

void job_release(Sim *sim, Job *job)
{
    bool queued = job->released++ > job->finished;
    job->next_release = job->task->period ? sim->now + job->task->period : TIME_NEVER;
    watch_deadline(job);
    if (!queued)
        make_pending(sim, job);
    REPORT(sim, .kind = EVENT_RELEASE, .rule = queued ? RULE_QUEUED : RULE_NONE, .job = job,
           .instance = job->released, .other = queued ? job : NULL,
           .value = priority_of(sim, job->task, job->released));
}

static void report_result(const Sim *sim, const Job *job, int64_t instance, Time finish)
{
    JobResult result = {.job = {job->index, instance},
                        .release = task_release(job->task, instance),
                        .deadline = task_deadline(job->task, instance),
                        .finish = finish,
                        .missed = instance <= job->last_missed};
    if (instance == job->finished + 1) {
        result.spun = job->spun;
        for (int kind = 0; kind < BLOCKING_KIND_COUNT; kind++) {
            result.blocking[kind] = job->blocking[kind];
            result.blocked += job->blocking[kind];
        }
    }
    sim->observer.result(sim->observer.context, &result);
}

void job_report_unfinished(const Sim *sim, const Job *job)
{
    for (int64_t i = job->finished + 1; sim->observer.result && i <= job->released; i++)
        report_result(sim, job, i, TIME_NEVER);
}

void job_finish(Sim *sim, Job *job)
{
    REPORT(sim, .kind = EVENT_FINISH, .job = job, .value = job->release,
           .against = task_deadline(job->task, job->finished + 1));
    if (sim->observer.result)
        report_result(sim, job, job->finished + 1, sim->now);

    int place = --sim->pending_count;
    for (Job *moved = sim->pending[place]; moved != job;) {
        Job *below = sim->pending[--place];
        sim->pending[place] = moved;
        moved = below;
    }
    sim->running = NULL;
    job->finished++;
    if (job->released > job->finished)
        make_pending(sim, job);
    watch_deadline(job);
    job_arm(sim, job);
}

void job_miss(Sim *sim, Job *job)
{
    job->last_missed = 1 + (job->finished > job->last_missed ? job->finished : job->last_missed);
    sim->misses++;
    watch_deadline(job);
    REPORT(sim, .kind = EVENT_MISS, .job = job, .instance = job->last_missed);
}
