/* What the reader's files share. */
#pragma once

#include "engine/scenario/scenario.h"

#include <cyaml/cyaml.h>
#include <stdio.h>

/* From 1, in characters. Line 0 means that the file does not have it. */
typedef struct {
    size_t line, column;
} Place;

typedef struct {
    const char *file_name, *bytes;
    size_t size;
    FILE *messages;
    int errors;
    Scenario *scenario;
} Reading;

/* Every key of every mapping. */
typedef enum {
    KEY_TITLE,
    KEY_DESCRIPTION,
    KEY_PROTOCOL,
    KEY_SCHEDULER,
    KEY_HIGHEST_PRIORITY,
    KEY_HORIZON,
    KEY_NAME,
    KEY_CEILING,
    KEY_PRIORITY,
    KEY_RELEASE,
    KEY_OFFSET,
    KEY_PERIOD,
    KEY_DEADLINE,
    KEY_BODY,
    KEY_AT,
    KEY_TEXT,
    KEY_COUNT,
} Key;

typedef enum {
    LIST_RESOURCES,
    LIST_JOBS,
    LIST_TASKS,
    LIST_NOTES,
    LIST_COUNT,
} List;

/* A mapping as libcyaml loads it. Scalars stay strings, since it misreads numbers silently. */
typedef struct {
    char *text[KEY_COUNT];
} Values;

typedef struct {
    Values top;
    Values *lists[LIST_COUNT];
    uint32_t counts[LIST_COUNT];
} Document;

/* Where a mapping and its values stand, which libcyaml does not tell. */
typedef struct {
    Place start, of[KEY_COUNT];
} Places;

typedef struct {
    Places top;
    Places lists[LIST_COUNT][MAX_TASKS];
    Place list_starts[LIST_COUNT];
} Outline;

extern const cyaml_schema_value_t DOCUMENT_SCHEMA;

__attribute__((format(printf, 3, 4))) void fail(Reading *reading, Place place, const char *format,
                                                ...);
void warn(Reading *reading, Place place, const char *text);
/* The length in bytes of the control character at `text`, or 0. */
size_t control_length(const char *text, size_t size);

/* Checks the file's shape against the schema, and notes every place. */
void outline_read(Reading *reading, Outline *outline);

/* Reports a name that cannot be used; `known` is one of the same kind, or NULL. */
bool name_check(Reading *reading, Place place, const char *name, const char *known);
/* Adds a resource; -1 after an error. */
int resource_add(Reading *reading, Place place, const char *name);
/* NULL after an error. */
Op *body_read(Reading *reading, Place place, const char *text);
