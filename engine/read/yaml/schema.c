/* The keys of a scenario file. */
#include "engine/read/document.h"

#include <stdlib.h>

#define FLAGS (CYAML_FLAG_POINTER | CYAML_FLAG_OPTIONAL)
#define SCALAR(name, key) CYAML_FIELD_STRING_PTR(name, FLAGS, Entry, text[key], 0, CYAML_UNLIMITED)
#define LIST(name, list, most)                                                                     \
    CYAML_FIELD_SEQUENCE_COUNT(name, FLAGS, Entry, lists[list], counts[list], &ENTRIES[list], 0,   \
                               most)
/* It has several shapes, which libcyaml cannot load. So it is taken from the tree. */
#define ANY_SHAPE(name, which)                                                                     \
    {                                                                                              \
        .key = (name), .data_offset = offsetof(Entry, text[which]), .value = {                     \
            .type = CYAML_IGNORE,                                                                  \
            .flags = CYAML_FLAG_OPTIONAL                                                           \
        }                                                                                          \
    }
#define MERGE(fields) CYAML_FIELD_MAPPING_PTR(MERGE_KEY, FLAGS, Entry, merged, fields)
#define BODY                                                                                       \
    ANY_SHAPE("body", KEY_BODY), SCALAR("letters", KEY_LETTERS), SCALAR("wcet", KEY_WCET),         \
        SCALAR("bcet", KEY_BCET), ANY_SHAPE("sections", KEY_SECTIONS),                             \
        SCALAR("on_miss", KEY_ON_MISS), SCALAR("blocking", KEY_BLOCKING),                          \
        SCALAR("preemptible", KEY_PREEMPTIBLE), LIST("actual", LIST_ACTUAL, MAX_ACTUALS)

static const cyaml_schema_value_t ENTRIES[LIST_COUNT];

static const cyaml_schema_field_t RESOURCE_FIELDS[] = {
    SCALAR("name", KEY_NAME),
    SCALAR("ceiling", KEY_CEILING),
    SCALAR("units", KEY_UNITS),
    SCALAR("protocol", KEY_PROTOCOL),
    SCALAR("recursive", KEY_RECURSIVE),
    MERGE(RESOURCE_FIELDS),
    CYAML_FIELD_END,
};

static const cyaml_schema_field_t SEMAPHORE_FIELDS[] = {
    SCALAR("name", KEY_NAME), SCALAR("initial", KEY_INITIAL),
    SCALAR("max", KEY_MAX),   MERGE(SEMAPHORE_FIELDS),
    CYAML_FIELD_END,
};

static const cyaml_schema_field_t INTERRUPT_FIELDS[] = {
    SCALAR("at", KEY_AT),         SCALAR("period", KEY_PERIOD), SCALAR("offset", KEY_OFFSET),
    SCALAR("signal", KEY_SIGNAL), MERGE(INTERRUPT_FIELDS),      CYAML_FIELD_END,
};

static const cyaml_schema_field_t JOB_FIELDS[] = {
    SCALAR("name", KEY_NAME),
    SCALAR("priority", KEY_PRIORITY),
    SCALAR("release", KEY_RELEASE),
    SCALAR("deadline", KEY_DEADLINE),
    SCALAR("loop", KEY_LOOP),
    BODY,
    MERGE(JOB_FIELDS),
    CYAML_FIELD_END,
};

static const cyaml_schema_field_t TASK_FIELDS[] = {
    SCALAR("name", KEY_NAME),
    SCALAR("priority", KEY_PRIORITY),
    SCALAR("period", KEY_PERIOD),
    SCALAR("offset", KEY_OFFSET),
    SCALAR("jitter", KEY_JITTER),
    SCALAR("deadline", KEY_DEADLINE),
    BODY,
    MERGE(TASK_FIELDS),
    CYAML_FIELD_END,
};

static const cyaml_schema_field_t NOTE_FIELDS[] = {
    SCALAR("at", KEY_AT),     SCALAR("protocol", KEY_PROTOCOL),
    SCALAR("step", KEY_STEP), SCALAR("text", KEY_TEXT),
    MERGE(NOTE_FIELDS),       CYAML_FIELD_END,
};

static const cyaml_schema_field_t SECTION_FIELDS[] = {
    SCALAR("resource", KEY_RESOURCE), SCALAR("at", KEY_AT),  SCALAR("length", KEY_LENGTH),
    SCALAR("units", KEY_UNITS),       MERGE(SECTION_FIELDS), CYAML_FIELD_END,
};

static const cyaml_schema_field_t ACTUAL_FIELDS[] = {
    SCALAR("instance", KEY_INSTANCE),
    SCALAR("release", KEY_RELEASE),
    ANY_SHAPE("durations", KEY_DURATIONS),
    CYAML_FIELD_END,
};

static const cyaml_schema_field_t CHANGE_FIELDS[] = {
    SCALAR("job", KEY_JOB),           SCALAR("step", KEY_STEP),
    SCALAR("duration", KEY_DURATION), SCALAR("priority", KEY_PRIORITY),
    SCALAR("release", KEY_RELEASE),   SCALAR("period", KEY_PERIOD),
    SCALAR("deadline", KEY_DEADLINE), CYAML_FIELD_END,
};

static const cyaml_schema_field_t OPENING_FIELDS[] = {
    SCALAR("view", KEY_VIEW),
    SCALAR("against", KEY_AGAINST),
    LIST("before", LIST_BEFORE, MAX_OPENING_CHANGES),
    SCALAR("job", KEY_JOB),
    SCALAR("at", KEY_AT),
    CYAML_FIELD_END,
};

static const cyaml_schema_value_t ENTRIES[LIST_COUNT] = {
    [LIST_BEFORE] = {CYAML_VALUE_MAPPING(CYAML_FLAG_DEFAULT, Entry, CHANGE_FIELDS)},
    [LIST_ACTUAL] = {CYAML_VALUE_MAPPING(CYAML_FLAG_DEFAULT, Entry, ACTUAL_FIELDS)},
    [LIST_RESOURCES] = {CYAML_VALUE_MAPPING(CYAML_FLAG_DEFAULT, Entry, RESOURCE_FIELDS)},
    [LIST_SEMAPHORES] = {CYAML_VALUE_MAPPING(CYAML_FLAG_DEFAULT, Entry, SEMAPHORE_FIELDS)},
    [LIST_INTERRUPTS] = {CYAML_VALUE_MAPPING(CYAML_FLAG_DEFAULT, Entry, INTERRUPT_FIELDS)},
    [LIST_JOBS] = {CYAML_VALUE_MAPPING(CYAML_FLAG_DEFAULT, Entry, JOB_FIELDS)},
    [LIST_TASKS] = {CYAML_VALUE_MAPPING(CYAML_FLAG_DEFAULT, Entry, TASK_FIELDS)},
    [LIST_NOTES] = {CYAML_VALUE_MAPPING(CYAML_FLAG_DEFAULT, Entry, NOTE_FIELDS)},
    [LIST_SECTIONS] = {CYAML_VALUE_MAPPING(CYAML_FLAG_DEFAULT, Entry, SECTION_FIELDS)},
};

static const cyaml_schema_field_t TOP_FIELDS[] = {
    SCALAR("title", KEY_TITLE),
    SCALAR("description", KEY_DESCRIPTION),
    SCALAR("protocol", KEY_PROTOCOL),
    SCALAR("scheduler", KEY_SCHEDULER),
    SCALAR("highest_priority", KEY_HIGHEST_PRIORITY),
    SCALAR("horizon", KEY_HORIZON),
    SCALAR("time_unit", KEY_TIME_UNIT),
    SCALAR("crossed_sections", KEY_CROSSED_SECTIONS),
    SCALAR("tick", KEY_TICK),
    SCALAR("time_slicing", KEY_TIME_SLICING),
    SCALAR("start", KEY_START),
    LIST("resources", LIST_RESOURCES, MAX_RESOURCES),
    LIST("semaphores", LIST_SEMAPHORES, MAX_SEMAPHORES),
    LIST("interrupts", LIST_INTERRUPTS, MAX_INTERRUPTS),
    LIST("jobs", LIST_JOBS, MAX_TASKS),
    LIST("tasks", LIST_TASKS, MAX_TASKS),
    LIST("notes", LIST_NOTES, MAX_NOTES),
    CYAML_FIELD_MAPPING_PTR("opens", FLAGS, Entry, opens, OPENING_FIELDS),
    CYAML_FIELD_END,
};

const cyaml_schema_field_t SECTION_LIST = LIST("sections", LIST_SECTIONS, MAX_BODY_STEPS / 2);

const cyaml_schema_value_t DOCUMENT_SCHEMA = {
    CYAML_VALUE_MAPPING(CYAML_FLAG_POINTER, Entry, TOP_FIELDS)};

// NOLINTNEXTLINE(misc-no-recursion): the tree's depth bounds it
static void free_contents(Entry *entry)
{
    if (!entry)
        return;
    for (Key key = 0; key < KEY_COUNT; key++)
        free(entry->text[key]);
    for (List list = 0; list < LIST_COUNT; list++) {
        for (uint32_t i = 0; i < entry->counts[list]; i++)
            free_contents(&entry->lists[list][i]);
        free(entry->lists[list]);
    }
    free_contents(entry->opens);
    free(entry->opens);
    free_contents(entry->merged);
    free(entry->merged);
}

void document_free(Entry *document)
{
    free_contents(document);
    free(document);
}
