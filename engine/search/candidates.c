#include "engine/search/candidates.h"

#include <stdlib.h>
#include <string.h>

enum {
    /* In steps. */
    MAX_WORK = 6000000,
    MAX_TRY = 200000,
};

Stage *stage_new(const Analysis *analysis, int victim)
{
    Stage *stage = calloc(1, sizeof *stage);
    Scenario *scenario = scenario_copy(analysis->setup.scenario);
    Sim *sim = scenario ? sim_new(scenario, analysis->setup.protocol, TIME_RUN_MAX) : NULL;
    if (!stage || !sim) {
        sim_free(sim);
        scenario_free(scenario);
        free(stage);
        return NULL;
    }
    *stage = (Stage){.analysis = analysis,
                     .scenario = scenario,
                     .sim = sim,
                     .victim = victim,
                     .shortest = TIME_NEVER};
    for (int i = 0; i < scenario->task_count; i++)
        for (const Op *op = scenario->tasks[i].body; op->kind != OP_END; op++)
            if (op->kind == OP_RUN && op->duration < stage->shortest)
                stage->shortest = op->duration;
    return stage;
}

bool stage_is_spent(const Stage *stage)
{
    return stage->work > MAX_WORK;
}

Time stage_margin(const Stage *stage, int count)
{
    Time most = stage->shortest / 10 / count;
    Time power = 1;
    while (power <= most / 10)
        power *= 10;
    if (most >= 5 * power)
        return 5 * power;
    return most >= 2 * power ? 2 * power : power;
}

Time stage_chain(Stage *stage, const Section *const *chain, int count, Time margin)
{
    for (int i = 0; i < stage->scenario->task_count; i++)
        stage->releases[i] = TIME_NEVER;
    Time now = 0;
    for (int i = 0; i < count; i++) {
        stage->releases[chain[i]->task] = now;
        now = time_sum(now, time_sum(chain[i]->start, margin));
        now = now < TIME_INPUT_MAX ? now : TIME_INPUT_MAX;
    }
    return now;
}

static void note_blocking(void *context, const Sim *sim, Time to)
{
    Stage *stage = context;
    stage->work++;
    if (stage->victim != NOBODY && sim->jobs[stage->victim].finished == 0 &&
        sim_inversion(sim, &sim->jobs[stage->victim]) != BLOCKING_NONE)
        stage->blocked += to - sim->now;
}

/* Whether more of the run could matter. */
static bool goes_on(const Stage *stage)
{
    const Sim *sim = stage->sim;
    if (sim_is_stuck(sim))
        return stage->victim != NOBODY && sim->now <= stage->length;
    if (stage->victim != NOBODY)
        return sim->jobs[stage->victim].finished == 0;
    return sim->now <= stage->length;
}

Sim *stage_rehearse(Stage *stage)
{
    Scenario *scenario = stage->scenario;
    Time work = 0;
    stage->latest = 0;
    for (int i = 0; i < scenario->task_count; i++) {
        bool takes_part = stage->releases[i] != TIME_NEVER;
        scenario->tasks[i].release = takes_part ? stage->releases[i] : TIME_RUN_MAX;
        stage->latest = takes_part ? time_max(stage->latest, stage->releases[i]) : stage->latest;
        work = takes_part ? time_sum(work, stage->analysis->of[i].work) : work;
    }
    stage->length = time_sum(stage->latest, time_product(work, 2));
    stage->work += scenario->task_count;
    sim_restart(stage->sim);
    return stage->sim;
}

void stage_try(Stage *stage, Time by)
{
    Sim *sim = stage_rehearse(stage);
    sim->observer = (Observer){.context = stage, .elapse = note_blocking};
    stage->blocked = 0;
    int64_t limit = stage->work + MAX_TRY;
    while (stage->work < limit && goes_on(stage) && sim_step(sim))
        continue;
    Time score = stage->victim == NOBODY ? stage->sim->outcome == OUTCOME_DEADLOCK : stage->blocked;
    if (score - (stage->best ? by : 0) <= stage->best || stage->latest > TIME_INPUT_MAX)
        return;
    stage->best = score;
    stage->best_end = stage->sim->now < stage->length || !sim_is_stuck(stage->sim) ? stage->sim->now
                                                                                   : stage->length;
    memcpy(stage->best_releases, stage->releases, sizeof stage->releases);
}

/* Those that take no part arrive at a round time after the end. False if that is past the limits.
 */
static bool adopt_best(Stage *stage)
{
    Scenario *scenario = stage->scenario;
    Time grain = scenario_grain(stage->analysis->setup.scenario);
    Time after = time_product(stage->best_end / grain + 1, grain);
    for (int i = 0; i < scenario->task_count; i++) {
        Task *task = &scenario->tasks[i];
        task->release = stage->best_releases[i] == TIME_NEVER ? after : stage->best_releases[i];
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
    Stage *stage = context;
    if (result->job.task == stage->victim && result->blocked > stage->shown.blocked) {
        stage->shown.blocked = result->blocked;
        stage->shown.at = result->release;
    }
}

/* What is reported comes from a run of the very scenario that is handed over. */
static Witness show(Stage *stage)
{
    Sim *sim = stage->sim;
    sim->horizon = stage->scenario->horizon;
    sim_restart(sim);
    sim->observer = (Observer){.context = stage, .result = note_result};
    stage->shown = (Witness){0};
    sim_run(sim, 2 * MAX_TRY);
    const Job *job = stage->victim == NOBODY ? NULL : &sim->jobs[stage->victim];
    if (job && job->released > job->finished)
        note_result(
            stage,
            &(JobResult){.job = job_id(job), .release = job->release, .blocked = job->blocked});
    stage->shown.stuck = sim->outcome == OUTCOME_DEADLOCK;
    if (!job)
        stage->shown.at = sim->stuck_at;
    return stage->shown;
}

static bool shows_anything(const Stage *stage, Witness witness)
{
    return stage->victim == NOBODY ? witness.stuck : witness.blocked > 0;
}

static void adopt_own(Stage *stage)
{
    const Scenario *own = stage->analysis->setup.scenario;
    Scenario *scenario = stage->scenario;
    for (int i = 0; i < own->task_count; i++)
        scenario->tasks[i].release = own->tasks[i].release;
    scenario->horizon = own->horizon;
    scenario->horizon_written = own->horizon_written;
}

void stage_finish(Stage *stage, Witness *witness)
{
    /* The scenario's own releases are a candidate too. */
    adopt_own(stage);
    Witness own = show(stage);
    bool fits = stage->best && adopt_best(stage);
    *witness = fits ? show(stage) : (Witness){0};
    if (own.blocked > witness->blocked || !shows_anything(stage, *witness)) {
        adopt_own(stage);
        *witness = own;
    }
    witness->past_limit = stage->best && !fits;
    sim_free(stage->sim);
    if (shows_anything(stage, *witness))
        witness->scenario = stage->scenario;
    else
        scenario_free(stage->scenario);
    free(stage);
}
