/* ThreadX 6.4 with TX_INHERIT, and no preemption threshold. A mutex's mark is its Hold.priority. */
#include "engine/protocols/kernel.h"

static const Clause MUTEX_HAS_MARK = {
    .rule = "A held mutex has a mark: the highest priority that has asked for it.",
};

static const Clause HIGHEST_WAITER_IS_NEXT = {
    .rule = "The waiter with the highest current priority is next, the oldest first.",
};

static const Clause FOLLOWS_MARKS = {
    .rule = "At an unlock a job takes the highest mark of the mutexes that it keeps.",
    .reason_alone = "{job} goes from priority {against} to {value}.",
    .importance = IMPORTANCE_HIGH,
};

static const Clause MARK_IS_OUT_OF_DATE = {
    .rule = "A mark changes only at a denial, so it can be out of date at an unlock.",
    .reason = "The marks give {job} priority {value}, although it blocks {other} with {against}.",
    .reason_alone =
        "An old mark keeps {job} at priority {value}, although it needs only {against}.",
    .importance = IMPORTANCE_TOP,
    .part_of = &FOLLOWS_MARKS,
    .departs = true,
};

static const Clause TIMEOUT_FAILS = {
    .rule = "At its limit a waiter has failed. No priority and no mark changes.",
    .importance = IMPORTANCE_MIDDLE,
};

static const Clause BOOST_OUTLASTS_LIMIT = {
    .rule = "After a timeout the holder keeps its priority until it unlocks that mutex.",
    .reason_alone = "{job} keeps priority {value}, although it needs only {against}.",
    .importance = IMPORTANCE_TOP,
    .part_of = &TIMEOUT_FAILS,
    .departs = true,
};

static const Clause EQUALS_STAND_IN_LINE = {
    .rule = "Equal jobs stand in a line. A woken or raised job goes to its back.",
    IN_LINE_REASON,
    .importance = IMPORTANCE_MIDDLE,
};

/* 1 */
static void after_lock(Sim *sim, Job *job, Hold *hold)
{
    (void)sim;
    (void)job;
    hold->priority = PRIORITY_OMEGA;
}

/* 6 */
static void change_priority(Sim *sim, Job *job, Priority priority, Grounds grounds)
{
    Priority old = job->current;
    set_priority(sim, job, priority, grounds);
    if (priority == old)
        return;
    const Job *rival = first_ready(sim, job);
    if (priority > old && !(rival && rival->current < priority))
        go_to_front_of_line(sim, job);
    else
        go_to_back_of_line(sim, job);
    sim->unsettled = true;
}

/* 2 */
static void after_denial(Sim *sim, Job *job)
{
    Job *holder = blocker_of(sim, job);
    Hold *hold = hold_of(sim, holder, job->wanted);
    hold->priority = time_min(hold->priority, job->current);
    change_priority(sim, holder, time_min(holder->current, job->current),
                    (Grounds){.clause = &HOLDER_RISES, .other = job});
    note_broken_chain(sim, job);
}

/* 3. Returns the front waiter, or NULL. */
static Job *promote(Sim *sim, const Lock *lock)
{
    Job *highest = NULL;
    for (int i = 0; i < sim->waiter_count; i++) {
        Job *waiter = waiter_at(sim, i);
        if (waiter->wanted == lock->index && waiter->state == JOB_BLOCKED &&
            (!highest || waiter->current < highest->current))
            highest = waiter;
    }
    if (highest)
        move_in_queue(sim, highest, next_in_queue(sim, lock, NULL));
    return highest;
}

/* 4 */
static void after_unlock(Sim *sim, Job *job, const Hold *ended)
{
    const Lock *lock = &sim->locks[ended->resource];
    Priority priority = job->assigned;
    for (const Hold *hold = NULL; (hold = earlier_hold(sim, job, hold));)
        priority = time_min(priority, hold->priority);
    change_priority(sim, job, priority, (Grounds){.clause = &FOLLOWS_MARKS});
    note_departure(sim, job, &MARK_IS_OUT_OF_DATE, lock);
    Job *heir = promote(sim, lock);
    if (!heir)
        return;
    hand_over(sim, heir, job);
    const Job *next = promote(sim, lock);
    if (next)
        hold_of(sim, heir, lock->index)->priority = next->current;
}

/* 5 */
static void after_wait(Sim *sim, Job *job, Lock *lock, Job *blocker)
{
    (void)job;
    note_departure(sim, blocker, &BOOST_OUTLASTS_LIMIT, lock);
}

static const ReadyQueue LINES = {
    .enter = enter_at_back, .choose = choose_first, .among_equals = &EQUALS_STAND_IN_LINE};

const Protocol protocol_threadx = {
    .name = "threadx",
    .title = "ThreadX mutexes",
    .short_title = "ThreadX",
    .summary = "No chains, an unlock hands over, a timeout lowers nobody.",
    .rules = {{"1", &MUTEX_HAS_MARK},
              {"2", &HOLDER_RISES},
              {"3", &HIGHEST_WAITER_IS_NEXT},
              {"4a", &FOLLOWS_MARKS},
              {"4b", &HANDS_OVER},
              {"5", &TIMEOUT_FAILS},
              {"6", &EQUALS_STAND_IN_LINE},
              {"7", &HIGHEST_RUNS}},
    KERNEL_DEFAULTS,
    .refuses = NO_KERNEL_TAKES | ONLY_FREERTOS_TAKES,
    .after_lock = after_lock,
    .after_denial = after_denial,
    .after_unlock = after_unlock,
    .after_wait = after_wait,
    .ready_queue = &LINES,
    .timeout = &TIMEOUT_FAILS,
    .fails_at_limit = true,
};
