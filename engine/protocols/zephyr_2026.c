/* Zephyr after the rewrite of its mutexes. */
#include "engine/protocols/zephyr.h"

enum {
    MOST_HOLDERS = 16
};

static const Clause CHAIN_RISES = {
    .rule = "At a denial up to 16 holders along the chain rise to the job's priority.",
    .reason = "{job} inherits priority {value} from {other}.",
    .importance = IMPORTANCE_HIGH,
};

static const Clause CHAIN_IS_TOO_LONG = {
    .rule = "A raised priority is passed on to at most 16 holders.",
    .reason = "{job} blocks {other}, but stays at priority {value} and does not rise to {against}.",
    .importance = IMPORTANCE_TOP,
    .part_of = &CHAIN_RISES,
    .departs = true,
};

static const Clause IS_OWED = {
    .rule = "A job is owed the highest of its base priority and those of its waiters.",
};

static const Clause TAKES_WHAT_IS_OWED = {
    .rule = "At an unlock a job takes the priority that it is still owed.",
    DISINHERIT_REASONS,
    .importance = IMPORTANCE_HIGH,
};

static const Clause FAILURE_LOWERS_HOLDER = {
    .rule = "When it runs, the holder takes the priority that it is still owed.",
    .reason = "{other} has given up, so {job} goes from priority {against} to {value}.",
    .importance = IMPORTANCE_HIGH,
};

static const Clause CHAIN_KEEPS_BOOST = {
    .rule = "A failed lock lowers only its own holder, not the rest of the chain.",
    .reason_alone = "{job} keeps priority {value}, although it needs only {against}.",
    .importance = IMPORTANCE_TOP,
    .part_of = &FAILURE_LOWERS_HOLDER,
    .departs = true,
};

/* Rule 3 looks at the waiters' current priorities only, even in a cycle. */
static Owed owed(const Sim *sim, const Job *job)
{
    const Job *donor = highest_blocked_by(sim, job, job->assigned);
    return (Owed){donor ? donor->current : job->assigned, donor};
}

/* 1, 2 */
static void after_denial(Sim *sim, Job *job)
{
    queue_by_priority(sim, job);
    Job *holder = blocker_of(sim, job);
    for (int left = MOST_HOLDERS; holder && left > 0; left--, holder = blocker_of(sim, holder))
        zephyr_set_priority(sim, holder, time_min(holder->current, job->current),
                            (Grounds){.clause = &CHAIN_RISES, .other = job});
    if (holder && job->current < holder->current)
        note_departure(sim, holder, &CHAIN_IS_TOO_LONG, NULL);
}

/* 4 */
static void after_unlock(Sim *sim, Job *job, const Hold *ended)
{
    Owed still = owed(sim, job);
    zephyr_set_priority(sim, job, still.priority,
                        (Grounds){.clause = &TAKES_WHAT_IS_OWED, .other = still.donor});
    zephyr_hand_over(sim, job, &sim->locks[ended->resource]);
}

/* 5b */
static void after_giving_up(Sim *sim, Job *job, Lock *lock)
{
    Job *holder = job_at(sim, lock->holder);
    if (!holder)
        return;
    sim->unsettled |=
        zephyr_set_priority(sim, holder, owed(sim, holder).priority,
                            (Grounds){.clause = &FAILURE_LOWERS_HOLDER, .other = job});
    note_departure(sim, blocker_of(sim, holder), &CHAIN_KEEPS_BOOST, lock);
}

const Protocol protocol_zephyr_2026 = {
    .name = "zephyr-2026",
    .title = "Zephyr mutexes of 2026",
    .short_title = "Zephyr 2026",
    .summary = "Follows chains and hands over. Notices a timeout late.",
    .rules = {{"1", &CHAIN_RISES},
              {"2", &ZEPHYR_SORTS_WAITERS},
              {"3", &IS_OWED},
              {"4a", &TAKES_WHAT_IS_OWED},
              {"4b", &HANDS_OVER},
              {"5a", &ZEPHYR_TIMEOUT_FAILS},
              {"5b", &FAILURE_LOWERS_HOLDER},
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
