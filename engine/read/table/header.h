/* Finding a table's header row, and so its separator and its columns. */
#pragma once

#include "engine/read/table/columns.h"

typedef struct {
    char separator;
    Row row;
    Column columns[MAX_COLUMNS + 1];
} Header;

/* False if the text has none among its first lines. */
bool header_find(Header *header, const char *text);
/* Settles what is ambiguous and warns of what is ignored. False after an error. */
bool header_check(Reading *reading, Header *header);

static inline Place place_of_cell(const Row *row, int cell)
{
    return (Place){row->number, row_column(row, row->cells[cell].from)};
}
