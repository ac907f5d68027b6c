/* Chains of blocked jobs, and the cycles in them that never end. */
#include "engine/sim/stepper.h"

#include <string.h>

/* A walk along all chains from one job. With several units a chain can fork. */
typedef struct {
    int found[MAX_TASKS];
    bool seen[MAX_TASKS];
    int count;
} Walk;

static void visit(Walk *walk, int task, const bool *within)
{
    if (!walk->seen[task] && (!within || within[task]))
        walk->found[walk->count++] = task;
    walk->seen[task] |= !within || within[task];
}

/* Only through the jobs that `within` marks, unless that is NULL. */
RARE static void walk_chains(const Sim *sim, const Job *job, const bool *within, Walk *walk)
{
    memset(walk->seen, 0, (size_t)sim->scenario->task_count);
    walk->count = 0;
    for (int next = 0; job; job = next < walk->count ? &sim->jobs[walk->found[next++]] : NULL) {
        if (job->blocker == NOBODY)
            continue;
        visit(walk, job->blocker, within);
        for (int i = 0; sim->locks[job->wanted].units > 1 && i < sim->hold_count; i++)
            if (sim->holds[i].resource == job->wanted)
                visit(walk, sim->holds[i].job, within);
    }
}

/* With NULL as the target, any deadlocked job will do. */
RARE static bool forks_reach(const Sim *sim, const Job *job, const Job *target)
{
    Walk walk;
    walk_chains(sim, job, NULL, &walk);
    for (int i = 0; i < walk.count; i++)
        if (target ? walk.found[i] == target->index : sim->jobs[walk.found[i]].deadlocked)
            return true;
    return false;
}

static bool reaches(const Sim *sim, const Job *job, const Job *target)
{
    if (sim->scenario->features & FEATURE_UNITS)
        return forks_reach(sim, job, target);
    /* The count ends the walk round a cycle. */
    for (int left = sim->waiter_count; left > 0 && (job = blocker_of(sim, job)); left--)
        if (target ? job == target : job->deadlocked)
            return true;
    return false;
}

bool chain_reaches(const Sim *sim, const Job *job, const Job *target)
{
    return reaches(sim, job, target);
}

bool chain_reaches_deadlock(const Sim *sim, const Job *job)
{
    return reaches(sim, job, NULL);
}

/* Whether the job gets its resource once all jobs that are not stuck have unlocked theirs. */
static bool can_be_served(const Sim *sim, const Job *job, const bool *stuck)
{
    int units = sim->locks[job->wanted].units;
    if (units == 1)
        return !stuck[job->blocker];
    for (int i = 0; i < sim->hold_count; i++)
        if (sim->holds[i].resource == job->wanted && stuck[sim->holds[i].job])
            units -= sim->holds[i].units;
    return units >= op_of(sim, job)->units;
}

RARE void mark_deadlocks(Sim *sim)
{
    bool stuck[MAX_TASKS] = {false};
    for (int i = 0; i < sim->waiter_count; i++) {
        const Job *job = waiter_at(sim, i);
        stuck[job->index] = job->blocker != NOBODY && job->due[TIMER_LIMIT] == TIME_NEVER;
    }
    for (bool changed = true; changed;) {
        changed = false;
        for (int i = 0; i < sim->waiter_count; i++)
            if (stuck[sim->waiters[i]] && can_be_served(sim, waiter_at(sim, i), stuck)) {
                stuck[sim->waiters[i]] = false;
                changed = true;
            }
    }
    Walk walk;
    for (int i = 0; i < sim->pending_count; i++) {
        Job *job = pending_job(sim, i);
        job->deadlocked = stuck[job->index] && job->holds;
        if (job->deadlocked) {
            walk_chains(sim, job, stuck, &walk);
            job->deadlocked = walk.seen[job->index];
        }
    }
}

void detect_deadlock(Sim *sim, const Job *job)
{
    if (!job->holds || !chain_reaches(sim, job, job))
        return;
    mark_deadlocks(sim);
    if (!job->deadlocked)
        return;
    sim->stuck_at = sim_is_stuck(sim) ? sim->stuck_at : sim->now;
    sim->outcome = OUTCOME_DEADLOCK;
    bool has_units = sim->locks[job->wanted].units > 1;
    REPORT(sim, .kind = EVENT_DEADLOCK,
           .clause = has_units ? &UNITS_NEVER_SUFFICE : &CYCLE_NEVER_ENDS, .job = job,
           .resource = lock_at(sim, job->wanted), .other = blocker_of(sim, job));
}
