#include "engine/scenario/scenario.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

void scenario_free(Scenario *scenario)
{
    if (!scenario)
        return;
    for (int i = 0; i < scenario->task_count; i++) {
        free(scenario->tasks[i].name);
        free(scenario->tasks[i].body);
    }
    for (int i = 0; i < scenario->resource_count; i++)
        free(scenario->resources[i].name);
    for (int i = 0; i < scenario->note_count; i++)
        free(scenario->notes[i].text);
    free(scenario->tasks);
    free(scenario->resources);
    free(scenario->notes);
    free(scenario->title);
    free(scenario->description);
    free(scenario);
}

const char *scheduler_name(Scheduler scheduler)
{
    static const char *const names[] = {"fixed", "rm", "dm", "edf"};
    return names[scheduler];
}

TimeText priority_text(const Scenario *scenario, Priority priority)
{
    if (scenario->scheduler == SCHEDULER_EDF)
        return time_text(priority);
    TimeText out;
    snprintf(out.text, sizeof out.text, "%" PRId64,
             scenario->largest_is_highest ? -priority : priority);
    return out;
}

bool scenario_allows(const Scenario *scenario, const Protocol *protocol)
{
    return !protocol->needs_fixed_priorities || scenario->scheduler != SCHEDULER_EDF;
}

Time scenario_grain(const Scenario *scenario)
{
    Time grain = 0;
    for (int i = 0; i < scenario->task_count; i++) {
        const Task *task = &scenario->tasks[i];
        grain = time_gcd(time_gcd(grain, task->release), task->period);
        if (task->deadline != TIME_NEVER)
            grain = time_gcd(grain, task->deadline);
        for (const Op *op = task->body; op->kind != OP_END; op++)
            grain = time_gcd(grain, op->duration);
    }
    return grain;
}
