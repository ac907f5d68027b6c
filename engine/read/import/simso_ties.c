/*
 * In SimSo an equal never preempts the running job. Otherwise EDF takes the first in the file, and
 * the others take the job that has been ready longest, where a preempted job counts as new.
 */
#include "engine/read/import/simso_ties.h"

#include "engine/sim/sim.h"

enum {
    MAX_STEPS = 2000000
};

typedef struct {
    const Sim *sim;
    Time at;
    int chosen, rival;
} Tie;

static bool simso_may_prefer(const Sim *sim, const Job *rival, const Job *job, JobId before)
{
    if (same_job(before, job_id(job)) || same_job(before, job_id(rival)))
        return same_job(before, job_id(rival));
    /* The jobs of sporadic tasks have lost their place in the file. */
    bool order_is_lost = !task_of(sim, job)->period != !task_of(sim, rival)->period;
    if (sim->scenario->scheduler == SCHEDULER_EDF)
        return rival->index < job->index || order_is_lost;
    return job->remaining < task_work(task_of(sim, job)) ||
           (order_is_lost && job->since == rival->since);
}

static void look_for_tie(void *context, const Event *event)
{
    Tie *tie = context;
    const Sim *sim = tie->sim;
    if (event->kind != EVENT_DISPATCH || event->other.task == NOBODY ||
        event->value != event->against)
        return;
    for (int i = 0; tie->at == TIME_NEVER && i < sim->pending_count; i++) {
        const Job *rival = pending_job(sim, i);
        if (rival != running_job(sim) && rival->current == event->value &&
            simso_may_prefer(sim, rival, running_job(sim), event->via))
            *tie = (Tie){sim, event->time, sim->running, rival->index};
    }
}

void warn_of_simso_ties(Reading *reading)
{
    const Scenario *scenario = reading->scenario;
    Sim *sim = sim_start((Setup){scenario, scenario->protocol});
    if (!sim)
        return;
    Tie tie = {.sim = sim, .at = TIME_NEVER};
    sim->observer = (Observer){.context = &tie, .event = look_for_tie};
    while (tie.at == TIME_NEVER && sim->steps < MAX_STEPS / (1 + scenario->task_count / 16) &&
           sim_step(sim))
        continue;
    if (tie.at != TIME_NEVER)
        warn(reading, reading->review_place,
             "a tie decides this run: at %s, %s runs before its equal %s, and SimSo may choose the "
             "other",
             time_text(tie.at).text, scenario->tasks[tie.chosen].name,
             scenario->tasks[tie.rival].name);
    else if (!sim->ended)
        warn(reading, reading->review_place,
             "after %s, a tie may decide this run in another way than in SimSo",
             time_text(sim->now).text);
    sim_free(sim);
}
