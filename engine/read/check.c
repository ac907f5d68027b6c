/* From a document's strings to a checked scenario. */
#include "engine/base/spelling.h"
#include "engine/base/unicode.h"
#include "engine/protocols/table.h"
#include "engine/read/notation.h"
#include "engine/read/values.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static Priority read_priority(Reading *reading, const Entry *entry, Key key)
{
    int64_t written = 0;
    const char *fault = priority_parse(entry->text[key], &written);
    if (fault)
        fail(reading, entry->places[key], "'%.64s' %s", entry->text[key], fault);
    return reading->scenario->largest_is_highest ? -written : written;
}

static char *copy(Reading *reading, const char *text)
{
    char *copied = strdup(text);
    if (!copied)
        fail(reading, (Place){1, 1}, "out of memory");
    return copied;
}

/* Control characters and broken bytes become spaces, except the line breaks of longer text. */
static char *read_text(Reading *reading, const Entry *entry, Key key, const char *otherwise)
{
    char *text = copy(reading, entry->text[key] ? entry->text[key] : otherwise);
    if (!text)
        return NULL;
    for (const char *at = text; *at;) {
        char *start = text + (at - text);
        if (utf8_next(&at) == '?' && *start != '?' && (*start != '\n' || key == KEY_TITLE))
            memset(start, ' ', (size_t)(at - start));
    }
    for (size_t size = strlen(text); size > 0 && (text[size - 1] == ' ' || text[size - 1] == '\n');)
        text[--size] = '\0';
    return text;
}

/* `all` lists the choices in words. */
static void refuse_word(Reading *reading, Place place, const char *what, const Nearest *nearest,
                        const char *all)
{
    if (nearest->best)
        fail(reading, place, "unknown %s '%.64s': did you mean '%s'?", what, nearest->word,
             nearest->best);
    else
        fail(reading, place, "unknown %s '%.64s': use %s", what, nearest->word, all);
}

static const Protocol *read_protocol(Reading *reading, const Entry *entry,
                                     const Protocol *otherwise)
{
    const char *name = entry->text[KEY_PROTOCOL];
    const Protocol *protocol = name ? protocol_find(name) : otherwise;
    Place place = entry->places[KEY_PROTOCOL];
    if (name && !protocol)
        refuse_word(reading, place, "protocol", &(Nearest){name, protocol_meant(name), 0},
                    protocol_names().text);
    else if (name && !scenario_allows(reading->scenario, protocol))
        fail(reading, place, "%s needs fixed priorities: under edf use srp", name);
    return protocol;
}

/* The index of the word that is written. The first is the default. */
static int read_choice(Reading *reading, const Entry *entry, Key key, const char *const *words,
                       const char *what, const char *all)
{
    Nearest nearest = {.word = entry->text[key]};
    for (int i = 0; nearest.word && words[i]; i++) {
        if (strcasecmp(nearest.word, words[i]) == 0)
            return i;
        nearest_offer(&nearest, words[i]);
    }
    if (nearest.word)
        refuse_word(reading, entry->places[key], what, &nearest, all);
    return 0;
}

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
    scenario->protocol = read_protocol(reading, top, protocol_find("none"));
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
        task->name = copy(reading, entry->text[KEY_NAME]);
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

static void read_note(Reading *reading, const Entry *entry)
{
    if (!require(reading, entry, KEY_AT, "a time, as 'at'") ||
        !require(reading, entry, KEY_TEXT, "a text"))
        return;
    Note *note = &reading->scenario->notes[reading->scenario->note_count++];
    note->at = read_time(reading, entry, KEY_AT, 0);
    note->protocol = read_protocol(reading, entry, NULL);
    note->text = read_text(reading, entry, KEY_TEXT, "");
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
    warn_of_slips(reading);
}
