#include "engine/search/verify/verification.h"

#include <stdlib.h>

void verification_free(Verification *verification)
{
    if (verification)
        free(verification->jobs);
    free(verification);
}

Rounds rounds_of(const Verification *verification, int task)
{
    Rounds rounds = {0};
    for (JobId job = {task, 1}; job.instance <= verified_job_count(verification, task);
         job.instance++) {
        rounds.fewest += extremes_of(verification, job)->latest != TIME_NEVER;
        rounds.most += extremes_of(verification, job)->earliest != TIME_NEVER;
    }
    return rounds;
}

bool is_complete(const Verification *verification)
{
    return verification->explored.extent == EXPLORED_ALL;
}

bool can_get_stuck(const Verification *verification)
{
    return verification->can_deadlock || verification->can_livelock || verification->can_hang;
}

bool can_fail(const Verification *verification)
{
    return verification->can_miss || can_get_stuck(verification);
}

bool hides_overload(const Scenario *scenario)
{
    return !scenario->horizon_written && scenario_utilisation(scenario) > 1 + 1e-9;
}

bool is_proved_safe(const Verification *verification)
{
    return passes_check(verification) &&
           (verification->analysis_proves || verification->exactness == EXACT);
}

bool passes_check(const Verification *verification)
{
    if (verification->analysis_proves && !can_fail(verification))
        return true;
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
    if ((extremes->can_wait_for_ever || extremes->can_be_stuck) &&
        !is_loop(&scenario->tasks[job.task]))
        return true;
    if (extremes->latest != TIME_NEVER || scenario->horizon == TIME_NEVER)
        return extremes->latest == TIME_NEVER && extremes->has_ended;
    return extremes->can_miss && extremes->has_ended &&
           (verification->can_deadlock || verification->can_livelock ||
            scenario->tasks[job.task].aborts);
}

bool has_witness(const Verification *verification, JobId job, Extreme extreme)
{
    return job.task != NOBODY && job.instance <= verified_job_count(verification, job.task) &&
           (is_complete(verification) ||
            (extreme == EXTREME_LATEST && extremes_of(verification, job)->has_ended) ||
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
    /* A loop's worst run is the one with the fewest rounds. */
    if (is_loop(task) && value == TIME_NEVER && extremes->earliest != TIME_NEVER)
        return (Score){2, -job.instance};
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
