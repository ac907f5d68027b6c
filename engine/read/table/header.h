/* Finding a table's header row, and so its separator and its columns. */
#pragma once

#include "engine/read/table/columns.h"

enum {
    /* A and B alone are also the arrival and the blocking term. */
    LEAST_LETTERED_RESOURCES = 3
};

typedef struct {
    unsigned dropped_columns; /* as in Attempt; set it before the search */
    char separator;
    Row row;
    Column columns[MAX_COLUMNS + 1];
} Header;

/* False if the text has none among its first lines. */
bool header_find(Header *header, const char *text);
/* In a text without keys of YAML, the first of two lines with equally many cells. Else 0. */
uint32_t first_line_of_cells(const char *text);
/* How many headings run A, B, C… from that one on. */
int lettered_columns_at(const Row *row, int first);

static inline Place place_of_cell(const Row *row, int cell)
{
    return (Place){row->number, row_column(row, row->cells[cell].from)};
}
