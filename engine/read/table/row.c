#include "engine/read/table/row.h"

#include "engine/base/stream.h"
#include "engine/read/table/meanings.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#define CAPITALS "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

/* A length in Liu's brackets, up to the next bracket. Sheets also write "X,3" and "X:3". */
static void put_section(FILE *out, const char *text, int length, const char *unit)
{
    while (length && text[length - 1] == ' ')
        length--;
    int name = (int)strcspn(text, ",:[]");
    if (name < length && !memchr(text, ';', (size_t)length))
        fprintf(out, "[%.*s;%.*s", name, text, length - name - 1, text + name + 1);
    else
        fprintf(out, "[%.*s", length, text);
    if (*unit && length && isdigit((unsigned char)text[length - 1]))
        fprintf(out, " %s", unit);
}

/* The caller frees it. NULL if out of memory. */
static char *in_lius_brackets(const char *text, const char *unit)
{
    Stream stream;
    FILE *out = stream_open(&stream);
    if (!out)
        return NULL;
    for (const char *at = text; *at; at++) {
        size_t length = *at == '[' ? strcspn(at + 1, "[]") : 0;
        if (*at == '[')
            put_section(out, at + 1, (int)length, unit);
        else
            fputc(*at, out);
        at += length;
    }
    return stream_close(&stream);
}

/* Brackets, steps or letters. Only in a column of bodies is a bare number a body. */
static void read_body(Import *import, Entry *entry, const Column *column, const Node *at,
                      const char *text)
{
    bool is_steps =
        column->key == KEY_BODY || *text == '[' || strchr(text, '(') || strstr(text, "↑");
    bool is_letters = column->key == KEY_LETTERS && !text[strspn(text, CAPITALS " ")];
    char *steps = is_steps ? in_lius_brackets(text, column->unit) : NULL;
    if (is_steps && entry->text[KEY_BODY])
        fail(import->reading, at->place,
             "this row gives its critical sections in two ways: keep only one of them");
    else if (is_steps && !steps)
        fail(import->reading, at->place, "out of memory");
    else if (is_steps || is_letters)
        set(import, entry, is_steps ? KEY_BODY : KEY_LETTERS, at, "%s", is_steps ? steps : text);
    else
        fail(import->reading, at->place, "'%.32s' is not %s", text,
             column->key == KEY_LETTERS ? "a row of capitals such as EQQE"
                                        : "a section with its length, such as [R; 2]");
    free(steps);
}

static void read_latest_release(Import *import, Entry *entry, const Node *at, const char *time,
                                const char *unit)
{
    if (entry->text[KEY_RELEASE])
        set(import, entry, KEY_RELEASE, at, "%s..%s%s%s", entry->text[KEY_RELEASE], time,
            *unit ? " " : "", unit);
    else
        fail(import->reading, at->place,
             "a latest release needs an earliest one, and no period: for a task, name a column "
             "'jitter'");
}

static bool is_zero(const char *text)
{
    return *text == '0' && !text[strspn(text, "0.")];
}

static void read_value(Table *table, Entry *entry, const Column *column, const Node *at, char *text,
                       bool periodic)
{
    Import *import = &table->import;
    Key key = column->key == KEY_OFFSET && !periodic ? KEY_RELEASE : column->key;
    size_t length = strlen(text);
    bool is_plain = length && isdigit((unsigned char)text[length - 1]);
    const char *unit = is_plain && key != KEY_NAME ? column->unit : "";
    if (key == KEY_PRIORITY && length > 2 && strcmp(text + length - 2, ".0") == 0)
        text[length - 2] = '\0';
    if (key == KEY_DEADLINE && column->qualifier)
        entry->deadline_kind =
            column->qualifier == QUALIFIER_RELATIVE ? DEADLINE_RELATIVE : DEADLINE_ABSOLUTE;
    if (column->needs_hertz && is_plain && !*unit)
        fail(import->reading, at->place, "a frequency needs its unit, as in 50 Hz");
    else if (key == KEY_JITTER && !periodic && text[strspn(text, "0.")])
        fail(import->reading, at->place,
             "only a periodic task has jitter: give this job a range of releases, as in 0..3");
    else if (column->key == COLUMN_LATEST_RELEASE)
        read_latest_release(import, entry, at, text, unit);
    else if (key != KEY_SECTIONS)
        set(import, entry, key, at, "%s%s%s", text, *unit ? " " : "", unit);
    else if (!is_zero(text))
        add_length(import, entry, at, column->resource, text, unit);
}

static void read_cell(Table *table, Entry *entry, int index, bool periodic)
{
    const Column *column = &table->header.columns[index];
    const Node at = {.place = place_of_cell(&table->row, index)};
    bool is_body = holds_body(column->key);
    char *text = cell_text(table->row.cells[index]);
    if (!text) {
        fail(table->import.reading, at.place, "out of memory");
        return;
    }
    if (column->key != KEY_NAME && !is_body) {
        number_marks_take(&table->marks, text, at.place);
        text = without_exponent(text);
    }
    if (is_body)
        read_body(&table->import, entry, column, &at, text);
    else
        read_value(table, entry, column, &at, text, periodic);
    free(text);
}

static bool has_value(const Table *table, int index)
{
    if (index < 0)
        return false;
    const Cell cell = table->row.cells[index];
    return table->header.columns[index].key == KEY_NAME ? cell.to > cell.from
                                                        : !cell_is_blank(cell);
}

void read_row(Table *table)
{
    const Header *header = &table->header;
    const Node at = {.place = place_of_cell(&table->row, 0)};
    bool periodic = has_value(table, column_with(header, KEY_PERIOD));
    Entry *entry =
        add_entry(&table->import, table->import.document, periodic ? LIST_TASKS : LIST_JOBS, &at);
    set(&table->import, entry, KEY_NAME, &at, "%c%d", periodic ? 'T' : 'J', ++table->count);
    int latest_release = column_with(header, COLUMN_LATEST_RELEASE);
    for (int i = 0; i < header->row.count; i++) {
        if (has_value(table, i) && !table->samples[i].from)
            table->samples[i] = table->row.cells[i];
        if (has_value(table, i) && header->columns[i].key != COLUMN_UNKNOWN && i != latest_release)
            read_cell(table, entry, i, periodic);
    }
    if (has_value(table, latest_release) && entry != &table->import.spare)
        read_cell(table, entry, latest_release, periodic);
    /* Elsewhere, sections stand for the whole execution time. Here a cell was left out. */
    int wcet = column_with(header, KEY_WCET);
    if (wcet >= 0 && !has_value(table, wcet) && !has_value(table, column_with(header, KEY_BODY)) &&
        !has_value(table, column_with(header, KEY_LETTERS)))
        fail(table->import.reading, place_of_cell(&table->row, wcet),
             "this row has no execution time");
    if (entry->text[KEY_PRIORITY] && !table->priority.line)
        table->priority = entry->places[KEY_PRIORITY];
}
