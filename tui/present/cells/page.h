/* Lines of text and tables, laid out once for the screen and for standard output. */
#pragma once

#include "tui/present/cells/canvas.h"
#include "tui/present/text.h"

enum {
    NO_TAG = -1,
    PRINT_WIDTH = 100,
    MAX_HIGHLIGHTS = 12,
};

typedef struct {
    int x, width;
    Style style;
} Highlight;

/* Where room is short, whole paragraphs go, from the last of these to the first. So a cause must
 * not stand later here than what follows from it. */
typedef enum {
    PRECEDENCE_ALWAYS,
    PRECEDENCE_REASON,
    PRECEDENCE_DETAIL,
    PRECEDENCE_RULE,
    PRECEDENCE_HINT,
} Precedence;

typedef struct {
    char *text;
    Style style;
    Precedence precedence;
    bool continues; /* the paragraph of the line before it */
    int tag;        /* the row of a table that can be chosen from, or NO_TAG */
    Highlight highlights[MAX_HIGHLIGHTS]; /* parts in another style, up to one without a width */
} Line;

/* Set the first two, and zero the rest. */
typedef struct {
    int width;
    bool ascii;
    Line *lines;
    size_t count, capacity;
} Page;

/* A paragraph, wrapped. Its leading spaces indent every line. Empty text adds nothing. */
__attribute__((format(printf, 3, 4))) void page_add(Page *page, Style style, const char *format,
                                                    ...);
/* The same, and clears the text. */
void page_take(Page *page, Style style, Text *text);
/* A paragraph that page_shorten() may take out. */
void page_offer(Page *page, Precedence precedence, Style style, const char *text);
/* The lines of that precedence or an earlier one. */
int page_rows(const Page *page, Precedence precedence);
/* Takes out offered paragraphs until the rest fits in that many lines, or none is left. */
void page_shorten(Page *page, int rows);
/* One line as it is. Clears the text too. */
void page_line(Page *page, Style style, int tag, Text *line);
/* A blank line, unless the page is empty or ends in one. */
void page_gap(Page *page);
void page_heading(Page *page, const char *heading);
void page_write(const Page *page, FILE *out);
void page_free(Page *page);

/* Cells in reading order; the first row is the heading. Zero-initialise it. */
typedef struct {
    bool choosable; /* the rows are tagged 0, 1, 2… */
    int columns;
    struct TableCell {
        char *text;
        bool left;
        bool is_heading;
        Style highlight;
    } * cells;
    size_t count, capacity;
} Table;

/* Headings with | between them. Columns align right, or left if the heading begins with <. */
void table_columns(Table *table, const char *headings);
/* One more, aligned right, whatever its text. */
void table_column(Table *table, const char *heading);
__attribute__((format(printf, 2, 3))) void table_cell(Table *table, const char *format, ...);
/* Adds to the last cell. */
__attribute__((format(printf, 2, 3))) void table_append(Table *table, const char *format, ...);
/* Gives the last cell a style of its own. */
void table_highlight(Table *table, Style style);
/* A row that is one line of text across the columns. */
void table_heading(Table *table, const char *heading);
/* A last column of text wraps; others that do not fit go on below, with the first repeated. Frees
 * the table. */
void page_table(Page *page, Table *table);
