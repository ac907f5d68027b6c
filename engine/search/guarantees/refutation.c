#include "engine/search/guarantees/refutation.h"

#include "engine/scenario/change.h"
#include "engine/search/compare/shifts.h"
#include "engine/sim/sim.h"

#include <stdlib.h>

enum {
    MOST_STEPS = 10000
};

/* One stay of a job in its outermost section, or outside all sections. */
typedef struct {
    int64_t victim_instance; /* 0 before the job's first inversion */
    int task;
    int64_t stays; /* of that task so far */
} Blocker;

typedef struct {
    Property property;
    int64_t found;
    Blocker blockers[MAX_TASKS];
    int64_t stays[MAX_TASKS];
    const Sim *sim;
} Watch;

static void count_stays(void *context, const Event *event)
{
    Watch *watch = context;
    if (event->kind == EVENT_UNLOCK && !watch->sim->jobs[event->job.task].holds)
        watch->stays[event->job.task]++;
}

static bool is_blocked_again(Watch *watch, const Sim *sim, const Job *job)
{
    const Job *runner = running_job(sim);
    Blocker now = {job->finished + 1, runner->index, watch->stays[runner->index]};
    Blocker *first = &watch->blockers[job->index];
    if (first->victim_instance != now.victim_instance)
        *first = now;
    return first->task != now.task || first->stays != now.stays || !runner->holds;
}

static bool job_shows(Watch *watch, const Sim *sim, const Job *job)
{
    BlockingKind inversion = sim_inversion(sim, job);
    bool spins = job->state == JOB_SPINNING;
    switch (watch->property) {
    case DEADLOCK_FREE:
        return is_stuck(job);
    case BLOCKS_ONCE:
        return spins || (inversion != BLOCKING_NONE && is_blocked_again(watch, sim, job));
    case NO_UNCONTROLLED_INVERSION:
        return spins || inversion == BLOCKING_UNCONTROLLED;
    case NO_TRANSITIVE_BLOCKING:
        if (spins)
            return holder_of(sim, job->wanted)->state == JOB_SPINNING;
        return job->state == JOB_BLOCKED && blocker_of(sim, job) &&
               blocker_of(sim, job)->state == JOB_BLOCKED;
    case SHARES_A_STACK:
        return job == running_job(sim) && job != sim_stack_top(sim);
    default:
        return false;
    }
}

static bool ceiling_is_of_an_absent_job(const Sim *sim)
{
    bool is_absent = sim->protocol->uses_ceilings && sim_ceiling(sim) != PRIORITY_OMEGA;
    for (int i = 0; i < sim->scenario->task_count; i++)
        is_absent &= !sim->jobs[i].released || sim->tasks[i].level > sim_ceiling(sim);
    return is_absent;
}

/* Only what lasts counts, so this looks at the run when time passes. */
static void look(void *context, const Sim *sim, Time to)
{
    (void)to;
    Watch *watch = context;
    bool shows = watch->property == NEEDS_NO_CEILINGS && ceiling_is_of_an_absent_job(sim);
    for (int i = 0; i < sim->pending_count; i++)
        shows |= job_shows(watch, sim, pending_job(sim, i));
    if (shows && !watch->found)
        watch->found = sim->steps;
}

static JobId delayed_job(Setup setup)
{
    JobId delayed = {NOBODY, 0};
    Scenario *before = scenario_before(setup.scenario);
    Baseline *baseline = before ? baseline_new((Setup){before, setup.protocol}) : NULL;
    Sim *sim = sim_start(setup);
    Shift *shifts = calloc((size_t)setup.scenario->task_count, sizeof(Shift));
    if (baseline && sim && shifts) {
        baseline_compare(baseline, sim, NOBODY, shift_is_worse, shifts);
        for (int i = setup.scenario->task_count; i-- > 0;)
            delayed = shift_size(&shifts[i]) > 0 ? shifts[i].job : delayed;
    }
    free(shifts);
    sim_free(sim);
    free(baseline);
    scenario_free(before);
    return delayed;
}

static int64_t step_of_anomaly(Setup setup, Sim *sim)
{
    JobId job = setup.scenario->opening.change_count ? delayed_job(setup) : (JobId){NOBODY, 0};
    while (job.task != NOBODY && sim->jobs[job.task].finished < job.instance &&
           !sim_is_stuck(sim) && sim_step(sim))
        continue;
    return sim->steps;
}

int64_t refuting_step(Setup setup, Property property)
{
    Watch *watch = calloc(1, sizeof *watch);
    Sim *sim = sim_start(setup);
    int64_t step = 0;
    if (watch && sim && property == ANOMALY_FREE) {
        step = step_of_anomaly(setup, sim);
    } else if (watch && sim) {
        watch->property = property;
        watch->sim = sim;
        sim->observer = (Observer){.context = watch, .event = count_stays, .elapse = look};
        /* No time may pass after a run has got stuck. */
        while (!watch->found && sim->steps < MOST_STEPS && sim_step(sim))
            if (sim_is_stuck(sim) && (property == DEADLOCK_FREE || sim_spins(sim)))
                look(watch, sim, sim->now);
        step = watch->found;
    }
    sim_free(sim);
    free(watch);
    return step;
}
