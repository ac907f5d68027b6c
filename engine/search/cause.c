/*
 * A victim can be later only if some job does work ahead of it that, in the original run, was still
 * undone when the victim finished. The first such work that keeps a job waiting is the cause.
 */
#include "engine/search/cause.h"

#include <stdlib.h>

enum {
    MAX_STEPS = 1000000
};

/* How far a task has come. */
typedef struct {
    int64_t finished;
    ptrdiff_t op;
    Time into;
} Progress;

typedef struct {
    Time at, shortened_ends_at;
    JobId shortened;
    bool is_new; /* of a lock: the original run had not taken it when the victim finished */
} Moment;

typedef struct {
    const Anomaly *anomaly;
    const Sim *sim;
    Progress before[MAX_TASKS];
    Moment locked[MAX_RESOURCES];
    Moment latest;
    Cause cause;
    bool hits_victim;
} Inquiry;

static Progress progress_of(const Job *job)
{
    if (job->released == job->finished)
        return (Progress){job->finished, 0, 0};
    return (Progress){job->finished, job->op - job->task->body, job->op->duration - job->remaining};
}

/* How long the job can run on before it does new work. */
static Time old_work_left(const Job *job, Progress before)
{
    Progress now = progress_of(job);
    if (now.finished != before.finished)
        return now.finished < before.finished ? TIME_NEVER : 0;
    if (now.op != before.op)
        return now.op < before.op ? TIME_NEVER : 0;
    return now.into < before.into ? before.into - now.into : 0;
}

/* The nearest lock along the job's chain that the original run did not put in its way. */
static const Lock *new_obstacle(const Inquiry *inquiry, const Job *job)
{
    for (int i = 0; job->blocker && i < inquiry->sim->waiter_count; i++, job = job->blocker)
        if (job->wanted->holder == job->blocker && inquiry->locked[job->wanted->index].is_new)
            return job->wanted;
    return NULL;
}

/* What the most urgent of the jobs that wait for the runner wants from it, or NULL. */
static const Lock *most_wanted(const Sim *sim)
{
    const Job *first = NULL;
    for (int i = 0; i < sim->waiter_count; i++) {
        const Job *job = sim->waiters[i];
        if (job->wanted->holder == sim->running && (!first || job->current < first->current))
            first = job;
    }
    return first ? first->wanted : NULL;
}

/* The section that lets the runner go ahead of a higher job. */
static const Lock *privilege(const Sim *sim)
{
    Bounding bounding = sim->protocol->bounding;
    if (bounding < BOUNDING_ANY_SECTION)
        return most_wanted(sim);
    const Lock *chosen = sim->running->innermost;
    for (const Lock *lock = chosen; lock; lock = lock->outer)
        if (bounding == BOUNDING_ANY_SECTION || lock->ceiling <= chosen->ceiling)
            chosen = lock;
    return chosen;
}

static void blame(Inquiry *inquiry, Time at, const Job *waiting, JobId overtaken)
{
    const Job *runner = inquiry->sim->running;
    BlockingKind kind = sim_inversion(inquiry->sim, waiting);
    bool bystander = kind == BLOCKING_UNCONTROLLED || kind == BLOCKING_DEADLOCK;
    const Lock *lock = new_obstacle(inquiry, waiting);
    if (!lock && kind != BLOCKING_NONE && !bystander)
        lock = privilege(inquiry->sim);
    Moment moment = lock ? inquiry->locked[lock->index] : inquiry->latest;
    inquiry->cause =
        (Cause){.shortened = moment.shortened,
                .ends_at = moment.shortened_ends_at,
                .culprit = job_id(lock ? lock->holder : runner),
                .resource = lock ? lock->index : NO_RESOURCE,
                .at = lock ? moment.at : at,
                .overtaken = overtaken,
                .overtaken_release = task_release(waiting->task, overtaken.instance),
                .prolonger = job_id(lock && kind == BLOCKING_UNCONTROLLED ? runner : NULL)};
}

static void watch_time(void *context, const Sim *sim, Time to)
{
    Inquiry *inquiry = context;
    const Job *runner = sim->running;
    if (!runner || runner->spinning)
        return;
    JobId victim = inquiry->anomaly->victim.job;
    Time old = old_work_left(runner, inquiry->before[runner->index]);
    if (old < to - sim->now && !inquiry->hits_victim && runner->index != victim.task) {
        const Job *highest = sim->pending[sim->pending_count - 1];
        inquiry->hits_victim = sim->jobs[victim.task].released >= victim.instance;
        if (inquiry->hits_victim)
            blame(inquiry, sim->now + old, &sim->jobs[victim.task], victim);
        else if (highest->assigned < runner->assigned)
            blame(inquiry, sim->now + old, highest, job_id(highest));
    }
    Field duration = inquiry->anomaly->duration;
    if (runner->index == duration.task && runner->op == &runner->task->body[duration.op] &&
        runner->remaining == to - sim->now)
        inquiry->latest = (Moment){.shortened = job_id(runner), .shortened_ends_at = to};
}

static void watch_event(void *context, const Event *event)
{
    Inquiry *inquiry = context;
    inquiry->latest.at = event->time;
    if (event->kind != EVENT_LOCK)
        return;
    Progress now = progress_of(&inquiry->sim->jobs[event->job.task]);
    Progress before = inquiry->before[event->job.task];
    inquiry->locked[event->resource] = inquiry->latest;
    inquiry->locked[event->resource].is_new =
        now.finished != before.finished ? now.finished > before.finished : now.op > before.op;
}

static void run_to_finish(Sim *sim, JobId victim)
{
    const Job *job = &sim->jobs[victim.task];
    while (job->finished < victim.instance && !job->deadlocked && !job->spinning &&
           sim->steps < MAX_STEPS && sim_step(sim))
        continue;
}

bool anomaly_cause(Setup before, Setup after, const Anomaly *anomaly, Cause *cause)
{
    Inquiry *inquiry = calloc(1, sizeof *inquiry);
    Sim *original = sim_start(before);
    Sim *changed = sim_start(after);
    bool enough = inquiry && original && changed;
    if (enough) {
        run_to_finish(original, anomaly->victim.job);
        for (int i = 0; i < before.scenario->task_count; i++)
            inquiry->before[i] = progress_of(&original->jobs[i]);
        inquiry->anomaly = anomaly;
        inquiry->sim = changed;
        inquiry->latest.shortened = job_id(NULL);
        inquiry->cause = (Cause){.shortened = job_id(NULL),
                                 .culprit = job_id(NULL),
                                 .resource = NO_RESOURCE,
                                 .prolonger = job_id(NULL)};
        changed->observer = (Observer){inquiry, watch_event, watch_time, NULL};
        run_to_finish(changed, anomaly->victim.job);
        *cause = inquiry->cause;
        cause->stuck_at = sim_is_stuck(changed) ? changed->stuck_at : TIME_NEVER;
        cause->outcome = changed->outcome;
        /* A lock taken before the change took effect is taken in both runs, and decides nothing. */
        if (cause->shortened.task == NOBODY) {
            cause->shortened = inquiry->latest.shortened;
            cause->at = cause->ends_at = inquiry->latest.shortened_ends_at;
            cause->resource = NO_RESOURCE;
        }
    }
    sim_free(original);
    sim_free(changed);
    free(inquiry);
    return enough;
}
