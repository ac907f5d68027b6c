#include "tests/support/reference.h"

#include <string.h>

/* A task's oldest unfinished job. */
typedef struct {
    int finished, step;
    Time done;
    bool started, spins;
    int wants, kept_out_by; /* the second under pcp only */
    Priority restored;      /* under pip-restore */
} State;

typedef struct {
    const Scenario *scenario;
    const char *protocol;
    Time now;
    State of[CROWD];
    int holder[MOST_RESOURCES];
    Priority priority_at_lock[MOST_RESOURCES];
} World;

static bool under(const World *world, const char *protocol)
{
    return strcmp(world->protocol, protocol) == 0;
}

static Time release(const World *world, int job)
{
    const Task *task = &world->scenario->tasks[job];
    return task->release + world->of[job].finished * task->period;
}

static bool is_pending(const World *world, int job)
{
    return release(world, job) <= world->now &&
           (world->scenario->tasks[job].period || !world->of[job].finished);
}

static Priority assigned(const World *world, int job)
{
    const Task *task = &world->scenario->tasks[job];
    return world->scenario->scheduler == SCHEDULER_EDF ? release(world, job) + task->deadline
                                                       : task->level;
}

static Priority higher(Priority a, Priority b)
{
    return a < b ? a : b;
}

/* Of what that job holds, or with NOBODY of all that is held. */
static Priority ceiling(const World *world, int job)
{
    Priority highest = PRIORITY_OMEGA;
    for (int i = 0; i < world->scenario->resource_count; i++)
        if (world->holder[i] != NOBODY && (job == NOBODY || world->holder[i] == job))
            highest = higher(highest, world->scenario->resources[i].ceiling);
    return highest;
}

static int blocker(const World *world, int job)
{
    const State *state = &world->of[job];
    if (under(world, "pcp"))
        return state->kept_out_by;
    return state->wants == NO_RESOURCE || state->spins ? NOBODY : world->holder[state->wants];
}

static bool is_in_chain(const World *world, int job, int other)
{
    for (int hops = 0; job != NOBODY && hops < CROWD; hops++)
        if ((job = blocker(world, job)) == other)
            return true;
    return false;
}

static Priority current(const World *world, int job)
{
    Priority priority = assigned(world, job);
    if (under(world, "icpp"))
        return higher(priority, ceiling(world, job));
    if (under(world, "pip-restore"))
        return higher(priority, world->of[job].restored);
    for (int i = 0; (under(world, "pip") || under(world, "pcp")) && i < world->scenario->task_count;
         i++)
        if (is_in_chain(world, i, job))
            priority = higher(priority, assigned(world, i));
    return priority;
}

static int highest(const World *world, bool started_only)
{
    int best = NOBODY;
    for (int i = 0; i < world->scenario->task_count; i++) {
        if (!is_pending(world, i) || blocker(world, i) != NOBODY ||
            (started_only && !world->of[i].started))
            continue;
        if (best == NOBODY || current(world, i) < current(world, best) ||
            (current(world, i) == current(world, best) && release(world, i) < release(world, best)))
            best = i;
    }
    return best;
}

static int choose(const World *world)
{
    for (int i = 0; under(world, "npcs") && i < world->scenario->resource_count; i++)
        if (world->holder[i] != NOBODY)
            return world->holder[i];
    int job = highest(world, false);
    bool held_back = under(world, "srp") && job != NOBODY && !world->of[job].started &&
                     world->scenario->tasks[job].level >= ceiling(world, NOBODY);
    return held_back ? highest(world, true) : job;
}

static const Op *step_of(const World *world, int job)
{
    return &world->scenario->tasks[job].body[world->of[job].step];
}

static int obstacle(const World *world, int job, int resource)
{
    Priority system = ceiling(world, NOBODY);
    if (world->holder[resource] != NOBODY || !under(world, "pcp") || current(world, job) < system ||
        ceiling(world, job) == system)
        return world->holder[resource];
    int setter = 0;
    while (ceiling(world, setter) != system)
        setter++;
    return setter;
}

static void request(World *world, int job)
{
    State *state = &world->of[job];
    int resource = step_of(world, job)->resource;
    state->kept_out_by = obstacle(world, job, resource);
    if (state->kept_out_by == NOBODY) {
        world->priority_at_lock[resource] = current(world, job);
        world->holder[resource] = job;
        state->wants = NO_RESOURCE;
        state->step++;
        return;
    }
    state->wants = resource;
    state->spins = under(world, "spin");
    for (int i = 0; i < world->scenario->task_count; i++)
        if (is_in_chain(world, job, i))
            world->of[i].restored = higher(world->of[i].restored, current(world, job));
}

static State fresh(int finished)
{
    return (State){.finished = finished,
                   .wants = NO_RESOURCE,
                   .kept_out_by = NOBODY,
                   .restored = PRIORITY_OMEGA};
}

static void work(World *world, int job)
{
    State *state = &world->of[job];
    if ((state->done += TIME_UNIT) < step_of(world, job)->duration)
        return;
    state->done = 0;
    for (state->step++; step_of(world, job)->kind == OP_UNLOCK; state->step++) {
        world->holder[step_of(world, job)->resource] = NOBODY;
        state->restored = world->priority_at_lock[step_of(world, job)->resource];
        for (int i = 0; i < world->scenario->task_count; i++)
            if (world->of[i].kept_out_by == job && ceiling(world, job) > current(world, i))
                world->of[i].kept_out_by = NOBODY;
    }
    if (step_of(world, job)->kind == OP_END)
        *state = fresh(state->finished + 1);
}

static BlockingKind kind_of(const World *world, int job, int runner)
{
    if (under(world, "npcs"))
        return BLOCKING_NONPREEMPTIVE;
    if (under(world, "srp") || under(world, "icpp"))
        return BLOCKING_CEILING;
    if (blocker(world, job) == NOBODY)
        return BLOCKING_INHERITANCE;
    for (int i = 0; i < world->scenario->task_count; i++)
        if (is_in_chain(world, job, i) && is_in_chain(world, i, i))
            return BLOCKING_DEADLOCK;
    if (blocker(world, job) == runner)
        return world->holder[world->of[job].wants] == runner ? BLOCKING_DIRECT : BLOCKING_CEILING;
    if (is_in_chain(world, job, runner))
        return BLOCKING_TRANSITIVE;
    return current(world, runner) <= assigned(world, job) ? BLOCKING_INHERITANCE
                                                          : BLOCKING_UNCONTROLLED;
}

void reference_run(const Scenario *scenario, const char *protocol, Record *record)
{
    World world = {.scenario = scenario, .protocol = protocol, .holder = {NOBODY, NOBODY, NOBODY}};
    for (int i = 0; i < CROWD; i++)
        world.of[i] = fresh(0);
    for (int tick = 0; tick < MOST_TICKS; tick++, world.now += TIME_UNIT) {
        int job = NOBODY;
        while ((job = choose(&world)) != NOBODY) {
            world.of[job].started = true;
            if (world.of[job].spins || step_of(&world, job)->kind != OP_LOCK)
                break;
            request(&world, job);
        }
        record->runner[tick] = job;
        for (int i = 0; job != NOBODY && i < scenario->task_count; i++)
            if (is_pending(&world, i) && assigned(&world, i) < assigned(&world, job))
                record->blocking[i][world.of[i].finished][kind_of(&world, i, job)] += TIME_UNIT;
        if (job != NOBODY && !world.of[job].spins)
            work(&world, job);
    }
}
