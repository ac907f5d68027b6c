#include "engine/search/verify/exactness.h"

#include <stdlib.h>

Time exact_grain(const Scenario *scenario)
{
    return time_gcd(scenario_written_grain(scenario),
                    scenario->horizon == TIME_NEVER ? 0 : scenario->horizon);
}

Time step_finer_than(Time grain, int64_t n)
{
    enum {
        MOST_TRIES = 1000000
    };
    for (int64_t k = n + 1; k <= grain && k <= n + MOST_TRIES; k++)
        if (grain % k == 0)
            return grain / k;
    return n < grain ? 1 : 0;
}

bool has_timed_waits(const Scenario *scenario)
{
    for (int i = 0; i < scenario->task_count; i++)
        for (const Op *op = scenario->tasks[i].body; op->kind != OP_END; op++)
            if (op->kind != OP_INNER_LOCK && op->wait && op->wait != TIME_NEVER)
                return true;
    return false;
}

Limit upper_limit(Time latest, Time grain)
{
    bool is_reached = !grain || latest == TIME_NEVER || latest % grain == 0;
    return (Limit){is_reached ? latest : latest - latest % grain + grain, is_reached};
}

Limit lower_limit(Time earliest, Time grain)
{
    bool is_reached = !grain || earliest == TIME_NEVER || earliest % grain == 0;
    return (Limit){is_reached ? earliest : earliest - earliest % grain, is_reached};
}

/* When a job can be pending, in any run. */
typedef struct {
    Time from, to;
    int64_t ranged_values;
} Presence;

static int by_start(const void *left, const void *right)
{
    Time a = ((const Presence *)left)->from;
    Time b = ((const Presence *)right)->from;
    return (a > b) - (a < b);
}

static Presence presence_of(const Verification *verification, JobId job)
{
    const Task *task = &verification->ranges.setup.scenario->tasks[job.task];
    Presence presence = {task_release(task, job.instance), extremes_of(verification, job)->latest,
                         ranged_values_of(&verification->ranges, task)};
    if (task->aborts && presence.to == TIME_NEVER)
        presence.to =
            time_max(task_deadline(task, job.instance), latest_release(task, job.instance));
    return presence;
}

/*
 * The finishes are those of a grid, but that is enough: if the grid is exact for the first stretch,
 * no real run of it lasts into the second, and so on.
 */
int64_t ranged_values_in_a_stretch(const Verification *verification)
{
    int tasks = verification->ranges.setup.scenario->task_count;
    Presence *jobs = malloc(((size_t)verification->first[tasks] + 1) * sizeof(Presence));
    if (!jobs)
        return -1;
    size_t count = 0;
    for (JobId job = {0}; job.task < tasks; job.task++)
        for (job.instance = 1; job.instance <= verified_job_count(verification, job.task);
             job.instance++)
            jobs[count++] = presence_of(verification, job);
    qsort(jobs, count, sizeof(Presence), by_start);
    int64_t most = 0;
    int64_t values = 0;
    Time busy_until = -1;
    for (size_t i = 0; i < count; i++) {
        /* Jobs that can arrive together are in one stretch, even if one of them takes no time. */
        bool is_new = busy_until <= jobs[i].from && (!i || jobs[i - 1].from < jobs[i].from);
        /* A semaphore's count outlasts an idle time. */
        is_new &= !verification->ranges.setup.scenario->semaphore_count;
        values = (is_new ? 0 : values) + jobs[i].ranged_values;
        most = time_max(most, values);
        busy_until = time_max(busy_until, jobs[i].to);
    }
    free(jobs);
    return most;
}
