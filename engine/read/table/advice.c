#include "engine/read/table/advice.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    char text[400];
} Advice;

static bool has_only_capitals(Cell cell)
{
    return cell.from + strspn(cell.from, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") >= cell.to;
}

static Advice advice_for(Cell heading, Cell sample)
{
    Advice advice = {""};
    const Column as_written = column_of(heading);
    const char *meant = heading_meant(heading);
    int length = cell_shown_length(heading);
    bool is_number = isdigit((unsigned char)*sample.from);
    if (*sample.from == '[')
        return (Advice){"if it holds critical sections, name it 'sections'"};
    if (as_written.key == KEY_PRIORITY || (meant && strcmp(meant, "priority") == 0))
        return (Advice){
            "name it 'priority (smallest is highest)' or 'priority (largest is highest)'"};
    if (meant && strcmp(meant, "deadline") == 0)
        return (Advice){
            "if it is the deadline, name it 'relative deadline' or 'absolute deadline'"};
    if (meant)
        snprintf(advice.text, sizeof advice.text, "if it means '%s', name it so", meant);
    else if (!is_number && sample.to - sample.from > 1 && has_only_capitals(sample) &&
             *sample.from == 'E')
        return (Advice){"if it has one letter for each unit of time, name it 'letters'"};
    else if (is_number && length && !memchr(heading.from, ' ', (size_t)length))
        snprintf(advice.text, sizeof advice.text, "if it is a resource, write 'section %.*s'",
                 length, heading.from);
    else
        return (Advice){"known headings are C, T, D, priority, release, jitter, blocking, body and "
                        "'section NAME'"};
    return advice;
}

/* Its heading is known, so the fault is in its cells. */
static Advice advice_for_dropped(const Attempt *attempt)
{
    Advice advice;
    snprintf(advice.text, sizeof advice.text, "on line %u, %s", attempt->where_dropped.line,
             attempt->why_dropped);
    return advice;
}

void tell_of_unused_column(Reading *reading, const Header *header, int index, Cell sample)
{
    const Column *column = &header->columns[index];
    Cell heading = header->row.cells[index];
    Place place = place_of_cell(&header->row, index);
    int length = cell_shown_length(heading);
    if (!sample.from || column->is_harmless) {
        if (length)
            warn(reading, place, "the column '%.*s' is not known, and is ignored", length,
                 heading.from);
    } else if (!length) {
        add_caveat(reading, place, advice_for(heading, sample).text,
                   "column %d has no heading, and is ignored", index + 1);
    } else if (column->is_dropped) {
        add_caveat(reading, place, advice_for_dropped(&reading->attempt).text,
                   "the column '%.*s' cannot be read, and is ignored", length, heading.from);
    } else if (column->repeats_another) {
        add_caveat(reading, place, "keep only one of the two",
                   "the column '%.*s' means the same as another, and is ignored", length,
                   heading.from);
    } else {
        add_caveat(reading, place, advice_for(heading, sample).text,
                   "the column '%.*s' is not known, and is ignored", length, heading.from);
    }
}
