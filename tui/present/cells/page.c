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
    page->lines[page->count++] =
        (Line){.text = must(strdup(text_string(line))), .style = style, .tag = tag};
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

void page_offer(Page *page, Precedence precedence, Style style, const char *text)
{
    size_t first = page->count;
    page_add(page, style, "%s", text);
    for (size_t i = first; i < page->count; i++) {
        page->lines[i].precedence = precedence;
        page->lines[i].continues = i > first;
    }
}

int page_rows(const Page *page, Precedence precedence)
{
    int rows = 0;
    for (size_t i = 0; i < page->count; i++)
        rows += page->lines[i].precedence <= precedence;
    return rows;
}

void page_shorten(Page *page, int rows)
{
    while ((int)page->count > rows && (int)page->count > page_rows(page, PRECEDENCE_ALWAYS)) {
        size_t last = 0;
        for (size_t i = 0; i < page->count; i++)
            last = page->lines[i].precedence >= page->lines[last].precedence ? i : last;
        for (bool goes_on = true; goes_on; last--) {
            goes_on = page->lines[last].continues;
            free(page->lines[last].text);
            page->lines[last].text = NULL;
            memmove(&page->lines[last], &page->lines[last + 1],
                    (--page->count - last) * sizeof(Line));
        }
    }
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
    table->cells[table->count++] = (struct TableCell){.text = text.bytes};
}

void table_append(Table *table, const char *format, ...)
{
    struct TableCell *cell = &table->cells[table->count - 1];
    Text text = {0};
    va_list arguments;
    text_put(&text, cell->text);
    va_start(arguments, format);
    text_add_list(&text, format, arguments);
    va_end(arguments);
    free(cell->text);
    cell->text = text.bytes;
}

void table_highlight(Table *table, Style style)
{
    table->cells[table->count - 1].highlight = style;
}

void table_heading(Table *table, const char *heading)
{
    for (int column = 0; column < table->columns; column++) {
        table_cell(table, "%s", column ? "" : heading);
        table->cells[table->count - 1].is_heading = true;
    }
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

/* Of the first column, then those from `from` to before `to`. */
static void add_cells(Page *page, const Table *table, int row, const int *widths, int gap, int from,
                      int to)
{
    const struct TableCell *cells = &table->cells[row * table->columns];
    Text text = {0};
    Line marked = {0};
    int x = 0;
    for (int column = 0, count = 0; column < to; column = column ? column + 1 : from) {
        int width = measure(page, cells[column].text);
        int slack = widths[column] - width;
        int before = table->cells[column].left ? 0 : slack;
        text_add(&text, "%*s%s%*s", before, "", cells[column].text, gap + slack - before, "");
        if (cells[column].highlight && count < MAX_HIGHLIGHTS)
            marked.highlights[count++] = (Highlight){x + before, width, cells[column].highlight};
        x += widths[column] + gap;
    }
    size_t first = page->count;
    add_row(page, row ? ROLE_PLAIN : STYLE_BOLD, table->choosable && from == 1 ? row - 1 : NO_TAG,
            x - widths[to - 1] - gap, &text);
    memcpy(page->lines[first].highlights, marked.highlights, sizeof marked.highlights);
    text_free(&text);
}

static void add_band(Page *page, const Table *table, const int *widths, int gap, int from, int to)
{
    for (int row = 0; row < (int)table->count / table->columns; row++) {
        const struct TableCell *first = &table->cells[row * table->columns];
        if (first->is_heading)
            page_add(page, ROLE_ACCENT | STYLE_BOLD, "%s", first->text);
        else
            add_cells(page, table, row, widths, gap, from, to);
    }
}

void page_table(Page *page, Table *table)
{
    int *widths = must(calloc((size_t)table->columns, sizeof(int)));
    for (size_t i = 0; i < table->count; i++) {
        int *width = &widths[i % (size_t)table->columns];
        int needed = table->cells[i].is_heading ? 0 : measure(page, table->cells[i].text);
        *width = needed > *width ? needed : *width;
    }
    /* Narrower gaps are better than a table in two parts. */
    int total = 0;
    for (int column = 0; column < table->columns; column++)
        total += widths[column];
    int gaps = table->columns - 1;
    bool is_tight = !table->cells[gaps].left && total + COLUMN_GAP * gaps > page->width &&
                    total + gaps <= page->width;
    int gap = is_tight ? 1 : COLUMN_GAP;
    for (int from = 1, to = 1; from < table->columns; from = to) {
        int used = widths[0];
        do
            used += gap + widths[to++];
        while (to < table->columns && used + gap + widths[to] <= page->width);
        if (to == table->columns - 1 && table->cells[to].left &&
            used + COLUMN_GAP + LEAST_WRAP_WIDTH <= page->width)
            to++;
        if (from > 1)
            page_gap(page);
        add_band(page, table, widths, gap, from, to);
    }
    free(widths);
    for (size_t i = 0; i < table->count; i++)
        free(table->cells[i].text);
    free(table->cells);
    *table = (Table){0};
}
