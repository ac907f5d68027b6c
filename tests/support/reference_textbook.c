/* The rules of the lecture's eight protocols. */
#include "tests/support/reference_world.h"

static bool follows(const World *world, int resource, const char *protocol)
{
    const Protocol *own = world->scenario->resources[resource].protocol;
    return own ? strcmp(own->name, protocol) == 0 : under(world, protocol);
}

static Priority ceiling_now(const World *world, int resource)
{
    return holders(world, resource)
               ? reference_ceiling(world->scenario, resource, free_units(world, resource))
               : PRIORITY_OMEGA;
}

Priority system_ceiling(const World *world)
{
    Priority highest = PRIORITY_OMEGA;
    for (int i = 0; i < world->scenario->resource_count; i++)
        highest = higher(highest, ceiling_now(world, i));
    return highest;
}

Priority raising_ceiling(const World *world, int job)
{
    Priority highest = PRIORITY_OMEGA;
    for (int i = 0; i < world->scenario->resource_count; i++)
        if (world->of[job].holds[i].units && follows(world, i, "icpp"))
            highest = higher(highest, world->of[job].holds[i].saved);
    return highest;
}

static bool lends_to(const World *world, int waiter, unsigned jobs)
{
    return blockers(world, waiter) & jobs &&
           (under(world, "pcp") || follows(world, world->of[waiter].wants, "pip"));
}

Priority current(const World *world, int job)
{
    if (world->rules == &KERNEL_RULES || under(world, "pip-restore"))
        return world->of[job].priority;
    Priority priority = higher(assigned(world, job), raising_ceiling(world, job));
    for (unsigned lenders = 1U << job, before = 0; lenders != before;) {
        before = lenders;
        for (int i = 0; i < world->count; i++)
            if (world->of[i].wants != NO_RESOURCE && lends_to(world, i, lenders)) {
                lenders |= 1U << i;
                priority = higher(priority, higher(assigned(world, i), raising_ceiling(world, i)));
            }
    }
    return priority;
}

static bool goes_before(const World *world, int a, int b)
{
    if (current(world, a) != current(world, b))
        return current(world, a) < current(world, b);
    meet(world, RARITY_TIE, a != b);
    return world->of[a].since != world->of[b].since ? world->of[a].since < world->of[b].since
                                                    : a < b;
}

static int unpreemptible_job(const World *world)
{
    for (int i = 0; under(world, "npcs") && i < world->count; i++)
        if (latest_hold(world, i) != NO_RESOURCE)
            return i;
    return NOBODY;
}

bool is_held_back(const World *world, int job)
{
    if (unpreemptible_job(world) != NOBODY)
        return goes_before(world, job, unpreemptible_job(world));
    return under(world, "srp") && !world->of[job].started &&
           world->levels[job] >= system_ceiling(world);
}

static int highest_ready(const World *world, bool started_only)
{
    int best = NOBODY;
    for (int i = 0; i < world->count; i++)
        if (is_awake(world, i) && !is_blocked(world, i) &&
            (!started_only || world->of[i].started) &&
            (best == NOBODY || goes_before(world, i, best)))
            best = i;
    return best;
}

static int choose(World *world)
{
    if (unpreemptible_job(world) != NOBODY)
        return unpreemptible_job(world);
    int job = highest_ready(world, false);
    return job != NOBODY && is_held_back(world, job) ? highest_ready(world, true) : job;
}

/* Of the other jobs that hold a resource with that ceiling, the one that locked it first. */
static int ceiling_setter(const World *world, int job, Priority ceiling)
{
    int setter = NOBODY;
    int order = INT32_MAX;
    for (int i = 0; i < world->scenario->resource_count; i++) {
        int holder = first_of(holders(world, i) & ~(1U << job));
        if (holder != NOBODY && ceiling_now(world, i) == ceiling &&
            world->of[holder].holds[i].order < order) {
            setter = holder;
            order = world->of[holder].holds[i].order;
        }
    }
    return setter;
}

static int obstacle(const World *world, int job)
{
    const Op *lock = step_of(world, job);
    if (free_units(world, lock->resource) < lock->units)
        return first_of(holders(world, lock->resource));
    if (!under(world, "pcp") || current(world, job) < system_ceiling(world))
        return NOBODY;
    return ceiling_setter(world, job, system_ceiling(world));
}

static void grant(World *world, int job)
{
    const Op *lock = step_of(world, job);
    int left = free_units(world, lock->resource) - lock->units;
    meet(world, RARITY_MIXED_PROTOCOLS,
         !follows(world, lock->resource, world->protocol) &&
             latest_hold(world, job) != NO_RESOURCE);
    take_resource(world, job,
                  follows(world, lock->resource, "icpp")
                      ? reference_ceiling(world->scenario, lock->resource, left)
                      : current(world, job));
}

static void request(World *world, int job)
{
    State *state = &world->of[job];
    int blocker = obstacle(world, job);
    if (blocker == NOBODY) {
        grant(world, job);
        return;
    }
    if (is_last_request(world, job)) {
        give_up(world, job);
        return;
    }
    deny(world, job);
    state->kept_out_by = blocker;
    state->spins = under(world, "spin");
    if (state->spins)
        note_livelock(world, job);
    for (int i = 0; under(world, "pip-restore") && i < world->count; i++)
        if (chain_of_locks(world, job) & 1U << i)
            world->of[i].priority = higher(world->of[i].priority, state->priority);
    note_deadlock(world, job);
}

static bool holds_ceiling_at_or_above(const World *world, int job, Priority priority)
{
    for (int i = 0; i < world->scenario->resource_count; i++)
        if (world->of[job].holds[i].units && ceiling_now(world, i) <= priority)
            return true;
    return false;
}

static void unlock(World *world, int job, int resource)
{
    world->of[job].priority = world->of[job].holds[resource].saved;
    return_resource(world, job, resource);
    for (int i = 0; i < world->count; i++) {
        State *waiter = &world->of[i];
        if (waiter->kept_out_by == job &&
            !holds_ceiling_at_or_above(world, job, assigned(world, i)))
            waiter->kept_out_by = NOBODY;
        if (waiter->wants == resource)
            waiter->spins = false;
    }
}

/* Nothing is handed over. The waiters were blocked if the count was 0. */
static void wake_at_semaphore(World *world, int semaphore)
{
    for (int i = 0; i < world->count; i++)
        if (world->of[i].wants == semaphore && !world->of[i].timed_out &&
            world->counts[semaphore_number(world, semaphore)] == 1)
            world->of[i].since = world->now;
}

const Rules TEXTBOOK_RULES = {.wake_at_semaphore = wake_at_semaphore,
                              .goes_before = goes_before,
                              .choose = choose,
                              .request = request,
                              .unlock = unlock};
