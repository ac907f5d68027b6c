/*
 * A victim can be later only if some job does work ahead of it that, in the original run, was still
 * undone when the victim finished. The first such work that keeps a job waiting is the cause.
 */
#include "engine/search/anomalies/cause.h"

#include <stdlib.h>

enum {
    MAX_STEPS = 1000000
};

/* How far a task has come. */
typedef struct {
    int64_t finished;
    int op;
    Time into;
} Progress;

typedef struct {
    Time at, shortened_ends_at;
    JobId shortened;
    bool is_new; /* of a lock: the original run had not taken it when the victim finished */
} LockMoment;

typedef struct {
    const Anomaly *anomaly;
    const Sim *sim;
    Progress before[MAX_TASKS];
    LockMoment latest;
    Cause cause;
    bool hits_victim;
    int64_t lost, lost_before; /* signals, in the changed run and in the original one */
    Event first_lost;          /* beyond that number */
    LockMoment locked[]; /* for each task and resource, as several jobs can hold units of one */
} CauseSearch;

static int hold_number(const Sim *sim, int task, int resource)
{
    return task * sim->scenario->resource_count + resource;
}

static Progress progress_of(const Sim *sim, const Job *job)
{
    if (job->released == job->finished)
        return (Progress){job->finished, 0, 0};
    return (Progress){job->finished, job->op,
                      planned_duration(task_of(sim, job), job->finished + 1, job->op) -
                          job->remaining};
}

/* How long the job can run on before it does new work. */
static Time old_work_left(const Sim *sim, const Job *job, Progress before)
{
    Progress now = progress_of(sim, job);
    if (now.finished != before.finished)
        return now.finished < before.finished ? TIME_NEVER : 0;
    if (now.op != before.op)
        return now.op < before.op ? TIME_NEVER : 0;
    return now.into < before.into ? before.into - now.into : 0;
}

/* The nearest lock along the job's chain that the original run did not put in its way. */
static const Lock *new_obstacle(const CauseSearch *search, const Job *job)
{
    const Sim *sim = search->sim;
    for (int i = 0; job->blocker != NOBODY && i < sim->waiter_count;
         i++, job = blocker_of(sim, job))
        if (sim->locks[job->wanted].holder == job->blocker &&
            search->locked[hold_number(sim, job->blocker, job->wanted)].is_new)
            return &sim->locks[job->wanted];
    return NULL;
}

/* What the most urgent of the jobs that wait for the runner wants from it, or NULL. */
static const Lock *most_wanted(const Sim *sim)
{
    const Job *first = NULL;
    for (int i = 0; i < sim->waiter_count; i++) {
        const Job *job = waiter_at(sim, i);
        if (sim->locks[job->wanted].holder == sim->running &&
            (!first || job->current < first->current))
            first = job;
    }
    return first ? &sim->locks[first->wanted] : NULL;
}

/* The section that lets the runner go ahead of a higher job. */
static const Lock *section_that_goes_ahead(const Sim *sim)
{
    Bounding bounding = sim->protocol->bounding;
    if (bounding < BOUNDING_ANY_SECTION)
        return most_wanted(sim);
    const Lock *chosen = NULL;
    for (const Hold *hold = NULL; (hold = earlier_hold(sim, running_job(sim), hold));)
        if (!chosen || bounding == BOUNDING_ANY_SECTION ||
            sim->locks[hold->resource].ceiling <= chosen->ceiling)
            chosen = &sim->locks[hold->resource];
    return chosen;
}

static void record_cause(CauseSearch *search, Time at, const Job *waiting, JobId overtaken)
{
    const Job *runner = running_job(search->sim);
    BlockingKind kind = sim_inversion(search->sim, waiting);
    bool bystander = kind == BLOCKING_UNCONTROLLED || kind == BLOCKING_DEADLOCK;
    const Lock *lock = new_obstacle(search, waiting);
    if (!lock && kind != BLOCKING_NONE && !bystander)
        lock = section_that_goes_ahead(search->sim);
    LockMoment moment =
        lock ? search->locked[hold_number(search->sim, lock->holder, lock->index)] : search->latest;
    search->cause = (Cause){
        .shortened = moment.shortened,
        .ends_at = moment.shortened_ends_at,
        .culprit = job_id(lock ? holder_of(search->sim, lock->index) : runner),
        .resource = lock ? lock->index : NO_RESOURCE,
        .at = lock ? moment.at : at,
        .overtaken = overtaken,
        .overtaken_release = planned_release(task_of(search->sim, waiting), overtaken.instance),
        .prolonger = job_id(lock && kind == BLOCKING_UNCONTROLLED ? runner : NULL)};
}

static void watch_time(void *context, const Sim *sim, Time to)
{
    CauseSearch *search = context;
    const Job *runner = running_job(sim);
    if (!runner || sim_spins(sim))
        return;
    JobId victim = search->anomaly->victim.job;
    Time old = old_work_left(sim, runner, search->before[runner->index]);
    if (old < to - sim->now && !search->hits_victim && runner->index != victim.task) {
        const Job *highest = pending_job(sim, sim->pending_count - 1);
        search->hits_victim = sim->jobs[victim.task].released >= victim.instance;
        if (search->hits_victim)
            record_cause(search, sim->now + old, &sim->jobs[victim.task], victim);
        else if (highest->assigned < runner->assigned)
            record_cause(search, sim->now + old, highest, job_id(highest));
    }
    Field duration = search->anomaly->duration;
    if (runner->index == duration.task && runner->op == duration.op &&
        runner->remaining == to - sim->now)
        search->latest = (LockMoment){.shortened = job_id(runner), .shortened_ends_at = to};
}

/* Only a signal that the victim waits for can explain its delay. */
static bool is_lost_to_victim(const CauseSearch *search, const Event *event)
{
    if (event->kind != EVENT_LOST_SIGNAL)
        return false;
    const Op *op = search->sim->scenario->tasks[search->anomaly->victim.job.task].body;
    while (op->kind != OP_END && !(op->kind == OP_WAIT && op->resource == event->resource))
        op++;
    return op->kind != OP_END;
}

static void watch_event(void *context, const Event *event)
{
    CauseSearch *search = context;
    search->latest.at = event->time;
    if (is_lost_to_victim(search, event) && ++search->lost > search->lost_before &&
        search->first_lost.kind != EVENT_LOST_SIGNAL)
        search->first_lost = *event;
    if (event->kind != EVENT_LOCK)
        return;
    Progress now = progress_of(search->sim, &search->sim->jobs[event->job.task]);
    Progress before = search->before[event->job.task];
    LockMoment *moment =
        &search->locked[hold_number(search->sim, event->job.task, event->resource)];
    *moment = search->latest;
    moment->is_new =
        now.finished != before.finished ? now.finished > before.finished : now.op > before.op;
}

static void count_lost_signals(void *context, const Event *event)
{
    CauseSearch *search = context;
    search->lost_before += is_lost_to_victim(search, event);
}

static void run_to_finish(Sim *sim, JobId victim)
{
    const Job *job = &sim->jobs[victim.task];
    bool can_recover = sim->scenario->features & FEATURE_ABORT; /* an abort can end a deadlock */
    while (job->finished < victim.instance && (can_recover || !is_stuck(job)) &&
           sim->steps < MAX_STEPS && sim_step(sim))
        continue;
}

bool anomaly_cause(Setup before, Setup after, const Anomaly *anomaly, Cause *cause)
{
    size_t holds = (size_t)after.scenario->task_count * (size_t)after.scenario->resource_count;
    CauseSearch *search = calloc(1, sizeof *search + holds * sizeof(LockMoment));
    Sim *original = sim_start(before);
    Sim *changed = sim_start(after);
    bool enough = search && original && changed;
    if (enough) {
        search->anomaly = anomaly;
        search->sim = changed;
        original->observer = (Observer){.context = search, .event = count_lost_signals};
        run_to_finish(original, anomaly->victim.job);
        for (int i = 0; i < before.scenario->task_count; i++)
            search->before[i] = progress_of(original, &original->jobs[i]);
        search->latest.shortened = job_id(NULL);
        search->cause = (Cause){.shortened = job_id(NULL),
                                .culprit = job_id(NULL),
                                .resource = NO_RESOURCE,
                                .prolonger = job_id(NULL)};
        changed->observer = (Observer){search, watch_event, watch_time, NULL};
        run_to_finish(changed, anomaly->victim.job);
        *cause = search->cause;
        cause->stuck_at = sim_is_stuck(changed) ? changed->stuck_at : TIME_NEVER;
        cause->outcome = changed->outcome;
        cause->lost = search->first_lost.resource;
        cause->lost_at =
            search->first_lost.kind == EVENT_LOST_SIGNAL ? search->first_lost.time : TIME_NEVER;
        /* A lock taken before the change took effect is taken in both runs, and decides nothing. */
        if (cause->shortened.task == NOBODY) {
            cause->shortened = search->latest.shortened;
            cause->at = cause->ends_at = search->latest.shortened_ends_at;
            cause->resource = NO_RESOURCE;
        }
    }
    sim_free(original);
    sim_free(changed);
    free(search);
    return enough;
}
