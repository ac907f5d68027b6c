/* Ticks, semaphores and interrupts. */
#include "tests/support/reference_world.h"

Time rounded_to_ticks(const World *world, Time time)
{
    Time tick = world->scenario->tick;
    return tick ? time / tick * tick : time;
}

Time pause_ends(const World *world, Time length)
{
    return length == TIME_NEVER
               ? TIME_NEVER
               : rounded_to_ticks(world, world->now) + rounded_to_ticks(world, length);
}

bool is_tick(const World *world)
{
    return world->scenario->tick && world->now && world->now % world->scenario->tick == 0;
}

bool interrupts_at(const Interrupt *interrupt, Time time)
{
    Time next = interrupt->at;
    while (interrupt->period && next < time)
        next += interrupt->period;
    return next == time;
}

bool interrupt_lies_ahead(const World *world, int semaphore)
{
    for (int i = 0; i < world->scenario->interrupt_count; i++) {
        const Interrupt *interrupt = &world->scenario->interrupts[i];
        if ((semaphore == NO_RESOURCE || interrupt->semaphore == semaphore) &&
            (interrupt->period || interrupt->at >= world->now + world->has_interrupted))
            return true;
    }
    return false;
}

static bool has_signal(const Op *op, int semaphore)
{
    while (op->kind != OP_END && (op->kind != OP_SIGNAL || op->resource != semaphore))
        op++;
    return op->kind == OP_SIGNAL;
}

bool can_still_signal(const World *world, int job, int semaphore)
{
    const Task *task = &world->scenario->tasks[job];
    if (task->period || is_loop(task) || !world->released[job])
        return has_signal(task->body, semaphore);
    return world->of[job].is_pending && has_signal(step_of(world, job), semaphore);
}

void wait_for_semaphore(World *world, int job)
{
    State *state = &world->of[job];
    int semaphore = step_of(world, job)->resource;
    int number = semaphore_number(world, semaphore);
    if (world->counts[number]) {
        for (int i = 0; i < world->count; i++)
            meet(world, RARITY_STOLEN_SIGNAL,
                 i != job && world->of[i].wants == semaphore && !is_blocked(world, i));
        world->counts[number]--;
        state->is_inside[number] = has_signal(step_of(world, job), semaphore);
        tell(world, EVENT_TAKE, job, semaphore);
        go_to_step(world, job, state->step + 1);
    } else if (is_last_request(world, job)) {
        tell(world, EVENT_GIVE_UP, job, semaphore);
        go_to_step(world, job, state->step + 1);
    } else {
        deny(world, job);
        lose_start(world, job);
        if (world->rules->block_at_semaphore)
            world->rules->block_at_semaphore(world, job);
        note_deadlock(world, job);
    }
}

void signal_semaphore(World *world, int job, int semaphore)
{
    int number = semaphore_number(world, semaphore);
    if (job != NOBODY) {
        world->of[job].is_inside[number] = false;
        go_to_step(world, job, world->of[job].step + 1);
    }
    bool is_lost = world->counts[number] == world->scenario->resources[semaphore].max;
    tell(world, is_lost ? EVENT_LOST_SIGNAL : EVENT_SIGNAL, job, semaphore);
    if (is_lost)
        return;
    world->counts[number]++;
    world->rules->wake_at_semaphore(world, semaphore);
}

void take_interrupts(World *world)
{
    for (int i = 0; i < world->scenario->interrupt_count; i++)
        if (interrupts_at(&world->scenario->interrupts[i], world->now))
            signal_semaphore(world, NOBODY, world->scenario->interrupts[i].semaphore);
    world->has_interrupted = true;
}

void take_turn(World *world)
{
    int job = world->running;
    if (!world->scenario->time_slicing || !is_tick(world) || job == NOBODY)
        return;
    bool has_equal = false;
    for (int i = 0; i < world->count; i++)
        has_equal |= i != job && is_awake(world, i) && !is_blocked(world, i) &&
                     current(world, i) == current(world, job);
    meet(world, RARITY_TURN, has_equal);
    world->of[job].since = world->now + 1;
    world->calls_scheduler |= has_equal;
}

bool is_kept(const World *world, int job)
{
    if (job == NOBODY || !is_awake(world, job) || is_blocked(world, job))
        return false;
    bool is_zephyr = under(world, "zephyr-2025") || under(world, "zephyr-2026");
    return world->scenario->tasks[job].is_nonpreemptive ||
           (is_zephyr && current(world, job) < 0 && !world->scenario->largest_is_highest);
}
