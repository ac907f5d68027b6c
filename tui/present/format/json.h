/* Writes JSON as it goes, and puts in the commas. Times are written exactly. */
#pragma once

#include "engine/scenario/scenario.h"

#include <stdbool.h>
#include <stdio.h>

enum {
    MAX_JSON_DEPTH = 12
};

/* Set the first two, and zero the rest. */
typedef struct {
    FILE *out;
    bool inside_html; /* so no text may hold what looks like a tag */
    int depth;
    char closers[MAX_JSON_DEPTH];
    bool needs_comma;
    int indent; /* of the next value, if that is to begin a line; else 0 */
} Json;

/* In each of these the key is NULL for the document itself and for an item of an array. */
void json_object(Json *json, const char *key);
void json_array(Json *json, const char *key);
void json_text(Json *json, const char *key, const char *text); /* NULL gives null */
void json_time(Json *json, const char *key, Time time);        /* TIME_NEVER gives null */
void json_integer(Json *json, const char *key, int64_t number);
void json_bool(Json *json, const char *key, bool value);
/* A number that is already text. NULL gives null. */
void json_number(Json *json, const char *key, const char *digits);

/* Closes the innermost object or array. The document ends with a newline. */
void json_close(Json *json);
/* The next value begins a new line, with that many spaces before it. */
void json_new_line(Json *json, int indent);

/* Opens one of the program's documents, with the number of its format and its unit of time. */
Json json_document(FILE *out, const Scenario *scenario);
/* An object in an array, on a line of its own. */
void json_row(Json *json);
