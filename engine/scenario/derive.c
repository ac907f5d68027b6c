/* What follows from a scenario without being written in it. */
#include "engine/scenario/scenario.h"

enum {
    MAX_PERIODS = 1000,
    ROUNDS_SHOWN = 4,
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

static unsigned features_of_step(const Op *op, const Holdings *holdings)
{
    if (is_sleep(op->kind))
        return FEATURE_SLEEP | (holdings->count ? FEATURE_SLEEP_IN_SECTION : 0) |
               (op->kind == OP_EVERY ? FEATURE_EVERY : 0);
    if (op->kind == OP_WAIT)
        return FEATURE_WAIT | (holdings->count ? FEATURE_WAIT_IN_SECTION : 0);
    if (is_lock(op->kind) && op->wait != TIME_NEVER)
        return FEATURE_LIMIT;
    if (op->kind == OP_UNLOCK && op->resource != holdings_last(holdings))
        return FEATURE_CROSSING;
    return op->slack ? FEATURE_RANGE : 0;
}

static unsigned features_of(const Task *task)
{
    unsigned features = (task->aborts ? FEATURE_ABORT : 0) | (task->jitter ? FEATURE_JITTER : 0) |
                        (task->actual_count ? FEATURE_ACTUAL : 0) |
                        (is_loop(task) ? FEATURE_LOOP : 0) |
                        (task->is_nonpreemptive ? FEATURE_NONPREEMPTIVE : 0);
    Holdings holdings = {0};
    for (const Op *op = task->body; op->kind != OP_END; op++) {
        features |= features_of_step(op, &holdings);
        holdings_follow(&holdings, op);
    }
    return features;
}

static void derive_features(Scenario *scenario)
{
    scenario->features = (scenario->scheduler == SCHEDULER_EDF ? FEATURE_EDF : 0) |
                         (scenario->tick ? FEATURE_TICK : 0) |
                         (scenario->time_slicing ? FEATURE_SLICING : 0) |
                         (scenario->semaphore_count ? FEATURE_SEMAPHORE : 0) |
                         (scenario->interrupt_count ? FEATURE_INTERRUPT : 0) |
                         (scenario->starts_as_created ? FEATURE_START_CREATED : 0);
    for (int i = 0; i < scenario->task_count; i++)
        scenario->features |= features_of(&scenario->tasks[i]);
    for (int i = 0; i < scenario->resource_count; i++)
        scenario->features |= (scenario->resources[i].units > 1 ? FEATURE_UNITS : 0) |
                              (scenario->resources[i].protocol ? FEATURE_OWN_PROTOCOL : 0) |
                              (scenario->resources[i].is_recursive ? FEATURE_RECURSION : 0);
}

/* From the end of the body back: which signals are still to come, and where. */
static void derive_signals(const Scenario *scenario, Op *body)
{
    int next[MAX_SEMAPHORES] = {0};
    for (int i = body_length(body); i-- > 0;) {
        Op *op = &body[i];
        op->signals_ahead = op[1].signals_ahead;
        if (op->kind == OP_WAIT)
            op->unlock = next[op->resource - scenario->resource_count];
        if (op->kind == OP_SIGNAL) {
            next[op->resource - scenario->resource_count] = i;
            op->signals_ahead |= semaphore_bit(scenario, op->resource);
        }
    }
}

/* Enough for a few rounds of the longest loop or interrupt, and for each job. 0 without either. */
static Time horizon_for_rounds(const Scenario *scenario)
{
    Time longest = 0;
    Time work_of_loops = 0;
    Time others = 0;
    for (const Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count;
         task++) {
        Time span = task_span(task);
        others = time_sum(others, task->recurs ? 0 : span);
        if (!is_loop(task))
            continue;
        /* An `every` makes up the rest of the round. */
        Time shortest = shortest_round(scenario, task, TIME_NEVER);
        bool is_paced = false;
        for (const Op *op = task->body; op->kind != OP_END; op++)
            is_paced |= op->kind == OP_EVERY;
        longest = time_max(longest, is_paced ? time_max(shortest, task_work(task)) : span);
        work_of_loops = time_sum(work_of_loops, task_work(task));
    }
    for (int i = 0; i < scenario->interrupt_count; i++)
        longest = time_max(longest, scenario->interrupts[i].period);
    Time rounds = time_product(time_max(longest, work_of_loops), ROUNDS_SHOWN);
    return rounds
               ? time_min(time_sum(latest_start(scenario), time_max(rounds, others)), TIME_RUN_MAX)
               : 0;
}

bool shows_a_few_rounds(const Scenario *scenario)
{
    return !scenario->horizon_written && horizon_for_rounds(scenario) == scenario->horizon;
}

void scenario_keep_horizon(Scenario *scenario)
{
    scenario->horizon_written |=
        scenario->horizon <= TIME_INPUT_MAX && horizon_for_rounds(scenario) > 0;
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
    Time for_rounds = horizon_for_rounds(scenario);
    if (!longest) {
        scenario->horizon = for_rounds ? for_rounds : TIME_NEVER;
        scenario->horizon_cut_short = false;
        return for_rounds || latest_end(scenario) <= TIME_RUN_MAX;
    }
    Time repeats = time_product(hyperperiod, latest ? 2 : 1);
    Time most = time_product(longest, MAX_PERIODS);
    if (most > TIME_RUN_MAX - latest)
        most = TIME_RUN_MAX - latest;
    scenario->horizon_cut_short = most < repeats;
    scenario->horizon = time_max(latest + time_min(most, repeats), for_rounds);
    for (int i = 0; i < scenario->interrupt_count; i++)
        if (scenario->interrupts[i].at >= scenario->horizon)
            scenario->horizon = scenario->interrupts[i].at + longest;
    return true;
}

bool scenario_derive(Scenario *scenario)
{
    derive_priorities(scenario);
    derive_ceiling_tables(scenario);
    derive_features(scenario);
    for (int i = 0; scenario->semaphore_count && i < scenario->task_count; i++)
        derive_signals(scenario, scenario->tasks[i].body);
    return scenario->horizon_written || derive_horizon(scenario);
}
