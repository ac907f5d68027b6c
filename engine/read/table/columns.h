/* What the headings of a table mean. */
#pragma once

#include "engine/read/document.h"
#include "engine/read/table/cells.h"

/* What a column holds, beside the keys of a job or task. */
#define COLUMN_UNKNOWN KEY_COUNT
#define COLUMN_PERIOD_OR_PRIORITY KEY_TEXT

typedef struct {
    Key key; /* KEY_OFFSET also for a release; KEY_SECTIONS for the lengths on one resource */
    char resource[4 * MAX_NAME_CHARACTERS + 8];
    char unit[24]; /* as written in brackets, or empty */
    bool needs_hertz;
    bool is_id; /* a name only if no other column is */
} Column;

Column column_of(Cell heading);
