/* Zephyr before the rewrite of its mutexes. The priority saved in a mutex is its Hold.priority. */
#include "engine/protocols/zephyr.h"

static const Clause MUTEX_SAVES_PRIORITY = {
    .rule = "A mutex saves the priority that its holder had when it got the mutex.",
};

static const Clause RESTORES_SAVED = {
    .rule = "At an unlock a job is set to the priority that this mutex has saved.",
    .reason_alone = "{job} goes from priority {against} to {value}, which {resource} has saved.",
    .importance = IMPORTANCE_HIGH,
};

static const Clause SAVED_IS_OUT_OF_DATE = {
    .rule = "An unlock sets the saved priority, whatever else the job holds.",
    .reason =
        "{resource} has saved priority {value}, and {job} gets that although it blocks {other}.",
    .reason_alone =
        "{resource} has saved priority {value}, and {job} gets that. It needs only {against}.",
    .importance = IMPORTANCE_TOP,
    .part_of = &RESTORES_SAVED,
    .departs = true,
};

static const Clause FAILURE_SETS_HOLDER = {
    .rule = "When it runs, the holder gets the saved priority or the first waiter's.",
    .reason = "{other} has given up, so {job} goes from priority {against} to {value}.",
    .importance = IMPORTANCE_HIGH,
};

static const Clause FAILURE_IGNORES_OTHERS = {
    .rule = "A failed lock looks only at its own mutex and its own holder.",
    .reason = "{job} is left at priority {value}, although it blocks {other}.",
    .reason_alone = "{job} is left at priority {value}, although it needs only {against}.",
    .importance = IMPORTANCE_TOP,
    .part_of = &FAILURE_SETS_HOLDER,
    .departs = true,
};

/* 2, 3 */
static void after_denial(Sim *sim, Job *job)
{
    Job *holder = blocker_of(sim, job);
    zephyr_set_priority(sim, holder, time_min(holder->current, job->current),
                        (Grounds){.clause = &HOLDER_RISES, .other = job});
    queue_by_priority(sim, job);
    note_broken_chain(sim, job);
}

/* 4 */
static void after_unlock(Sim *sim, Job *job, const Hold *ended)
{
    const Lock *lock = &sim->locks[ended->resource];
    zephyr_set_priority(sim, job, ended->priority,
                        (Grounds){.clause = &RESTORES_SAVED, .lock = lock});
    note_departure(sim, job, &SAVED_IS_OUT_OF_DATE, lock);
    zephyr_hand_over(sim, job, lock);
}

/* 5b */
static void after_giving_up(Sim *sim, Job *job, Lock *lock)
{
    Job *holder = job_at(sim, lock->holder);
    const Job *waiter = next_in_queue(sim, lock, NULL);
    if (!holder)
        return;
    Priority saved = hold_of(sim, holder, lock->index)->priority;
    sim->unsettled |=
        zephyr_set_priority(sim, holder, waiter ? time_min(saved, waiter->current) : saved,
                            (Grounds){.clause = &FAILURE_SETS_HOLDER, .other = job});
    note_departure(sim, holder, &FAILURE_IGNORES_OTHERS, lock);
    note_departure(sim, blocker_of(sim, holder), &FAILURE_IGNORES_OTHERS, lock);
}

const Protocol protocol_zephyr_2025 = {
    .name = "zephyr-2025",
    .title = "Zephyr mutexes of 2025",
    .short_title = "Zephyr 2025",
    .summary = "No chains. An unlock restores a saved priority, hands over.",
    .rules = {{"1", &MUTEX_SAVES_PRIORITY},
              {"2", &HOLDER_RISES},
              {"3", &ZEPHYR_SORTS_WAITERS},
              {"4a", &RESTORES_SAVED},
              {"4b", &HANDS_OVER},
              {"5a", &ZEPHYR_TIMEOUT_FAILS},
              {"5b", &FAILURE_SETS_HOLDER},
              {"6", &ZEPHYR_LINES},
              {"7", &ZEPHYR_SWITCHES_LATE}},
    KERNEL_DEFAULTS,
    .refuses = NO_KERNEL_TAKES | ONLY_FREERTOS_TAKES,
    .after_denial = after_denial,
    .after_unlock = after_unlock,
    .after_wait = zephyr_after_wait,
    .ready_queue = &ZEPHYR_READY_QUEUE,
    .timeout = &ZEPHYR_TIMEOUT_FAILS,
    .fails_at_limit = true,
    .after_giving_up = after_giving_up,
};
