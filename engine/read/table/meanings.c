#include "engine/read/table/meanings.h"

#include <string.h>
#include <strings.h>

int column_with(const Header *header, Key key)
{
    for (int i = 0; i < header->row.count; i++)
        if (header->columns[i].key == key)
            return i;
    return -1;
}

static void settle_p(Reading *reading, Header *header, int index)
{
    bool has_period = column_with(header, KEY_PERIOD) >= 0;
    if (header->columns[index].qualifier >= QUALIFIER_LARGEST_FIRST)
        has_period = true;
    else if (has_period == (column_with(header, KEY_PRIORITY) >= 0))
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
            header->columns[i] = (Column){.key = COLUMN_UNKNOWN, .is_harmless = true};
    if (column_with(header, KEY_NAME) < 0 && header->row.cells[0].from == header->row.cells[0].to)
        header->columns[0].key = KEY_NAME;
}

/* Where the headings run through the alphabet, B, C and D are resources too. */
static void settle_letters(Reading *reading, Header *header, int first)
{
    int count = lettered_columns_at(&header->row, first);
    bool are_resources =
        count >= LEAST_LETTERED_RESOURCES && !(reading->attempt.dropped_columns & GROUP_SECTIONS);
    if (are_resources)
        inform(
            reading, place_of_cell(&header->row, first),
            "the columns A to %c are read as resources, and their cells as the lengths of sections",
            'A' + count - 1);
    for (int i = 0; i < count; i++) {
        Column *column = &header->columns[first + i];
        char advice[64];
        snprintf(advice, sizeof advice, "if it is a resource, write 'section %c'", 'A' + i);
        if (are_resources)
            *column = (Column){.key = KEY_SECTIONS, .resource = {(char)('A' + i)}};
        else if (column->key != COLUMN_UNKNOWN)
            add_caveat(reading, place_of_cell(&header->row, first + i), advice,
                       "'%c' is read as the %s", 'A' + i,
                       column->key == KEY_BLOCKING ? "blocking term"
                                                   : "task's own value of that name");
    }
}

static bool is_same_quantity(const Column *a, const Column *b)
{
    return a != b && a->key == b->key && strcmp(a->resource, b->resource) == 0;
}

/* "min" is the least if another column has the same quantity or a "max", and else minutes. */
static void settle_min(Reading *reading, Header *header, int index)
{
    Column *column = &header->columns[index];
    if (column->key == COLUMN_UNKNOWN || column->qualifier || strcasecmp(column->unit, "min") != 0)
        return;
    for (int i = 0; i < header->row.count; i++)
        if (is_same_quantity(column, &header->columns[i]) ||
            (header->columns[i].qualifier == QUALIFIER_MOST && !column->unit_is_marked)) {
            column->qualifier = QUALIFIER_LEAST;
            *column->unit = '\0';
            return;
        }
    Cell cell = header->row.cells[index];
    if (!column->unit_is_marked)
        add_caveat(reading, place_of_cell(&header->row, index),
                   "write '(minutes)' if that is meant, or else 'minimum'",
                   "in the heading '%.*s', 'min' is read as minutes", cell_shown_length(cell),
                   cell.from);
}

/* The key that the column has with its qualifier, or COLUMN_UNKNOWN if that makes no sense. */
static Key qualified_key(const Column *column)
{
    Key key = column->key;
    switch (column->qualifier) {
    case QUALIFIER_NONE:
        return key;
    case QUALIFIER_LEAST:
        if (key == KEY_WCET || key == KEY_BCET)
            return KEY_BCET;
        return key == KEY_OFFSET || (key == KEY_PERIOD && !column->needs_hertz) ? key
                                                                                : COLUMN_UNKNOWN;
    case QUALIFIER_MOST:
        if (key == KEY_OFFSET)
            return COLUMN_LATEST_RELEASE;
        return key == KEY_WCET || key == KEY_JITTER || key == KEY_BLOCKING || key == KEY_SECTIONS ||
                       column->needs_hertz
                   ? key
                   : COLUMN_UNKNOWN;
    case QUALIFIER_RELATIVE:
    case QUALIFIER_ABSOLUTE:
        return key == KEY_DEADLINE ? key : COLUMN_UNKNOWN;
    default:
        return key == KEY_PRIORITY ? key : COLUMN_UNKNOWN;
    }
}

static void settle_qualifier(const Reading *reading, Column *column)
{
    column->key = qualified_key(column);
    if (column->qualifier && column->qualifier != QUALIFIER_RELATIVE &&
        column->key != KEY_PRIORITY && !column->group)
        column->group = GROUP_TIMES;
    column->is_dropped =
        column->key != COLUMN_UNKNOWN && column->group & reading->attempt.dropped_columns;
    if (column->is_dropped)
        column->key = COLUMN_UNKNOWN;
}

static int count_work_columns(const Header *header)
{
    int count = 0;
    for (int i = 0; i < header->row.count; i++)
        count += header->columns[i].key == KEY_WCET || header->columns[i].key == KEY_BODY;
    return count;
}

static void check_words(Reading *reading, Header *header, int index)
{
    Column *column = &header->columns[index];
    Cell cell = header->row.cells[index];
    Place place = place_of_cell(&header->row, index);
    bool has_no_time =
        column->key == KEY_NAME || column->key == KEY_PRIORITY || column->key == KEY_LETTERS;
    const char *remark = has_no_time && !*column->remark ? column->unit : column->remark;
    bool is_needed =
        (column->key == KEY_WCET || column->key == KEY_BODY) && count_work_columns(header) == 1;
    if (column->key == KEY_BODY && *column->unit &&
        reading->attempt.dropped_columns & GROUP_SECTIONS) {
        add_caveat(reading, place, "give every column of times a unit, or none",
                   "the unit in '%.*s' is ignored", cell_shown_length(cell), cell.from);
        *column->unit = '\0';
    }
    if (column->key == COLUMN_UNKNOWN || (!*remark && !column->has_stray_words))
        return;
    if (column->key == KEY_NAME) {
        if (*remark)
            warn(reading, place, "the remark '%s' in this heading is ignored", remark);
    } else if (*remark && !has_no_time && column->key != KEY_BODY) {
        fail(reading, place, "'%s' is not a unit of time: use s, ms, us or ns, or Hz for a period",
             remark);
    } else if (is_needed) {
        add_caveat(reading, place,
                   column->key == KEY_WCET ? "if it is the execution time, name it 'wcet'"
                                           : "if it is the whole job, name it 'body'",
                   "only a part of the heading '%.*s' is understood", cell_shown_length(cell),
                   cell.from);
    } else {
        column->key = COLUMN_UNKNOWN;
    }
}

/* The plainer of two headings wins. A relative deadline holds for every job of a task. */
static int preference_for(const Column *column)
{
    if (column->qualifier == QUALIFIER_ABSOLUTE)
        return 0;
    return column->group || column->qualifier ? 1 : 2;
}

static void check_repeats(Reading *reading, Header *header, int index)
{
    Column *column = &header->columns[index];
    Cell cell = header->row.cells[index];
    for (int i = 0; i < index && column->key != COLUMN_UNKNOWN; i++) {
        Column *earlier = &header->columns[i];
        if (!is_same_quantity(column, earlier))
            continue;
        if (preference_for(column) != preference_for(earlier)) {
            Column *unused = preference_for(column) < preference_for(earlier) ? column : earlier;
            *unused = (Column){.key = COLUMN_UNKNOWN, .repeats_another = true};
        } else {
            fail(reading, place_of_cell(&header->row, index),
                 "'%.*s' means the same as column %d: remove one of the two",
                 cell_shown_length(cell), cell.from, i + 1);
        }
    }
}

bool header_settle(Reading *reading, Header *header)
{
    int count = header->row.count;
    if (count > MAX_COLUMNS) {
        fail(reading, place_of_cell(&header->row, MAX_COLUMNS),
             "the table is past the limit of %d columns", MAX_COLUMNS);
        return false;
    }
    settle_names(header);
    for (int i = 0; i < count; i++)
        settle_letters(reading, header, i);
    for (int i = 0; i < count; i++)
        if (header->columns[i].key == COLUMN_PERIOD_OR_PRIORITY)
            settle_p(reading, header, i);
    for (int i = 0; i < count; i++)
        settle_min(reading, header, i);
    for (int i = 0; i < count; i++)
        settle_qualifier(reading, &header->columns[i]);
    bool has_work = false;
    for (int i = 0; i < count && !is_at_message_limit(reading); i++) {
        check_words(reading, header, i);
        check_repeats(reading, header, i);
        has_work |= gives_work(header->columns[i].key);
    }
    if (!has_work && !reading->errors)
        fail(reading, place_of_cell(&header->row, 0),
             column_with(header, KEY_BCET) >= 0
                 ? "this table has only the shortest execution times: add a column 'wcet' for the "
                   "longest"
                 : "this table has no column of execution times: name it C, wcet or body");
    return !reading->errors;
}
