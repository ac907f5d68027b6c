/*
 * Under edf. A job whose deadline lies L after the start of its busy period is done once the demand
 * up to L and the blocking at L are. So it is late by at most the largest excess of those over L,
 * for any L from its relative deadline on; an excess below 0 means that it is early.
 */
#include "engine/analysis/response.h"
#include "engine/base/progress.h"

enum {
    MAX_TERMS = 50000000
};

static Time busy_period(const Analysis *analysis)
{
    const Scenario *scenario = analysis->setup.scenario;
    Time window = 1;
    for (int64_t terms = 0; terms < MAX_TERMS && window != TIME_NEVER && progress_goes_on();
         terms += scenario->task_count + 8) {
        Time next = 0;
        for (int i = 0; i < scenario->task_count; i++)
            next = time_sum(
                next, time_product(analysis->of[i].work, releases_in(&scenario->tasks[i], window)));
        if (next == window)
            return window;
        window = next;
    }
    return TIME_NEVER;
}

/* Moves on to the next deadline. `due` holds each task's. */
static Demand next_demand(const Analysis *analysis, Demand last, Time *due)
{
    const Scenario *scenario = analysis->setup.scenario;
    Time term = 0;
    Demand next = {TIME_NEVER, last.demand, last.blocking};
    for (int i = 0; i < scenario->task_count; i++)
        next.at = due[i] < next.at ? due[i] : next.at;
    for (int i = 0; next.at != TIME_NEVER && i < scenario->task_count; i++) {
        const Task *task = &scenario->tasks[i];
        if (due[i] != next.at)
            continue;
        next.demand = time_sum(next.demand, analysis->of[i].work);
        if (due[i] == task->deadline)
            next.blocking = term = time_max(term, analysis->of[i].term);
        due[i] = task->period ? time_sum(due[i], task->period) : TIME_NEVER;
    }
    return next;
}

static Time excess_of(Demand demand)
{
    return time_sum(demand.demand, demand.blocking) - demand.at;
}

/* Checks every deadline up to `end`. False if there are too many. */
static bool check_demand(Analysis *analysis, Time end, Time *excess)
{
    const Scenario *scenario = analysis->setup.scenario;
    Time due[MAX_TASKS];
    for (int i = 0; i < scenario->task_count; i++) {
        due[i] = scenario->tasks[i].deadline;
        excess[i] = INT64_MIN;
    }
    int64_t count = 0;
    for (Demand demand = next_demand(analysis, (Demand){0}, due); demand.at <= end;
         demand = next_demand(analysis, demand, due)) {
        if (count * (scenario->task_count + 8) > MAX_TERMS || !progress_goes_on() ||
            time_sum(demand.demand, demand.blocking) > TIME_RUN_MAX)
            return false;
        if (count < MAX_DEMANDS_KEPT)
            analysis->demands[count] = demand;
        if (count++ == 0 || excess_of(demand) > excess_of(analysis->tightest))
            analysis->tightest = demand;
        for (int i = 0; i < scenario->task_count; i++)
            if (demand.at >= scenario->tasks[i].deadline)
                excess[i] = time_max(excess[i], excess_of(demand));
    }
    analysis->demand_count = count;
    return true;
}

void bound_edf_responses(Analysis *analysis)
{
    const Scenario *scenario = analysis->setup.scenario;
    Time hyperperiod = 0;
    Time longest = 0;
    NoBoundReason no_bound =
        compare_load(analysis, PRIORITY_OMEGA, &hyperperiod) > 0 ? NO_BOUND_OVERLOAD : HAS_BOUND;
    for (int i = 0; i < scenario->task_count; i++) {
        longest = time_max(longest, scenario->tasks[i].deadline);
        no_bound = analysis->of[i].no_bound ? analysis->of[i].no_bound : no_bound;
    }
    analysis->busy_period = no_bound ? TIME_NEVER : busy_period(analysis);
    /* Past the longest deadline the excess repeats with the hyperperiod, or falls. */
    Time end = time_sum(longest, analysis->busy_period < hyperperiod || hyperperiod == 1
                                     ? analysis->busy_period
                                     : hyperperiod);
    Time excess[MAX_TASKS];
    bool checked = !no_bound && end != TIME_NEVER && check_demand(analysis, end, excess);
    for (int i = 0; i < scenario->task_count; i++) {
        Bounds *bounds = &analysis->of[i];
        bounds->response = analysis->busy_period;
        if (checked && scenario->tasks[i].deadline + excess[i] < bounds->response)
            bounds->response = scenario->tasks[i].deadline + excess[i];
        if (bounds->response == TIME_NEVER && !bounds->no_bound)
            bounds->no_bound = no_bound ? no_bound : NO_BOUND_TOO_LONG;
    }
}
