/*
 * A candidate is a release time for each task. It is simulated until the victim finishes, and its
 * score is the victim's blocking. The best one is kept. At the end it is written into a scenario
 * and run once more, so that what is reported is what a user will see.
 */
#include "engine/search/worst/candidates.h"
#include "engine/base/progress.h"

#include <stdlib.h>
#include <string.h>

enum {
    /* In steps. */
    MAX_WORK = 6000000,
    MAX_TRY = 200000,
};

Candidates *candidates_new(const Analysis *analysis, int victim)
{
    Candidates *candidates = calloc(1, sizeof *candidates);
    Scenario *scenario = scenario_copy(analysis->setup.scenario);
    for (int i = 0; scenario && i < scenario->task_count; i++)
        task_drop_actuals(&scenario->tasks[i]);
    /* With it, no release could move. */
    if (scenario)
        scenario->starts_as_created = false;
    Sim *sim = scenario ? sim_new(scenario, analysis->setup.protocol, TIME_RUN_MAX) : NULL;
    if (!candidates || !sim) {
        sim_free(sim);
        scenario_free(scenario);
        free(candidates);
        return NULL;
    }
    *candidates = (Candidates){.analysis = analysis,
                               .scenario = scenario,
                               .sim = sim,
                               .victim = victim,
                               .shortest = TIME_NEVER};
    for (int i = 0; i < scenario->task_count; i++)
        for (const Op *op = scenario->tasks[i].body; op->kind != OP_END; op++)
            if (op->kind == OP_RUN && op->duration < candidates->shortest)
                candidates->shortest = op->duration;
    if (candidates->shortest == TIME_NEVER)
        candidates->shortest = scenario_grain(scenario);
    return candidates;
}

bool candidates_at_work_limit(const Candidates *candidates)
{
    return candidates->work > MAX_WORK || !progress_report((double)candidates->work / MAX_WORK);
}

Time candidate_margin(const Candidates *candidates, int count)
{
    Time most = candidates->shortest / 10 / count;
    Time power = 1;
    while (power <= most / 10)
        power *= 10;
    if (most >= 5 * power)
        return 5 * power;
    return most >= 2 * power ? 2 * power : power;
}

Time candidate_from_chain(Candidates *candidates, const Section *const *chain, int count,
                          Time margin)
{
    for (int i = 0; i < candidates->scenario->task_count; i++)
        candidates->releases[i] = TIME_NEVER;
    Time now = 0;
    for (int i = 0; i < count; i++) {
        candidates->releases[chain[i]->task] = now;
        now = time_sum(now, time_sum(chain[i]->start, margin));
        now = now < TIME_INPUT_MAX ? now : TIME_INPUT_MAX;
    }
    return now;
}

static void note_blocking(void *context, const Sim *sim, Time to)
{
    Candidates *candidates = context;
    candidates->work++;
    if (candidates->victim != NOBODY && sim->jobs[candidates->victim].finished == 0 &&
        sim_inversion(sim, &sim->jobs[candidates->victim]) != BLOCKING_NONE)
        candidates->blocked += to - sim->now;
}

/* Whether more of the run could matter. */
static bool goes_on(const Candidates *candidates)
{
    const Sim *sim = candidates->sim;
    if (sim_is_stuck(sim))
        return candidates->victim != NOBODY && sim->now <= candidates->length;
    if (candidates->victim != NOBODY)
        return sim->jobs[candidates->victim].finished == 0;
    return sim->now <= candidates->length;
}

Sim *candidate_start_run(Candidates *candidates)
{
    Scenario *scenario = candidates->scenario;
    Time work = 0;
    candidates->latest = 0;
    for (int i = 0; i < scenario->task_count; i++) {
        bool takes_part = candidates->releases[i] != TIME_NEVER;
        scenario->tasks[i].release = takes_part ? candidates->releases[i] : TIME_RUN_MAX;
        candidates->latest =
            takes_part ? time_max(candidates->latest, candidates->releases[i]) : candidates->latest;
        work = takes_part ? time_sum(work, task_span(&scenario->tasks[i])) : work;
    }
    candidates->length = time_sum(candidates->latest, time_product(work, 2));
    candidates->work += scenario->task_count;
    sim_restart(candidates->sim);
    return candidates->sim;
}

void simulate_candidate(Candidates *candidates, Time by)
{
    Sim *sim = candidate_start_run(candidates);
    sim->observer = (Observer){.context = candidates, .elapse = note_blocking};
    candidates->blocked = 0;
    int64_t limit = candidates->work + MAX_TRY;
    while (candidates->work < limit && goes_on(candidates) && sim_step(sim))
        continue;
    Time score = candidates->victim == NOBODY ? candidates->sim->outcome == OUTCOME_DEADLOCK
                                              : candidates->blocked;
    if (score - (candidates->best ? by : 0) <= candidates->best ||
        candidates->latest > TIME_INPUT_MAX)
        return;
    candidates->best = score;
    candidates->best_end =
        candidates->sim->now < candidates->length || !sim_is_stuck(candidates->sim)
            ? candidates->sim->now
            : candidates->length;
    memcpy(candidates->best_releases, candidates->releases, sizeof candidates->releases);
}

/* Jobs that take no part arrive at a round time after the end. False if that is too late. */
static bool adopt_best(Candidates *candidates)
{
    Scenario *scenario = candidates->scenario;
    Time grain = scenario_grain(candidates->analysis->setup.scenario);
    Time after = time_product(candidates->best_end / grain + 1, grain);
    for (int i = 0; i < scenario->task_count; i++) {
        Task *task = &scenario->tasks[i];
        task->release =
            candidates->best_releases[i] == TIME_NEVER ? after : candidates->best_releases[i];
        if (task->release > TIME_INPUT_MAX || (!task->period && task->deadline != TIME_NEVER &&
                                               task_deadline(task, 1) > TIME_INPUT_MAX))
            return false;
    }
    if (!scenario_derive(scenario))
        return false;
    if (scenario->horizon >= after)
        return true;
    scenario->horizon = after;
    scenario->horizon_written = true;
    scenario->horizon_cut_short = false;
    return after <= TIME_INPUT_MAX;
}

static void note_result(void *context, const JobResult *result)
{
    Candidates *candidates = context;
    if (result->job.task == candidates->victim && result->blocked > candidates->shown.blocked) {
        candidates->shown.blocked = result->blocked;
        candidates->shown.at = result->release;
    }
}

/* What is reported comes from a run of the very scenario that is handed over. */
static Witness show(Candidates *candidates)
{
    Sim *sim = candidates->sim;
    sim->horizon = candidates->scenario->horizon;
    sim_restart(sim);
    sim->observer = (Observer){.context = candidates, .result = note_result};
    candidates->shown = (Witness){0};
    sim_run(sim, 2 * MAX_TRY);
    const Job *job = candidates->victim == NOBODY ? NULL : &sim->jobs[candidates->victim];
    if (job && job->released > job->finished)
        note_result(candidates, &(JobResult){.job = job_id(job),
                                             .release = release_of(sim, job),
                                             .blocked = sim->stats[job->index].blocked});
    candidates->shown.stuck = sim->outcome == OUTCOME_DEADLOCK;
    if (!job)
        candidates->shown.at = sim->stuck_at;
    return candidates->shown;
}

static bool shows_anything(const Candidates *candidates, Witness witness)
{
    return candidates->victim == NOBODY ? witness.stuck : witness.blocked > 0;
}

static void adopt_own(Candidates *candidates)
{
    const Scenario *own = candidates->analysis->setup.scenario;
    Scenario *scenario = candidates->scenario;
    for (int i = 0; i < own->task_count; i++)
        scenario->tasks[i].release = own->tasks[i].release;
    scenario->horizon = own->horizon;
    scenario->horizon_written = own->horizon_written;
}

void candidates_finish(Candidates *candidates, Witness *witness)
{
    /* The scenario's own releases are a candidate too. */
    adopt_own(candidates);
    Witness own = show(candidates);
    bool fits = candidates->best && adopt_best(candidates);
    *witness = fits ? show(candidates) : (Witness){0};
    if (own.blocked > witness->blocked || !shows_anything(candidates, *witness)) {
        adopt_own(candidates);
        *witness = own;
    }
    witness->past_limit = candidates->best && !fits;
    sim_free(candidates->sim);
    if (shows_anything(candidates, *witness))
        witness->scenario = candidates->scenario;
    else
        scenario_free(candidates->scenario);
    free(candidates);
}
