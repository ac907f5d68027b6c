#include "engine/read/table/columns.h"

#include "engine/base/units.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* In small letters, without spaces and punctuation. Each has a space on both sides. */
static const struct {
    Key key;
    const char *words;
} HEADINGS[] = {
    {KEY_NAME, " name task job id taskname jobname taskid jobid tasks jobs process thread τ "},
    {KEY_WCET, " c e wcet executiontime exectime execution computationtime computation capacity "
               "cost runtime bursttime "
               "worstcaseexecutiontime worstcase "},
    {KEY_PERIOD, " t period periode minimuminterarrivaltime interarrivaltime frequency rate "},
    {KEY_DEADLINE, " d deadline relativedeadline reldeadline "},
    {KEY_PRIORITY, " priority prio pri π "},
    {KEY_OFFSET, " offset phase release releasetime arrival arrivaltime starttime o φ ϕ Φ "},
    {KEY_BCET, " bcet bestcaseexecutiontime bestcase "},
    {KEY_JITTER, " jitter releasejitter j "},
    {KEY_BLOCKING, " b blocking blockingtime blockingterm "},
    {KEY_BODY, " body steps sections criticalsections "},
    {COLUMN_PERIOD_OR_PRIORITY, " p "},
};

static Key key_of(const char *from, const char *to, bool *is_id)
{
    char plain[48] = " ";
    size_t length = 1;
    bool is_small = !memchr(from, 'R', (size_t)(to - from));
    for (; from < to && length < sizeof plain - 2; from++)
        if (!strchr(" \n_-.*$\\{}", *from))
            plain[length++] = (char)tolower((unsigned char)*from);
    /* C_i, Ti. */
    length -= (length == 3 || (length == 4 && plain[1] & 0x80)) && plain[length - 1] == 'i';
    plain[length] = ' ';
    plain[length + 1] = '\0';
    /* Liu's r is the release, but R is often a resource or the response time. */
    if (strcmp(plain, " r ") == 0 && is_small)
        return KEY_OFFSET;
    *is_id = strstr(plain, "id ") != NULL;
    for (size_t i = 0; length > 1 && i < sizeof HEADINGS / sizeof *HEADINGS; i++)
        if (strstr(HEADINGS[i].words, plain))
            return HEADINGS[i].key;
    return COLUMN_UNKNOWN;
}

/* R1, S2, "section Bus". Returns where the resource's name begins, or NULL. */
static const char *resource_in(const char *from, const char *to)
{
    static const char *const prefixes[] = {"critical section ", "section ", "resource ",
                                           "semaphore ",        "mutex ",   "cs "};
    size_t length = (size_t)(to - from);
    for (size_t i = 0; i < sizeof prefixes / sizeof *prefixes; i++)
        if (length > strlen(prefixes[i]) &&
            strncasecmp(from, prefixes[i], strlen(prefixes[i])) == 0)
            return from + strlen(prefixes[i]);
    size_t letters = length > 2 && from[1] == '_' ? 2 : 1;
    return length > 1 && strchr("RSrs", *from) &&
                   letters + strspn(from + letters, "0123456789") >= length
               ? from
               : NULL;
}

/* "Period T", "T, period": two words for one thing. */
static Key key_of_two_words(const char *from, const char *to, bool *is_id)
{
    for (const char *space = from; space < to; space++) {
        if (*space != ' ' && *space != '/')
            continue;
        Key first = key_of(from, space - (space > from && space[-1] == ','), is_id);
        Key second = key_of(space + 1, to, is_id);
        if (first != COLUMN_UNKNOWN &&
            (first == second || (second == COLUMN_PERIOD_OR_PRIORITY &&
                                 (first == KEY_PERIOD || first == KEY_PRIORITY))))
            return first;
    }
    return COLUMN_UNKNOWN;
}

Column column_of(Cell heading)
{
    Column column = {.key = COLUMN_UNKNOWN};
    const char *from = heading.from + (heading.from < heading.to && *heading.from == '#');
    const char *to = heading.to;
    if (to - from > (int)sizeof column.resource)
        return column;
    /* "Period (T) [ms]", "period_ms", "Period/ms". */
    for (const char *at = from + 1; at < heading.to; at++) {
        bool bracket = *at == '(' || *at == '[';
        const char *end = at + 1;
        while (end < heading.to && !strchr(")]", *end))
            end++;
        bool is_id = false;
        if (!bracket && !(strchr("_/ ", *at) && at + 2 < end + (*at != ' ') &&
                          unit_named(at + 1, (size_t)(end - at - 1))))
            continue;
        to = at < to ? at : to;
        const char *name = at + 1 + (strncmp(at + 1, "in ", 3) == 0 ? 3 : 0);
        if (key_of(at + 1, end, &is_id) == COLUMN_UNKNOWN)
            snprintf(column.unit, sizeof column.unit, "%.*s", (int)time_max(end - name, 0), name);
        at = end;
    }
    while (to > from && to[-1] == ' ')
        to--;
    column.key = key_of(from, to, &column.is_id);
    if (column.key == COLUMN_UNKNOWN)
        column.key = key_of_two_words(from, to, &column.is_id);
    const char *resource = column.key == COLUMN_UNKNOWN ? resource_in(from, to) : NULL;
    if (resource) {
        column.key = KEY_SECTIONS;
        snprintf(column.resource, sizeof column.resource, "%.*s", (int)(to - resource), resource);
    }
    return column;
}
