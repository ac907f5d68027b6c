#include "engine/protocols/kernel.h"

enum {
    MAX_TURN = 1 << 20
};

const Clause HOLDER_RISES = {
    .rule = "At a denial only the holder rises to the priority of the job that asks.",
    .reason = "{job} inherits priority {value} from {other}.",
    .importance = IMPORTANCE_HIGH,
};

static const Clause CHAIN_IS_NOT_FOLLOWED = {
    .rule = "A raised priority is not passed along a chain of blocked jobs.",
    .reason = "{job} blocks {other}, but stays at priority {value} and does not rise to {against}.",
    .importance = IMPORTANCE_TOP,
    .part_of = &HOLDER_RISES,
    .departs = true,
};

const Clause HANDS_OVER = {
    .rule = "An unlock hands the mutex to the next waiter at once.",
    .reason = "{other} hands {resource} to {job}, before {job} has run.",
    .importance = IMPORTANCE_HIGH,
    .departs = true,
};

void note_departure(const Sim *sim, const Job *job, const Clause *clause, const Lock *lock)
{
    if (!sim->observer.event || !job)
        return;
    Owed owed = owed_priority(sim, job);
    bool too_low = owed.priority < job->current;
    /* In a cycle the priority can be owed from afar. It was then lost at an earlier link. */
    if (too_low && (!owed.donor || owed.donor->current != owed.priority))
        return;
    /* A clause speaks of a job that is too low with an `other`, and of one too high without. */
    if (owed.priority != job->current && (too_low ? clause->reason : clause->reason_alone))
        REPORT(sim, .kind = EVENT_RULE, .clause = clause, .job = job,
               .other = too_low ? owed.donor : NULL, .resource = lock, .value = job->current,
               .against = owed.priority);
}

void note_broken_chain(const Sim *sim, const Job *denied)
{
    const Job *next = blocker_of(sim, blocker_of(sim, denied));
    if (next && denied->current < next->current)
        note_departure(sim, next, &CHAIN_IS_NOT_FOLLOWED, NULL);
}

/* One further than the furthest turn that way, among the others of its line. */
static int turn_beyond(const Sim *sim, const Job *job, int direction)
{
    int turn = 0;
    for (int i = 0; i < sim->pending_count; i++) {
        const Job *other = pending_job(sim, i);
        if (other != job && can_run(other) && other->current == job->current &&
            direction * other->turn >= direction * turn)
            turn = other->turn + direction;
    }
    return turn;
}

/* A line that is never empty would count up for ever. */
static void renumber_line(const Sim *sim, const Job *job)
{
    int shift = job->turn;
    for (int i = 0; (shift > MAX_TURN || shift < -MAX_TURN) && i < sim->pending_count; i++) {
        Job *other = pending_job(sim, i);
        if (can_run(other) && other->current == job->current)
            other->turn -= shift;
    }
}

void go_to_back_of_line(const Sim *sim, Job *job)
{
    job->turn = turn_beyond(sim, job, 1);
    renumber_line(sim, job);
}

void go_to_front_of_line(const Sim *sim, Job *job)
{
    job->turn = turn_beyond(sim, job, -1);
    renumber_line(sim, job);
}

void enter_at_back(Sim *sim, Job *job)
{
    go_to_back_of_line(sim, job);
    sim->unsettled = true;
}

Job *choose_first(Sim *sim)
{
    return first_ready(sim, NULL);
}

void queue_by_priority(Sim *sim, const Job *waiter)
{
    const Job *lower = NULL;
    for (int i = 0; !lower && i < sim->waiter_count; i++) {
        const Job *other = waiter_at(sim, i);
        if (other->wanted == waiter->wanted && other->state == JOB_BLOCKED &&
            other->current > waiter->current)
            lower = other;
    }
    move_in_queue(sim, waiter, lower);
}

void hand_over(Sim *sim, Job *waiter, const Job *giver)
{
    job_make_ready(sim, waiter);
    lock_grant(sim, waiter, &HANDS_OVER, giver);
}
