#include "tui/present/cells/page.h"

#include "tui/present/cells/glyphs.h"
#include "tui/present/memory.h"

#include <stdlib.h>
#include <string.h>

enum {
    COLUMN_GAP = 2,
    LEAST_WRAP_WIDTH = 28,
};

void page_line(Page *page, Style style, int tag, Text *line)
{
    while (line->length && line->bytes[line->length - 1] == ' ')
        line->bytes[--line->length] = '\0';
    page->lines = grow(page->lines, page->count, &page->capacity, sizeof(Line));
    page->lines[page->count++] = (Line){must(strdup(text_string(line))), style, tag};
    text_clear(line);
}

void page_take(Page *page, Style style, Text *text)
{
    const char *rest = text_string(text);
    int indent = (int)strspn(rest, " ");
    Text line = {0};
    for (rest += indent; *rest;) {
        const char *end =
            canvas_line_end(&(Canvas){.ascii = page->ascii}, rest, page->width - indent);
        text_add(&line, "%*s%.*s", indent, "", (int)(end - rest), rest);
        page_line(page, style, NO_TAG, &line);
        rest = end + (*end == '\n' ? 1 : strspn(end, " "));
    }
    text_free(&line);
    text_clear(text);
}

void page_add(Page *page, Style style, const char *format, ...)
{
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&text, format, arguments);
    va_end(arguments);
    page_take(page, style, &text);
    text_free(&text);
}

void page_gap(Page *page)
{
    if (page->count && *page->lines[page->count - 1].text)
        page_line(page, ROLE_PLAIN, NO_TAG, &(Text){0});
}

void page_heading(Page *page, const char *heading)
{
    page_gap(page);
    page_add(page, ROLE_ACCENT | STYLE_BOLD, "%s", heading);
}

void page_write(const Page *page, FILE *out)
{
    for (size_t i = 0; i < page->count; i++)
        write_line(out, page->lines[i].text, page->ascii);
}

void page_free(Page *page)
{
    while (page->count)
        free(page->lines[--page->count].text);
    free(page->lines);
    page->lines = NULL;
    page->capacity = 0;
}

void table_cell(Table *table, const char *format, ...)
{
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_add_list(&text, format, arguments);
    va_end(arguments);
    table->cells = grow(table->cells, table->count, &table->capacity, sizeof *table->cells);
    table->cells[table->count++] = (struct TableCell){text.bytes, false};
}

void table_column(Table *table, const char *heading)
{
    table_cell(table, "%s", heading);
    table->columns++;
}

void table_columns(Table *table, const char *headings)
{
    while (*headings) {
        bool left = *headings == '<';
        size_t length = strcspn(headings += left, "|");
        table_cell(table, "%.*s", (int)length, headings);
        table->cells[table->columns++].left = left;
        headings += length + (headings[length] == '|');
    }
}

static int measure(const Page *page, const char *text)
{
    return canvas_measure(&(Canvas){.ascii = page->ascii}, text);
}

/* A row that is too wide goes on under its last column. */
static void add_row(Page *page, Style style, int tag, int indent, Text *row)
{
    while (row->length && row->bytes[row->length - 1] == ' ')
        row->bytes[--row->length] = '\0';
    const char *end =
        canvas_line_end(&(Canvas){.ascii = page->ascii}, text_string(row), page->width);
    Text rest = {0};
    if (*end && page->width - indent >= LEAST_WRAP_WIDTH) {
        text_add(&rest, "%*s%s", indent, "", end + strspn(end, " "));
        row->length = (size_t)(end - row->bytes);
        row->bytes[row->length] = '\0';
    }
    page_line(page, style, tag, row);
    page_take(page, style, &rest);
    text_free(&rest);
}

/* The first column, then those from `from` to before `to`. */
static void add_band(Page *page, const Table *table, const int *widths, int from, int to)
{
    int indent = widths[0] + COLUMN_GAP;
    for (int column = from; column + 1 < to; column++)
        indent += widths[column] + COLUMN_GAP;
    Text line = {0};
    for (int row = 0; row < (int)table->count / table->columns; row++) {
        for (int column = 0; column < to; column = column ? column + 1 : from) {
            const char *text = table->cells[row * table->columns + column].text;
            int slack = widths[column] - measure(page, text);
            bool left = table->cells[column].left;
            text_add(&line, "%*s%s%*s", left ? 0 : slack, "", text, COLUMN_GAP + (left ? slack : 0),
                     "");
        }
        add_row(page, row ? ROLE_PLAIN : STYLE_BOLD,
                table->choosable && from == 1 ? row - 1 : NO_TAG, indent, &line);
    }
    text_free(&line);
}

void page_table(Page *page, Table *table)
{
    int *widths = must(calloc((size_t)table->columns, sizeof(int)));
    for (size_t i = 0; i < table->count; i++) {
        int *width = &widths[i % (size_t)table->columns];
        int needed = measure(page, table->cells[i].text);
        *width = needed > *width ? needed : *width;
    }
    for (int from = 1, to = 1; from < table->columns; from = to) {
        int used = widths[0];
        do
            used += COLUMN_GAP + widths[to++];
        while (to < table->columns && used + COLUMN_GAP + widths[to] <= page->width);
        if (to == table->columns - 1 && table->cells[to].left &&
            used + COLUMN_GAP + LEAST_WRAP_WIDTH <= page->width)
            to++;
        if (from > 1)
            page_gap(page);
        add_band(page, table, widths, from, to);
    }
    free(widths);
    for (size_t i = 0; i < table->count; i++)
        free(table->cells[i].text);
    free(table->cells);
    *table = (Table){0};
}
