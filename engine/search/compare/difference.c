/*
 * Both runs advance side by side, one stretch of time after another, until different jobs run.
 */
#include "engine/search/compare/difference.h"

/* Who has the processor up to `until`. */
typedef struct {
    Sim *sim;
    Time until;
    JobId job;
    bool spinning;
} Stretch;

static void note_stretch(void *context, const Sim *sim, Time to)
{
    Stretch *stretch = context;
    stretch->until = to;
    stretch->job = job_id(running_job(sim));
    stretch->spinning = sim_spins(sim);
}

/* A run that has ended stays as it is for ever. */
static void advance_past(Stretch *stretch, Time time)
{
    while (stretch->until <= time)
        if (!sim_step(stretch->sim))
            note_stretch(stretch, stretch->sim, TIME_NEVER);
}

/* The two can be versions of a scenario with other lists of tasks. */
static bool run_the_same_job(const Stretch *a, const Stretch *b)
{
    if (a->job.task == NOBODY || b->job.task == NOBODY)
        return a->job.task == b->job.task;
    return a->job.instance == b->job.instance &&
           a->sim->tasks[a->job.task].id == b->sim->tasks[b->job.task].id;
}

static Difference compare(Stretch *a, Stretch *b, int64_t budget)
{
    Time at = 0;
    Time horizon = a->sim->horizon < b->sim->horizon ? a->sim->horizon : b->sim->horizon;
    for (; at < horizon; at = a->until < b->until ? a->until : b->until) {
        if (budget-- == 0)
            return (Difference){.kind = DIFFERENCE_UNKNOWN, .at = at};
        advance_past(a, at);
        advance_past(b, at);
        if (!run_the_same_job(a, b) || a->spinning != b->spinning)
            return (Difference){DIFFERENCE_FOUND, at, {a->job, b->job}, {a->spinning, b->spinning}};
    }
    return (Difference){.kind = DIFFERENCE_NONE};
}

Difference first_difference(Setup first, Setup second, int64_t budget)
{
    Stretch a = {.sim = sim_start(first)};
    Stretch b = {.sim = sim_start(second)};
    Difference difference = {.kind = DIFFERENCE_UNKNOWN};
    if (a.sim && b.sim) {
        a.sim->observer = (Observer){.context = &a, .elapse = note_stretch};
        b.sim->observer = (Observer){.context = &b, .elapse = note_stretch};
        difference = compare(&a, &b, budget);
    }
    sim_free(a.sim);
    sim_free(b.sim);
    return difference;
}
