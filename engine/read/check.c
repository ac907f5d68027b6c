/* From a document's strings to a checked scenario. */
#include "engine/protocols/table.h"
#include "engine/read/actuals.h"
#include "engine/read/body/notation.h"
#include "engine/read/narration.h"
#include "engine/read/priority_order.h"
#include "engine/read/threads.h"
#include "engine/read/values.h"

#include <stdlib.h>
#include <string.h>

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
    scenario->highest_priority_written = top->text[KEY_HIGHEST_PRIORITY] != NULL;
    scenario->title = read_text(reading, top, KEY_TITLE, reading->file_name);
    scenario->description = read_text(reading, top, KEY_DESCRIPTION, "");
    scenario->protocol = read_protocol(reading, top, KEY_PROTOCOL, protocol_find("none"));
    scenario->crossing_is_meant =
        read_choice(reading, top, KEY_CROSSED_SECTIONS, (const char *[]){"warn", "allowed", NULL},
                    "choice", "warn or allowed");
    const char *unit = top->text[KEY_TIME_UNIT];
    scenario->unit = unit ? unit_named(unit, strlen(unit)) : NULL;
    if (unit && (!scenario->unit || scenario->unit->is_frequency)) {
        fail(reading, top->places[KEY_TIME_UNIT], "unknown unit '%.64s': use s, ms, us, ns or min",
             unit);
        scenario->unit = MILLISECONDS;
    }
    scenario->horizon = read_positive_time(reading, top, KEY_HORIZON, TIME_NEVER);
    scenario->horizon_written = scenario->horizon != TIME_NEVER;
}

/* It is the deadline of the task's first job. */
static void count_deadline_from_offset(Reading *reading, const Entry *entry, Task *task)
{
    if (task->deadline > task->release)
        task->deadline -= task->release;
    else
        fail(reading, entry->places[KEY_DEADLINE],
             "this absolute deadline is not after the first release, %s",
             time_text(task->release).text);
}

static void refuse_early_deadline(Reading *reading, const Entry *entry, Time deadline, Time release)
{
    Place place = entry->places[KEY_DEADLINE];
    Time meant = deadline ? deadline : TIME_UNIT;
    if (entry->deadline_kind == DEADLINE_RELATIVE)
        fail(reading, place,
             "this deadline counts from the earliest release, and is not after the latest one, %s",
             time_text(release).text);
    else
        fail(reading, place,
             "the deadline is not after the release: a job's deadline is an absolute time, so %s "
             "after the release is written %s%s",
             time_text(meant).text, time_text(release + meant).text,
             reading->scenario->is_from_table ? "; or name the column 'relative deadline'" : "");
}

static void read_timing(Reading *reading, const Entry *entry, Task *task, bool periodic)
{
    task->deadline_written = entry->text[KEY_DEADLINE] != NULL;
    if (periodic) {
        require(reading, entry, KEY_PERIOD, "a period");
        task->recurs = RECURS_BY_PERIOD;
        task->period = read_positive_time(reading, entry, KEY_PERIOD, TIME_UNIT);
        task->release = read_time(reading, entry, KEY_OFFSET, 0);
        task->deadline = read_positive_time(reading, entry, KEY_DEADLINE, task->period);
        if (task->deadline_written && entry->deadline_kind == DEADLINE_ABSOLUTE)
            count_deadline_from_offset(reading, entry, task);
        task->jitter = read_time(reading, entry, KEY_JITTER, 0);
        if (task->jitter >= task->deadline && task->jitter)
            fail(reading, entry->places[KEY_JITTER],
                 "with this jitter a job can be released at or after its deadline, which counts "
                 "from the arrival");
        return;
    }
    /* A loop under another scheduler gets an error of its own. */
    task->recurs = read_switch(reading, entry, KEY_LOOP, false) ? RECURS_AT_END : RECURS_NEVER;
    Scheduler scheduler = is_loop(task) ? SCHEDULER_FIXED : reading->scenario->scheduler;
    if (scheduler == SCHEDULER_RM)
        require(reading, entry, KEY_PERIOD, "a period under rm: make it a periodic task");
    else if (scheduler != SCHEDULER_FIXED)
        require(reading, entry, KEY_DEADLINE, "a deadline under dm and edf");
    Range release = {0};
    if (entry->text[KEY_RELEASE])
        read_range_at(reading, (Spot){.start = entry->places[KEY_RELEASE]},
                      entry->text[KEY_RELEASE], &release);
    task->release = release.least;
    task->jitter = time_max(release.most - release.least, 0);
    task->deadline = read_time(reading, entry, KEY_DEADLINE, TIME_NEVER);
    if (task->deadline_written && entry->deadline_kind == DEADLINE_RELATIVE)
        task->deadline += task->release;
    if (task->deadline <= release.most)
        refuse_early_deadline(reading, entry, task->deadline, release.most);
    else if (task->deadline != TIME_NEVER)
        task->deadline -= task->release;
}

static void read_task(Reading *reading, const Entry *entry, bool periodic)
{
    Scenario *scenario = reading->scenario;
    int index = scenario->task_count++;
    Task *task = &scenario->tasks[index];
    Spot spot = {.start = entry->places[KEY_NAME]};
    int errors_before = reading->errors;
    if (require(reading, entry, KEY_NAME, "a name") &&
        name_add(reading, &reading->task_names, spot, entry->text[KEY_NAME]))
        task->name = copy_text(reading, entry->text[KEY_NAME]);
    read_timing(reading, entry, task, periodic);
    task->id = index;
    task->level = index + 1;
    if (scenario->priorities_written &&
        require(reading, entry, KEY_PRIORITY, "a priority: give one to all or to none"))
        task->level = read_priority(reading, entry, KEY_PRIORITY);
    task->body = body_read(reading, entry);
    read_thread(reading, entry, task);
    task->blocking = read_time(reading, entry, KEY_BLOCKING, 0);
    task->aborts =
        read_choice(reading, entry, KEY_ON_MISS, (const char *[]){"continue", "abort", NULL},
                    "choice", "continue or abort");
    if (task->aborts && task->deadline == TIME_NEVER)
        warn(reading, entry->places[KEY_ON_MISS],
             "this job has no deadline, so it is never aborted");
    if (reading->errors == errors_before && task->body)
        read_actuals(reading, entry, task);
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

static void read_resource(Reading *reading, const Entry *entry)
{
    if (!require(reading, entry, KEY_NAME, "a name"))
        return;
    int index =
        resource_add(reading, (Spot){.start = entry->places[KEY_NAME]}, entry->text[KEY_NAME]);
    if (index < 0)
        return;
    Resource *resource = &reading->scenario->resources[index];
    resource->units = read_count(reading, entry, KEY_UNITS, MAX_UNITS, 1);
    if (resource->units > 1 &&
        !(resource->ceilings = calloc((size_t)resource->units + 1, sizeof(Priority))))
        fail(reading, entry->start, "out of memory");
    resource->is_recursive = read_switch(reading, entry, KEY_RECURSIVE, false);
    if (resource->is_recursive && resource->units > 1)
        fail(reading, entry->places[KEY_UNITS], "a recursive resource has only one unit");
    const Protocol *own = resource->protocol = read_protocol(reading, entry, KEY_PROTOCOL, NULL);
    if (own && own->refuses & FEATURE_OWN_PROTOCOL)
        fail(reading, entry->places[KEY_PROTOCOL],
             "a resource's own protocol can be none, pip or icpp, as in POSIX: put %s at the top, "
             "for all resources",
             own->name);
}

/* Only now is it known what the jobs do. */
static void check_protocols(Reading *reading, const Entry *document)
{
    const Scenario *scenario = reading->scenario;
    check_protocol(reading, document->places[KEY_PROTOCOL], scenario->protocol);
    const char *doubt = doubt_about_priorities(scenario, scenario->protocol);
    if (doubt)
        warn(reading, document->places[KEY_PROTOCOL], "%s", doubt);
    for (int i = 0; i < scenario->resource_count; i++) {
        const Resource *resource = &scenario->resources[i];
        /* Only the resource's own units concern its protocol. */
        Scenario alone = {.features = (scenario->features & FEATURE_EDF) |
                                      (resource->units > 1 ? FEATURE_UNITS : 0) |
                                      FEATURE_OWN_PROTOCOL};
        if (resource->protocol && !scenario_allows(&alone, resource->protocol))
            fail(reading, document->lists[LIST_RESOURCES][i].places[KEY_PROTOCOL], "%s",
                 protocol_refusal(&alone, resource->protocol).text);
    }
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
    if (resource->ceilings)
        resource->ceilings[0] = ceiling;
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
        read_resource(reading, &resources[i]);
    read_ticks(reading, document);
    read_semaphores(reading, document);
    read_tasks(reading, document);
    settle_semaphores(reading, document);
    bool whole = !reading->errors;
    if (whole && !scenario_derive(scenario))
        fail(reading, document->start,
             "the jobs could run past the limit of 8 * 10^12: set a horizon");
    if (whole)
        check_protocols(reading, document);
    for (uint32_t i = 0; i < counts[LIST_NOTES]; i++)
        read_note(reading, &document->lists[LIST_NOTES][i]);
    if (!whole)
        return;
    for (uint32_t i = 0; i < counts[LIST_RESOURCES]; i++)
        if (resources[i].text[KEY_CEILING])
            read_ceiling(reading, &resources[i], &scenario->resources[i]);
    if (document->opens && !reading->errors)
        read_opening(reading, document->opens);
    settle_time_unit(reading);
    warn_of_slips(reading);
    advise_on_threads(reading, document);
    if (reading->review && !reading->errors)
        reading->review(reading);
}
