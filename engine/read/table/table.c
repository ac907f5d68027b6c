/* A table of jobs or tasks: CSV, TSV, or text that is aligned with spaces. */
#include "engine/read/table/advice.h"
#include "engine/read/table/meanings.h"
#include "engine/read/table/row.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static bool is_aligned(const Header *header)
{
    return header->separator == WIDE_GAPS || header->separator == ANY_SPACE;
}

/* Empty, a comment, or a line that is drawn with dashes. */
static bool is_decoration(const Row *row)
{
    const char *first = row->line + strspn(row->line, " \t");
    if (row->count == 0 || (*first == '#' && !isdigit((unsigned char)first[1])) ||
        strncmp(first, "\\hline", 6) == 0)
        return true;
    for (const char *at = row->line; at < row->end; at++)
        if (isalnum((unsigned char)*at))
            return false;
    return true;
}

/* Each cell goes to the only heading that it stands under. False if that is not clear. */
static bool place_under_headings(const Row *header, Row *row)
{
    Cell placed[MAX_COLUMNS] = {0};
    int last = -1;
    for (int i = 0; i < row->count; i++) {
        uint32_t from = row_column(row, row->cells[i].from);
        uint32_t to = row_column(row, row->cells[i].to);
        int found = -1;
        for (int k = 0; k < header->count; k++)
            if (from < row_column(header, header->cells[k].to) &&
                to > row_column(header, header->cells[k].from)) {
                if (found >= 0)
                    return false;
                found = k;
            }
        if (found <= last)
            return false;
        placed[last = found] = row->cells[i];
    }
    row->count = row->with_empty = header->count;
    for (int k = 0; k < header->count; k++)
        row->cells[k] = placed[k].from ? placed[k] : (Cell){row->line, row->line, false};
    return true;
}

/* A body has spaces in it, and so takes the words that are too many. */
static void give_surplus_to_body(const Header *header, Row *row)
{
    for (int i = 0; i < header->row.count; i++)
        while (holds_body(header->columns[i].key) && row->count > header->row.count &&
               row->count <= MAX_COLUMNS)
            row_join(row, i);
}

static void split_aligned(Table *table, const char *line)
{
    const Header *header = &table->header;
    Row *row = &table->row;
    row_split(row, line, WIDE_GAPS);
    bool hides_name = header->columns[0].key != KEY_NAME && !holds_body(header->columns[0].key) &&
                      header->columns[0].key != COLUMN_UNKNOWN && row->count &&
                      isalpha((unsigned char)*row->cells[0].from);
    if (row->count == header->row.count && !hides_name)
        return;
    if (header->separator == WIDE_GAPS && row->count > 1 && row->count < header->row.count &&
        place_under_headings(&header->row, row))
        return;
    row_split(row, line, ANY_SPACE);
    give_surplus_to_body(header, row);
    row->with_empty = row->count;
}

/* On a slide, the column of names often has no heading. */
static void add_missing_heading(Header *header, const Row *first)
{
    Row *row = &header->row;
    for (int i = 0; i < row->count; i++)
        if (header->columns[i].key == KEY_NAME)
            return;
    if (first->count != row->count + 1 || row->count >= MAX_COLUMNS ||
        isdigit((unsigned char)*first->cells[0].from))
        return;
    memmove(&row->cells[1], row->cells, (size_t)row->count * sizeof(Cell));
    memmove(&header->columns[1], header->columns, (size_t)row->count++ * sizeof(Column));
    row->cells[0] = (Cell){row->line, row->line + 1, false};
    header->columns[0] = (Column){.key = KEY_NAME};
}

static int numbers_in(const Row *row)
{
    int count = 0;
    for (const char *at = row->line; at < row->end; at++)
        count += isdigit((unsigned char)*at) && (at == row->line || strchr(" \t,;|&\"", at[-1]));
    return count;
}

static bool has_cell(const Table *table, Key key)
{
    int index = column_with(&table->header, key);
    return index >= 0 && index < table->row.count && !cell_is_blank(table->row.cells[index]);
}

static bool has_work_and_period(const Table *table)
{
    return table->row.count == table->header.row.count && has_cell(table, KEY_PERIOD) &&
           has_cell(table, KEY_WCET);
}

/* A task may be called "Total load", so that is a total only if it lacks what a task has. */
static bool is_total(const Table *table)
{
    static const char *const words[] = {"total", "totals", "sum", "Σ", "∑"};
    const Cell *cell = table->row.cells;
    while (cell->from == cell->to && cell + 1 < table->row.cells + table->row.count)
        cell++;
    bool lacks_value =
        (column_with(&table->header, KEY_PERIOD) >= 0 && !has_cell(table, KEY_PERIOD)) ||
        (column_with(&table->header, KEY_WCET) >= 0 && !has_cell(table, KEY_WCET));
    for (size_t i = 0; i < sizeof words / sizeof *words; i++) {
        size_t length = strlen(words[i]);
        if ((size_t)(cell->to - cell->from) < length ||
            strncasecmp(cell->from, words[i], length) != 0)
            continue;
        const char *rest = cell->from + length;
        if (rest == cell->to || (*rest == ':' && rest + 1 == cell->to) ||
            (lacks_value && (*rest == ' ' || *words[i] & 0x80)))
            return true;
    }
    return false;
}

/* As the sum under a column of utilisations. */
static bool has_only_unused_cells(const Table *table)
{
    if (table->row.count > table->header.row.count ||
        table->row.with_empty < table->header.row.count)
        return false;
    for (int i = 0; i < table->row.count; i++)
        if (table->header.columns[i].key != COLUMN_UNKNOWN &&
            table->row.cells[i].from < table->row.cells[i].to)
            return false;
    return true;
}

static bool is_remark(const Table *table)
{
    const Row *row = &table->row;
    size_t length = (size_t)(row->cells[0].to - row->cells[0].from);
    if (is_total(table) || has_only_unused_cells(table))
        return true;
    if (is_aligned(&table->header))
        return numbers_in(row) == 0 && row->count != table->header.row.count;
    return row->count == 1 && numbers_in(row) < 2 && memchr(row->cells[0].from, ' ', length);
}

static const TimeUnit *unit_in(Cell cell)
{
    bool has_brackets =
        cell.to - cell.from > 2 && strchr("([", *cell.from) && strchr(")]", cell.to[-1]);
    return unit_named(cell.from + has_brackets,
                      (size_t)(cell.to - cell.from - (has_brackets ? 2 : 0)));
}

/* Spreadsheets often have the units in a row of their own, under the header. */
static bool take_row_of_units(Table *table)
{
    const Row *row = &table->row;
    Column *columns = table->header.columns;
    int units = 0;
    if (table->count || row->count > table->header.row.count ||
        row->with_empty < table->header.row.count)
        return false;
    for (int i = 0; i < row->count; i++) {
        if (columns[i].key == KEY_NAME || columns[i].key == COLUMN_UNKNOWN ||
            cell_is_blank(row->cells[i]))
            continue;
        if (!unit_in(row->cells[i]) || *columns[i].unit || columns[i].key == KEY_PRIORITY ||
            columns[i].key == KEY_LETTERS)
            return false;
        units++;
    }
    for (int i = 0; units && i < row->count; i++)
        if (unit_in(row->cells[i]))
            snprintf(columns[i].unit, sizeof columns[i].unit, "%s", unit_in(row->cells[i])->name);
    return units > 0;
}

static void tell_of_remark(const Table *table)
{
    Place place = place_of_cell(&table->row, 0);
    /* Sum is also a good name for a task. */
    if (has_work_and_period(table) && strncasecmp(table->row.cells[0].from, "total", 5) != 0)
        add_caveat(table->import.reading, place, "if it is a task, give it another name",
                   "line %u is taken for a total, and is ignored", place.line);
    else
        warn(table->import.reading, place, "this line is not a job or a task, and is ignored");
}

static bool has_right_length(const Table *table)
{
    const Row *row = &table->row;
    int columns = table->header.row.count;
    const char *advice = "leave no cell out, and write - for an empty one";
    if (row->count > columns)
        advice = table->header.separator == ','
                     ? "a comma ends a cell, so write a decimal point, and put quotes round a cell "
                       "that has a comma"
                     : "a cell with a space or a separator in it needs quotes";
    if (row->has_open_quote)
        fail(table->import.reading, place_of_cell(row, 0),
             "a quote in this row is not closed at the end of its cell");
    else if (row->count > columns || row->with_empty < columns)
        fail(table->import.reading, place_of_cell(row, 0),
             "this row has %d cell%s, but the header has %d: %s", row->count,
             row->count == 1 ? "" : "s", columns, advice);
    return !row->has_open_quote && row->count <= columns && row->with_empty >= columns;
}

static void read_rows(Table *table)
{
    Reading *reading = table->import.reading;
    Header *header = &table->header;
    Row *row = &table->row;
    row->number = header->row.number;
    row->line = header->row.line;
    for (row->end = header->row.end; *row->end && !is_at_message_limit(reading);) {
        for (const char *at = row->line; at <= row->end; at++)
            row->number += *at == '\n';
        if (is_aligned(header))
            split_aligned(table, row->end + 1);
        else
            row_split(row, row->end + 1, header->separator);
        if (is_decoration(row) || take_row_of_units(table))
            continue;
        if (is_aligned(header) && table->count == 0)
            add_missing_heading(header, row);
        if (is_remark(table))
            tell_of_remark(table);
        else if (has_right_length(table))
            read_row(table);
    }
}

/* Some courses count priorities the other way. */
static void warn_if_upside_down(Reading *reading)
{
    const Scenario *scenario = reading->scenario;
    bool differs = false;
    for (const Task *a = scenario->tasks; a < scenario->tasks + scenario->task_count; a++)
        for (const Task *b = scenario->tasks; b < scenario->tasks + scenario->task_count; b++) {
            if (a->level < b->level &&
                (!b->period || (a->period < b->period && a->deadline < b->deadline)))
                return;
            differs |= a->level < b->level && a->period > b->period;
        }
    if (differs)
        warn(reading, reading->review_place,
             "the smallest number is taken as the highest priority, which here favours the longest "
             "period: if the largest is meant, name the column 'priority (largest is highest)'");
}

static void settle_priorities(Table *table, const Node *at)
{
    Import *import = &table->import;
    int column = column_with(&table->header, KEY_PRIORITY);
    Qualifier order = column < 0 ? QUALIFIER_NONE : table->header.columns[column].qualifier;
    if (!table->priority.line && !import->document->counts[LIST_JOBS])
        set(import, import->document, KEY_SCHEDULER, at, "rm");
    if (order)
        set(import, import->document, KEY_HIGHEST_PRIORITY, at,
            order == QUALIFIER_LARGEST_FIRST ? "largest" : "smallest");
    import->reading->review = table->priority.line && !order ? warn_if_upside_down : NULL;
    import->reading->review_place = table->priority;
}

static void read_under_header(Table *table)
{
    Reading *reading = table->import.reading;
    const Header *header = &table->header;
    const Node at = {.place = place_of_cell(&header->row, 0)};
    table->import.document->start = at.place;
    read_rows(table);
    number_marks_check(reading, &table->marks, header->separator);
    if (!table->count && !reading->errors)
        fail(reading, at.place, "this table has no rows under its header");
    for (int i = 0; i < header->row.count; i++)
        if (header->columns[i].key == COLUMN_UNKNOWN)
            tell_of_unused_column(reading, header, i, table->samples[i]);
    settle_priorities(table, &at);
}

Entry *document_from_table(Reading *reading)
{
    Table *table = calloc(1, sizeof *table);
    Entry *document = calloc(1, sizeof *document);
    reading->scenario->is_from_table = true;
    if (table)
        table->header.dropped_columns = reading->attempt.dropped_columns;
    if (!table || !document) {
        fail(reading, (Place){1, 1}, "out of memory");
    } else if (!header_find(&table->header, reading->text)) {
        fail(reading, (Place){first_line_of_cells(reading->text), 1},
             "expected a scenario, but the headings of this table are not understood: it needs a "
             "header row such as Task, C, T, D, where C is the execution time");
    } else if (header_settle(reading, &table->header)) {
        table->import = (Import){.reading = reading, .document = document};
        read_under_header(table);
    }
    free(table);
    if (!reading->errors)
        return document;
    document_free(document);
    return NULL;
}

bool is_table(const char *text)
{
    Header *header = calloc(1, sizeof *header);
    bool found = header && header_find(header, text);
    free(header);
    return found;
}

bool looks_like_table(const char *text)
{
    return first_line_of_cells(text) > 0;
}
