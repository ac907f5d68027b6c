#include "engine/read/table/columns.h"

#include "engine/base/spelling.h"
#include "engine/base/units.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

/* In small letters, without spaces and punctuation. Each has a space on both sides. */
static const struct {
    Key key;
    ColumnGroup group;
    const char *usual, *words;
} HEADINGS[] = {
    {KEY_NAME, GROUP_NONE, NULL,
     " name task job id taskname jobname taskid jobid tasks jobs process thread τ "},
    {KEY_WCET, GROUP_NONE, "wcet",
     " c e wcet executiontime exectime execution computationtime computation capacity "
     "cost runtime bursttime worstcaseexecutiontime worstcase "},
    {KEY_PERIOD, GROUP_NONE, "period",
     " t period periode minimuminterarrivaltime interarrivaltime frequency rate "},
    {KEY_DEADLINE, GROUP_NONE, "deadline", " d deadline "},
    {KEY_PRIORITY, GROUP_NONE, "priority", " priority prio pri π "},
    {KEY_OFFSET, GROUP_NONE, "release",
     " offset phase release releasetime arrival arrivaltime starttime o φ ϕ Φ "},
    {KEY_BCET, GROUP_NONE, "bcet", " bcet bestcaseexecutiontime bestcase "},
    {KEY_JITTER, GROUP_NONE, "jitter", " jitter releasejitter j "},
    {KEY_BLOCKING, GROUP_NONE, "blocking", " b blocking blockingtime blockingterm "},
    {KEY_BODY, GROUP_NONE, "body", " body steps sections criticalsections "},
    {COLUMN_PERIOD_OR_PRIORITY, GROUP_NONE, NULL, " p "},
    {COLUMN_RESOURCES, GROUP_SECTIONS, NULL,
     " resources resource resourcesused resourceusage resourceuse usedresources sharedresources "
     "resourcerequirements resourceaccess criticalsection cs locks semaphores mutexes "},
    {KEY_LETTERS, GROUP_SECTIONS, "letters",
     " letters executionsequence execsequence sequence executionpattern "},
};

static const struct {
    Qualifier qualifier;
    const char *words;
} QUALIFIERS[] = {
    {QUALIFIER_LEAST, " min minimum minimal shortest earliest best bestcase "},
    {QUALIFIER_MOST, " max maximum maximal longest latest worst worstcase "},
    {QUALIFIER_RELATIVE, " relative rel "},
    {QUALIFIER_ABSOLUTE, " absolute abs "},
    {QUALIFIER_LARGEST_FIRST, " largestishighest largestfirst largerishigher higherishigher "
                              "highestishighest higherismoreurgent "
                              "higherismoreimportant 0islowest 1islowest 0islow 1islow "},
    {QUALIFIER_SMALLEST_FIRST, " smallestishighest smallestfirst smallerishigher lowerishigher "
                               "lowestishighest lowerismoreurgent "
                               "lowerismoreimportant 0ishighest 1ishighest 0ishigh 1ishigh "},
};

/* Results and remarks. */
static const char HARMLESS[] = " u utilization utilisation util load c/t density responsetime "
                               "response wcrt finish finishtime completiontime "
                               "turnaroundtime waitingtime slack laxity schedulable description "
                               "comment comments note notes remark remarks colour color no nr # ";

/* Text in the form of those lists, without the spaces round it. */
typedef struct {
    char text[64];
    size_t length;
} Squashed;

static Squashed squash(const char *from, const char *to)
{
    Squashed plain = {0};
    for (; from < to && plain.length < sizeof plain.text - 2; from++)
        if (*from == '=') {
            plain.text[plain.length++] = 'i';
            plain.text[plain.length++] = 's';
        } else if (!strchr(" \n_-.*`$\\{}", *from)) {
            plain.text[plain.length++] = (char)tolower((unsigned char)*from);
        }
    return plain;
}

/* C_i, Ti. */
static size_t without_index(const char *word, size_t length)
{
    return length - ((length == 2 || (length == 3 && *word & 0x80)) && word[length - 1] == 'i');
}

static Qualifier qualifier_of(const char *word, size_t length)
{
    for (size_t i = 0; i < sizeof QUALIFIERS / sizeof *QUALIFIERS; i++)
        if (is_listed(QUALIFIERS[i].words, word, length))
            return QUALIFIERS[i].qualifier;
    return QUALIFIER_NONE;
}

typedef struct {
    Key key;
    Qualifier qualifier;
    ColumnGroup group;
    bool is_id, is_frequency, is_symbol;
} Term;

static Term plain_term(const char *word, size_t length, bool has_capital_r)
{
    length = without_index(word, length);
    Term term = {.key = COLUMN_UNKNOWN,
                 .is_id = length >= 2 && strncmp(word + length - 2, "id", 2) == 0,
                 .is_frequency = is_listed(" frequency rate ", word, length),
                 .is_symbol = length == 1 || (length == 2 && *word & 0x80)};
    /* Liu's r is the release, but R is often a resource or the response time. */
    if (length == 1 && *word == 'r' && !has_capital_r)
        term.key = KEY_OFFSET;
    for (size_t i = 0; i < sizeof HEADINGS / sizeof *HEADINGS; i++)
        if (is_listed(HEADINGS[i].words, word, length)) {
            term.key = HEADINGS[i].key;
            term.group = HEADINGS[i].group;
        }
    return term;
}

/* One bit for each place at which a qualifier at the start ends, or one at the end begins. */
static uint64_t cuts_at_qualifiers(const Squashed *plain)
{
    uint64_t cuts = 0;
    for (size_t i = 0; i < sizeof QUALIFIERS / sizeof *QUALIFIERS; i++)
        for (const char *word = QUALIFIERS[i].words + 1; *word; word++) {
            size_t length = strcspn(word, " ");
            size_t rest = plain->length - length;
            if (length < plain->length)
                cuts |= (uint64_t)(memcmp(plain->text, word, length) == 0) << length |
                        (uint64_t)(memcmp(plain->text + rest, word, length) == 0) << rest;
            word += length;
        }
    return cuts;
}

/* A known heading, perhaps with a qualifier before or after it: "Cmax", "rel. deadline". */
static Term term_of(const char *from, const char *to)
{
    bool has_capital_r = memchr(from, 'R', (size_t)(to - from));
    Squashed plain = squash(from, to);
    const Term whole = plain_term(plain.text, plain.length, has_capital_r);
    uint64_t cuts = whole.key == COLUMN_UNKNOWN && plain.length > strlen("min")
                        ? cuts_at_qualifiers(&plain)
                        : 0;
    for (size_t cut = 1; cut < plain.length && cuts >> cut; cut++) {
        if (!(cuts >> cut & 1))
            continue;
        const char *rest = plain.text + cut;
        Qualifier before = qualifier_of(plain.text, cut);
        Qualifier after = qualifier_of(rest, plain.length - cut);
        Term term = before ? plain_term(rest, plain.length - cut, has_capital_r) : whole;
        term.qualifier = before;
        if (term.key == COLUMN_UNKNOWN && after) {
            term = plain_term(plain.text, cut, has_capital_r);
            term.qualifier = after;
        }
        if (term.key != COLUMN_UNKNOWN)
            return term;
    }
    return whole;
}

static bool is_kind_of_deadline(Qualifier qualifier)
{
    return qualifier == QUALIFIER_RELATIVE || qualifier == QUALIFIER_ABSOLUTE;
}

static bool is_same_thing(Term first, Term second)
{
    bool same_key =
        first.key == second.key || (second.key == COLUMN_PERIOD_OR_PRIORITY &&
                                    (first.key == KEY_PERIOD || first.key == KEY_PRIORITY));
    return first.key != COLUMN_UNKNOWN && same_key &&
           (first.qualifier == second.qualifier ||
            (is_kind_of_deadline(first.qualifier) && second.is_symbol && !second.qualifier));
}

/* "Period T", "T, period": two words for one thing. */
static Term term_of_two_words(const char *from, const char *to)
{
    for (const char *space = from; space < to; space++) {
        if (*space != ' ' && *space != '/')
            continue;
        Term first = term_of(from, space - (space > from && space[-1] == ','));
        if (first.key == COLUMN_UNKNOWN)
            continue;
        Term second = term_of(space + 1, to);
        first.is_id = second.is_id;
        first.is_symbol = false;
        if (is_same_thing(first, second))
            return first;
    }
    return (Term){.key = COLUMN_UNKNOWN};
}

/* "Bus start" and "Bus max" say something about a resource, and are not its name. */
static bool is_resource_name(const char *from, const char *to)
{
    const char *last = to;
    while (last > from && last[-1] != ' ')
        last--;
    Squashed plain = squash(last, to);
    return !is_listed(" start starts begin end offset name id count number ceiling ", plain.text,
                      plain.length) &&
           (last == from || !qualifier_of(plain.text, plain.length));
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
            return is_resource_name(from + strlen(prefixes[i]), to) ? from + strlen(prefixes[i])
                                                                    : NULL;
    size_t letters = length > 2 && from[1] == '_' ? 2 : 1;
    return length > 1 && strchr("RSrs", *from) &&
                   letters + strspn(from + letters, "0123456789") >= length
               ? from
               : NULL;
}

static Cell trimmed(const char *from, const char *to)
{
    while (from < to && strchr(" \n", *from))
        from++;
    while (to > from && strchr(" \n", to[-1]))
        to--;
    return (Cell){from, to, false};
}

static void take_unit(Column *column, const char *from, const char *to)
{
    /* "C min (ms)" has both senses. */
    if (strcasecmp(column->unit, "min") == 0 && !column->qualifier)
        column->qualifier = QUALIFIER_LEAST;
    else
        column->has_stray_words |= *column->unit != '\0';
    snprintf(column->unit, sizeof column->unit, "%.*s", (int)(to - from), from);
}

/* "period_ms", "Period/ms", "Period in ms". Returns where the words before it end. */
static const char *take_last_unit(Column *column, const char *from, const char *to)
{
    for (const char *at = from + 1; at + 1 < to; at++)
        /* In T_s the last letter is an index, and C/S stands for critical sections. */
        if (strchr("_/ ", *at) && (at + 2 < to || *at == ' ' || strncmp(at, "/s", 2) == 0) &&
            unit_named(at + 1, (size_t)(to - at - 1))) {
            take_unit(column, at + 1, to);
            bool has_in = at - from > 3 && strncmp(at - 3, " in", 3) == 0;
            column->unit_is_marked = has_in || *at == '/';
            return trimmed(from, has_in ? at - 3 : at).to;
        }
    return to;
}

/* What stands in brackets after a heading, or between commas there. */
static void take_bracketed(Column *column, Term term, Cell part)
{
    static const char neutral[] = " ticks tick units timeunits tu cycles slots ";
    const char *unit =
        part.from + (part.to - part.from > 3 && strncmp(part.from, "in ", 3) == 0 ? 3 : 0);
    Squashed plain = squash(unit, part.to);
    Qualifier qualifier = qualifier_of(plain.text, plain.length);
    Term other = term_of(part.from, part.to);
    if (unit_named(unit, (size_t)(part.to - unit))) {
        if (*column->unit && is_listed(" min ", plain.text, plain.length) && !column->qualifier)
            column->qualifier = QUALIFIER_LEAST;
        else
            take_unit(column, unit, part.to);
        column->unit_is_marked = true;
    } else if (qualifier) {
        column->has_stray_words |= column->qualifier && column->qualifier != qualifier;
        column->qualifier = qualifier;
    } else if (other.key != COLUMN_UNKNOWN) {
        /* Books give any symbol to any quantity. */
        column->has_stray_words |= !other.is_symbol && other.key != term.key &&
                                   term.key != COLUMN_PERIOD_OR_PRIORITY &&
                                   !(other.key == KEY_DEADLINE && term.key == KEY_PERIOD);
        column->qualifier = other.qualifier ? other.qualifier : column->qualifier;
        if (term.key == COLUMN_PERIOD_OR_PRIORITY &&
            (other.key == KEY_PERIOD || other.key == KEY_PRIORITY))
            column->key = other.key;
    } else if (plain.length && !is_listed(neutral, plain.text, plain.length)) {
        snprintf(column->remark, sizeof column->remark, "%.*s", (int)(part.to - unit), unit);
    }
}

/* From the first bracket on: "(T) [ms]", "(max, ms)", "(ms) max". */
static void take_rest(Column *column, Term term, const char *at, const char *end)
{
    for (bool in_brackets = false; at < end;) {
        const char *to = at;
        while (to < end && !strchr("([]),", *to))
            to++;
        Cell part = trimmed(at, to);
        Squashed plain = squash(at, to);
        if (in_brackets || qualifier_of(plain.text, plain.length) ||
            unit_named(part.from, (size_t)(part.to - part.from)))
            take_bracketed(column, term, part);
        else
            column->has_stray_words |= plain.length > 0;
        if (to < end && *to != ',')
            in_brackets = *to == '(' || *to == '[';
        at = to + (to < end);
    }
}

Column column_of(Cell heading)
{
    Column column = {.key = COLUMN_UNKNOWN};
    const char *from = heading.from + (heading.to - heading.from > 1 && *heading.from == '#');
    if (heading.to - from > (int)sizeof column.resource)
        return column;
    const char *bracket = from + (from < heading.to);
    while (bracket < heading.to && *bracket != '(' && *bracket != '[')
        bracket++;
    const char *to = take_last_unit(&column, from, trimmed(from, bracket).to);
    Term term = term_of(from, to);
    if (term.key == COLUMN_UNKNOWN)
        term = term_of_two_words(from, to);
    const char *resource = term.key == COLUMN_UNKNOWN ? resource_in(from, to) : NULL;
    if (resource) {
        term.key = KEY_SECTIONS;
        snprintf(column.resource, sizeof column.resource, "%.*s", (int)(to - resource), resource);
    }
    column.key = term.key;
    column.qualifier = term.qualifier;
    column.group = term.group;
    column.is_id = term.is_id;
    column.needs_hertz = term.is_frequency;
    take_rest(&column, term, bracket, heading.to);
    Squashed plain = squash(from, to);
    column.is_harmless = is_listed(HARMLESS, plain.text, without_index(plain.text, plain.length));
    return column;
}

const char *heading_meant(Cell heading)
{
    Squashed plain = squash(heading.from, heading.to);
    Nearest nearest = {.word = plain.text};
    for (size_t i = 0; i < sizeof HEADINGS / sizeof *HEADINGS; i++)
        if (HEADINGS[i].usual)
            nearest_offer(&nearest, HEADINGS[i].usual);
    if (nearest.best && plain.length > 3)
        return nearest.best;
    for (const char *from = heading.from; from < heading.to;) {
        const char *to = from;
        while (to < heading.to && !strchr(" _-/([", *to))
            to++;
        Key key = to - from > 2 ? term_of(from, to).key : COLUMN_UNKNOWN;
        for (size_t i = 0; i < sizeof HEADINGS / sizeof *HEADINGS; i++)
            if (HEADINGS[i].key == key && HEADINGS[i].usual)
                return HEADINGS[i].usual;
        from = to + (to < heading.to);
    }
    return NULL;
}
