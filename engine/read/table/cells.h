/* One line of a table, split into cells. */
#pragma once

#include "engine/read/reading.h"

enum {
    MAX_COLUMNS = MAX_RESOURCES + 32,
    /* In place of a character that parts the cells. */
    WIDE_GAPS = 1, /* two spaces or more */
    ANY_SPACE = ' ',
};

/* Without the spaces, the quotes and Markdown's emphasis round it. */
typedef struct {
    const char *from, *to;
    bool quoted;
} Cell;

typedef struct {
    const char *line, *end; /* a quoted cell can take the end past a line break */
    uint32_t number;
    Cell cells[MAX_COLUMNS + 1]; /* one more than that means too many */
    int count;                   /* without the empty cells at its end */
    int with_empty;
    bool has_open_quote;
} Row;

/* Sets all but the row's number. */
void row_split(Row *row, const char *line, char separator);
/* Makes one cell of that one and the next. */
void row_join(Row *row, int cell);
/* In characters, from 1. */
uint32_t row_column(const Row *row, const char *at);

/* The caller frees it. NULL if out of memory. */
char *cell_text(Cell cell);
/* As much of its length as a message quotes, for "%.*s". */
int cell_shown_length(Cell cell);
/* Nothing, or only a dash or the like. */
bool cell_is_blank(Cell cell);
