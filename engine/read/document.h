/* A scenario as strings with their places: what YAML and the importers yield, not yet checked. */
#pragma once

#include "engine/read/reading.h"

#include <cyaml/cyaml.h>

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
    KEY_LETTERS,
    KEY_WCET,
    KEY_RESOURCE,
    KEY_AT,
    KEY_LENGTH,
    KEY_TEXT,
    KEY_STEP,
    KEY_VIEW,
    KEY_AGAINST,
    KEY_JOB,
    KEY_DURATION,
    KEY_CROSSED_SECTIONS,
    KEY_TIME_UNIT,
    KEY_SECTIONS, /* where they are only lengths, in Liu's brackets */
    KEY_UNITS,
    KEY_ON_MISS,
    KEY_JITTER,
    KEY_BLOCKING,
    KEY_BCET,
    KEY_INSTANCE,
    KEY_DURATIONS,
    KEY_TICK,
    KEY_TIME_SLICING,
    KEY_START,
    KEY_LOOP,
    KEY_PREEMPTIBLE,
    KEY_RECURSIVE,
    KEY_INITIAL,
    KEY_MAX,
    KEY_SIGNAL,
    KEY_COUNT,
} Key;

typedef enum {
    LIST_RESOURCES,
    LIST_JOBS,
    LIST_TASKS,
    LIST_NOTES,
    LIST_SECTIONS,
    LIST_BEFORE,
    LIST_ACTUAL,
    LIST_SEMAPHORES,
    LIST_INTERRUPTS,
    LIST_COUNT,
} List;

typedef enum {
    DEADLINE_USUAL, /* absolute for a job, and relative for a task */
    DEADLINE_RELATIVE,
    DEADLINE_ABSOLUTE,
} DeadlineKind;

/* One mapping. Scalars stay strings, since libcyaml misreads numbers silently. */
typedef struct Entry {
    char *text[KEY_COUNT];
    struct Entry *lists[LIST_COUNT];
    uint32_t counts[LIST_COUNT];
    struct Entry *opens;
    struct Entry *merged; /* YAML's <<, only while it is being loaded */
    Place start, places[KEY_COUNT], list_places[LIST_COUNT];
    DeadlineKind deadline_kind;
    bool has_lengths_by_resource; /* so its sections are in no true order */
    bool doubtful;                /* it has an unknown key, which may be what seems to be missing */
} Entry;

extern const cyaml_schema_value_t DOCUMENT_SCHEMA;
/* `sections` where it is a list of entries. */
extern const cyaml_schema_field_t SECTION_LIST;
#define MERGE_KEY "<<"

/* Each may give NULL or a document after errors. */
Entry *document_from_yaml(Reading *reading);
Entry *document_from_xml(Reading *reading);
Entry *document_from_table(Reading *reading);
/* Whether the text has the header row of a table. */
bool is_table(const char *text);
/* Whether it has rows of cells and no keys of YAML, whatever its header says. */
bool looks_like_table(const char *text);
void document_free(Entry *document);

/* Fills in the reading's scenario. All faults of meaning are reported together. */
void document_check(Reading *reading, const Entry *document);
