/* Bodies written as an execution time and the sections within it. */
#include "engine/read/body/builder.h"
#include "engine/read/values.h"

#include <stdlib.h>

typedef struct {
    const Entry *entry;
    Time from, to;
    int units;
} Stretch;

/* Outer before inner; of two that coincide, the one written first is the outer. */
static int by_start(const void *first, const void *second)
{
    const Stretch *a = first;
    const Stretch *b = second;
    if (a->from != b->from)
        return a->from < b->from ? -1 : 1;
    if (a->to != b->to)
        return a->to > b->to ? -1 : 1;
    return (a->entry > b->entry) - (a->entry < b->entry);
}

static bool read_stretch(Reading *reading, const Entry *entry, Time wcet, Stretch *stretch)
{
    int before = reading->errors;
    if (!require(reading, entry, KEY_RESOURCE, "a resource") ||
        !require(reading, entry, KEY_AT, "'at', the executed time at which it locks") ||
        !require(reading, entry, KEY_LENGTH, "a length"))
        return false;
    Time from = read_time(reading, entry, KEY_AT, 0);
    *stretch = (Stretch){entry, from, from + read_time(reading, entry, KEY_LENGTH, 0),
                         read_count(reading, entry, KEY_UNITS, MAX_UNITS, 1)};
    if (reading->errors == before && stretch->to > wcet)
        fail(reading, entry->places[KEY_LENGTH],
             "this section ends at %s, after the execution time of %s: shorten it, or raise that",
             time_text(stretch->to).text, time_text(wcet).text);
    return reading->errors == before;
}

static Spot spot_of(const Stretch *stretch)
{
    return (Spot){.start = stretch->entry->places[KEY_RESOURCE]};
}

static const char *resource_of(const Stretch *stretch)
{
    return stretch->entry->text[KEY_RESOURCE];
}

static bool run_to(Body *body, Time executed, Spot spot)
{
    return body_run(body, executed - body->work, spot);
}

/* Of the open stretches that end first, the one that began last. */
static int first_to_end(const Stretch *const *open, int depth)
{
    int first = depth - 1;
    for (int i = depth - 1; i-- > 0;)
        first = open[i]->to < open[first]->to ? i : first;
    return first;
}

static bool lay_out(Body *body, const Stretch *stretches, size_t count)
{
    const Stretch *open[MAX_NESTING + 1];
    int depth = 0;
    for (size_t i = 0; i < count || depth > 0;) {
        int place = first_to_end(open, depth);
        const Stretch *ending = depth ? open[place] : NULL;
        if (ending && (i == count || ending->to <= stretches[i].from)) {
            if (!run_to(body, ending->to, spot_of(ending)) ||
                !body_unlock(body, resource_of(ending), 0, spot_of(ending)))
                return false;
            for (depth--; place < depth; place++)
                open[place] = open[place + 1];
            continue;
        }
        const Stretch *next = &stretches[i++];
        if (!run_to(body, next->from, spot_of(next)) ||
            !body_lock(body, resource_of(next), next->units, TIME_NEVER, spot_of(next)))
            return false;
        open[depth++] = next;
    }
    return true;
}

static bool run_at_least(Body *body, const Entry *entry, Time wcet)
{
    Reading *reading = body->reading;
    Time bcet = read_time(reading, entry, KEY_BCET, 0);
    if (bcet > wcet)
        fail(reading, entry->places[KEY_BCET],
             "the best-case time is above the worst-case time, %s", time_text(wcet).text);
    return bcet <= wcet &&
           body_run_range(body, (Range){bcet, wcet}, (Spot){.start = entry->places[KEY_BCET]});
}

bool body_from_sections(Body *body, const Entry *entry)
{
    Reading *reading = body->reading;
    size_t count = entry->counts[LIST_SECTIONS];
    int before = reading->errors;
    Time wcet = read_positive_time(reading, entry, KEY_WCET, 1);
    if (entry->text[KEY_BCET] && !count)
        return reading->errors == before && run_at_least(body, entry, wcet);
    Stretch *stretches = reading->errors == before ? calloc(count + 1, sizeof(Stretch)) : NULL;
    bool read = stretches != NULL;
    for (size_t i = 0; stretches && i < count; i++)
        read &= read_stretch(reading, &entry->lists[LIST_SECTIONS][i], wcet, &stretches[i]);
    if (read)
        qsort(stretches, count, sizeof(Stretch), by_start);
    read = read && lay_out(body, stretches, count) &&
           run_to(body, wcet, (Spot){.start = entry->places[KEY_WCET]});
    free(stretches);
    return read;
}
