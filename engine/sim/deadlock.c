/* Chains of blocked jobs, and the cycles in them that never end. */
#include "engine/sim/stepper.h"

#include <string.h>

/* A walk along all chains from one job. With several units, or at a semaphore, it can fork. */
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
        if (job->blocker != NOBODY)
            visit(walk, job->blocker, within);
        if (!has_several_blockers(sim, job))
            continue;
        for (int i = 0; i < sim->hold_count; i++)
            if (sim->holds[i].resource == job->wanted)
                visit(walk, sim->holds[i].job, within);
        SemaphoreSet bit = semaphore_bit(sim->scenario, job->wanted);
        for (int i = 0; sim->locks[job->wanted].inside && i < sim->pending_count; i++)
            if (pending_job(sim, i)->inside & bit && pending_job(sim, i) != job)
                visit(walk, sim->pending[i], within);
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
    if (sim->scenario->features & (FEATURE_UNITS | FEATURE_WAIT))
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

/* Whether the job gets what it wants once all jobs that are not stuck have done their part. */
static bool can_be_served(const Sim *sim, const Job *job, const bool *stuck, SemaphoreSet signals)
{
    if (job->op_kind == OP_WAIT)
        return signals & semaphore_bit(sim->scenario, job->wanted);
    int units = sim->locks[job->wanted].units;
    if (units == 1)
        return job->blocker == NOBODY || !stuck[job->blocker];
    for (int i = 0; i < sim->hold_count; i++)
        if (sim->holds[i].resource == job->wanted && stuck[sim->holds[i].job])
            units -= sim->holds[i].units;
    return units >= op_of(sim, job)->units;
}

RARE void find_hopeless_waiters(const Sim *sim, bool stuck[MAX_TASKS])
{
    memset(stuck, 0, (size_t)sim->scenario->task_count);
    for (int i = 0; i < sim->waiter_count; i++) {
        const Job *job = waiter_at(sim, i);
        stuck[job->index] = job->state == JOB_BLOCKED && job->due[TIMER_LIMIT] == TIME_NEVER;
    }
    for (bool changed = true; changed;) {
        SemaphoreSet signals = sim->scenario->semaphore_count ? signals_to_come(sim, stuck) : 0;
        changed = false;
        for (int i = 0; i < sim->waiter_count; i++)
            if (stuck[sim->waiters[i]] && can_be_served(sim, waiter_at(sim, i), stuck, signals)) {
                stuck[sim->waiters[i]] = false;
                changed = true;
            }
    }
}

static bool could_serve(const Sim *sim, const Job *server, const Job *waiter)
{
    const Op *from = task_of(sim, server)->recurs ? task_of(sim, server)->body : op_of(sim, server);
    if (waiter->op_kind == OP_WAIT)
        return from->signals_ahead & semaphore_bit(sim->scenario, waiter->wanted);
    return hold_of(sim, server, waiter->wanted) != NULL;
}

/* Those that wait for none of the others drop out. What stays has a cycle. */
RARE bool sim_hangs(const Sim *sim)
{
    if (!(sim->scenario->features & FEATURE_WAIT) || sim_is_stuck(sim))
        return false;
    bool stays[MAX_TASKS];
    find_hopeless_waiters(sim, stays);
    bool any_stays = false;
    for (bool changed = true; changed;) {
        changed = any_stays = false;
        for (int i = 0; i < sim->waiter_count; i++) {
            bool *own = &stays[sim->waiters[i]];
            bool depends = false;
            for (int k = 0; *own && !depends && k < sim->waiter_count; k++)
                depends = k != i && stays[sim->waiters[k]] &&
                          could_serve(sim, waiter_at(sim, k), waiter_at(sim, i));
            changed |= *own && !depends;
            any_stays |= *own = depends;
        }
    }
    return any_stays;
}

/* Returns the first job of the file that is newly in a deadlock, or NULL. */
RARE static const Job *mark_cycles(Sim *sim)
{
    bool stuck[MAX_TASKS];
    find_hopeless_waiters(sim, stuck);
    const Job *newest = NULL;
    Walk walk;
    for (int i = 0; i < sim->pending_count; i++) {
        Job *job = pending_job(sim, i);
        bool was_deadlocked = job->deadlocked;
        job->deadlocked = stuck[job->index] && (job->holds || job->inside);
        if (job->deadlocked) {
            walk_chains(sim, job, stuck, &walk);
            job->deadlocked = walk.seen[job->index];
        }
        if (job->deadlocked && !was_deadlocked && (!newest || job->index < newest->index))
            newest = job;
    }
    return newest;
}

RARE static void report_deadlock(Sim *sim, const Job *job)
{
    sim->stuck_at = sim_is_stuck(sim) ? sim->stuck_at : sim->now;
    sim->outcome = OUTCOME_DEADLOCK;
    const Clause *clause =
        sim->locks[job->wanted].units > 1 ? &UNITS_NEVER_SUFFICE : &CYCLE_NEVER_ENDS;
    for (int i = 0; i < sim->waiter_count; i++)
        if (waiter_at(sim, i)->deadlocked && waiter_at(sim, i)->op_kind == OP_WAIT &&
            chain_reaches(sim, job, waiter_at(sim, i)))
            clause = &NO_SIGNAL_IS_LEFT;
    REPORT(sim, .kind = EVENT_DEADLOCK, .clause = clause, .job = job,
           .resource = lock_at(sim, job->wanted), .other = blocker_of(sim, job));
}

RARE void mark_deadlocks(Sim *sim)
{
    const Job *newest = mark_cycles(sim);
    if (newest)
        report_deadlock(sim, newest);
}

void detect_deadlock(Sim *sim, const Job *job)
{
    if ((!job->holds && !job->inside) || !chain_reaches(sim, job, job))
        return;
    const Job *newest = mark_cycles(sim);
    if (newest)
        report_deadlock(sim, job->deadlocked ? job : newest);
}

RARE void reconsider_deadlocks(Sim *sim)
{
    SemaphoreSet wanted = 0;
    SemaphoreSet entered = sim->scenario->features & FEATURE_UNITS ? ~(SemaphoreSet)0 : 0;
    for (int i = 0; sim->scenario->semaphore_count && i < sim->waiter_count; i++) {
        const Job *job = waiter_at(sim, i);
        wanted |= semaphore_bit(sim->scenario, job->wanted);
        entered |= job->inside;
    }
    if (wanted & entered)
        mark_deadlocks(sim);
}
