/* The keys of a scenario file. */
#include "engine/scenario/reading.h"

#define FLAGS (CYAML_FLAG_POINTER | CYAML_FLAG_OPTIONAL)
/* Document begins with its Values, so one offset serves the top and the lists' entries. */
#define SCALAR(name, key) CYAML_FIELD_STRING_PTR(name, FLAGS, Values, text[key], 0, CYAML_UNLIMITED)
#define LIST(name, list, most)                                                                     \
    CYAML_FIELD_SEQUENCE_COUNT(name, FLAGS, Document, lists[list], counts[list], &ENTRIES[list],   \
                               0, most)

static const cyaml_schema_field_t RESOURCE_FIELDS[] = {
    SCALAR("name", KEY_NAME), SCALAR("ceiling", KEY_CEILING), CYAML_FIELD_END};

static const cyaml_schema_field_t JOB_FIELDS[] = {
    SCALAR("name", KEY_NAME),       SCALAR("priority", KEY_PRIORITY),
    SCALAR("release", KEY_RELEASE), SCALAR("deadline", KEY_DEADLINE),
    SCALAR("body", KEY_BODY),       CYAML_FIELD_END};

static const cyaml_schema_field_t TASK_FIELDS[] = {SCALAR("name", KEY_NAME),
                                                   SCALAR("priority", KEY_PRIORITY),
                                                   SCALAR("period", KEY_PERIOD),
                                                   SCALAR("offset", KEY_OFFSET),
                                                   SCALAR("deadline", KEY_DEADLINE),
                                                   SCALAR("body", KEY_BODY),
                                                   CYAML_FIELD_END};

static const cyaml_schema_field_t NOTE_FIELDS[] = {SCALAR("at", KEY_AT),
                                                   SCALAR("protocol", KEY_PROTOCOL),
                                                   SCALAR("text", KEY_TEXT), CYAML_FIELD_END};

static const cyaml_schema_value_t ENTRIES[LIST_COUNT] = {
    [LIST_RESOURCES] = {CYAML_VALUE_MAPPING(CYAML_FLAG_DEFAULT, Values, RESOURCE_FIELDS)},
    [LIST_JOBS] = {CYAML_VALUE_MAPPING(CYAML_FLAG_DEFAULT, Values, JOB_FIELDS)},
    [LIST_TASKS] = {CYAML_VALUE_MAPPING(CYAML_FLAG_DEFAULT, Values, TASK_FIELDS)},
    [LIST_NOTES] = {CYAML_VALUE_MAPPING(CYAML_FLAG_DEFAULT, Values, NOTE_FIELDS)},
};

static const cyaml_schema_field_t TOP_FIELDS[] = {
    SCALAR("title", KEY_TITLE),
    SCALAR("description", KEY_DESCRIPTION),
    SCALAR("protocol", KEY_PROTOCOL),
    SCALAR("scheduler", KEY_SCHEDULER),
    SCALAR("highest_priority", KEY_HIGHEST_PRIORITY),
    SCALAR("horizon", KEY_HORIZON),
    LIST("resources", LIST_RESOURCES, MAX_RESOURCES),
    LIST("jobs", LIST_JOBS, MAX_TASKS),
    LIST("tasks", LIST_TASKS, MAX_TASKS),
    LIST("notes", LIST_NOTES, MAX_TASKS),
    CYAML_FIELD_END,
};

const cyaml_schema_value_t DOCUMENT_SCHEMA = {
    CYAML_VALUE_MAPPING(CYAML_FLAG_POINTER, Document, TOP_FIELDS)};
