#include "engine/read/body.h"

#include "engine/base/spelling.h"

#include <string.h>

static const char *name_of(const Body *body, int resource)
{
    return body->reading->scenario->resources[resource].name;
}

static bool add(Body *body, Op op, Spot spot)
{
    body->work += op.duration;
    if (body->count == MAX_BODY_STEPS || body->work > TIME_RUN_MAX) {
        fail(body->reading, place_of_spot(body->reading, spot),
             "the body is past the limit of %d steps or 8 * 10^12 of time", MAX_BODY_STEPS);
        return false;
    }
    body->ops[body->count++] = op;
    return true;
}

bool body_run(Body *body, Time duration, Spot spot)
{
    return duration == 0 || add(body, (Op){.kind = OP_RUN, .duration = duration}, spot);
}

static bool holds(const Body *body, int resource)
{
    for (int i = 0; i < body->depth; i++)
        if (body->open[i].resource == resource)
            return true;
    return false;
}

bool body_lock(Body *body, const char *name, Spot spot)
{
    Reading *reading = body->reading;
    /* Every body must be one that can be written as steps. */
    if (strpbrk(name, "(),;") || strstr(name, "↑") || strstr(name, "↓") || *name == ' ' ||
        (*name && name[strlen(name) - 1] == ' ')) {
        fail(reading, place_of_spot(reading, spot),
             "a resource's name cannot hold ( ) , ; ↑ or ↓, or begin or end with a space");
        return false;
    }
    int resource = resource_for(reading, spot, name);
    if (resource < 0)
        return false;
    if (holds(body, resource)) {
        fail(reading, place_of_spot(reading, spot), "%s is locked twice: unlock it first", name);
        return false;
    }
    if (body->depth == MAX_NESTING) {
        fail(reading, place_of_spot(reading, spot), "sections nest past the limit of %d",
             MAX_NESTING);
        return false;
    }
    body->open[body->depth].resource = resource;
    body->open[body->depth++].spot = spot;
    return add(body, (Op){.kind = OP_LOCK, .resource = resource}, spot);
}

static void refuse_unheld(const Body *body, const char *name, Place place)
{
    Nearest nearest = {.word = name};
    for (int i = body->depth; i-- > 0;)
        nearest_offer(&nearest, name_of(body, body->open[i].resource));
    if (nearest.best && nearest.distance == 0)
        refuse_clash(body->reading, place, name, nearest.best);
    else if (nearest.best)
        fail(body->reading, place, "%.64s is unlocked but not held: did you mean %s?", name,
             nearest.best);
    else
        fail(body->reading, place, "%.64s is unlocked but not held: put L(%.64s) before it", name,
             name);
}

bool body_unlock(Body *body, const char *name, Spot spot)
{
    Reading *reading = body->reading;
    int innermost = body->depth ? body->open[body->depth - 1].resource : -1;
    bool matches = innermost >= 0 && strcmp(name_of(body, innermost), name) == 0;
    if (matches && body->ops[body->count - 1].kind != OP_LOCK) {
        body->depth--;
        return add(body, (Op){.kind = OP_UNLOCK, .resource = innermost}, spot);
    }
    Place place = place_of_spot(reading, spot);
    if (matches)
        fail(reading, place, "the section on %s has no time in it: add a duration", name);
    else if (holds(body, resource_known(reading->scenario, name)))
        fail(reading, place, "%s is unlocked out of order: unlock %s first", name,
             name_of(body, innermost));
    else
        refuse_unheld(body, name, place);
    return false;
}
