/* Pieces of the JSON documents. Each writes `"key": value` without a comma. */
#pragma once

#include "tui/present/format/export.h"

/* With a NULL key, the string alone. */
void json_text(FILE *out, const char *key, const char *text);
/* Every job of a run. */
void json_jobs(Run *run);

/* Begins an object on a line of its own, after a comma unless it is an array's first. */
void json_open_item(FILE *out, bool first);
TimeText or_null(Time time); /* null for TIME_NEVER */
const char *json_bool(bool value);
