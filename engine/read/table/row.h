/* From one row of a table to a job or a task. */
#pragma once

#include "engine/read/import/import.h"
#include "engine/read/table/header.h"
#include "engine/read/table/numbers.h"

typedef struct {
    Import import;
    Header header;
    Row row;
    NumberMarks marks;
    int count; /* of the jobs and tasks so far */
    Place priority;
    Cell samples[MAX_COLUMNS + 1]; /* each column's first value */
} Table;

/* Adds the table's present row to its document. The row has a cell for every column. */
void read_row(Table *table);
