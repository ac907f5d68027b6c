/* What follows from a scenario without being written in it. */
#include "engine/scenario/scenario.h"

enum {
    MAX_PERIODS = 1000
};

static Priority rank(const Scenario *scenario, int index)
{
    bool by_period = scenario->scheduler == SCHEDULER_RM;
    const Task *tasks = scenario->tasks;
    Time own = by_period ? tasks[index].period : tasks[index].deadline;
    Priority place = 1;
    for (int i = 0; i < scenario->task_count; i++) {
        Time other = by_period ? tasks[i].period : tasks[i].deadline;
        place += other < own || (other == own && i < index);
    }
    return place;
}

static void derive_priorities(Scenario *scenario)
{
    for (int i = 0; i < scenario->resource_count; i++)
        scenario->resources[i].ceiling = scenario->resources[i].written_ceiling;
    for (int i = 0; i < scenario->task_count; i++) {
        Task *task = &scenario->tasks[i];
        if (scenario->scheduler != SCHEDULER_FIXED)
            task->level = scenario->scheduler == SCHEDULER_EDF ? task->deadline : rank(scenario, i);
        for (const Op *op = task->body; op->kind != OP_END; op++)
            if (op->kind == OP_LOCK && task->level < scenario->resources[op->resource].ceiling)
                scenario->resources[op->resource].ceiling = task->level;
    }
}

/* With n units free, it is the highest level among those who ever take more than n. */
static void derive_ceiling_tables(Scenario *scenario)
{
    Resource *const end = scenario->resources + scenario->resource_count;
    for (Resource *resource = scenario->resources; resource < end; resource++)
        for (int n = 0; resource->ceilings && n <= resource->units; n++)
            resource->ceilings[n] = n ? PRIORITY_OMEGA : resource->ceiling;
    for (const Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count; task++)
        for (const Op *op = task->body; op->kind != OP_END; op++) {
            Priority *table =
                op->kind == OP_LOCK ? scenario->resources[op->resource].ceilings : NULL;
            for (int n = op->units - 1; table && n > 0 && task->level < table[n]; n--)
                table[n] = task->level;
        }
}

static unsigned features_of(const Task *task)
{
    unsigned features = (task->aborts ? FEATURE_ABORT : 0) | (task->jitter ? FEATURE_JITTER : 0) |
                        (task->actual_count ? FEATURE_ACTUAL : 0);
    Holdings holdings = {0};
    for (const Op *op = task->body; op->kind != OP_END; op++) {
        if (op->kind == OP_SLEEP)
            features |= FEATURE_SLEEP | (holdings.count ? FEATURE_SLEEP_IN_SECTION : 0);
        if (op->kind == OP_LOCK && op->wait != TIME_NEVER)
            features |= FEATURE_LIMIT;
        if (op->kind == OP_UNLOCK && op->resource != holdings_last(&holdings))
            features |= FEATURE_CROSSING;
        if (op->slack)
            features |= FEATURE_RANGE;
        holdings_follow(&holdings, op);
    }
    return features;
}

static void derive_features(Scenario *scenario)
{
    scenario->features = scenario->scheduler == SCHEDULER_EDF ? FEATURE_EDF : 0;
    for (int i = 0; i < scenario->task_count; i++)
        scenario->features |= features_of(&scenario->tasks[i]);
    for (int i = 0; i < scenario->resource_count; i++)
        scenario->features |= (scenario->resources[i].units > 1 ? FEATURE_UNITS : 0) |
                              (scenario->resources[i].protocol ? FEATURE_OWN_PROTOCOL : 0);
}

static bool work_fits(const Scenario *scenario)
{
    Time latest = 0;
    Time work = 0;
    for (const Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count;
         task++) {
        latest = time_max(latest, time_max(task->release + task->jitter, planned_release(task, 1)));
        work = time_sum(work, task_span(task));
    }
    return time_sum(latest, work) <= TIME_RUN_MAX;
}

static bool derive_horizon(Scenario *scenario)
{
    Time latest = 0;
    Time longest = 0;
    Time hyperperiod = 1;
    for (int i = 0; i < scenario->task_count; i++) {
        const Task *task = &scenario->tasks[i];
        latest = task->release > latest ? task->release : latest;
        longest = task->period > longest ? task->period : longest;
        if (task->period)
            hyperperiod = time_lcm(hyperperiod, task->period);
    }
    if (!longest) {
        scenario->horizon = TIME_NEVER;
        scenario->horizon_cut_short = false;
        return work_fits(scenario);
    }
    Time repeats = time_product(hyperperiod, latest ? 2 : 1);
    Time most = time_product(longest, MAX_PERIODS);
    if (most > TIME_RUN_MAX - latest)
        most = TIME_RUN_MAX - latest;
    scenario->horizon_cut_short = most < repeats;
    scenario->horizon = latest + (most < repeats ? most : repeats);
    return true;
}

bool scenario_derive(Scenario *scenario)
{
    derive_priorities(scenario);
    derive_ceiling_tables(scenario);
    derive_features(scenario);
    return scenario->horizon_written || derive_horizon(scenario);
}
