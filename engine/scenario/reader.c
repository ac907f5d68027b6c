/* From loaded strings to a checked scenario. All faults of meaning are reported together. */
#include "engine/scenario/reader.h"

#include "engine/scenario/reading.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* One mapping of the file. */
typedef struct {
    Reading *reading;
    char *const *text;
    const Places *places;
} Entry;

static bool require(Entry entry, Key key, const char *what)
{
    if (!entry.text[key])
        fail(entry.reading, entry.places->start, "this entry needs %s", what);
    return entry.text[key] != NULL;
}

static Time read_time(Entry entry, Key key, Time otherwise)
{
    const char *fault = entry.text[key] ? time_parse(entry.text[key], &otherwise) : NULL;
    if (fault)
        fail(entry.reading, entry.places->of[key], "'%.64s' %s", entry.text[key], fault);
    return otherwise;
}

static Time read_positive_time(Entry entry, Key key, Time otherwise)
{
    Time time = read_time(entry, key, otherwise);
    if (time == 0 && entry.text[key])
        fail(entry.reading, entry.places->of[key], "this time must be above 0");
    return time;
}

static Priority read_priority(Entry entry, Key key)
{
    int64_t written = 0;
    const char *fault = priority_parse(entry.text[key], &written);
    if (fault)
        fail(entry.reading, entry.places->of[key], "'%.64s' %s", entry.text[key], fault);
    return entry.reading->scenario->largest_is_highest ? -written : written;
}

static char *copy(Entry entry, const char *text)
{
    char *copied = strdup(text);
    if (!copied)
        fail(entry.reading, entry.places->start, "out of memory");
    return copied;
}

/* Control characters become spaces, except the line breaks of longer text. */
static char *read_text(Entry entry, Key key, const char *otherwise)
{
    char *text = copy(entry, entry.text[key] ? entry.text[key] : otherwise);
    if (!text)
        return NULL;
    size_t size = strlen(text);
    for (size_t i = 0; i < size; i++)
        if (text[i] != '\n' || key == KEY_TITLE)
            memset(text + i, ' ', control_length(text + i, size - i));
    while (size > 0 && (text[size - 1] == ' ' || text[size - 1] == '\n'))
        text[--size] = '\0';
    return text;
}

static const Protocol *read_protocol(Entry entry, const Protocol *otherwise)
{
    const char *name = entry.text[KEY_PROTOCOL];
    const Protocol *protocol = name ? protocol_find(name) : otherwise;
    Place place = entry.places->of[KEY_PROTOCOL];
    if (name && !protocol)
        fail(entry.reading, place, "unknown protocol '%.64s': use " PROTOCOL_NAMES, name);
    else if (name && !scenario_allows(entry.reading->scenario, protocol))
        fail(entry.reading, place, "%s needs fixed priorities: under edf use srp", name);
    return protocol;
}

static void read_settings(Entry top)
{
    Scenario *scenario = top.reading->scenario;
    const char *scheduler = top.text[KEY_SCHEDULER] ? top.text[KEY_SCHEDULER] : "fixed";
    while (scenario->scheduler < SCHEDULER_EDF &&
           strcasecmp(scheduler, scheduler_name(scenario->scheduler)) != 0)
        scenario->scheduler++;
    if (strcasecmp(scheduler, scheduler_name(scenario->scheduler)) != 0) {
        fail(top.reading, top.places->of[KEY_SCHEDULER],
             "unknown scheduler '%.64s': use fixed, rm, dm or edf", scheduler);
        scenario->scheduler = SCHEDULER_FIXED;
    }
    const char *highest = top.text[KEY_HIGHEST_PRIORITY];
    if (highest && strcasecmp(highest, "largest") == 0)
        scenario->largest_is_highest = scenario->scheduler == SCHEDULER_FIXED;
    else if (highest && strcasecmp(highest, "smallest") != 0)
        fail(top.reading, top.places->of[KEY_HIGHEST_PRIORITY], "write smallest or largest");
    scenario->title = read_text(top, KEY_TITLE, top.reading->file_name);
    scenario->description = read_text(top, KEY_DESCRIPTION, "");
    scenario->protocol = read_protocol(top, protocol_find("none"));
    scenario->horizon = read_positive_time(top, KEY_HORIZON, TIME_NEVER);
    scenario->horizon_written = scenario->horizon != TIME_NEVER;
}

static void read_timing(Entry entry, Task *task, bool periodic)
{
    task->deadline_written = entry.text[KEY_DEADLINE] != NULL;
    if (periodic) {
        require(entry, KEY_PERIOD, "a period");
        task->period = read_positive_time(entry, KEY_PERIOD, TIME_UNIT);
        task->release = read_time(entry, KEY_OFFSET, 0);
        task->deadline = read_positive_time(entry, KEY_DEADLINE, task->period);
        return;
    }
    Scheduler scheduler = entry.reading->scenario->scheduler;
    if (scheduler == SCHEDULER_RM)
        require(entry, KEY_PERIOD, "a period under rm: move it to 'tasks'");
    else if (scheduler != SCHEDULER_FIXED)
        require(entry, KEY_DEADLINE, "a deadline under dm and edf");
    task->release = read_time(entry, KEY_RELEASE, 0);
    task->deadline = read_time(entry, KEY_DEADLINE, TIME_NEVER);
    if (task->deadline <= task->release)
        fail(entry.reading, entry.places->of[KEY_DEADLINE],
             "the deadline is not after the release: a job's deadline is an absolute time");
    else if (task->deadline != TIME_NEVER)
        task->deadline -= task->release;
}

static void read_task(Entry entry, bool periodic, bool prioritised)
{
    Reading *reading = entry.reading;
    Scenario *scenario = reading->scenario;
    int index = scenario->task_count++;
    Task *task = &scenario->tasks[index];
    Place name_place = entry.places->of[KEY_NAME];
    if (require(entry, KEY_NAME, "a name") &&
        name_check(reading, name_place, entry.text[KEY_NAME], NULL))
        task->name = copy(entry, entry.text[KEY_NAME]);
    for (int i = 0; task->name && i < index; i++)
        if (scenario->tasks[i].name &&
            !name_check(reading, name_place, task->name, scenario->tasks[i].name))
            break;
    read_timing(entry, task, periodic);
    task->level = index + 1;
    if (prioritised && require(entry, KEY_PRIORITY, "a priority: give one to all or to none"))
        task->level = read_priority(entry, KEY_PRIORITY);
    if (require(entry, KEY_BODY, "a body, such as 1 L(R) 2 U(R)"))
        task->body = body_read(reading, entry.places->of[KEY_BODY], entry.text[KEY_BODY]);
}

static void read_ceiling(Entry entry, Resource *resource)
{
    const Scenario *scenario = entry.reading->scenario;
    int before = entry.reading->errors;
    Priority ceiling = scenario->scheduler == SCHEDULER_EDF ? read_time(entry, KEY_CEILING, 0)
                                                            : read_priority(entry, KEY_CEILING);
    if (entry.reading->errors == before && ceiling > resource->ceiling)
        fail(entry.reading, entry.places->of[KEY_CEILING],
             "this ceiling is lower than %s, the highest level that locks %s",
             priority_text(scenario, resource->ceiling).text, resource->name);
    resource->ceiling = resource->written_ceiling = ceiling;
}

typedef struct {
    Reading *reading;
    const Document *document;
    const Outline *outline;
} Source;

static Entry entry_at(Source source, List list, uint32_t index)
{
    return (Entry){source.reading, source.document->lists[list][index].text,
                   &source.outline->lists[list][index]};
}

static void read_tasks(Source source)
{
    Scenario *scenario = source.reading->scenario;
    Place priority = {0};
    for (List list = LIST_JOBS; list <= LIST_TASKS; list++)
        for (uint32_t i = 0; i < source.document->counts[list] && !priority.line; i++)
            priority = source.outline->lists[list][i].of[KEY_PRIORITY];
    bool prioritised = priority.line && scenario->scheduler == SCHEDULER_FIXED;
    if (priority.line && !prioritised)
        warn(source.reading, priority, "this scheduler ignores written priorities");
    scenario->largest_is_highest &= prioritised;
    scenario->priorities_written = prioritised;
    for (List list = LIST_JOBS; list <= LIST_TASKS; list++)
        for (uint32_t i = 0; i < source.document->counts[list]; i++)
            read_task(entry_at(source, list, i), list == LIST_TASKS, prioritised);
}

static void read_scenario(Source source)
{
    Reading *reading = source.reading;
    Scenario *scenario = reading->scenario;
    const uint32_t *counts = source.document->counts;
    Place start = source.outline->top.start;
    uint32_t tasks = counts[LIST_JOBS] + counts[LIST_TASKS];
    if (tasks == 0 || tasks > MAX_TASKS) {
        fail(reading, start, "a scenario needs 'jobs' or 'tasks', up to the limit of %d in all",
             MAX_TASKS);
        return;
    }
    scenario->tasks = calloc(tasks, sizeof(Task));
    scenario->resources = calloc(MAX_RESOURCES, sizeof(Resource));
    scenario->notes = calloc(counts[LIST_NOTES] + 1, sizeof(Note));
    if (!scenario->tasks || !scenario->resources || !scenario->notes) {
        fail(reading, start, "out of memory");
        return;
    }

    read_settings((Entry){reading, source.document->top.text, &source.outline->top});
    scenario->resources_listed = source.outline->list_starts[LIST_RESOURCES].line > 0;
    for (uint32_t i = 0; i < counts[LIST_RESOURCES]; i++) {
        Entry entry = entry_at(source, LIST_RESOURCES, i);
        if (require(entry, KEY_NAME, "a name"))
            resource_add(reading, entry.places->of[KEY_NAME], entry.text[KEY_NAME]);
    }
    read_tasks(source);
    for (uint32_t i = 0; i < counts[LIST_NOTES]; i++) {
        Entry entry = entry_at(source, LIST_NOTES, i);
        if (require(entry, KEY_AT, "a time, as 'at'") && require(entry, KEY_TEXT, "a text"))
            scenario->notes[scenario->note_count++] =
                (Note){read_time(entry, KEY_AT, 0), read_protocol(entry, NULL),
                       read_text(entry, KEY_TEXT, "")};
    }
    if (reading->errors)
        return;

    if (!scenario_derive(scenario))
        fail(reading, start, "the jobs could run past the limit of 8 * 10^12: set a horizon");
    for (uint32_t i = 0; i < counts[LIST_RESOURCES]; i++)
        if (entry_at(source, LIST_RESOURCES, i).text[KEY_CEILING])
            read_ceiling(entry_at(source, LIST_RESOURCES, i), &scenario->resources[i]);
}

static void load(Reading *reading, Outline *outline)
{
    static const cyaml_config_t config = {.mem_fn = cyaml_mem, .log_level = CYAML_LOG_ERROR};
    outline_read(reading, outline);
    if (reading->errors)
        return;
    cyaml_data_t *document = NULL;
    cyaml_err_t error = cyaml_load_data((const uint8_t *)reading->bytes, reading->size, &config,
                                        &DOCUMENT_SCHEMA, &document, NULL);
    if (error != CYAML_OK || !document) {
        fail(reading, outline->top.start, "cannot be loaded: %s", cyaml_strerror(error));
        return;
    }
    read_scenario((Source){reading, document, outline});
    cyaml_free(&config, &DOCUMENT_SCHEMA, document, 0);
}

Scenario *scenario_read(const char *file_name, const char *bytes, size_t size, char **messages)
{
    size_t length = 0;
    *messages = NULL;
    Reading reading = {.file_name = file_name,
                       .bytes = bytes,
                       .size = size,
                       .messages = open_memstream(messages, &length)};
    if (!reading.messages)
        return NULL;
    reading.scenario = calloc(1, sizeof(Scenario));
    Outline *outline = calloc(1, sizeof(Outline));
    if (size > MAX_FILE_BYTES)
        fail(&reading, (Place){1, 1}, "the file is past the limit of 4 MiB");
    else if (!reading.scenario || !outline)
        fail(&reading, (Place){1, 1}, "out of memory");
    else
        load(&reading, outline);
    free(outline);
    fclose(reading.messages);
    if (length == 0) {
        free(*messages);
        *messages = NULL;
    }
    if (!reading.errors)
        return reading.scenario;
    scenario_free(reading.scenario);
    return NULL;
}
