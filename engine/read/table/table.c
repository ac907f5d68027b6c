/* A table of jobs or tasks: CSV, TSV, or text that is aligned with spaces. */
#include "engine/read/import/import.h"
#include "engine/read/table/header.h"
#include "engine/read/table/numbers.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef struct {
    Import import;
    Header header;
    Row row;
    NumberMarks marks;
    int count; /* of the jobs and tasks so far */
    Place priority;
} Table;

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
        while (header->columns[i].key == KEY_BODY && row->count > header->row.count &&
               row->count <= MAX_COLUMNS)
            row_join(row, i);
}

static void split_aligned(Table *table, const char *line)
{
    const Header *header = &table->header;
    Row *row = &table->row;
    row_split(row, line, WIDE_GAPS);
    bool hides_name = header->columns[0].key != KEY_NAME && header->columns[0].key != KEY_BODY &&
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

static bool is_remark(const Row *row, const Header *header)
{
    static const char *const sums[] = {"total", "sum", "Σ", "∑"};
    size_t length = (size_t)(row->cells[0].to - row->cells[0].from);
    for (size_t i = 0; i < sizeof sums / sizeof *sums; i++)
        if (length == strlen(sums[i]) && strncasecmp(row->cells[0].from, sums[i], length) == 0)
            return true;
    if (is_aligned(header))
        return numbers_in(row) == 0 && row->count != header->row.count;
    return row->count == 1 && numbers_in(row) < 2 && memchr(row->cells[0].from, ' ', length);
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

static void read_cell(Table *table, Entry *entry, int index, bool periodic)
{
    const Column *column = &table->header.columns[index];
    const Node at = {.place = place_of_cell(&table->row, index)};
    Key key = column->key == KEY_OFFSET && !periodic ? KEY_RELEASE : column->key;
    char *text = cell_text(table->row.cells[index]);
    if (!text) {
        fail(table->import.reading, at.place, "out of memory");
        return;
    }
    if (key != KEY_NAME && key != KEY_BODY) {
        number_marks_take(&table->marks, text, at.place);
        text = without_exponent(text);
    }
    size_t length = strlen(text);
    bool is_plain = length && isdigit((unsigned char)text[length - 1]);
    const char *unit = is_plain ? column->unit : "";
    if (key == KEY_PRIORITY && length > 2 && strcmp(text + length - 2, ".0") == 0)
        text[length - 2] = '\0';
    if (column->needs_hertz && is_plain && !*unit)
        fail(table->import.reading, at.place, "a frequency needs its unit, as in 50 Hz");
    else if (key == KEY_JITTER && !periodic && text[strspn(text, "0.")])
        fail(table->import.reading, at.place,
             "only a periodic task has jitter: give this job a range of releases, as in 0..3");
    else if (key == KEY_SECTIONS)
        add_length(&table->import, entry, &at, column->resource, text, unit);
    else
        set(&table->import, entry, key, &at, "%s%s%s", text, *unit ? " " : "", unit);
    free(text);
}

static bool has_value(const Table *table, int index)
{
    const Cell cell = table->row.cells[index];
    Key key = table->header.columns[index].key;
    return key != COLUMN_UNKNOWN && (key == KEY_NAME ? cell.to > cell.from : !cell_is_blank(cell));
}

static void read_row(Table *table)
{
    const Header *header = &table->header;
    const Node at = {.place = place_of_cell(&table->row, 0)};
    bool periodic = false;
    for (int i = 0; i < header->row.count; i++)
        periodic |= header->columns[i].key == KEY_PERIOD && has_value(table, i);
    Entry *entry =
        add_entry(&table->import, table->import.document, periodic ? LIST_TASKS : LIST_JOBS, &at);
    set(&table->import, entry, KEY_NAME, &at, "%c%d", periodic ? 'T' : 'J', ++table->count);
    for (int i = 0; i < header->row.count; i++) {
        if (has_value(table, i))
            read_cell(table, entry, i, periodic);
        else if (header->columns[i].key == COLUMN_UNKNOWN &&
                 header->row.cells[i].from == header->row.cells[i].to &&
                 !cell_is_blank(table->row.cells[i]))
            ignore(&table->import, &at, "a column without a heading");
    }
    /* Elsewhere, sections stand for the whole execution time. Here a cell was left out. */
    for (int i = 0; i < header->row.count && !entry->text[KEY_BODY]; i++)
        if (header->columns[i].key == KEY_WCET && !has_value(table, i))
            fail(table->import.reading, place_of_cell(&table->row, i),
                 "this row has no execution time");
    if (entry->text[KEY_PRIORITY] && !table->priority.line)
        table->priority = entry->places[KEY_PRIORITY];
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
        if (is_decoration(row))
            continue;
        if (is_aligned(header) && table->count == 0)
            add_missing_heading(header, row);
        if (is_remark(row, header))
            warn(reading, place_of_cell(row, 0),
                 "this line is not a job or a task, and is ignored");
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
             "period: "
             "if the largest is meant, convert the table and add 'highest_priority: largest'");
}

Entry *document_from_table(Reading *reading)
{
    Table *table = calloc(1, sizeof *table);
    Entry *document = calloc(1, sizeof *document);
    if (table && document && header_find(&table->header, reading->text) &&
        header_check(reading, &table->header)) {
        const Node at = {.place = place_of_cell(&table->header.row, 0)};
        table->import = (Import){.reading = reading, .document = document};
        document->start = at.place;
        read_rows(table);
        number_marks_check(reading, &table->marks, table->header.separator);
        if (!table->count && !reading->errors)
            fail(reading, at.place, "this table has no rows under its header");
        if (!table->priority.line && !document->counts[LIST_JOBS])
            set(&table->import, document, KEY_SCHEDULER, &at, "rm");
        reading->review = table->priority.line ? warn_if_upside_down : NULL;
        reading->review_place = table->priority;
    } else if (!reading->errors) {
        fail(reading, (Place){1, 1}, "out of memory");
    }
    free(table);
    if (!reading->errors)
        return document;
    document_free(document);
    return NULL;
}

bool is_table(const char *text)
{
    Header *header = malloc(sizeof *header);
    bool found = header && header_find(header, text);
    free(header);
    return found;
}
