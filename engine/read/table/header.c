#include "engine/read/table/header.h"

#include "engine/base/units.h"

#include <string.h>
#include <strings.h>

enum {
    MAX_TITLE_LINES = 50,
    MAX_HEADER_BYTES = 100000,
    MAX_HEADING_WORDS = 4,
};

/* Where single spaces part the columns, they also part the words of "execution time". */
static void join_headings(Row *row)
{
    for (int i = 0; i < row->count; i++)
        for (int words = MAX_HEADING_WORDS; words > 1; words--) {
            if (i + words > row->count)
                continue;
            Column joined =
                column_of((Cell){row->cells[i].from, row->cells[i + words - 1].to, false});
            if (joined.key == COLUMN_UNKNOWN || (joined.key == KEY_SECTIONS && words > 2) ||
                joined.unit[0] != column_of(row->cells[i + words - 1]).unit[0] ||
                column_of(row->cells[i]).unit[0])
                continue;
            while (--words > 0)
                row_join(row, i);
        }
}

/* Returns how many columns it knows, or 0 if this is no header. */
static int try_header(Header *header, const char *line, char separator)
{
    Row *row = &header->row;
    row_split(row, line, separator);
    if (separator == ANY_SPACE)
        join_headings(row);
    int known = 0;
    int unknown = 0;
    bool has_work = false;
    for (int i = 0; i < row->count; i++) {
        Key key = (header->columns[i] = column_of(row->cells[i])).key;
        known += key != COLUMN_UNKNOWN;
        unknown += key == COLUMN_UNKNOWN;
        has_work |= key == KEY_WCET || key == KEY_BODY || key == KEY_SECTIONS || key == KEY_PERIOD;
    }
    header->separator = separator;
    /* A title can have such words too, but among many others. */
    return has_work && known >= 2 && (separator != ANY_SPACE || known > unknown) ? known : 0;
}

static bool is_header(Header *header, const char *line)
{
    static const char separators[] = {'\t', ';', ',', '|', '&', WIDE_GAPS, ANY_SPACE};
    size_t length = strcspn(line, "\n");
    if (length > MAX_HEADER_BYTES || memchr(line, ':', length))
        return false;
    char best = 0;
    int most = 0;
    for (size_t i = 0; i < sizeof separators; i++) {
        int known = try_header(header, line, separators[i]);
        if (known > most) {
            most = known;
            best = separators[i];
        }
    }
    return most && try_header(header, line, best);
}

static const char *next_line(const char *line)
{
    line += strcspn(line, "\n");
    return line + (*line != '\0');
}

/* A YAML file with a fault must get the messages of YAML, whatever else it holds. */
static bool is_yaml_entry(const char *line)
{
    static const char *const keys[] = {
        "title:", "description:", "protocol:", "scheduler:", "name:", "{name:"};
    line += strspn(line, " -");
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++)
        if (strncmp(line, keys[i], strlen(keys[i])) == 0)
            return true;
    return false;
}

bool header_find(Header *header, const char *text)
{
    uint32_t number = 1;
    for (const char *line = text; *line && number <= MAX_TITLE_LINES;
         line = next_line(line), number++) {
        if (is_yaml_entry(line))
            return false;
        /* Of two such lines with no numbers between them, the first is a title. */
        if (!is_header(header, line) ||
            is_header(header, next_line(line) + strspn(next_line(line), "\n")))
            continue;
        is_header(header, line);
        header->row.number = number;
        return true;
    }
    return false;
}

static int column_with(const Header *header, Key key)
{
    for (int i = 0; i < header->row.count; i++)
        if (header->columns[i].key == key)
            return i;
    return -1;
}

static void settle_p(Reading *reading, Header *header, int index)
{
    bool has_period = column_with(header, KEY_PERIOD) >= 0;
    if (has_period == (column_with(header, KEY_PRIORITY) >= 0))
        fail(reading, place_of_cell(&header->row, index),
             "P can mean the period or the priority: write the word out");
    header->columns[index].key = has_period ? KEY_PRIORITY : KEY_PERIOD;
}

static void settle_names(Header *header)
{
    bool has_name = false;
    for (int i = 0; i < header->row.count; i++)
        has_name |= header->columns[i].key == KEY_NAME && !header->columns[i].is_id;
    for (int i = 0; has_name && i < header->row.count; i++)
        if (header->columns[i].key == KEY_NAME && header->columns[i].is_id)
            header->columns[i].key = COLUMN_UNKNOWN;
    if (column_with(header, KEY_NAME) < 0 && header->row.cells[0].from == header->row.cells[0].to)
        header->columns[0].key = KEY_NAME;
}

static void check_unit(Reading *reading, Column *column, Place place)
{
    static const char *const neutral[] = {"ticks", "tick",   "units", "time units",
                                          "tu",    "cycles", "slots"};
    bool is_time =
        column->key != KEY_NAME && column->key != KEY_PRIORITY && column->key != KEY_BODY;
    if (is_time && unit_named(column->unit, strlen(column->unit)))
        return;
    bool is_neutral = !*column->unit;
    for (size_t i = 0; i < sizeof neutral / sizeof *neutral; i++)
        is_neutral |= strcasecmp(column->unit, neutral[i]) == 0;
    if (!is_neutral && is_time)
        fail(reading, place, "'%s' is not a unit of time: use s, ms, us or ns, or Hz for a period",
             column->unit);
    else if (!is_neutral)
        warn(reading, place, "the remark '%s' in this heading is ignored", column->unit);
    *column->unit = '\0';
}

static bool is_one_capital(Cell cell)
{
    return cell.to - cell.from == 1 && *cell.from >= 'A' && *cell.from <= 'Z';
}

/* In A, B, C the later letters can be resources too, although they have a meaning. */
static bool follows_unknown_letter(const Header *header, int index)
{
    while (index-- > 0 && is_one_capital(header->row.cells[index]) &&
           *header->row.cells[index].from + 1 == *header->row.cells[index + 1].from)
        if (header->columns[index].key == COLUMN_UNKNOWN)
            return true;
    return false;
}

static void check_column(Reading *reading, Header *header, int index)
{
    Column *column = &header->columns[index];
    Cell cell = header->row.cells[index];
    Place place = place_of_cell(&header->row, index);
    int length = (int)time_min(cell.to - cell.from, 64);
    if (column->key == COLUMN_UNKNOWN) {
        if (is_one_capital(cell))
            warn(reading, place,
                 "the column '%c' is not known, and is ignored: if it is a resource, write "
                 "'section %c'",
                 *cell.from, *cell.from);
        else if (length)
            warn(reading, place, "the column '%.*s' is not known, and is ignored", length,
                 cell.from);
        return;
    }
    if (is_one_capital(cell) && follows_unknown_letter(header, index))
        warn(reading, place, "'%c' is read as the %s: if it is a resource, write 'section %c'",
             *cell.from,
             column->key == KEY_BLOCKING ? "blocking term" : "task's own value of that name",
             *cell.from);
    for (int i = 0; i < index; i++)
        if (header->columns[i].key == column->key &&
            strcmp(header->columns[i].resource, column->resource) == 0)
            fail(reading, place, "'%.*s' means the same as column %d: remove one of the two",
                 length, cell.from, i + 1);
    check_unit(reading, column, place);
    column->needs_hertz = column->key == KEY_PERIOD && (strncasecmp(cell.from, "freq", 4) == 0 ||
                                                        strncasecmp(cell.from, "rate", 4) == 0);
}

bool header_check(Reading *reading, Header *header)
{
    if (header->row.count > MAX_COLUMNS) {
        fail(reading, place_of_cell(&header->row, MAX_COLUMNS),
             "the table is past the limit of %d columns", MAX_COLUMNS);
        return false;
    }
    settle_names(header);
    for (int i = 0; i < header->row.count; i++)
        if (header->columns[i].key == COLUMN_PERIOD_OR_PRIORITY)
            settle_p(reading, header, i);
    for (int i = 0; i < header->row.count && !is_at_message_limit(reading); i++)
        check_column(reading, header, i);
    if (column_with(header, KEY_WCET) < 0 && column_with(header, KEY_BODY) < 0 &&
        column_with(header, KEY_SECTIONS) < 0)
        fail(reading, place_of_cell(&header->row, 0),
             "this table has no column of execution times: name it C, wcet or body");
    return !reading->errors;
}
