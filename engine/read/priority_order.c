#include "engine/read/priority_order.h"

#include "engine/protocols/table.h"

const char *doubt_about_priorities(const Scenario *scenario, const Protocol *protocol)
{
    if (protocol != protocol_find("freertos") || !scenario->priorities_written ||
        scenario->highest_priority_written)
        return NULL;
    for (int i = 1; i < scenario->task_count; i++)
        if (scenario->tasks[i].level != scenario->tasks[0].level)
            return scenario->is_from_table ? "in FreeRTOS the largest number is the highest "
                                             "priority, but here the smallest is: "
                                             "name the column 'priority (largest is highest)' or "
                                             "'priority (smallest is highest)'"
                                           : "in FreeRTOS the largest number is the highest "
                                             "priority, but here the smallest is: "
                                             "add 'highest_priority: largest', or "
                                             "'highest_priority: smallest' if that is meant";
    return NULL;
}
