#include "engine/read/table/cells.h"

#include "engine/base/units.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static bool is_space(char character)
{
    return character == ' ' || character == '\t';
}

/* The bytes of the separator that begins here, or 0. */
static size_t separator_at(const char *at, char separator)
{
    if (separator == '|' && strncmp(at, "│", strlen("│")) == 0)
        return strlen("│");
    if (separator == WIDE_GAPS)
        return *at == '\t' || (*at == ' ' && is_space(at[1]));
    return separator == ANY_SPACE ? is_space(*at) : *at == separator;
}

static const char *skip_spaces(const char *at, char separator)
{
    while (*at == ' ' || (*at == '\t' && separator != '\t'))
        at++;
    return at;
}

/* Two quotes in a row stand for one. NULL if there is no closing quote. */
static const char *closing_quote(const char *at)
{
    while ((at = strchr(at, '"')) && at[1] == '"')
        at += 2;
    return at;
}

/* The end of "[X,3[Y,1]] [Z,1]", whose commas part no cells. Without that, where it begins. */
static const char *skip_brackets(const char *start)
{
    const char *end = start;
    int depth = 0;
    for (const char *at = start; *at && *at != '\n' && (depth || *at == '[' || *at == ' '); at++) {
        depth += (*at == '[') - (*at == ']');
        end = *at == ']' && !depth ? at + 1 : end;
    }
    return end;
}

static bool strip_mark(Cell *cell, const char *mark)
{
    size_t length = strlen(mark);
    if ((size_t)(cell->to - cell->from) <= 2 * length || strncmp(cell->from, mark, length) != 0 ||
        strncmp(cell->to - length, mark, length) != 0)
        return false;
    cell->from += length;
    cell->to -= length;
    return true;
}

/* Outside a table of Markdown, all but the double star can belong to a name. */
static void strip_emphasis(Cell *cell, char separator)
{
    while (strip_mark(cell, "**") ||
           (separator == '|' &&
            (strip_mark(cell, "*") || strip_mark(cell, "_") || strip_mark(cell, "`"))))
        continue;
}

/* Returns where its separator or the end of its line is. */
static const char *read_cell(Row *row, const char *at, char separator, Cell *cell)
{
    const char *quote = *at == '"' ? closing_quote(at + 1) : NULL;
    const char *end = quote ? quote + 1 : at;
    if (*at == '[' && (separator == ',' || separator == ';') && row->with_empty <= MAX_COLUMNS)
        end = skip_brackets(at);
    while (*end && *end != '\n' && !separator_at(end, separator))
        end++;
    *cell = (Cell){at, end, quote && skip_spaces(quote + 1, separator) >= end};
    row->has_open_quote |= *at == '"' && !cell->quoted;
    if (cell->quoted)
        *cell = (Cell){skip_spaces(at + 1, 0), quote, true};
    while (cell->to > cell->from && is_space(cell->to[-1]))
        cell->to--;
    if (!cell->quoted)
        strip_emphasis(cell, separator);
    return end;
}

/* A unit belongs to the number before it, and words in brackets to the heading before them. */
static bool continues_cell(Cell before, Cell cell)
{
    size_t length = (size_t)(before.to - before.from);
    if (!length || before.quoted || cell.quoted)
        return false;
    if (isdigit((unsigned char)before.to[-1]) && isdigit((unsigned char)*before.from))
        return unit_named(cell.from, (size_t)(cell.to - cell.from));
    return isalpha((unsigned char)*before.from) && (*cell.from == '(' || *cell.from == '[') &&
           (cell.to[-1] == ')' || cell.to[-1] == ']') &&
           !memchr(cell.from, ';', (size_t)(cell.to - cell.from)) &&
           !(*cell.from == '[' && isdigit((unsigned char)cell.to[-2]));
}

void row_join(Row *row, int cell)
{
    row->cells[cell].to = row->cells[cell + 1].to;
    row->count--;
    row->with_empty--;
    memmove(&row->cells[cell + 1], &row->cells[cell + 2],
            (size_t)(row->with_empty - cell - 1) * sizeof(Cell));
}

void row_split(Row *row, const char *line, char separator)
{
    bool by_space = separator == WIDE_GAPS || separator == ANY_SPACE;
    const char *at = skip_spaces(line, separator);
    row->line = line;
    row->count = row->with_empty = 0;
    row->has_open_quote = false;
    if (separator == '|')
        at += separator_at(at, separator);
    for (bool more = true; more;) {
        Cell cell;
        at = read_cell(row, skip_spaces(at, separator), separator, &cell);
        more = separator_at(at, separator) > 0;
        at += separator_at(at, separator);
        if (row->with_empty > MAX_COLUMNS) {
            row->count = cell.to > cell.from ? row->with_empty : row->count;
        } else if (by_space && row->count && cell.to > cell.from &&
                   continues_cell(row->cells[row->count - 1], cell)) {
            row->cells[row->count - 1].to = cell.to;
        } else {
            row->cells[row->with_empty++] = cell;
            row->count = cell.to > cell.from ? row->with_empty : row->count;
        }
    }
    row->end = at;
}

uint32_t row_column(const Row *row, const char *at)
{
    uint32_t column = 1;
    for (const char *byte = row->line; byte < at; byte++)
        column += (*byte & 0xc0) != 0x80;
    return column;
}

char *cell_text(Cell cell)
{
    char *text = malloc((size_t)(cell.to - cell.from) + 1);
    size_t length = 0;
    for (const char *at = cell.from; text && at < cell.to; at += 1 + (cell.quoted && *at == '"'))
        text[length++] = (char)(*at == '\n' ? ' ' : *at);
    if (text)
        text[length] = '\0';
    return text;
}

int cell_shown_length(Cell cell)
{
    return (int)time_min(cell.to - cell.from, 64);
}

bool cell_is_blank(Cell cell)
{
    static const char *const blanks[] = {"", "-", "--", "–", "—", "−", "n/a", "NA", "none", "null"};
    size_t length = (size_t)(cell.to - cell.from);
    for (size_t i = 0; i < sizeof blanks / sizeof *blanks; i++)
        if (strlen(blanks[i]) == length && strncasecmp(blanks[i], cell.from, length) == 0)
            return true;
    return false;
}
