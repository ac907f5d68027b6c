#include "engine/read/notation.h"

#include "engine/read/body.h"
#include "engine/read/values.h"

#include <stdlib.h>
#include <string.h>

static bool read_notation(Body *body, const Entry *entry)
{
    Reading *reading = body->reading;
    char *const *text = entry->text;
    Key key = text[KEY_LETTERS] ? KEY_LETTERS : KEY_WCET;
    key = text[KEY_BODY] ? KEY_BODY : key;
    if (!!text[KEY_BODY] + !!text[KEY_LETTERS] + !!text[KEY_WCET] > 1) {
        fail(reading, entry->places[key], "give only one of 'body', 'letters' and 'wcet'");
        return false;
    }
    if (entry->list_places[LIST_SECTIONS].line && !text[KEY_WCET])
        return require(reading, entry, KEY_WCET, "'wcet' beside its 'sections', and no other body");
    if (text[KEY_BCET] && !text[KEY_WCET])
        return require(reading, entry, KEY_WCET,
                       "'wcet' beside its 'bcet'; in a body, write a range such as 1..2");
    if (!require(reading, entry, key, "a body, such as 1 L(R) 2 U(R)"))
        return false;
    bool read = key == KEY_WCET ? body_from_sections(body, entry)
                                : (key == KEY_BODY ? body_from_steps : body_from_letters)(
                                      body, text[key], entry->places[key]);
    /* A stray comma has cut the body short, and has been reported. */
    if (!read || (entry->doubtful && (body->depth || !body->work)))
        return false;
    if (body->depth) {
        const char *name = reading->scenario->resources[body->open[body->depth - 1].resource].name;
        fail(reading, place_of_spot(reading, body->open[body->depth - 1].spot),
             "%s is never unlocked: add U(%s) (signalling between jobs is outside the model)", name,
             name);
    } else if (!body->work) {
        fail(reading, entry->places[key], "the body has no time in it: add a duration");
    }
    return body->work && !body->depth;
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
