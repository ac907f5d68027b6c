#include "engine/protocols/zephyr.h"

const Clause ZEPHYR_SORTS_WAITERS = {
    .rule = "Waiters queue by their current priority, the oldest first among equals.",
};

const Clause ZEPHYR_TIMEOUT_FAILS = {
    .rule = "At its limit a waiter has failed, and becomes ready.",
    .importance = IMPORTANCE_MIDDLE,
};

static const Clause BOOST_OUTLASTS_LIMIT = {
    .rule = "A timeout lowers the holder only when the waiter runs again.",
    .reason_alone = "{job} keeps priority {value} for now, although it needs only {against}.",
    .importance = IMPORTANCE_TOP,
    .part_of = &ZEPHYR_TIMEOUT_FAILS,
    .departs = true,
};

const Clause ZEPHYR_LINES = {
    .rule = "Equal jobs stand in a line. A woken or changed job goes to its back.",
    IN_LINE_REASON,
    .importance = IMPORTANCE_MIDDLE,
};

const Clause ZEPHYR_SWITCHES_LATE = {
    .rule = "An unlock with no waiter does not call the scheduler.",
    .reason = "{other} has the higher priority {against}, but the scheduler was not called.",
    .importance = IMPORTANCE_TOP,
};

static const Clause COOPERATES = {
    .rule = "A thread of negative priority is cooperative, so nothing preempts it.",
    .reason = "{job's value} is negative, so {other} has to wait until it blocks, sleeps or ends.",
    .importance = IMPORTANCE_TOP,
};

const ReadyQueue ZEPHYR_READY_QUEUE = {.enter = enter_at_back,
                                       .choose = choose_first,
                                       .among_equals = &ZEPHYR_LINES,
                                       .late_switch = &ZEPHYR_SWITCHES_LATE,
                                       .cooperation = &COOPERATES};

bool zephyr_set_priority(Sim *sim, Job *job, Priority priority, Grounds grounds)
{
    if (priority == job->current)
        return false;
    set_priority(sim, job, priority, grounds);
    if (job->state == JOB_BLOCKED)
        queue_by_priority(sim, job);
    else
        go_to_back_of_line(sim, job);
    return true;
}

void zephyr_hand_over(Sim *sim, const Job *giver, const Lock *lock)
{
    Job *waiter = next_in_queue(sim, lock, NULL);
    if (waiter)
        hand_over(sim, waiter, giver);
}

void zephyr_after_wait(Sim *sim, Job *job, Lock *lock, Job *blocker)
{
    (void)job;
    note_departure(sim, blocker, &BOOST_OUTLASTS_LIMIT, lock);
}
