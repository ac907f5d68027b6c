/* Who holds, who blocks whom, and the kind of inversion: all worked out afresh at each question. */
#include "tests/support/reference_world.h"

int free_units(const World *world, int resource)
{
    int units = world->scenario->resources[resource].units;
    for (int i = 0; i < world->count; i++)
        units -= world->of[i].holds[resource].units;
    return units;
}

unsigned holders(const World *world, int resource)
{
    unsigned jobs = 0;
    for (int i = 0; i < world->count; i++)
        if (world->of[i].holds[resource].units)
            jobs |= 1U << i;
    return jobs;
}

int first_of(unsigned jobs)
{
    return jobs ? __builtin_ctz(jobs) : NOBODY;
}

int latest_hold(const World *world, int job)
{
    const State *state = &world->of[job];
    int latest = NO_RESOURCE;
    for (int i = 0; i < MOST_RESOURCES; i++)
        if (state->holds[i].units &&
            (latest == NO_RESOURCE || state->holds[i].order > state->holds[latest].order))
            latest = i;
    return latest;
}

unsigned blockers(const World *world, int job)
{
    const State *state = &world->of[job];
    if (state->wants == NO_RESOURCE || state->spins || state->timed_out ||
        wants_semaphore(world, job))
        return 0;
    if (world->rules == &KERNEL_RULES)
        return state->is_in_queue ? holders(world, state->wants) : 0;
    if (under(world, "pcp"))
        return state->kept_out_by == NOBODY ? 0 : 1U << state->kept_out_by;
    return free_units(world, state->wants) < step_of(world, job)->units
               ? holders(world, state->wants)
               : 0;
}

bool is_blocked(const World *world, int job)
{
    const State *state = &world->of[job];
    if (world->rules == &KERNEL_RULES)
        return state->is_in_queue;
    if (wants_semaphore(world, job))
        return !state->timed_out && !world->counts[semaphore_number(world, state->wants)];
    return blockers(world, job);
}

unsigned obstacles(const World *world, int job)
{
    unsigned jobs = blockers(world, job);
    for (int i = 0; wants_semaphore(world, job) && is_blocked(world, job) && i < world->count; i++)
        if (i != job && world->of[i].is_inside[semaphore_number(world, world->of[job].wants)])
            jobs |= 1U << i;
    return jobs;
}

typedef unsigned Links(const World *world, int job);

static unsigned chain_within(const World *world, int job, Links *links, unsigned allowed)
{
    unsigned chain = links(world, job) & allowed;
    for (unsigned followed = 0; chain != followed;) {
        int next = __builtin_ctz(chain & ~followed);
        followed |= 1U << next;
        chain |= links(world, next) & allowed;
    }
    return chain;
}

unsigned chain_of_locks(const World *world, int job)
{
    return chain_within(world, job, blockers, ~0U);
}

unsigned chain_of(const World *world, int job)
{
    return chain_within(world, job, obstacles, ~0U);
}

/* Whether it stays blocked even if all other jobs but these give back what they hold. */
static bool needs_one_of(const World *world, int job, unsigned jobs)
{
    int resource = world->of[job].wants;
    int units = world->scenario->resources[resource].units;
    if (wants_semaphore(world, job)) {
        bool can_come = interrupt_lies_ahead(world, resource);
        for (int i = 0; i < world->count; i++)
            can_come |= !(jobs & 1U << i) && can_still_signal(world, i, resource);
        return !can_come;
    }
    if (units == 1)
        return blockers(world, job) & jobs;
    for (int i = 0; i < world->count; i++)
        units -= jobs & 1U << i ? world->of[i].holds[resource].units : 0;
    return units < step_of(world, job)->units;
}

unsigned hopeless_jobs(const World *world)
{
    unsigned jobs = 0;
    for (int i = 0; i < world->count; i++)
        if (is_blocked(world, i) && world->of[i].limit == TIME_NEVER)
            jobs |= 1U << i;
    for (unsigned before = 0; jobs != before;) {
        before = jobs;
        for (int i = 0; i < world->count; i++)
            if (jobs & 1U << i && !needs_one_of(world, i, jobs))
                jobs &= ~(1U << i);
    }
    return jobs;
}

bool is_in_deadlock(const World *world, int job)
{
    return chain_of(world, job) & 1U << job &&
           chain_within(world, job, obstacles, hopeless_jobs(world)) & 1U << job;
}

static BlockingKind kind_of_raise(const World *world, int runner)
{
    return raising_ceiling(world, runner) == current(world, runner) ? BLOCKING_CEILING
                                                                    : BLOCKING_INHERITANCE;
}

static BlockingKind inversion_of_waiter(const World *world, int job, int runner)
{
    if (wants_semaphore(world, job) && !obstacles(world, job))
        return BLOCKING_NONE;
    for (int i = 0; i < world->count; i++)
        if (chain_of(world, job) & 1U << i && is_in_deadlock(world, i))
            return BLOCKING_DEADLOCK;
    if (wants_semaphore(world, job) && obstacles(world, job) & 1U << runner)
        return BLOCKING_DIRECT;
    if (blockers(world, job) & 1U << runner)
        return world->of[runner].holds[world->of[job].wants].units ? BLOCKING_DIRECT
                                                                   : BLOCKING_CEILING;
    if (chain_of(world, job) & 1U << runner)
        return BLOCKING_TRANSITIVE;
    if (world->scenario->tasks[runner].is_nonpreemptive)
        return BLOCKING_NONPREEMPTIVE;
    return current(world, runner) <= assigned(world, job) ? kind_of_raise(world, runner)
                                                          : BLOCKING_UNCONTROLLED;
}

BlockingKind inversion_of(const World *world, int job)
{
    int runner = world->running;
    if (runner == NOBODY || !is_awake(world, job) ||
        assigned(world, runner) <= assigned(world, job))
        return BLOCKING_NONE;
    if (is_blocked(world, job))
        return inversion_of_waiter(world, job, runner);
    if (under(world, "srp"))
        return BLOCKING_CEILING;
    if (under(world, "npcs") || current(world, runner) > current(world, job) ||
        world->scenario->tasks[runner].is_nonpreemptive)
        return BLOCKING_NONPREEMPTIVE;
    return kind_of_raise(world, runner);
}
