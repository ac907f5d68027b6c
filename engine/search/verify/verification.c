#include "engine/search/verify/verification.h"

#include <stdlib.h>

enum {
    NO_FINISH_YET = -1
};

typedef struct {
    Verification *verification;
    int64_t always_finished[MAX_TASKS]; /* the fewest jobs of each task at the end of a run */
} Collector;

static void take_result(void *context, const JobResult *result)
{
    Verification *verification = ((Collector *)context)->verification;
    Extremes *job = extremes_of(verification, result->job);
    job->earliest = time_min(job->earliest, result->finish);
    job->latest = time_max(job->latest, result->finish);
    job->latest_known = result->finish == TIME_NEVER ? job->latest_known
                                                     : time_max(job->latest_known, result->finish);
    job->most_blocked = time_max(job->most_blocked, result->blocked);
    job->can_miss |= result->missed;
    verification->can_miss |= result->missed;
}

static Branch look(void *context, const Sim *sim)
{
    Collector *collector = context;
    Verification *verification = collector->verification;
    verification->can_deadlock |= sim->outcome == OUTCOME_DEADLOCK;
    verification->can_livelock |= sim->outcome == OUTCOME_LIVELOCK;
    for (int i = 0; sim->ended && i < sim->scenario->task_count; i++)
        collector->always_finished[i] =
            time_min(collector->always_finished[i], sim->jobs[i].finished);
    /* A search that stops early must know of a miss before the job finishes. */
    for (int i = 0; sim->misses && i < sim->pending_count; i++) {
        const Job *job = pending_job(sim, i);
        if (job->last_missed > job->finished)
            verification->can_miss =
                extremes_of(verification, (JobId){job->index, job->last_missed})->can_miss = true;
    }
    return BRANCH_GOES_ON;
}

static int64_t jobs_before_horizon(const Scenario *scenario, const Task *task)
{
    if (task->release >= scenario->horizon)
        return 0;
    return task->period ? (scenario->horizon - task->release - 1) / task->period + 1 : 1;
}

/* False if their results alone would take more than that. */
static bool count_jobs(Verification *verification, size_t memory)
{
    const Scenario *scenario = verification->ranges.setup.scenario;
    if (scenario_jobs(scenario, scenario->horizon) * sizeof(Extremes) > (double)memory)
        return false;
    for (int i = 0; i < scenario->task_count; i++)
        verification->first[i + 1] =
            verification->first[i] + jobs_before_horizon(scenario, &scenario->tasks[i]);
    return true;
}

static void collect(Verification *verification, size_t memory, int64_t most_work)
{
    int tasks = verification->ranges.setup.scenario->task_count;
    Collector collector = {.verification = verification};
    for (int64_t i = 0; i < verification->first[tasks]; i++)
        verification->jobs[i] = (Extremes){.earliest = TIME_NEVER, .latest = NO_FINISH_YET};
    for (int i = 0; i < tasks; i++)
        collector.always_finished[i] = verified_job_count(verification, i);
    verification->explored = explore(&(Exploration){.ranges = verification->ranges,
                                                    .memory = memory,
                                                    .most_work = most_work,
                                                    .context = &collector,
                                                    .result = take_result,
                                                    .look = look,
                                                    .most_changes = ANY_NUMBER_OF_CHANGES});
    for (JobId job = {0}; job.task < tasks; job.task++)
        for (job.instance = 1; job.instance <= verified_job_count(verification, job.task);
             job.instance++) {
            Extremes *extremes = extremes_of(verification, job);
            if (job.instance > collector.always_finished[job.task] ||
                extremes->latest == NO_FINISH_YET)
                extremes->latest = TIME_NEVER;
        }
}

Verification *verify_within(Ranges ranges, size_t memory, int64_t most_work)
{
    Verification *verification = calloc(1, sizeof *verification);
    if (!verification)
        return NULL;
    verification->ranges = ranges;
    verification->explored.extent = EXPLORED_TO_MEMORY_LIMIT;
    if (!count_jobs(verification, memory / 2))
        return verification;
    size_t size = (size_t)verification->first[ranges.setup.scenario->task_count] * sizeof(Extremes);
    verification->jobs = malloc(size + 1);
    if (!verification->jobs) {
        free(verification);
        return NULL;
    }
    collect(verification, size < memory ? memory - size : 0, most_work);
    return verification;
}

Verification *verify(Ranges ranges)
{
    return verify_within(ranges, (size_t)VERIFY_MEBIBYTES << 20, VERIFY_WORK);
}

void verification_free(Verification *verification)
{
    if (verification)
        free(verification->jobs);
    free(verification);
}

bool is_complete(const Verification *verification)
{
    return verification->explored.extent == EXPLORED_ALL;
}

bool can_fail(const Verification *verification)
{
    return verification->can_miss || verification->can_deadlock || verification->can_livelock;
}

bool hides_overload(const Scenario *scenario)
{
    return !scenario->horizon_written && scenario_utilisation(scenario) > 1 + 1e-9;
}

bool is_proved_safe(const Verification *verification)
{
    return is_complete(verification) && !can_fail(verification) &&
           !is_sample(&verification->ranges) &&
           !hides_overload(verification->ranges.setup.scenario);
}

Time extreme_value(const Extremes *extremes, Extreme extreme)
{
    if (extreme == EXTREME_BLOCKING)
        return extremes->most_blocked;
    return extreme == EXTREME_LATEST ? extremes->latest : extremes->earliest;
}

bool may_never_finish(const Verification *verification, JobId job)
{
    const Scenario *scenario = verification->ranges.setup.scenario;
    const Extremes *extremes = extremes_of(verification, job);
    if (extremes->latest != TIME_NEVER || scenario->horizon == TIME_NEVER)
        return extremes->latest == TIME_NEVER && is_complete(verification);
    return extremes->can_miss && is_complete(verification) &&
           (verification->can_deadlock || verification->can_livelock ||
            scenario->tasks[job.task].aborts);
}

bool has_witness(const Verification *verification, JobId job, Extreme extreme)
{
    return job.task != NOBODY && job.instance <= verified_job_count(verification, job.task) &&
           (is_complete(verification) ||
            extreme_value(extremes_of(verification, job), extreme) != TIME_NEVER);
}

/* Compared by rank first, and then by amount. */
typedef struct {
    int rank;
    Time amount;
} Score;

static Score score_of(const Verification *verification, JobId job, Extreme extreme)
{
    const Scenario *scenario = verification->ranges.setup.scenario;
    const Task *task = &scenario->tasks[job.task];
    const Extremes *extremes = extremes_of(verification, job);
    Time value = extreme_value(extremes, extreme);
    Time release = task_release(task, job.instance);
    if (extreme == EXTREME_BLOCKING)
        return (Score){1, value};
    if (extreme == EXTREME_EARLIEST)
        return (Score){1, release - value};
    Time deadline = task_deadline(task, job.instance);
    if (may_never_finish(verification, job))
        return (Score){extremes->can_miss ? 5 : 2, 0};
    /* A job that only the horizon cuts off shows the least. */
    if (value == TIME_NEVER)
        return (Score){extremes->can_miss ? 3 : 0, 0};
    if (deadline == TIME_NEVER)
        return (Score){1, value - extremes->earliest};
    return (Score){extremes->can_miss ? 4 : 2, value - deadline};
}

JobId most_extreme_job(const Verification *verification, int task, Extreme extreme)
{
    JobId best = {NOBODY, 0};
    Score most = {-1, 0};
    for (JobId job = {0}; job.task < verification->ranges.setup.scenario->task_count; job.task++)
        for (job.instance = 1; (task == NOBODY || job.task == task) &&
                               job.instance <= verified_job_count(verification, job.task);
             job.instance++) {
            Score score = score_of(verification, job, extreme);
            if (score.rank > most.rank || (score.rank == most.rank && score.amount > most.amount)) {
                most = score;
                best = job;
            }
        }
    return best;
}
