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

static bool work_fits(const Scenario *scenario, Time end)
{
    for (int i = 0; i < scenario->task_count; i++)
        for (const Op *op = scenario->tasks[i].body; op->kind != OP_END; op++) {
            end += op->duration;
            if (end > TIME_RUN_MAX)
                return false;
        }
    return true;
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
    if (!longest)
        return work_fits(scenario, latest);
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
    return scenario->horizon_written || derive_horizon(scenario);
}
