/* What the reader's files share. */
#pragma once

#include "engine/scenario/scenario.h"

#include <stdio.h>

/* From 1, in characters. Line 0 means that the file does not have it. */
typedef struct {
    uint32_t line, column;
} Place;

/* A place that may lie inside a scalar. It is slow to find, so only a message looks for it. */
typedef struct {
    Place start;
    const char *value; /* or NULL */
    size_t offset;
} Spot;

typedef struct {
    char *text;
    char *folded; /* without differences of case, or of how an accent is encoded */
} Name;

/* The names of one kind that have been read so far. */
typedef struct {
    Name names[MAX_TASKS];
    int count;
} NameList;

/* Where a file can be read in several ways, the one that is being tried. Zero is the usual one. */
typedef struct {
    bool hidden_breaks_end_comments; /* as in YAML 1.1; only for a text that has such a comment */
    unsigned dropped_columns;        /* of a table: bits of ColumnGroup */
    const char *why_dropped;         /* the first error that they gave */
    Place where_dropped;
} Attempt;

typedef struct Reading {
    const char *file_name;
    const char *text; /* decoded: UTF-8 with \n between the lines */
    size_t size;
    Attempt attempt;
    FILE *messages;
    int errors, warnings;
    Scenario *scenario;
    NameList task_names, resource_names;
    Spot first_uses[MAX_RESOURCES];
    Resource semaphores[MAX_SEMAPHORES]; /* until all the resources before them are known */
    int semaphore_count;
    Spot first_plain_time, first_time_with_unit; /* line 0 if there is none */
    bool told_of_layout;
    bool adds_resources; /* even to a list that the document has */
    char first_error[300];
    Place first_error_place;
    /* For a format that has more to say once the scenario is whole. May be NULL. */
    void (*review)(struct Reading *reading);
    Place review_place;
} Reading;

__attribute__((format(printf, 3, 4))) void fail(Reading *reading, Place place, const char *format,
                                                ...);
__attribute__((format(printf, 3, 4))) void warn(Reading *reading, Place place, const char *format,
                                                ...);
/*
 * A warning that also stays with the scenario, to stand beside its results. Both parts begin with a
 * small letter and have no full stop. The advice may be empty.
 */
__attribute__((format(printf, 4, 5))) void add_caveat(Reading *reading, Place place,
                                                      const char *advice, const char *format, ...);
/* Nothing is wrong, but the reader has made a choice. */
__attribute__((format(printf, 3, 4))) void inform(Reading *reading, Place place, const char *format,
                                                  ...);
/* Whether further errors would go unprinted, so that finding their places is not worth while. */
bool is_at_message_limit(const Reading *reading);

Place place_of_offset(const Reading *reading, size_t offset);
size_t offset_of_place(const Reading *reading, Place place);
Place place_of_spot(const Reading *reading, Spot spot);

/* The length in bytes of the control character at `text`, or 0. */
size_t control_length(const char *text, size_t size);

/* Sets the reading's text, which the caller frees. False after an error. */
bool decode(Reading *reading, const char *bytes, size_t size);
/* A copy with no-break and other unusual spaces made plain; NULL if the text has none. */
char *with_plain_spaces(const char *text, size_t *size);

/* False, after an error, if the name cannot be used or is in the list already. */
bool name_add(Reading *reading, NameList *list, Spot spot, const char *text);
void name_list_free(NameList *list);
void refuse_clash(Reading *reading, Place place, const char *name, const char *known);
/* Both give -1 after an error. The second adds it only if the file has no list of resources. */
int resource_add(Reading *reading, Spot spot, const char *name);
int resource_for(Reading *reading, Spot spot, const char *name);
/* -1, without an error, if there is none of that name. */
int resource_known(const Scenario *scenario, const char *name);
/* The same three for semaphores. They give an index into Reading.semaphores. */
int semaphore_add(Reading *reading, Spot spot, const char *name);
int semaphore_for(Reading *reading, Spot spot, const char *name);
int semaphore_known(const Reading *reading, const char *name);
/* Warns of a resource whose name looks like a slip for another. */
void warn_of_slips(Reading *reading);
