/* What follows from the written scenario: levels, ceilings, times and refusals. */
#include "tests/support/reference_world.h"

Priority reference_level(const Scenario *scenario, int task)
{
    const Task *tasks = scenario->tasks;
    if (scenario->scheduler == SCHEDULER_FIXED)
        return scenario->priorities_written ? tasks[task].level : task + 1;
    if (scenario->scheduler == SCHEDULER_EDF)
        return tasks[task].deadline;
    Priority rank = 1;
    for (int i = 0; i < scenario->task_count; i++) {
        Time longer_by = scenario->scheduler == SCHEDULER_RM
                             ? tasks[i].period - tasks[task].period
                             : tasks[i].deadline - tasks[task].deadline;
        rank += longer_by < 0 || (longer_by == 0 && i < task);
    }
    return rank;
}

Priority reference_ceiling(const Scenario *scenario, int resource, int free_units)
{
    Priority ceiling = free_units ? PRIORITY_OMEGA : scenario->resources[resource].written_ceiling;
    for (int i = 0; i < scenario->task_count; i++)
        for (const Op *op = scenario->tasks[i].body; op->kind != OP_END; op++)
            if (op->kind == OP_LOCK && op->resource == resource && op->units > free_units)
                ceiling = higher(ceiling, reference_level(scenario, i));
    return ceiling;
}

static bool is_multiple_of_all_periods(const Scenario *scenario, Time time)
{
    for (int i = 0; i < scenario->task_count; i++)
        if (scenario->tasks[i].period && time % scenario->tasks[i].period)
            return false;
    return true;
}

Time reference_horizon(const Scenario *scenario)
{
    Time latest = 0;
    Time longest = 0;
    for (int i = 0; i < scenario->task_count; i++) {
        latest = time_max(latest, scenario->tasks[i].release);
        longest = time_max(longest, scenario->tasks[i].period);
    }
    if (!longest)
        return TIME_NEVER;
    Time hyperperiod = longest;
    while (hyperperiod < 1000 * longest && !is_multiple_of_all_periods(scenario, hyperperiod))
        hyperperiod += longest;
    return latest + time_min(latest ? 2 * hyperperiod : hyperperiod, 1000 * longest);
}

bool is_among(const char *protocol, const char *names)
{
    char name[20];
    snprintf(name, sizeof name, " %s ", protocol);
    return strstr(names, name) != NULL;
}

static bool refuses_step(const Op *op, bool is_in_section, const char *protocol)
{
    if (op->kind == OP_EVERY && is_among(protocol, " threadx zephyr-2025 zephyr-2026 "))
        return true;
    if (is_sleep(op->kind) || op->kind == OP_WAIT)
        return is_among(protocol, is_in_section ? " spin npcs srp " : " spin ");
    return is_lock(op->kind) && op->wait != TIME_NEVER && is_among(protocol, " spin ");
}

static bool refuses_task(const Task *task, const char *protocol)
{
    bool refuses =
        task->is_nonpreemptive && !is_among(protocol, " none npcs pip pip-restore pcp icpp ");
    int held = 0;
    for (const Op *op = task->body; op->kind != OP_END; op++) {
        held += is_lock(op->kind) - is_unlock(op->kind);
        refuses |= refuses_step(op, held, protocol);
    }
    return refuses;
}

bool reference_refuses(const Scenario *scenario, const char *protocol)
{
    bool refuses = scenario->scheduler == SCHEDULER_EDF &&
                   !is_among(protocol, " spin none npcs pip pip-restore srp ");
    refuses |= scenario->time_slicing && is_among(protocol, " spin npcs srp ");
    refuses |= (scenario->tick || scenario->semaphore_count) &&
               is_among(protocol, " threadx zephyr-2025 zephyr-2026 ");
    for (int i = 0; i < scenario->task_count; i++)
        refuses |= refuses_task(&scenario->tasks[i], protocol);
    for (int i = 0; i < scenario->resource_count; i++) {
        refuses |= scenario->resources[i].protocol && !is_among(protocol, " none pip icpp ");
        refuses |= scenario->resources[i].units > 1 && !is_among(protocol, " none npcs srp icpp ");
    }
    return refuses;
}

static Actual actual_of(const Task *task, int instance)
{
    for (int i = 0; i < task->actual_count; i++)
        if (task->actuals[i].instance == instance)
            return task->actuals[i];
    return (Actual){.release = TIME_NEVER};
}

Time arrival_time(const Task *task, int instance)
{
    return instance > 1 && !task->period ? TIME_NEVER
                                         : task->release + (instance - 1) * task->period;
}

/* No job is released before the one ahead of it. */
Time release_time(const Task *task, int instance)
{
    Time release = arrival_time(task, instance);
    for (int i = 0; i < task->actual_count; i++)
        if (task->actuals[i].instance <= instance && task->actuals[i].release != TIME_NEVER)
            release = time_max(release, task->actuals[i].release);
    return release;
}

Time deadline_time(const Task *task, int instance)
{
    return task->deadline == TIME_NEVER ? TIME_NEVER
                                        : arrival_time(task, instance) + task->deadline;
}

Time duration_of_step(const Task *task, int instance, int step)
{
    const Time *durations = actual_of(task, instance).durations;
    return durations ? durations[step] : task->body[step].duration;
}
