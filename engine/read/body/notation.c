#include "engine/read/body/notation.h"

#include "engine/read/body/builder.h"
#include "engine/read/values.h"

#include <stdlib.h>
#include <string.h>

/* Sections that give only lengths begin at the job's start, and the rest of its work comes last. */
static bool add_rest_of_wcet(Body *body, const Entry *entry, Key key)
{
    Reading *reading = body->reading;
    int before = reading->errors;
    Time wcet = read_positive_time(reading, entry, KEY_WCET, body->work);
    bool lengths_only = key == KEY_SECTIONS || (body->has_brackets && !body->has_plain_durations);
    if (reading->errors == before && (lengths_only ? wcet < body->work : wcet != body->work))
        fail(reading, entry->places[KEY_WCET],
             "this is %s than %s, the sum of the %s: mend it, or leave it out",
             wcet < body->work ? "less" : "more", time_text(body->work).text,
             lengths_only ? "sections" : "body's durations");
    reading->scenario->section_order_is_unknown |=
        key == KEY_SECTIONS && entry->has_lengths_by_resource && body->count;
    if (reading->errors == before && lengths_only && body->count && !reading->told_of_layout) {
        reading->told_of_layout = true;
        inform(reading, entry->places[key],
               "sections that have only a length are laid out from the job's start, in the order "
               "written. The bounds do not depend on that, but the schedule does.");
    }
    return reading->errors == before &&
           body_run(body, wcet - body->work, (Spot){.start = entry->places[KEY_WCET]});
}

static bool has_shorter_best_case(const Reading *reading, const Entry *entry)
{
    const TimeUnit *in = reading->scenario->unit ? reading->scenario->unit : MILLISECONDS;
    const TimeUnit *best_unit = NULL;
    const TimeUnit *worst_unit = NULL;
    Time best = 0;
    Time worst = 0;
    return entry->text[KEY_BCET] && entry->text[KEY_WCET] &&
           (quantity_parse(entry->text[KEY_BCET], in, &best, &best_unit) ||
            quantity_parse(entry->text[KEY_WCET], in, &worst, &worst_unit) || best != worst ||
            !best_unit != !worst_unit);
}

/* The key that holds the body, or KEY_COUNT after an error. */
static Key choose_notation(Reading *reading, const Entry *entry)
{
    char *const *text = entry->text;
    bool has_sections = text[KEY_SECTIONS] || entry->list_places[LIST_SECTIONS].line;
    Key key = text[KEY_SECTIONS] ? KEY_SECTIONS : KEY_WCET;
    key = text[KEY_LETTERS] ? KEY_LETTERS : key;
    key = text[KEY_BODY] ? KEY_BODY : key;
    if (!!text[KEY_BODY] + !!text[KEY_LETTERS] + has_sections > 1)
        fail(reading, entry->places[key],
             reading->scenario->is_from_table
                 ? "this row gives its critical sections in two ways: keep only one of them"
                 : "give only one of 'body', 'letters' and 'sections'");
    else if ((key != KEY_WCET || has_sections) && has_shorter_best_case(reading, entry))
        fail(
            reading, entry->places[KEY_BCET],
            "%s does not say which part is shorter: write a %s with ranges, as in 1..2 L(R) 1 U(R)",
            reading->scenario->is_from_table ? "the best-case time" : "'bcet'",
            reading->scenario->is_from_table ? "column 'body'" : "body");
    else if (text[KEY_BCET] && !text[KEY_WCET])
        require(reading, entry, KEY_WCET,
                reading->scenario->is_from_table
                    ? "a worst-case execution time beside its best-case time"
                    : "'wcet' beside its 'bcet'; in a body, write a range such as 1..2");
    else if (require(reading, entry, key,
                     reading->scenario->is_from_table ? "an execution time"
                     : has_sections                   ? "'wcet' beside its 'sections'"
                                    : "a body, such as 1 L(R) 2 U(R), or a 'wcet'"))
        return key;
    return KEY_COUNT;
}

static bool read_notation(Body *body, const Entry *entry)
{
    Reading *reading = body->reading;
    Key key = choose_notation(reading, entry);
    if (key == KEY_COUNT)
        return false;
    bool read = key == KEY_WCET ? body_from_sections(body, entry)
                                : (key == KEY_LETTERS ? body_from_letters : body_from_steps)(
                                      body, entry->text[key], entry->places[key]);
    /* A stray comma has cut the body short, and has been reported. */
    if (!read || (entry->doubtful && (body->depth || !body->count)))
        return false;
    if (body->depth) {
        const char *name = reading->scenario->resources[body->open[body->depth - 1].resource].name;
        fail(reading, place_of_spot(reading, body->open[body->depth - 1].spot),
             "%s is never unlocked: add U(%s), or list it under 'semaphores' if it is one", name,
             name);
        return false;
    }
    if (key != KEY_WCET && !add_rest_of_wcet(body, entry, key))
        return false;
    if (!body->count)
        fail(reading, entry->places[key], "the body has no time in it: add a duration");
    return body->count > 0;
}

Op *body_read(Reading *reading, const Entry *entry)
{
    Body body = {.reading = reading,
                 .doubtful = entry->doubtful,
                 .ops = malloc((MAX_BODY_STEPS + 1) * sizeof(Op))};
    Op *ops = NULL;
    if (body.ops && read_notation(&body, entry)) {
        body.ops[body.count++] = (Op){.kind = OP_END};
        ops = malloc((size_t)body.count * sizeof(Op));
        if (ops)
            memcpy(ops, body.ops, (size_t)body.count * sizeof(Op));
    }
    if (!ops && !reading->errors)
        fail(reading, entry->start, "out of memory");
    free(body.ops);
    return ops;
}
