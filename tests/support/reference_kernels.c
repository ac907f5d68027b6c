/* The rules of the four kernels. */
#include "tests/support/reference_world.h"

enum {
    DUMMY = CROWD, /* in each of FreeRTOS's lines */
    ZEPHYR_CHAIN = 16,
};

static void line_insert(JobLine *line, int place, int job)
{
    for (int i = line->count++; i > place; i--)
        line->jobs[i] = line->jobs[i - 1];
    line->jobs[place] = job;
}

/* Returns whether it was there. */
static bool line_remove(JobLine *line, int job)
{
    int before = line->count;
    line->count = 0;
    for (int i = 0; i < before; i++)
        if (line->jobs[i] != job)
            line->jobs[line->count++] = line->jobs[i];
    return line->count < before;
}

static int line_front(const JobLine *line)
{
    return line->count ? line->jobs[0] : NOBODY;
}

static int line_number(const World *world, int job)
{
    int first = 0;
    while (world->levels[first] != current(world, job))
        first++;
    return first;
}

static JobLine *line_of(World *world, int job)
{
    return &world->ready[line_number(world, job)];
}

static bool goes_before(const World *world, int a, int b)
{
    if (current(world, a) != current(world, b))
        return current(world, a) < current(world, b);
    const int *first = world->ready[line_number(world, a)].jobs;
    while (*first != a && *first != b)
        first++;
    return *first != b;
}

static void join_line(World *world, int job)
{
    JobLine *line = line_of(world, job);
    if (under(world, "freertos") && !line->count)
        line_insert(line, 0, DUMMY);
    line_insert(line, line->count - under(world, "freertos"), job);
}

/* Any job of the highest line that has one, or NOBODY. */
static int highest_ready(const World *world)
{
    int best = NOBODY;
    for (const JobLine *line = world->ready; line < world->ready + world->count; line++)
        for (int i = 0; i < line->count; i++)
            if (line->jobs[i] != DUMMY &&
                (best == NOBODY || current(world, line->jobs[i]) < current(world, best)))
                best = line->jobs[i];
    return best;
}

static int choose(World *world)
{
    if (!world->calls_scheduler && world->running != NOBODY && !under(world, "threadx"))
        return world->running;
    world->calls_scheduler = false;
    if (highest_ready(world) == NOBODY)
        return NOBODY;
    JobLine *line = line_of(world, highest_ready(world));
    int job = line_front(line);
    meet(world, RARITY_TIE, line->count > 2);
    if (under(world, "freertos") && world->scenario->starts_as_created && !world->starts)
        return line->jobs[line->count - 2];
    while (under(world, "freertos")) {
        job = line_front(line);
        line_remove(line, job);
        line_insert(line, line->count, job);
        if (job != DUMMY)
            break;
    }
    return job;
}

static void make_ready(World *world, int job)
{
    join_line(world, job);
    world->calls_scheduler |= !under(world, "freertos") || world->running == NOBODY ||
                              current(world, job) < current(world, world->running);
}

/* The scheduler runs after an abort too, even that of a job that was not running. */
static void leave(World *world, int job)
{
    line_remove(line_of(world, job), job);
    world->calls_scheduler = true;
    if (world->running == job)
        world->running = NOBODY;
}

static void join_queue(World *world, int job)
{
    JobLine *queue = &world->queue[world->of[job].wants];
    int place = under(world, "threadx") ? queue->count : 0;
    while (place < queue->count && current(world, queue->jobs[place]) <= current(world, job))
        place++;
    line_insert(queue, place, job);
    world->of[job].is_in_queue = true;
}

static void leave_queue(World *world, int job)
{
    line_remove(&world->queue[world->of[job].wants], job);
    world->of[job].is_in_queue = false;
}

static void change_priority(World *world, int job, Priority priority)
{
    State *state = &world->of[job];
    if (priority == state->priority)
        return;
    bool drops = priority > state->priority;
    bool is_ready = line_remove(line_of(world, job), job);
    int rival = highest_ready(world);
    state->priority = priority;
    if (is_ready && drops && under(world, "threadx") &&
        (rival == NOBODY || current(world, rival) >= priority))
        line_insert(line_of(world, job), 0, job);
    else if (is_ready)
        join_line(world, job);
    if (state->is_in_queue && !under(world, "freertos") && !under(world, "threadx")) {
        leave_queue(world, job);
        join_queue(world, job);
    }
}

static int holder(const World *world, int resource)
{
    return first_of(holders(world, resource));
}

static Priority first_waiters_priority(const World *world, int resource)
{
    int first = line_front(&world->queue[resource]);
    return first == NOBODY ? PRIORITY_OMEGA : current(world, first);
}

/* Under threadx the marks count, and under zephyr-2026 the waiters. */
static Priority owed(const World *world, int job)
{
    Priority priority = assigned(world, job);
    for (int i = 0; i < MOST_RESOURCES; i++)
        if (world->of[job].holds[i].units)
            priority = higher(priority, under(world, "threadx") ? world->of[job].holds[i].saved
                                                                : first_waiters_priority(world, i));
    return priority;
}

static void raise_holders(World *world, int job)
{
    Priority priority = current(world, job);
    int resource = world->of[job].wants;
    int raised = holder(world, resource);
    world->of[job].outranked = priority < assigned(world, raised);
    if (under(world, "threadx"))
        world->of[raised].holds[resource].saved =
            higher(world->of[raised].holds[resource].saved, priority);
    for (int left = under(world, "zephyr-2026") ? ZEPHYR_CHAIN : 1; left && raised != NOBODY;
         left--) {
        change_priority(world, raised, higher(current(world, raised), priority));
        raised = first_of(blockers(world, raised));
    }
}

/* What a waiter that has reached its limit does to the holder when it runs again. */
static void lower_holder(World *world, int job, int resource)
{
    int lowered = holder(world, resource);
    if (lowered == NOBODY || under(world, "threadx"))
        return;
    Priority first = first_waiters_priority(world, resource);
    if (under(world, "freertos")) {
        int held = 0;
        for (int i = 0; i < MOST_RESOURCES; i++)
            held += world->of[lowered].holds[i].units;
        if (held == 1 && world->of[job].outranked)
            change_priority(world, lowered, higher(assigned(world, lowered), first));
        return;
    }
    Priority before = current(world, lowered);
    change_priority(world, lowered,
                    under(world, "zephyr-2025")
                        ? higher(world->of[lowered].holds[resource].saved, first)
                        : owed(world, lowered));
    world->calls_scheduler |= current(world, lowered) != before;
}

static void take(World *world, int job)
{
    take_resource(world, job, under(world, "threadx") ? PRIORITY_OMEGA : current(world, job));
}

static void request(World *world, int job)
{
    int resource = step_of(world, job)->resource;
    bool timed_out = world->of[job].timed_out;
    if (holder(world, resource) == NOBODY && (!timed_out || under(world, "freertos"))) {
        take(world, job);
    } else if (is_last_request(world, job)) {
        give_up(world, job);
        if (timed_out)
            lower_holder(world, job, resource);
    } else {
        deny(world, job);
        join_queue(world, job);
        raise_holders(world, job);
        leave(world, job); /* only now: the holder has joined a line that it was still in */
        note_deadlock(world, job);
    }
}

/* Returns whether there was a waiter. */
static bool wake_first_waiter(World *world, int resource)
{
    int first = line_front(&world->queue[resource]);
    if (first == NOBODY)
        return false;
    leave_queue(world, first);
    if (!under(world, "freertos"))
        take(world, first);
    make_ready(world, first);
    return true;
}

static void promote(World *world, int resource)
{
    JobLine *queue = &world->queue[resource];
    int best = line_front(queue);
    for (int i = 1; i < queue->count; i++)
        if (current(world, queue->jobs[i]) < current(world, best))
            best = queue->jobs[i];
    if (line_remove(queue, best))
        line_insert(queue, 0, best);
}

static void unlock_in_freertos(World *world, int job, int resource)
{
    Priority before = current(world, job);
    if (latest_hold(world, job) == NO_RESOURCE)
        change_priority(world, job, assigned(world, job));
    if (!wake_first_waiter(world, resource))
        world->calls_scheduler |= current(world, job) != before;
}

static void unlock_in_threadx(World *world, int job, int resource)
{
    change_priority(world, job, owed(world, job));
    promote(world, resource);
    if (!wake_first_waiter(world, resource))
        return;
    promote(world, resource);
    world->of[holder(world, resource)].holds[resource].saved =
        first_waiters_priority(world, resource);
}

static void unlock(World *world, int job, int resource)
{
    Priority saved = world->of[job].holds[resource].saved;
    return_resource(world, job, resource);
    if (under(world, "freertos")) {
        unlock_in_freertos(world, job, resource);
    } else if (under(world, "threadx")) {
        unlock_in_threadx(world, job, resource);
    } else {
        change_priority(world, job, under(world, "zephyr-2025") ? saved : owed(world, job));
        wake_first_waiter(world, resource);
    }
}

static void stop_waiting(World *world, int job, bool is_aborted)
{
    int resource = world->of[job].wants;
    if (world->of[job].is_in_queue) {
        leave_queue(world, job);
        if (!is_aborted)
            make_ready(world, job);
    } else if (is_aborted && under(world, "freertos") &&
               (wants_semaphore(world, job) ? world->counts[semaphore_number(world, resource)] > 0
                                            : holder(world, resource) == NOBODY)) {
        /* It was woken to take the mutex. Without it, the others would wait for ever. */
        wake_first_waiter(world, resource);
    }
}

static void block_at_semaphore(World *world, int job)
{
    join_queue(world, job);
    leave(world, job);
}

static void wake_at_semaphore(World *world, int semaphore)
{
    wake_first_waiter(world, semaphore);
}

const Rules KERNEL_RULES = {goes_before,      choose, make_ready,   leave,
                            request,          unlock, stop_waiting, block_at_semaphore,
                            wake_at_semaphore};
