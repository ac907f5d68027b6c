#include "engine/analysis/analysis.h"

#include "engine/analysis/exact_blocking.h"
#include "engine/analysis/response.h"
#include "engine/base/progress.h"

#include <stdlib.h>

enum {
    MAX_EXACT_WORK = 20000000
};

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
    for (int i = 0; !analysis->has_no_conflicts && i < scenario->resource_count; i++) {
        bool mixed = sections->highest_user[i] < sections->lowest_user[i];
        bool shared = analysis->deadlock_possible ? sections->users[i] > 1 : mixed;
        bool high = edf || sections->highest_user[i] <= level;
        exposure.above |= shared && high;
        exposure.across |= mixed && high && (edf || sections->lowest_user[i] > level);
        exposure.own |= sections->users[i] > 1 && longest_section(sections, task, i);
    }
    return exposure;
}

static bool mixes_protocols(Setup setup)
{
    for (int i = 0; i < setup.scenario->resource_count; i++)
        if (setup.scenario->resources[i].protocol &&
            setup.scenario->resources[i].protocol != setup.protocol)
            return true;
    return false;
}

static bool sleeps(const Task *task)
{
    const Op *op = task->body;
    while (op->kind != OP_END && !is_sleep(op->kind))
        op++;
    return is_sleep(op->kind);
}

/* Such a job has to be chosen once more when all its work is done. */
static bool ends_with_lock(const Task *task)
{
    int op = body_length(task->body) - 1;
    while (is_unlock(task->body[op].kind))
        op--;
    return is_lock(task->body[op].kind);
}

static bool shares_any_resource(const Analysis *analysis)
{
    for (int i = 0; i < analysis->setup.scenario->resource_count; i++)
        if (analysis->sections->users[i] > 1)
            return true;
    return false;
}

/* A holder can inherit a cooperative priority, and a tick can preempt a job at its last unlock. */
static bool kernel_can_delay(const Analysis *analysis, const Task *task)
{
    const Scenario *scenario = analysis->setup.scenario;
    for (int i = 0; i < scenario->resource_count; i++)
        if (analysis->sections->users[i] > 1 &&
            is_cooperative(analysis->setup, analysis->sections->highest_user[i]))
            return true;
    return scenario->tick && analysis->setup.protocol->tick_comes_first &&
           is_unlock(task->body[body_length(task->body) - 1].kind);
}

static NoBoundReason broken_assumption(const Analysis *analysis, int task)
{
    unsigned features = analysis->setup.scenario->features;
    /* A lower job that sleeps outside its sections is no worse than a lower job that arrives. */
    if (features & FEATURE_SLEEP_IN_SECTION ||
        analysis->highest_sleeper <= (features & FEATURE_EDF
                                          ? PRIORITY_OMEGA - 1
                                          : analysis->setup.scenario->tasks[task].level))
        return NO_BOUND_SLEEP;
    if (features & FEATURE_LIMIT)
        return NO_BOUND_LIMIT;
    if (features & FEATURE_CROSSING)
        return NO_BOUND_CROSSING;
    if (mixes_protocols(analysis->setup))
        return NO_BOUND_MIXED;
    if (features & FEATURE_SLICING && shares_any_resource(analysis))
        return NO_BOUND_SLICING;
    return features & FEATURE_EDF && features & FEATURE_JITTER ? NO_BOUND_EDF_JITTER : HAS_BOUND;
}

static NoBoundReason no_bound_reason(const Analysis *analysis, int task)
{
    Exposure exposure = exposure_of(analysis, task);
    Bounding bounding = analysis->setup.protocol->bounding;
    const Scenario *scenario = analysis->setup.scenario;
    if (scenario->features & (FEATURE_LOOP | FEATURE_SEMAPHORE))
        return scenario->features & FEATURE_LOOP ? NO_BOUND_LOOP : NO_BOUND_SEMAPHORE;
    if (analysis->deadlock_possible && exposure.above)
        return NO_BOUND_DEADLOCK;
    if (analysis->livelock_possible && exposure.above)
        return NO_BOUND_LIVELOCK;
    if (broken_assumption(analysis, task))
        return broken_assumption(analysis, task);
    if (bounding == BOUNDING_KERNEL &&
        (exposure.across || exposure.own || kernel_can_delay(analysis, &scenario->tasks[task])))
        return NO_BOUND_KERNEL;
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
        bounds->blocking =
            bounds->no_bound == NO_BOUND_DEFERRED && !(scenario->features & FEATURE_NONPREEMPTIVE)
                ? 0
                : TIME_NEVER;
        return true;
    }
    /* The first gives the term of the tests. Only under edf is the bound another. */
    for (int behind_others = 0; behind_others <= (scenario->scheduler == SCHEDULER_EDF);
         behind_others++) {
        bounds->sections = (Blocking){0};
        if (bounding >= BOUNDING_EACH_JOB_AND_RESOURCE &&
            !blocking_bound(analysis->sections, bounding, level, behind_others, &bounds->sections))
            return false;
        blocking_add_bodies(analysis->sections, analysis->setup, level, &bounds->sections);
        bounds->term = behind_others ? bounds->term : bounds->sections.total;
    }
    bounds->blocking = bounds->sections.total;
    if (bounds->blocking == TIME_NEVER)
        bounds->no_bound = NO_BOUND_TOO_LONG;
    return true;
}

/* An aborted job is not blocked to the end, and the proof does not cover edf. */
static bool find_exact_blocking(Analysis *analysis)
{
    const Scenario *scenario = analysis->setup.scenario;
    bool applies = analysis->setup.protocol->bounding == BOUNDING_EACH_JOB_AND_RESOURCE &&
                   !(scenario->features & (FEATURE_EDF | FEATURE_ABORT | FEATURE_NONPREEMPTIVE)) &&
                   !has_nesting(analysis->sections);
    int64_t work = MAX_EXACT_WORK;
    for (int i = 0; i < scenario->task_count; i++) {
        Bounds *bounds = &analysis->of[i];
        bounds->exact.total = TIME_NEVER;
        if (applies && bounds->blocking != TIME_NEVER &&
            !exact_blocking(analysis->sections, scenario->tasks[i].level, &work, &bounds->exact))
            return false;
    }
    return true;
}

static void add_written_blocking(Bounds *bounds, const Task *task)
{
    bounds->blocking = time_max(bounds->blocking, task->blocking);
    bounds->term = time_max(bounds->term, task->blocking);
}

/* A ceiling keeps other users away only while the holder is ready to run. */
static bool prevents_deadlock(Setup setup)
{
    /* A turn lets in an equal job, which only a check at each request keeps out. */
    unsigned pauses = FEATURES_HOLDER_PAUSES & ~(setup.protocol->lends ? FEATURE_SLICING : 0U);
    return setup.protocol->bounding > BOUNDING_EACH_JOB_AND_RESOURCE &&
           !(setup.scenario->features & pauses) && !mixes_protocols(setup);
}

static void look_at_threads(Analysis *analysis)
{
    const Scenario *scenario = analysis->setup.scenario;
    analysis->has_no_conflicts =
        scenario->features & FEATURE_NONPREEMPTIVE &&
        !(scenario->features & (FEATURE_SLEEP_IN_SECTION | FEATURE_WAIT_IN_SECTION));
    for (int i = 0; i < scenario->task_count; i++)
        analysis->has_no_conflicts &=
            scenario->tasks[i].is_nonpreemptive ||
            analysis->sections->first[i + 1] == analysis->sections->first[i];
    for (int i = scenario->resource_count; i < named_count(scenario); i++)
        analysis->semaphores_can_deadlock |=
            scenario->task_count > 1 && is_ever_entered(scenario, i);
}

static void judge_risks(Analysis *analysis)
{
    const Sections *sections = analysis->sections;
    Bounding bounding = analysis->setup.protocol->bounding;
    analysis->cycles = find_cycles(sections, keep_cycle, &analysis->cycle);
    look_at_threads(analysis);
    /* Under busy waiting the first conflict is a livelock, before any cycle can close. */
    analysis->deadlock_possible =
        analysis->cycles != CYCLES_NONE && bounding != BOUNDING_LIVELOCK &&
        !prevents_deadlock(analysis->setup) && !analysis->has_no_conflicts;
    analysis->deadlock_possible |= analysis->semaphores_can_deadlock;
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
    analysis->highest_sleeper = PRIORITY_OMEGA;
    for (const Task *task = setup.scenario->tasks; task < setup.scenario->tasks + tasks; task++)
        if (sleeps(task))
            analysis->highest_sleeper = time_min(analysis->highest_sleeper, task->level);
    for (int i = 0; enough && i < tasks; i++) {
        enough = progress_report(0.7 * i / tasks) && bound_blocking(analysis, i);
        add_written_blocking(&analysis->of[i], &setup.scenario->tasks[i]);
        if (!analysis->of[i].no_bound && ends_with_lock(&setup.scenario->tasks[i]))
            analysis->of[i].no_bound = NO_BOUND_ENDS_WITH_LOCK;
    }
    enough = enough && find_exact_blocking(analysis) && progress_report(0.8);
    if (enough && setup.scenario->scheduler == SCHEDULER_EDF)
        bound_edf_responses(analysis);
    else if (enough)
        bound_fixed_responses(analysis);
    if (!enough || progress_was_stopped()) {
        analysis_free(analysis);
        return NULL;
    }
    test_loads(analysis);
    return analysis;
}

void analysis_free(Analysis *analysis)
{
    if (analysis)
        sections_free(analysis->sections);
    free(analysis);
}

Time analysis_response_from_release(const Analysis *analysis, int task)
{
    Time response = analysis->of[task].response;
    return response == TIME_NEVER ? TIME_NEVER
                                  : response - analysis->setup.scenario->tasks[task].jitter;
}

bool analysis_has_table(const Analysis *analysis)
{
    return analysis->setup.protocol->uses_ceilings && !mixes_protocols(analysis->setup) &&
           !(analysis->setup.scenario->features &
             (FEATURES_HOLDER_PAUSES | FEATURE_CROSSING | FEATURE_LOOP | FEATURE_SEMAPHORE |
              FEATURE_NONPREEMPTIVE));
}

bool analysis_meets_deadline(const Analysis *analysis, int task)
{
    return analysis->of[task].response <= analysis->setup.scenario->tasks[task].deadline;
}

/* Under edf a job with a longer relative deadline can be ahead of it, and pass its lateness on. */
bool analysis_passes_load_test(const Analysis *analysis, int task)
{
    const Scenario *scenario = analysis->setup.scenario;
    for (int i = 0; i < scenario->task_count; i++) {
        const Bounds *bounds = &analysis->of[i];
        bool counts = i == task || (scenario->scheduler == SCHEDULER_EDF &&
                                    scenario->tasks[i].level >= scenario->tasks[task].level);
        if (counts && (bounds->term == TIME_NEVER || bounds->load > bounds->limit + 1e-14))
            return false;
    }
    return analysis->load_test_applies;
}

bool analysis_is_safe(const Analysis *analysis)
{
    for (int i = 0; i < analysis->setup.scenario->task_count; i++)
        if (!analysis_meets_deadline(analysis, i))
            return false;
    return !analysis->deadlock_possible && !analysis->livelock_possible &&
           !(analysis->setup.scenario->features & (FEATURE_LOOP | FEATURE_SEMAPHORE));
}
