#include "engine/analysis/analysis.h"

#include "engine/analysis/response.h"

#include <stdlib.h>

static bool keep_cycle(void *context, const Cycle *cycle)
{
    *(Cycle *)context = *cycle;
    return true;
}

/* How a job of some level stands to the resources that jobs of different levels share. */
typedef struct {
    bool above;  /* one has a user at or above it */
    bool across; /* one has such a user, and also one below it */
    bool own;    /* it locks a resource that any other job locks */
} Exposure;

static Exposure exposure_of(const Analysis *analysis, int task)
{
    const Sections *sections = analysis->sections;
    const Scenario *scenario = analysis->setup.scenario;
    /* Under edf any job can be the most urgent one. */
    bool edf = scenario->scheduler == SCHEDULER_EDF;
    Priority level = scenario->tasks[task].level;
    Exposure exposure = {0};
    for (int i = 0; i < scenario->resource_count; i++) {
        bool mixed = sections->highest_user[i] < sections->lowest_user[i];
        bool shared = analysis->deadlock_possible ? sections->users[i] > 1 : mixed;
        bool high = edf || sections->highest_user[i] <= level;
        exposure.above |= shared && high;
        exposure.across |= mixed && high && (edf || sections->lowest_user[i] > level);
        exposure.own |= sections->users[i] > 1 && longest_section(sections, task, i);
    }
    return exposure;
}

static NoBoundReason no_bound_reason(const Analysis *analysis, int task)
{
    Exposure exposure = exposure_of(analysis, task);
    Bounding bounding = analysis->setup.protocol->bounding;
    if (analysis->deadlock_possible && exposure.above)
        return NO_BOUND_DEADLOCK;
    if (analysis->livelock_possible && exposure.above)
        return NO_BOUND_LIVELOCK;
    if (bounding == BOUNDING_DROPS_PRIORITY && exposure.across)
        return NO_BOUND_DROPPED_PRIORITY;
    if (bounding == BOUNDING_UNCONTROLLED && exposure.across)
        return exposure.own ? NO_BOUND_UNCONTROLLED : NO_BOUND_DEFERRED;
    return HAS_BOUND;
}

static bool bound_blocking(Analysis *analysis, int task)
{
    const Scenario *scenario = analysis->setup.scenario;
    Bounding bounding = analysis->setup.protocol->bounding;
    Priority level = scenario->tasks[task].level;
    Bounds *bounds = &analysis->of[task];
    bounds->work = task_work(&scenario->tasks[task]);
    bounds->response = TIME_NEVER;
    bounds->no_bound = no_bound_reason(analysis, task);
    if (bounds->no_bound) {
        bounds->term = TIME_NEVER;
        bounds->blocking = bounds->no_bound == NO_BOUND_DEFERRED ? 0 : TIME_NEVER;
        return true;
    }
    if (bounding < BOUNDING_EACH_JOB_AND_RESOURCE)
        return true;
    if (!blocking_bound(analysis->sections, bounding, level, false, &bounds->sections))
        return false;
    bounds->term = bounds->sections.total;
    if (scenario->scheduler == SCHEDULER_EDF &&
        !blocking_bound(analysis->sections, bounding, level, true, &bounds->sections))
        return false;
    bounds->blocking = bounds->sections.total;
    if (bounds->blocking == TIME_NEVER)
        bounds->no_bound = NO_BOUND_TOO_LONG;
    return true;
}

static void judge_risks(Analysis *analysis)
{
    const Sections *sections = analysis->sections;
    Bounding bounding = analysis->setup.protocol->bounding;
    analysis->cycles = find_cycles(sections, keep_cycle, &analysis->cycle);
    /* Under busy waiting the first conflict is a livelock, before any cycle can close. */
    analysis->deadlock_possible = analysis->cycles != CYCLES_NONE &&
                                  bounding != BOUNDING_LIVELOCK &&
                                  bounding <= BOUNDING_EACH_JOB_AND_RESOURCE;
    for (int i = 0; bounding == BOUNDING_LIVELOCK && i < sections->scenario->resource_count; i++)
        analysis->livelock_possible |= sections->highest_user[i] < sections->lowest_user[i];
}

Analysis *analysis_new(Setup setup)
{
    int tasks = setup.scenario->task_count;
    Analysis *analysis = calloc(1, sizeof(Analysis) + (size_t)tasks * sizeof(Bounds));
    if (!analysis)
        return NULL;
    analysis->setup = setup;
    analysis->sections = sections_new(setup.scenario);
    bool enough = analysis->sections != NULL;
    if (enough)
        judge_risks(analysis);
    for (int i = 0; enough && i < tasks; i++)
        enough = bound_blocking(analysis, i);
    if (!enough) {
        analysis_free(analysis);
        return NULL;
    }
    if (setup.scenario->scheduler == SCHEDULER_EDF)
        bound_edf_responses(analysis);
    else
        bound_fixed_responses(analysis);
    test_loads(analysis);
    return analysis;
}

void analysis_free(Analysis *analysis)
{
    if (analysis)
        sections_free(analysis->sections);
    free(analysis);
}

bool analysis_meets_deadline(const Analysis *analysis, int task)
{
    return analysis->of[task].response <= analysis->setup.scenario->tasks[task].deadline;
}

bool analysis_is_safe(const Analysis *analysis)
{
    for (int i = 0; i < analysis->setup.scenario->task_count; i++)
        if (!analysis_meets_deadline(analysis, i))
            return false;
    return !analysis->deadlock_possible && !analysis->livelock_possible;
}
