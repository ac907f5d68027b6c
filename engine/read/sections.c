/* Bodies written as an execution time and the sections within it. */
#include "engine/read/body.h"
#include "engine/read/values.h"

#include <stdlib.h>

typedef struct {
    const Entry *entry;
    Time from, to;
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
    *stretch = (Stretch){entry, from, from + read_positive_time(reading, entry, KEY_LENGTH, 1)};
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

static bool lay_out(Body *body, const Stretch *stretches, size_t count)
{
    const Stretch *open[MAX_NESTING + 1];
    int depth = 0;
    for (size_t i = 0; i < count || depth > 0;) {
        const Stretch *inner = depth ? open[depth - 1] : NULL;
        if (inner && (i == count || inner->to <= stretches[i].from)) {
            if (!run_to(body, inner->to, spot_of(inner)) ||
                !body_unlock(body, resource_of(inner), spot_of(inner)))
                return false;
            depth--;
            continue;
        }
        const Stretch *next = &stretches[i++];
        if (inner && next->to > inner->to) {
            fail(body->reading, next->entry->start,
                 "the sections on %.64s (%s to %s) and %.64s (%s to %s) cross: one must lie wholly "
                 "inside the other, or after it",
                 resource_of(inner), time_text(inner->from).text, time_text(inner->to).text,
                 resource_of(next), time_text(next->from).text, time_text(next->to).text);
            return false;
        }
        if (!run_to(body, next->from, spot_of(next)) ||
            !body_lock(body, resource_of(next), spot_of(next)))
            return false;
        open[depth++] = next;
    }
    return true;
}

bool body_from_sections(Body *body, const Entry *entry)
{
    Reading *reading = body->reading;
    size_t count = entry->counts[LIST_SECTIONS];
    int before = reading->errors;
    Time wcet = read_positive_time(reading, entry, KEY_WCET, 1);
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
