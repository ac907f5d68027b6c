/* FreeRTOS from V10.5.1 on. */
#include "engine/protocols/kernel.h"

enum {
    /* It stands behind the dummy of its line. The dummy is the list's end marker in list.c. */
    BEHIND_DUMMY = 1,
    /* At its latest denial it was above the base priority of the holder. */
    OUTRANKED_HOLDER = 2,
};

static const Clause WAITERS_KEEP_PLACE = {
    .rule = "Waiters queue by the priority that they had when they were denied.",
};

static const Clause DROPS_AT_LAST_UNLOCK = {
    .rule = "A job returns to its base priority only when it holds no mutex at all.",
    .reason_alone = "{job} now holds nothing, so it returns from priority {against} to {value}.",
    .importance = IMPORTANCE_HIGH,
};

static const Clause KEEPS_BOOST = {
    .rule = "A job keeps a raised priority for as long as it holds any mutex.",
    .reason = "{job} stays at priority {value}, although it blocks {other}.",
    .reason_alone =
        "{job} still holds a mutex, so it keeps priority {value}. It needs only {against}.",
    .importance = IMPORTANCE_TOP,
    .part_of = &DROPS_AT_LAST_UNLOCK,
    .departs = true,
};

static const Clause WAKES_FIRST_WAITER = {
    .rule = "An unlock wakes only the first waiter, which asks again when it runs.",
    .reason = "{job} is first in the queue of {resource}.",
    .importance = IMPORTANCE_LOW,
    .departs = true,
};

static const Clause NEW_HOLDER_STAYS_LOW = {
    .rule = "A job that takes a mutex inherits nothing from the jobs that already wait.",
    .reason = "{job} stays at priority {value}, although it now blocks {other}.",
    .importance = IMPORTANCE_TOP,
    .part_of = &HOLDER_RISES,
    .departs = true,
};

static const Clause TIMEOUT_MAKES_READY = {
    .rule = "At its limit a waiter becomes ready. It takes the mutex if that is free.",
    .importance = IMPORTANCE_MIDDLE,
};

static const Clause FAILURE_LOWERS_HOLDER = {
    .rule = "If it fails, it lowers the holder, but only one that holds one mutex.",
    .reason = "{other} has given up, so {job} goes from priority {against} to {value}.",
    .importance = IMPORTANCE_HIGH,
};

static const Clause BOOST_OUTLASTS_LIMIT = {
    .rule = "A timeout lowers the holder only when the waiter runs again and fails.",
    .reason_alone = "{job} keeps priority {value} for now, although it needs only {against}.",
    .importance = IMPORTANCE_TOP,
    .part_of = &TIMEOUT_MAKES_READY,
    .departs = true,
};

static const Clause BOOST_OUTLASTS_FAILURE = {
    .rule = "A failed lock lowers only its own holder, and only if that holds one mutex.",
    .reason_alone = "{job} keeps priority {value}, although it needs only {against}.",
    .importance = IMPORTANCE_TOP,
    .part_of = &FAILURE_LOWERS_HOLDER,
    .departs = true,
};

static const Clause SWITCHES_LATE = {
    .rule = "A job that drops and wakes no higher job does not call the scheduler.",
    .reason = "{other} has the higher priority {against}, but the scheduler was not called.",
    .importance = IMPORTANCE_TOP,
};

static const Clause EQUALS_TAKE_TURNS = {
    .rule = "Equal jobs take turns whenever the scheduler runs, and only then.",
    .reason = "{job} and {other} both have priority {value}, and it is the turn of {job}.",
    .importance = IMPORTANCE_MIDDLE,
};

static const Clause TICK_CALLS_SCHEDULER = {
    .rule = "With time slicing, a tick calls the scheduler if an equal job is ready.",
    .reason = "{job} and {other} both have priority {value}, so they take turns.",
    .importance = IMPORTANCE_HIGH,
};

static const Clause SIGNAL_WAKES_FIRST = {
    .rule = "A signal wakes only the first waiter, which asks again when it runs.",
    .importance = IMPORTANCE_LOW,
    .departs = true,
};

/* A job that is denied leaves its line only after it has raised the holder. */
static bool is_in_line(const Sim *sim, const Job *job, Priority priority)
{
    bool is_being_denied = job->index == sim->running && job->state == JOB_BLOCKED;
    return (can_run(job) || is_being_denied) && job->current == priority;
}

/* 6: second to last, which is before the dummy if that is last. */
static void enter_line(Sim *sim, Job *job)
{
    Job *last = NULL;
    for (int i = 0; i < sim->pending_count; i++) {
        Job *other = pending_job(sim, i);
        if (other != job && is_in_line(sim, other, job->current) &&
            other->kernel_flags & BEHIND_DUMMY && (!last || other->turn > last->turn))
            last = other;
    }
    go_to_back_of_line(sim, job);
    job->kernel_flags = (uint8_t)((job->kernel_flags & ~BEHIND_DUMMY) | (last ? BEHIND_DUMMY : 0));
    if (last)
        go_to_back_of_line(sim, last);
}

/* 5 */
static void enter(Sim *sim, Job *job)
{
    enter_line(sim, job);
    sim->unsettled |= sim->running == NOBODY || job->current < running_job(sim)->current;
}

/* Each job that is created becomes the running one, unless it is lower. */
static Job *last_created(const Sim *sim, Job *first)
{
    for (Job *job = first; job < sim->jobs + sim->scenario->task_count; job++)
        first = job->current == first->current ? job : first;
    return first;
}

/* 6: the front of the line goes to the back, and so does the dummy if that was the front. */
static Job *choose(Sim *sim)
{
    Job *job = first_ready(sim, NULL);
    if (!job)
        return NULL;
    if (sim->scenario->starts_as_created && !sim->now && !sim->starts)
        return last_created(sim, job);
    bool passes_dummy = job->kernel_flags & BEHIND_DUMMY;
    for (int i = 0; passes_dummy && i < sim->pending_count; i++)
        if (is_in_line(sim, pending_job(sim, i), job->current))
            pending_job(sim, i)->kernel_flags &= (uint8_t)~BEHIND_DUMMY;
    go_to_back_of_line(sim, job);
    job->kernel_flags |= BEHIND_DUMMY;
    return job;
}

/* Returns whether it is a change. */
static bool change_priority(Sim *sim, Job *job, Priority priority, Grounds grounds)
{
    bool changes = priority != job->current;
    set_priority(sim, job, priority, grounds);
    if (changes && can_run(job))
        enter_line(sim, job);
    return changes;
}

static void after_lock(Sim *sim, Job *job, Hold *hold)
{
    const Lock *lock = &sim->locks[hold->resource];
    if (next_in_queue(sim, lock, NULL))
        note_departure(sim, job, &NEW_HOLDER_STAYS_LOW, lock);
}

/* 1, 2 */
static void after_denial(Sim *sim, Job *job)
{
    Job *holder = blocker_of(sim, job);
    change_priority(sim, holder, time_min(holder->current, job->current),
                    (Grounds){.clause = &HOLDER_RISES, .other = job});
    job->kernel_flags = job->current < holder->assigned ? OUTRANKED_HOLDER : 0;
    queue_by_priority(sim, job);
    note_broken_chain(sim, job);
}

/* 3, 5 */
static void after_unlock(Sim *sim, Job *job, const Hold *ended)
{
    const Lock *lock = &sim->locks[ended->resource];
    Job *waiter = next_in_queue(sim, lock, NULL);
    bool drops = !job->holds && change_priority(sim, job, job->assigned,
                                                (Grounds){.clause = &DROPS_AT_LAST_UNLOCK});
    if (waiter)
        waiter_wake(sim, waiter, job, &WAKES_FIRST_WAITER);
    else
        sim->unsettled |= drops;
    note_departure(sim, job, &KEEPS_BOOST, lock);
}

/* A job that was woken and then aborted must not leave the others waiting for what is free. */
static void pass_wake_up_on(Sim *sim, Job *job, Lock *lock, Job *blocker)
{
    (void)blocker;
    Job *waiter = next_in_queue(sim, lock, NULL);
    if (job->wanted == NO_RESOURCE && job->state == JOB_READY && lock->free && waiter) {
        job->state = JOB_SLEEPING; /* it leaves its line first, as before its unlocks */
        waiter_wake(sim, waiter, job, &WAKES_FIRST_WAITER);
    }
}

/* 4a */
static void after_wait(Sim *sim, Job *job, Lock *lock, Job *blocker)
{
    pass_wake_up_on(sim, job, lock, blocker);
    note_departure(sim, blocker, &BOOST_OUTLASTS_LIMIT, lock);
}

/* 4b */
static void after_giving_up(Sim *sim, Job *job, Lock *lock)
{
    Job *holder = job_at(sim, lock->holder);
    const Job *waiter = next_in_queue(sim, lock, NULL);
    if (holder->holds == 1 && job->kernel_flags & OUTRANKED_HOLDER)
        change_priority(sim, holder,
                        time_min(holder->assigned, waiter ? waiter->current : PRIORITY_OMEGA),
                        (Grounds){.clause = &FAILURE_LOWERS_HOLDER, .other = job});
    note_departure(sim, holder, &BOOST_OUTLASTS_FAILURE, lock);
    note_departure(sim, blocker_of(sim, holder), &BOOST_OUTLASTS_FAILURE, lock);
}

static void queue_at_semaphore(Sim *sim, Job *job)
{
    queue_by_priority(sim, job);
}

static const ReadyQueue LINES = {.enter = enter,
                                 .choose = choose,
                                 .among_equals = &EQUALS_TAKE_TURNS,
                                 .late_switch = &SWITCHES_LATE,
                                 .turn_ends = &TICK_CALLS_SCHEDULER};

static const Protocol SEMAPHORES = {.request = take_if_positive,
                                    .after_denial = queue_at_semaphore,
                                    .after_wait = pass_wake_up_on,
                                    .wakes_waiters_itself = true,
                                    .signal_wakes = &SIGNAL_WAKES_FIRST};

const Protocol protocol_freertos = {
    .name = "freertos",
    .title = "FreeRTOS mutexes",
    .short_title = "FreeRTOS",
    .summary = "No chains, and a raised priority lasts to the last unlock.",
    .rules = {{"1", &HOLDER_RISES},
              {"2", &WAITERS_KEEP_PLACE},
              {"3a", &DROPS_AT_LAST_UNLOCK},
              {"3b", &WAKES_FIRST_WAITER},
              {"4a", &TIMEOUT_MAKES_READY},
              {"4b", &FAILURE_LOWERS_HOLDER},
              {"5", &SWITCHES_LATE},
              {"6", &EQUALS_TAKE_TURNS}},
    KERNEL_DEFAULTS,
    .refuses = NO_KERNEL_TAKES,
    .after_lock = after_lock,
    .after_denial = after_denial,
    .after_unlock = after_unlock,
    .after_wait = after_wait,
    .ready_queue = &LINES,
    .timeout = &TIMEOUT_MAKES_READY,
    .after_giving_up = after_giving_up,
    .tick_comes_first = true,
    .semaphores = &SEMAPHORES,
};
