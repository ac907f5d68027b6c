/* A job's life: released, perhaps queued, pending, perhaps late, finished. */
#include "engine/sim/stepper.h"

#include <string.h>

enum {
    NEAR_TOP = 6
};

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

/* Most jobs belong near the top, since urgent tasks release the most. The others are searched for.
 */
static void insert_pending(Sim *sim, Job *job)
{
    Job **pending = sim->pending;
    int place = sim->pending_count++;
    for (int near = place > NEAR_TOP ? place - NEAR_TOP : 0; place > near; place--) {
        if (!precedes(pending[place - 1], pending[place - 1]->assigned, job, job->assigned)) {
            pending[place] = job;
            return;
        }
        pending[place] = pending[place - 1];
    }
    int low = 0;
    for (int count = place; count > 0; count /= 2) {
        int middle = low + count / 2;
        low += precedes(job, job->assigned, pending[middle], pending[middle]->assigned)
                   ? count - count / 2
                   : 0;
    }
    if (low < place)
        memmove(&pending[low + 1], &pending[low], (size_t)(place - low) * sizeof *pending);
    pending[low] = job;
}

/* Before: the job is released, and its predecessor has left nothing behind. */
static void make_pending(Sim *sim, Job *job)
{
    assert(job->released > job->finished && !job->innermost && !job->wanted);
    job->release = task_release(job->task, job->finished + 1);
    job->assigned = job->current = priority_of(sim, job->task, job->finished + 1);
    job->op = job->task->body;
    job->remaining = job->op->duration;
    job->started = job->told_held_back = false;
    if (job->blocked)
        memset(job->blocking, 0, sizeof job->blocking);
    job->blocked = 0;
    insert_pending(sim, job);
    sim->unsettled = true;
}

/* Before: its release is due. After: it is pending, or queued behind the job that is. */
void job_release(Sim *sim, Job *job)
{
    assert(job->next_release == sim->now);
    bool queued = job->released++ > job->finished;
    job->next_release = job->task->period ? sim->now + job->task->period : TIME_NEVER;
    watch_deadline(job);
    if (!queued)
        make_pending(sim, job);
    REPORT(sim, .kind = EVENT_RELEASE, .clause = queued ? &JOBS_RUN_IN_ORDER : NULL, .job = job,
           .instance = job->released, .other = queued ? job : NULL,
           .value = priority_of(sim, job->task, job->released));
}

static void report_result(const Sim *sim, const Job *job, int64_t instance, Time finish)
{
    static const Job queued;
    const Job *charged = instance == job->finished + 1 ? job : &queued;
    JobResult result;
    result.job = (JobId){job->index, instance};
    result.release = task_release(job->task, instance);
    result.deadline = task_deadline(job->task, instance);
    result.finish = finish;
    result.missed = instance <= job->last_missed;
    result.spun = charged->spun;
    result.blocked = charged->blocked;
    memcpy(result.blocking, charged->blocking, sizeof result.blocking);
    sim->observer.result(sim->observer.context, &result);
}

void job_report_unfinished(const Sim *sim, const Job *job)
{
    for (int64_t i = job->finished + 1; sim->observer.result && i <= job->released; i++)
        report_result(sim, job, i, TIME_NEVER);
}

/* Before: it runs, is at its end and holds nothing. After: nobody runs. */
void job_finish(Sim *sim, Job *job)
{
    assert(job == sim->running && job->op->kind == OP_END && !job->innermost);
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
    sim->unsettled = true;
    job->finished++;
    if (job->released > job->finished)
        make_pending(sim, job);
    watch_deadline(job);
    job_arm(sim, job);
}

/* Before: the deadline of an unfinished job is due. After: the next deadline lies ahead. */
void job_miss(Sim *sim, Job *job)
{
    assert(job->next_deadline == sim->now && job->released > job->finished);
    job->last_missed = 1 + (job->finished > job->last_missed ? job->finished : job->last_missed);
    sim->misses++;
    watch_deadline(job);
    assert(job->next_deadline > sim->now);
    REPORT(sim, .kind = EVENT_MISS, .clause = &LATE_JOB_RUNS_ON, .job = job,
           .instance = job->last_missed);
}
