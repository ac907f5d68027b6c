/* A job's life: released, perhaps queued, pending, perhaps asleep or late, finished. */
#include "engine/sim/stepper.h"

#include <string.h>

enum {
    NEAR_TOP = 6
};

/* TIME_NEVER if no time is set for that job. */
static Time release_from_source(const Sim *sim, const Task *task, int64_t instance)
{
    if (instance > 1 && task->recurs != RECURS_BY_PERIOD)
        return TIME_NEVER;
    return sim->source ? sim->source->release(sim->source->context, task, instance)
                       : task_release(task, instance);
}

Time release_of(const Sim *sim, const Job *job)
{
    if (job->finished && is_loop(task_of(sim, job)))
        return sim->loops[job->index].round_began;
    return release_from_source(sim, task_of(sim, job), job->finished + 1);
}

Job absent_job(const Sim *sim, int task, int64_t finished)
{
    Time release = release_from_source(sim, &sim->scenario->tasks[task], finished + 1);
    return (Job){.due = {TIME_NEVER, TIME_NEVER, TIME_NEVER, [TIMER_RELEASE] = release},
                 .released = finished,
                 .finished = finished,
                 .mark = TIME_NEVER,
                 .index = task,
                 .wanted = NO_RESOURCE,
                 .blocker = NOBODY};
}

/* A duration of 0 is no step. */
RARE static void ask_for_duration(const Sim *sim, Job *job)
{
    const Task *task = task_of(sim, job);
    while (task->body[job->op].kind == OP_RUN &&
           (job->remaining =
                sim->source->duration(sim->source->context, task, job->finished + 1, job->op)) == 0)
        job->op_kind = task->body[++job->op].kind;
}

void job_go_to_op(Sim *sim, Job *job, int op)
{
    const Op *step = &task_of(sim, job)->body[op];
    job->op = op;
    job->op_kind = step->kind;
    job->remaining = step->duration;
    if (sim->source)
        ask_for_duration(sim, job);
}

void job_make_ready(Sim *sim, Job *job)
{
    job->state = JOB_READY;
    job->blocker = NOBODY;
    if (sim->protocol->ready_queue)
        sim->protocol->ready_queue->enter(sim, job);
    else
        sim->unsettled = true;
}

void job_watch_deadline(const Sim *sim, Job *job)
{
    int64_t next = 1 + time_max(job->finished, job->last_missed);
    job->due[TIMER_DEADLINE] =
        next <= job->released ? task_deadline(task_of(sim, job), next) : TIME_NEVER;
}

/* Most jobs belong near the top, as urgent tasks release the most. The others are searched for. */
static void job_insert_pending(Sim *sim, const Job *job)
{
    int *pending = sim->pending;
    int place = sim->pending_count++;
    for (int near = place > NEAR_TOP ? place - NEAR_TOP : 0; place > near; place--) {
        const Job *below = pending_job(sim, place - 1);
        if (!precedes(below, below->assigned, job, job->assigned)) {
            pending[place] = job->index;
            return;
        }
        pending[place] = pending[place - 1];
    }
    int low = 0;
    for (int count = place; count > 0; count /= 2) {
        const Job *middle = pending_job(sim, low + count / 2);
        low += precedes(job, job->assigned, middle, middle->assigned) ? count - count / 2 : 0;
    }
    if (low < place)
        memmove(&pending[low + 1], &pending[low], (size_t)(place - low) * sizeof *pending);
    pending[low] = job->index;
}

/* Before: the job is released, and its predecessor has left nothing behind. */
static void make_pending(Sim *sim, Job *job, Time release)
{
    assert(job->released > job->finished && !job->holds && job->wanted == NO_RESOURCE);
    job->since = release;
    job->assigned = job->current =
        assigned_priority(sim->scenario, task_of(sim, job), job->finished + 1);
    job->started = job->had_turn = false;
    job->mark = TIME_NEVER;
    if (sim->loops)
        sim->loops[job->index].stalled_since = sim->now;
    job_go_to_op(sim, job, 0);
    JobStats *stats = &sim->stats[job->index];
    if (stats->blocked || stats->spun || stats->told_held_back)
        *stats = (JobStats){0};
    job_insert_pending(sim, job);
    job_make_ready(sim, job);
}

void sim_set_release(Sim *sim, int task, Time time)
{
    assert(time > sim->now);
    sim->jobs[task].due[TIMER_RELEASE] = time;
    job_arm(sim, &sim->jobs[task]);
}

/* Before: its release is due. After: it is pending, or queued behind the job that is. */
void job_release(Sim *sim, Job *job)
{
    assert(job->due[TIMER_RELEASE] == sim->now);
    const Task *task = task_of(sim, job);
    bool queued = job->released++ > job->finished;
    job->due[TIMER_RELEASE] = release_from_source(sim, task, job->released + 1);
    assert(job->due[TIMER_RELEASE] >= sim->now);
    job_watch_deadline(sim, job);
    if (!queued)
        make_pending(sim, job, sim->now);
    REPORT(sim, .kind = EVENT_RELEASE, .clause = queued ? &JOBS_RUN_IN_ORDER : NULL, .job = job,
           .instance = job->released, .other = queued ? job : NULL,
           .value = assigned_priority(sim->scenario, task, job->released));
}

RARE void job_requeue(Sim *sim, Job *job, Time since, bool had_turn)
{
    job->since = since;
    job->had_turn = had_turn;
    list_remove(sim->pending, &sim->pending_count, job->index);
    job_insert_pending(sim, job);
}

void job_pause(Sim *sim, Job *job)
{
    job->started &= !sim->protocol->holds_back;
    sim->stats[job->index].told_held_back = false;
}

void job_report_result(const Sim *sim, const Job *job, int64_t instance, Time finish)
{
    static const JobStats queued;
    const Task *task = task_of(sim, job);
    const JobStats *stats = instance == job->finished + 1 ? &sim->stats[job->index] : &queued;
    JobResult result;
    result.job = (JobId){job->index, instance};
    result.release =
        is_loop(task) ? release_of(sim, job) : release_from_source(sim, task, instance);
    result.deadline = task_deadline(task, instance);
    result.finish = finish;
    result.missed = instance <= job->last_missed;
    result.aborted = result.missed && task->aborts;
    result.spun = stats->spun;
    result.blocked = stats->blocked;
    memcpy(result.blocking, stats->blocking, sizeof result.blocking);
    sim->observer.result(sim->observer.context, &result);
}

void job_report_unfinished(const Sim *sim, const Job *job)
{
    for (int64_t i = job->finished + 1; sim->observer.result && i <= job->released; i++)
        job_report_result(sim, job, i, TIME_NEVER);
}

/* Before: it neither holds nor waits. After: its successor is pending, if that is released. */
static void retire(Sim *sim, Job *job, Time finish)
{
    assert(!job->holds && job->wanted == NO_RESOURCE);
    if (sim->observer.result)
        job_report_result(sim, job, job->finished + 1, finish);
    list_remove(sim->pending, &sim->pending_count, job->index);
    if (job->current != job->assigned)
        list_remove(sim->raised, &sim->raised_count, job->index);
    job->current = job->assigned;
    job->state = JOB_ABSENT;
    if (sim->running == job->index)
        set_running(sim, NULL);
    sim->unsettled = true;
    job->finished++;
    if (job->released > job->finished)
        make_pending(sim, job, release_of(sim, job));
    bool was_armed_for_release = job->due[TIMER_RELEASE] <= job->due[TIMER_DEADLINE];
    job_watch_deadline(sim, job);
    if (!was_armed_for_release || finish == TIME_NEVER)
        job_arm(sim, job);
}

void job_finish(Sim *sim, Job *job)
{
    assert(job->index == sim->running && job->op_kind == OP_END);
    REPORT(sim, .kind = EVENT_FINISH, .job = job, .value = release_of(sim, job),
           .against = task_deadline(task_of(sim, job), job->finished + 1));
    if (is_loop(task_of(sim, job)))
        loop_begin_again(sim, job);
    else
        retire(sim, job, sim->now);
}

/* Before: the deadline of an unfinished job is due. After: the next deadline lies ahead. */
void job_miss(Sim *sim, Job *job)
{
    assert(job->due[TIMER_DEADLINE] == sim->now && job->released > job->finished);
    job->last_missed = 1 + time_max(job->finished, job->last_missed);
    sim->misses++;
    job_watch_deadline(sim, job);
    assert(job->due[TIMER_DEADLINE] > sim->now);
    REPORT(sim, .kind = EVENT_MISS,
           .clause = task_of(sim, job)->aborts ? &LATE_JOB_IS_ABORTED : &LATE_JOB_HAS_MISSED,
           .job = job, .instance = job->last_missed);
}

RARE void job_abort(Sim *sim, Job *job)
{
    job_miss(sim, job);
    if (job->wanted != NO_RESOURCE)
        waiter_withdraw(sim, job);
    job->due[TIMER_WAKE_UP] = TIME_NEVER;
    /* So that a kernel gives it no turn while it unlocks. */
    job->state = JOB_SLEEPING;
    while (job->holds)
        lock_release(sim, job, last_locked(sim, job));
    job_leave_semaphores(sim, job, job->inside);
    mark_deadlocks(sim);
    REPORT(sim, .kind = EVENT_ABORT, .job = job);
    retire(sim, job, TIME_NEVER);
}
