#include "engine/read/table/header.h"

#include <string.h>
#include <strings.h>

enum {
    MAX_TITLE_LINES = 50,
    MAX_HEADER_BYTES = 100000,
    MAX_HEADING_WORDS = 4,
};

/* Otherwise its qualifier belongs to the next heading, as in "C relative deadline". */
static bool can_have_its_qualifier(const Column *column)
{
    if (column->key == KEY_NAME)
        return !column->qualifier && !*column->unit;
    return column->key == KEY_DEADLINE ||
           (column->qualifier != QUALIFIER_RELATIVE && column->qualifier != QUALIFIER_ABSOLUTE);
}

/* If the table makes no sense with "C max" as one heading, it may with two. */
static bool may_be_apart(const Column *joined, unsigned dropped_columns)
{
    bool is_narrowed = (joined->qualifier && joined->qualifier != QUALIFIER_RELATIVE) ||
                       (strcasecmp(joined->unit, "min") == 0 && !joined->unit_is_marked);
    return dropped_columns & (is_narrowed ? GROUP_TIMES : joined->group);
}

/* Where single spaces part the columns, they also part the words of "execution time". */
static void join_headings(Row *row, unsigned dropped_columns)
{
    for (int i = 0; i < row->count; i++)
        for (int words = MAX_HEADING_WORDS; words > 1; words--) {
            if (i + words > row->count)
                continue;
            Column joined =
                column_of((Cell){row->cells[i].from, row->cells[i + words - 1].to, false});
            if (joined.key == COLUMN_UNKNOWN || (joined.key == KEY_SECTIONS && words > 2) ||
                joined.has_stray_words || may_be_apart(&joined, dropped_columns) ||
                !can_have_its_qualifier(&joined) ||
                (joined.unit[0] != column_of(row->cells[i + words - 1]).unit[0] &&
                 strcasecmp(joined.unit, "min") != 0) ||
                column_of(row->cells[i]).unit[0])
                continue;
            while (--words > 0)
                row_join(row, i);
        }
}

static bool is_letter(Cell cell, int letter)
{
    return cell.to - cell.from == 1 && *cell.from == letter;
}

int lettered_columns_at(const Row *row, int first)
{
    int count = 0;
    while (first + count < row->count && count < 26 &&
           is_letter(row->cells[first + count], 'A' + count))
        count++;
    return count;
}

/* Returns how many columns it knows, or 0 if this is no header. */
static int try_header(Header *header, const char *line, char separator)
{
    Row *row = &header->row;
    row_split(row, line, separator);
    if (separator == ANY_SPACE)
        join_headings(row, header->dropped_columns);
    int known = 0;
    int unknown = 0;
    bool has_work = false;
    for (int i = 0, letters_end = 0; i < row->count; i++) {
        Key key = (header->columns[i] = column_of(row->cells[i])).key;
        if (lettered_columns_at(row, i) >= LEAST_LETTERED_RESOURCES)
            letters_end = i + lettered_columns_at(row, i);
        known += key != COLUMN_UNKNOWN || i < letters_end;
        unknown += key == COLUMN_UNKNOWN && i >= letters_end;
        has_work |= gives_work(key) || key == KEY_PERIOD;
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

static bool has_keys(const char *line)
{
    line += strspn(line, " -{");
    size_t length = strspn(line, "abcdefghijklmnopqrstuvwxyz0123456789_\"");
    return *line == '[' || strncasecmp(line, "jobs:", 5) == 0 ||
           strncasecmp(line, "tasks:", 6) == 0 || (length && line[length] == ':');
}

static size_t count_in_line(const char *line, char character)
{
    size_t count = 0;
    for (; *line && *line != '\n'; line++)
        count += *line == character;
    return count;
}

uint32_t first_line_of_cells(const char *text)
{
    uint32_t found = 0;
    uint32_t number = 1;
    for (const char *line = text; *line; line = next_line(line), number++) {
        if (has_keys(line))
            return 0;
        for (const char *separator = "|,;\t"; *separator && !found && *line != '#'; separator++)
            if (count_in_line(line, *separator) &&
                count_in_line(line, *separator) == count_in_line(next_line(line), *separator))
                found = number;
    }
    return found;
}
