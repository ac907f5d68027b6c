/* How long, how fine and how busy a scenario is. */
#include "engine/scenario/scenario.h"

static Time grain_of_actuals(const Task *task, Time grain)
{
    for (int i = 0; i < task->actual_count; i++) {
        const Actual *actual = &task->actuals[i];
        grain = time_gcd(grain, actual->release == TIME_NEVER ? 0 : actual->release);
        for (int op = 0; actual->durations && task->body[op].kind != OP_END; op++)
            grain = time_gcd(grain, actual->durations[op]);
    }
    return grain;
}

Time scenario_written_grain(const Scenario *scenario)
{
    Time grain = scenario->tick;
    for (int i = 0; i < scenario->interrupt_count; i++)
        grain =
            time_gcd(time_gcd(grain, scenario->interrupts[i].at), scenario->interrupts[i].period);
    for (int i = 0; i < scenario->task_count; i++) {
        const Task *task = &scenario->tasks[i];
        grain = time_gcd(time_gcd(grain, task->release), task->period);
        if (task->deadline != TIME_NEVER)
            grain = time_gcd(grain, task->deadline);
        for (const Op *op = task->body; op->kind != OP_END; op++)
            grain = time_gcd(time_gcd(time_gcd(grain, op->duration), op->slack),
                             op->wait == TIME_NEVER ? 0 : op->wait);
        grain = time_gcd(grain, task->jitter);
    }
    return grain ? grain : TIME_UNIT;
}

Time scenario_grain(const Scenario *scenario)
{
    Time grain = scenario_written_grain(scenario);
    for (int i = 0; i < scenario->task_count; i++)
        grain = grain_of_actuals(&scenario->tasks[i], grain);
    return grain;
}

Time scenario_half_grain(const Scenario *scenario)
{
    Time grain =
        time_gcd(scenario_grain(scenario), scenario->horizon_written ? scenario->horizon : 0);
    return grain % 2 ? grain : grain / 2;
}

Time task_work(const Task *task)
{
    Time work = 0;
    for (const Op *op = task->body; op->kind != OP_END; op++)
        work += op->duration;
    return work;
}

/* Durations, sleeps and `every` can overlap, so each is added up alone. */
Time shortest_round(const Scenario *scenario, const Task *task, Time least_plain)
{
    Time work = 0;
    Time sleeps = 0;
    Time periods = 0;
    for (const Op *op = task->body; op->kind != OP_END; op++) {
        if (op->kind == OP_LOCK && op->wait != TIME_NEVER)
            op = &task->body[op->unlock];
        else if (op->kind == OP_SLEEP)
            sleeps = time_sum(sleeps, whole_ticks(scenario, op->wait));
        else if (op->kind == OP_EVERY)
            periods = time_sum(periods, whole_ticks(scenario, op->wait));
        else
            work += op->slack ? op->duration - op->slack : time_min(op->duration, least_plain);
    }
    return time_max(scenario->tick ? time_max(work, sleeps) : time_sum(work, sleeps), periods);
}

double scenario_jobs(const Scenario *scenario, Time until)
{
    double jobs = 0;
    for (int i = 0; i < scenario->task_count; i++) {
        const Task *task = &scenario->tasks[i];
        Time gap = is_loop(task) ? shortest_round(scenario, task, TIME_NEVER) : task->period;
        if (gap && task->release < until)
            jobs += (double)(until - task->release) / (double)gap;
    }
    return jobs;
}

/* Equals take turns, and a lock can make two jobs equal. */
static double most_turns(const Scenario *scenario, Time until)
{
    double shared = 0;
    for (int i = 0; i < scenario->task_count; i++) {
        const Task *task = &scenario->tasks[i];
        bool has_equal = scenario->scheduler == SCHEDULER_EDF || scenario->resource_count;
        for (int k = 0; k < scenario->task_count; k++)
            has_equal |= k != i && scenario->tasks[k].level == task->level;
        if (has_equal && scenario->task_count > 1)
            shared += (double)(task->recurs ? until : task_span(task));
    }
    return (shared < (double)until ? shared : (double)until) / (double)scenario->tick;
}

double scenario_interruptions(const Scenario *scenario, Time until)
{
    double count = scenario->time_slicing ? most_turns(scenario, until) : 0;
    for (int i = 0; i < scenario->interrupt_count; i++) {
        const Interrupt *interrupt = &scenario->interrupts[i];
        if (interrupt->period && interrupt->at < until)
            count += (double)(until - interrupt->at) / (double)interrupt->period;
    }
    return count;
}

double scenario_utilisation(const Scenario *scenario)
{
    double sum = 0;
    for (int i = 0; i < scenario->task_count; i++)
        if (scenario->tasks[i].period)
            sum += (double)task_work(&scenario->tasks[i]) / (double)scenario->tasks[i].period;
    return sum;
}

Time task_span(const Task *task)
{
    Time span = 0;
    for (int i = 0; task->body[i].kind != OP_END; i++) {
        const Op *op = &task->body[i];
        Time longest = op->wait == TIME_NEVER ? 0 : op->duration + op->wait;
        for (int k = 0; k < task->actual_count; k++)
            longest =
                time_max(longest, task->actuals[k].durations ? task->actuals[k].durations[i] : 0);
        span = time_sum(span, longest);
    }
    return span;
}

Time latest_start(const Scenario *scenario)
{
    Time latest = 0;
    for (const Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count; task++)
        latest = time_max(latest, time_max(task->release + task->jitter, planned_release(task, 1)));
    for (int i = 0; i < scenario->interrupt_count; i++)
        latest = time_max(latest, scenario->interrupts[i].at);
    return latest;
}

Time latest_end(const Scenario *scenario)
{
    Time end = latest_start(scenario);
    for (int i = 0; i < scenario->task_count; i++)
        end = time_sum(end, task_span(&scenario->tasks[i]));
    return end;
}
