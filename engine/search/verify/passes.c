#include "engine/search/verify/passes.h"

#include "engine/base/progress.h"
#include "engine/search/verify/exactness.h"
#include "engine/search/verify/samples.h"

#include <stdlib.h>

enum {
    STEPS_BETWEEN_REPORTS = 4096,
    /* Only its figures count against the memory, and not where each was found. */
    BYTES_A_JOB = 40,
};

typedef struct {
    Verification *verification;
    Time grain;
    Origin origin;                      /* of the run that is being followed */
    int64_t always_finished[MAX_TASKS]; /* the fewest jobs of each task at the end of a run */
} Collector;

static void take_latest(const Collector *collector, Extremes *job, Time finish)
{
    if (job->has_ended && finish <= job->latest)
        return;
    Limit old = upper_limit(job->latest, collector->grain);
    Limit new = upper_limit(finish, collector->grain);
    if (!job->has_ended || job->rounder_origin == collector->origin || old.time != new.time ||
        new.is_reached) {
        job->rounder_latest = finish;
        job->rounder_origin = collector->origin;
    }
    job->has_ended = true;
    job->latest = finish;
    job->origins[EXTREME_LATEST] = collector->origin;
}

static void take_result(void *context, const JobResult *result)
{
    const Collector *collector = context;
    Extremes *job = extremes_of(collector->verification, result->job);
    if (result->finish < job->earliest || !job->has_ended)
        job->origins[EXTREME_EARLIEST] = collector->origin;
    if (result->blocked > job->most_blocked || !job->has_ended)
        job->origins[EXTREME_BLOCKING] = collector->origin;
    take_latest(collector, job, result->finish);
    job->earliest = time_min(job->earliest, result->finish);
    job->latest_known = result->finish == TIME_NEVER ? job->latest_known
                                                     : time_max(job->latest_known, result->finish);
    job->most_blocked = time_max(job->most_blocked, result->blocked);
    job->can_miss |= result->missed;
    collector->verification->can_miss |= result->missed;
}

/* A job that the run has not even released has no result. */
static void take_unfinished(Collector *collector, const Sim *sim)
{
    for (int i = 0; i < sim->scenario->task_count; i++)
        for (int64_t *last = &collector->always_finished[i]; *last > sim->jobs[i].finished; --*last)
            take_latest(collector, extremes_of(collector->verification, (JobId){i, *last}),
                        TIME_NEVER);
}

static void take_stranded(const Collector *collector, const Sim *sim)
{
    bool is_hopeless[MAX_TASKS];
    find_hopeless_waiters(sim, is_hopeless);
    collector->verification->can_hang |= sim_hangs(sim);
    for (int i = 0; i < sim->waiter_count; i++)
        if (is_hopeless[sim->waiters[i]])
            extremes_of(collector->verification, job_id(waiter_at(sim, i)))->can_wait_for_ever =
                true;
}

/* The outcome does not tell, because an unpacked state has forgotten it. */
static void take_stuck(const Collector *collector, const Sim *sim)
{
    bool has_stuck_job = false;
    for (int i = 0; i < sim->pending_count; i++)
        has_stuck_job |= is_stuck(pending_job(sim, i));
    if (!has_stuck_job)
        return;
    bool is_hopeless[MAX_TASKS];
    find_hopeless_waiters(sim, is_hopeless);
    for (int i = 0; i < sim->pending_count; i++) {
        const Job *job = pending_job(sim, i);
        if (is_stuck(job) || sim->now < sim->horizon || is_hopeless[job->index])
            extremes_of(collector->verification, job_id(job))->can_be_stuck = true;
    }
}

static Branch look(void *context, const Sim *sim)
{
    Collector *collector = context;
    Verification *verification = collector->verification;
    if (!can_get_stuck(verification))
        verification->stuck_origin = collector->origin;
    verification->can_deadlock |= sim->outcome == OUTCOME_DEADLOCK;
    verification->can_livelock |= sim->outcome == OUTCOME_LIVELOCK;
    if (sim->ended) {
        take_unfinished(collector, sim);
        if (sim->scenario->features & FEATURE_WAIT)
            take_stranded(collector, sim);
        take_stuck(collector, sim);
    }
    /* A search that stops early must know of a miss before the job finishes. */
    for (int i = 0; sim->misses && i < sim->pending_count; i++) {
        const Job *job = pending_job(sim, i);
        if (job->last_missed > job->finished)
            verification->can_miss =
                extremes_of(verification, (JobId){job->index, job->last_missed})->can_miss = true;
    }
    return BRANCH_GOES_ON;
}

Verification *verification_new(Ranges ranges, size_t memory)
{
    const Scenario *scenario = ranges.setup.scenario;
    Verification *verification = calloc(1, sizeof *verification);
    if (!verification)
        return NULL;
    verification->ranges = ranges;
    verification->first_step = ranges.step;
    verification->explored.extent = EXPLORED_TO_MEMORY_LIMIT;
    double jobs = 0;
    for (int i = 0; i < scenario->task_count; i++)
        jobs += (double)most_jobs_before(&ranges, &scenario->tasks[i], scenario->horizon);
    if (jobs * BYTES_A_JOB > (double)memory / 2)
        return verification;
    for (int i = 0; i < scenario->task_count; i++)
        verification->first[i + 1] =
            verification->first[i] +
            most_jobs_before(&ranges, &scenario->tasks[i], scenario->horizon);
    size_t count = (size_t)verification->first[scenario->task_count];
    verification->memory = count * BYTES_A_JOB < memory ? memory - count * BYTES_A_JOB : 0;
    verification->jobs = malloc(count * sizeof(Extremes) + 1);
    if (!verification->jobs) {
        free(verification);
        return NULL;
    }
    for (size_t i = 0; i < count; i++)
        verification->jobs[i] = (Extremes){.earliest = TIME_NEVER, .latest = TIME_NEVER};
    return verification;
}

static void start_collector(Collector *collector, Verification *verification, Origin origin)
{
    collector->verification = verification;
    collector->origin = origin;
    collector->grain = exact_grain(verification->ranges.setup.scenario);
    for (int i = 0; i < verification->ranges.setup.scenario->task_count; i++)
        collector->always_finished[i] = verified_job_count(verification, i);
}

Explored pass_over_grid(Verification *verification, Time step, int64_t most_work)
{
    if (!verification->jobs)
        return verification->explored;
    assert(verification->pass_count < MAX_PASSES);
    Collector collector;
    verification->pass_steps[verification->pass_count++] = step;
    start_collector(&collector, verification, -verification->pass_count);
    return explore(
        &(Exploration){.ranges = {verification->ranges.setup, step, verification->ranges.shorter},
                       .memory = verification->memory,
                       .most_work = most_work,
                       .context = &collector,
                       .result = take_result,
                       .look = look,
                       .most_changes = ANY_NUMBER_OF_CHANGES});
}

void pass_over_samples(Verification *verification, int64_t most_steps)
{
    Ranges ranges = {verification->ranges.setup, verification->first_step,
                     verification->ranges.shorter};
    Sim *sim = verification->jobs ? sim_start(ranges.setup) : NULL;
    if (!sim)
        return;
    Collector collector;
    start_collector(&collector, verification, 0);
    Sample sample = {&ranges, 0};
    TimeSource source = source_of_sample(&sample);
    bool goes_on = true;
    for (int64_t steps = 0; goes_on; collector.origin = ++sample.number) {
        sim_restart_from(sim, &source);
        sim->observer = (Observer){.context = &collector, .result = take_result};
        while (goes_on && !sim->ended) {
            sim_step(sim);
            look(&collector, sim);
            goes_on = ++steps % STEPS_BETWEEN_REPORTS || (steps < most_steps && progress_report(0));
        }
    }
    sim_free(sim);
}
