/* From a document's strings to a checked scenario. */
#include "engine/protocols/table.h"
#include "engine/read/narration.h"
#include "engine/read/notation.h"
#include "engine/read/values.h"

#include <stdlib.h>

static void read_settings(Reading *reading, const Entry *top)
{
    Scenario *scenario = reading->scenario;
    const char *schedulers[SCHEDULER_EDF + 2] = {0};
    for (Scheduler scheduler = 0; scheduler <= SCHEDULER_EDF; scheduler++)
        schedulers[scheduler] = scheduler_name(scheduler);
    scenario->scheduler = (Scheduler)read_choice(reading, top, KEY_SCHEDULER, schedulers,
                                                 "scheduler", "fixed, rm, dm or edf");
    scenario->largest_is_highest =
        read_choice(reading, top, KEY_HIGHEST_PRIORITY,
                    (const char *[]){"smallest", "largest", NULL}, "order", "smallest or largest");
    scenario->title = read_text(reading, top, KEY_TITLE, reading->file_name);
    scenario->description = read_text(reading, top, KEY_DESCRIPTION, "");
    scenario->protocol = read_protocol(reading, top, KEY_PROTOCOL, protocol_find("none"));
    scenario->horizon = read_positive_time(reading, top, KEY_HORIZON, TIME_NEVER);
    scenario->horizon_written = scenario->horizon != TIME_NEVER;
}

static void read_timing(Reading *reading, const Entry *entry, Task *task, bool periodic)
{
    task->deadline_written = entry->text[KEY_DEADLINE] != NULL;
    if (periodic) {
        require(reading, entry, KEY_PERIOD, "a period");
        task->period = read_positive_time(reading, entry, KEY_PERIOD, TIME_UNIT);
        task->release = read_time(reading, entry, KEY_OFFSET, 0);
        task->deadline = read_positive_time(reading, entry, KEY_DEADLINE, task->period);
        return;
    }
    Scheduler scheduler = reading->scenario->scheduler;
    if (scheduler == SCHEDULER_RM)
        require(reading, entry, KEY_PERIOD, "a period under rm: make it a periodic task");
    else if (scheduler != SCHEDULER_FIXED)
        require(reading, entry, KEY_DEADLINE, "a deadline under dm and edf");
    task->release = read_time(reading, entry, KEY_RELEASE, 0);
    task->deadline = read_time(reading, entry, KEY_DEADLINE, TIME_NEVER);
    if (task->deadline <= task->release)
        fail(reading, entry->places[KEY_DEADLINE],
             "the deadline is not after the release: a job's deadline is an absolute time, so %s "
             "after the release is written %s",
             time_text(task->deadline ? task->deadline : TIME_UNIT).text,
             time_text(task->release + (task->deadline ? task->deadline : TIME_UNIT)).text);
    else if (task->deadline != TIME_NEVER)
        task->deadline -= task->release;
}

static void read_task(Reading *reading, const Entry *entry, bool periodic)
{
    Scenario *scenario = reading->scenario;
    int index = scenario->task_count++;
    Task *task = &scenario->tasks[index];
    Spot spot = {.start = entry->places[KEY_NAME]};
    if (require(reading, entry, KEY_NAME, "a name") &&
        name_add(reading, &reading->task_names, spot, entry->text[KEY_NAME]))
        task->name = copy_text(reading, entry->text[KEY_NAME]);
    read_timing(reading, entry, task, periodic);
    task->level = index + 1;
    if (scenario->priorities_written &&
        require(reading, entry, KEY_PRIORITY, "a priority: give one to all or to none"))
        task->level = read_priority(reading, entry, KEY_PRIORITY);
    task->body = body_read(reading, entry);
}

static void read_tasks(Reading *reading, const Entry *top)
{
    Scenario *scenario = reading->scenario;
    Place priority = {0};
    for (List list = LIST_JOBS; list <= LIST_TASKS; list++)
        for (uint32_t i = 0; i < top->counts[list] && !priority.line; i++)
            priority = top->lists[list][i].places[KEY_PRIORITY];
    scenario->priorities_written = priority.line && scenario->scheduler == SCHEDULER_FIXED;
    if (priority.line && !scenario->priorities_written)
        warn(reading, priority, "this scheduler ignores written priorities");
    scenario->largest_is_highest &= scenario->priorities_written;
    for (List list = LIST_JOBS; list <= LIST_TASKS; list++)
        for (uint32_t i = 0; i < top->counts[list] && !is_at_message_limit(reading); i++)
            read_task(reading, &top->lists[list][i], list == LIST_TASKS);
}

static void read_ceiling(Reading *reading, const Entry *entry, Resource *resource)
{
    const Scenario *scenario = reading->scenario;
    int before = reading->errors;
    Priority ceiling = scenario->scheduler == SCHEDULER_EDF
                           ? read_time(reading, entry, KEY_CEILING, 0)
                           : read_priority(reading, entry, KEY_CEILING);
    if (reading->errors == before && ceiling > resource->ceiling)
        fail(reading, entry->places[KEY_CEILING],
             "this ceiling is lower than %s, the highest level that locks %s: write that, or leave "
             "it out%s",
             priority_text(scenario, resource->ceiling).text, resource->name,
             scenario->priorities_written || scenario->scheduler == SCHEDULER_EDF
                 ? ""
                 : " (without written priorities the levels are ranks, and 1 is the highest)");
    resource->ceiling = resource->written_ceiling = ceiling;
}

void document_check(Reading *reading, const Entry *document)
{
    Scenario *scenario = reading->scenario;
    const uint32_t *counts = document->counts;
    const Entry *resources = document->lists[LIST_RESOURCES];
    uint32_t tasks = counts[LIST_JOBS] + counts[LIST_TASKS];
    if (tasks == 0 || tasks > MAX_TASKS) {
        if (tasks || !document->doubtful)
            fail(reading, document->start,
                 "a scenario needs 'jobs' or 'tasks', up to the limit of %d in all", MAX_TASKS);
        return;
    }
    scenario->tasks = calloc(tasks, sizeof(Task));
    scenario->resources = calloc(MAX_RESOURCES, sizeof(Resource));
    scenario->notes = calloc(counts[LIST_NOTES] + 1, sizeof(Note));
    if (!scenario->tasks || !scenario->resources || !scenario->notes) {
        fail(reading, document->start, "out of memory");
        return;
    }

    read_settings(reading, document);
    scenario->resources_listed = document->list_places[LIST_RESOURCES].line > 0;
    for (uint32_t i = 0; i < counts[LIST_RESOURCES]; i++)
        if (require(reading, &resources[i], KEY_NAME, "a name"))
            resource_add(reading, (Spot){.start = resources[i].places[KEY_NAME]},
                         resources[i].text[KEY_NAME]);
    read_tasks(reading, document);
    for (uint32_t i = 0; i < counts[LIST_NOTES]; i++)
        read_note(reading, &document->lists[LIST_NOTES][i]);
    if (reading->errors)
        return;

    if (!scenario_derive(scenario))
        fail(reading, document->start,
             "the jobs could run past the limit of 8 * 10^12: set a horizon");
    for (uint32_t i = 0; i < counts[LIST_RESOURCES]; i++)
        if (resources[i].text[KEY_CEILING])
            read_ceiling(reading, &resources[i], &scenario->resources[i]);
    if (document->opens && !reading->errors)
        read_opening(reading, document->opens);
    warn_of_slips(reading);
}
