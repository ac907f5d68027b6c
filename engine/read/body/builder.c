#include "engine/read/body/builder.h"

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
             "the body is past the limit of %d actions or 8 * 10^12 of time", MAX_BODY_STEPS);
        return false;
    }
    body->ops[body->count++] = op;
    return true;
}

bool body_run_range(Body *body, Range range, Spot spot)
{
    return range.most == 0 ||
           add(body,
               (Op){.kind = OP_RUN, .duration = range.most, .slack = range.most - range.least},
               spot);
}

bool body_run(Body *body, Time duration, Spot spot)
{
    return body_run_range(body, (Range){duration, duration}, spot);
}

static void warn_of_rounding(Body *body, Time length, Spot spot)
{
    Reading *reading = body->reading;
    Time rounded = whole_ticks(reading->scenario, length);
    if (rounded != length && !body->told_of_ticks)
        warn(reading, place_of_spot(reading, spot),
             "%s is no multiple of the tick, %s, so it counts as %s", time_text(length).text,
             time_text(reading->scenario->tick).text, time_text(rounded).text);
    body->told_of_ticks |= rounded != length;
}

/* With a tick, even sleep(0) is a step: it calls a kernel's scheduler. */
bool body_sleep(Body *body, OpKind kind, Time length, Spot spot)
{
    if (kind == OP_EVERY && !length) {
        fail(body->reading, place_of_spot(body->reading, spot), "this time must be above 0");
        return false;
    }
    warn_of_rounding(body, length, spot);
    return (!length && !body->reading->scenario->tick) ||
           add(body, (Op){.kind = kind, .wait = length}, spot);
}

static bool check_name(Reading *reading, const char *name, Spot spot)
{
    /* Every body must be one that can be written as steps. */
    bool is_bad = strpbrk(name, "(),;") || strstr(name, "↑") || strstr(name, "↓") || *name == ' ' ||
                  (*name && name[strlen(name) - 1] == ' ');
    if (is_bad)
        fail(reading, place_of_spot(reading, spot),
             "a resource's name cannot hold ( ) , ; ↑ or ↓, or begin or end with a space");
    return !is_bad;
}

bool body_use_semaphore(Body *body, OpKind kind, const char *name, Time limit, Spot spot)
{
    int semaphore = semaphore_for(body->reading, spot, name);
    warn_of_rounding(body, limit, spot);
    return semaphore >= 0 &&
           add(body,
               (Op){.kind = kind, .resource = semaphore, .wait = limit, .units = kind == OP_WAIT},
               spot);
}

static bool refuse_semaphore(Reading *reading, const char *name, Spot spot)
{
    bool is_one = semaphore_known(reading, name) >= 0;
    if (is_one)
        fail(reading, place_of_spot(reading, spot),
             "%s is a semaphore, which nobody holds: write wait(%s) and signal(%s)", name, name,
             name);
    return is_one;
}

/* Its place among the open sections, or -1. */
static int open_place(const Body *body, int resource)
{
    int place = body->depth - 1;
    while (place >= 0 && body->open[place].resource != resource)
        place--;
    return place;
}

bool body_lock(Body *body, const char *name, int units, Time limit, Spot spot)
{
    Reading *reading = body->reading;
    if (!check_name(reading, name, spot) || refuse_semaphore(reading, name, spot))
        return false;
    int resource = resource_for(reading, spot, name);
    if (resource < 0)
        return false;
    int available = reading->scenario->resources[resource].units;
    bool is_inner = open_place(body, resource) >= 0;
    if (is_inner && !reading->scenario->resources[resource].is_recursive) {
        fail(reading, place_of_spot(reading, spot),
             available > 1 ? "%s is locked twice: take all its units with one lock, as in L(%s, 2)"
                           : "%s is locked twice: unlock it first, or make it recursive, as in "
                             "resources: [{name: %s, recursive: true}]",
             name, name);
        return false;
    }
    if (units > available && reading->scenario->is_from_table) {
        fail(reading, place_of_spot(reading, spot),
             "this lock takes %d units of %s, but in a table each resource has only one: for more, "
             "write the scenario in YAML",
             units, name);
        return false;
    }
    if (units > available) {
        fail(reading, place_of_spot(reading, spot),
             "this lock takes %d units of %s, which has %d: give it more under 'resources', as in "
             "{name: %s, units: %d}",
             units, name, available, name, units);
        return false;
    }
    if (body->depth == MAX_NESTING) {
        fail(reading, place_of_spot(reading, spot), "sections nest past the limit of %d",
             MAX_NESTING);
        return false;
    }
    body->open[body->depth].resource = resource;
    body->open[body->depth].op = body->count;
    body->open[body->depth++].spot = spot;
    warn_of_rounding(body, limit, spot);
    return add(body,
               (Op){.kind = is_inner ? OP_INNER_LOCK : OP_LOCK,
                    .resource = resource,
                    .wait = limit,
                    .units = units},
               spot);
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
        fail(body->reading, place,
             "%.64s is unlocked but not held: put L(%.64s) before it, or, to signal another job, "
             "list it under 'semaphores'",
             name, name);
}

/* The section at that place ends while later ones are open. False after an error. */
static bool cross(Body *body, int place, Spot spot)
{
    Reading *reading = body->reading;
    const char *name = name_of(body, body->open[place].resource);
    for (int i = place; i < body->depth; i++)
        if (body->ops[body->open[i].op].kind == OP_LOCK &&
            body->ops[body->open[i].op].wait != TIME_NEVER) {
            fail(reading, place_of_spot(reading, spot),
                 "the sections on %s and %s cross, but a job that gives up on %s skips to its "
                 "unlock: so that section must not cross another",
                 name, name_of(body, body->open[i > place ? i : i + 1].resource),
                 name_of(body, body->open[i].resource));
            return false;
        }
    if (!body->crosses && !reading->scenario->crossing_is_meant)
        warn(reading, place_of_spot(reading, spot),
             "%s is unlocked before %s, which was locked later, so the sections cross%s", name,
             name_of(body, body->open[body->depth - 1].resource),
             reading->scenario->is_from_table
                 ? ""
                 : ": if that is meant, add 'crossed_sections: allowed'");
    body->crosses = true;
    return true;
}

bool body_unlock(Body *body, const char *name, int units, Spot spot)
{
    Reading *reading = body->reading;
    int resource = resource_known(reading->scenario, name);
    int place = open_place(body, resource);
    if (refuse_semaphore(reading, name, spot))
        return false;
    if (place < 0) {
        refuse_unheld(body, name, place_of_spot(reading, spot));
        return false;
    }
    Op *lock = &body->ops[body->open[place].op];
    if (units && units != lock->units) {
        fail(reading, place_of_spot(reading, spot),
             "an unlock returns all the units that the lock took: write U(%s)", name);
        return false;
    }
    if (place < body->depth - 1 && !cross(body, place, spot))
        return false;
    lock->unlock = body->count;
    for (body->depth--; place < body->depth; place++)
        body->open[place] = body->open[place + 1];
    return add(
        body,
        (Op){.kind = lock->kind == OP_LOCK ? OP_UNLOCK : OP_INNER_UNLOCK, .resource = resource},
        spot);
}
