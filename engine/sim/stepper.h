/* What the stepper's files and the protocols share. */
#pragma once

#include "engine/sim/timers.h"

#include <assert.h>

/* Keeps what seldom runs out of the inlined main loop. */
#define RARE __attribute__((noinline, cold))

/* An event as the engine writes it: what is left out is nobody and nothing. */
typedef struct {
    EventKind kind;
    const Clause *clause;
    const Job *job, *other, *via;
    const Lock *resource, *cause;
    int64_t instance; /* of `job`, if not its pending one */
    int units;
    int64_t value, against;
} Report;

void report(const Sim *sim, const Report *what);

/* A macro, so that an unobserved run builds no events. */
#define REPORT(sim, ...)                                                                           \
    do {                                                                                           \
        if (__builtin_expect((sim)->observer.event != NULL, 0))                                    \
            report((sim), &(Report){__VA_ARGS__});                                                 \
    } while (0)

/* Whether `a` goes before `b` when they have these priorities. */
static inline bool precedes(const Job *a, Priority of_a, const Job *b, Priority of_b)
{
    if (of_a != of_b)
        return of_a < of_b;
    if (a->since != b->since)
        return a->since < b->since;
    return a->had_turn != b->had_turn ? b->had_turn : a->index < b->index;
}

static inline bool can_run(const Job *job)
{
    return job->state == JOB_READY || job->state == JOB_SPINNING;
}

/* The order of the ready jobs may have changed. A kernel decides itself when to look at that. */
static inline void unsettle(Sim *sim)
{
    sim->unsettled |= !sim->protocol->ready_queue;
}

/* Whether all holders of what it wants block it: it wants units, or waits at a semaphore. */
static inline bool has_several_blockers(const Sim *sim, const Job *job)
{
    return job->state == JOB_BLOCKED &&
           (job->op_kind == OP_WAIT || sim->locks[job->wanted].units > 1);
}

static inline bool tick_comes_first(const Sim *sim)
{
    return sim->scenario->tick && sim->protocol->tick_comes_first;
}

/* With NULL nobody runs. */
static inline void set_running(Sim *sim, Job *job)
{
    sim->runner = job;
    sim->running = job ? job->index : NOBODY;
}

/* Takes the number out of a list that has it, and keeps the order of the others. */
static inline void list_remove(int *list, int *count, int item)
{
    int place = --*count;
    for (int moved = list[place]; moved != item;) {
        int below = list[--place];
        list[place] = moved;
        moved = below;
    }
}

/* instant.c */

/* Between two instants, at that time, with no miss and no deadlock so far. */
void sim_resume_at(Sim *sim, Time time);

/* jobs.c */

/* A task with that many jobs finished, and none pending. */
Job absent_job(const Sim *sim, int task, int64_t finished);
void job_go_to_op(Sim *sim, Job *job, int op);
void job_watch_deadline(const Sim *sim, Job *job);
void job_make_ready(Sim *sim, Job *job);
void job_release(Sim *sim, Job *job);
/* For ties, it counts as released at that time. */
void job_requeue(Sim *sim, Job *job, Time since, bool had_turn);
/* It falls asleep or waits for a signal. Where a protocol controls starts, it must start again. */
void job_pause(Sim *sim, Job *job);
void job_report_result(const Sim *sim, const Job *job, int64_t instance, Time finish);
void job_finish(Sim *sim, Job *job);
void job_miss(Sim *sim, Job *job);
void job_abort(Sim *sim, Job *job);
void job_report_unfinished(const Sim *sim, const Job *job);

/* sleeps.c */

/* When a sleep or a limit of that length ends, if it begins now. Never before now. */
Time end_of_pause(const Sim *sim, Time length);
/* The job is chosen for the first time. */
void set_first_mark(const Sim *sim, Job *job);
void job_sleep(Sim *sim, Job *job);
void job_wake_up(Sim *sim, Job *job);

/* loops.c */

/* In place of finishing. */
void loop_begin_again(Sim *sim, Job *job);
void loops_pass_time(Sim *sim, Time to);
/* The waiter has what it wanted, or gives up. */
void loop_note_wait(Sim *sim, const Job *waiter);

/* turns.c */

/* At a tick: whether the end of the turn is what makes the scheduler choose. */
bool turn_decides(const Sim *sim);
/* The next tick that ends a turn, if nothing else happens first; or TIME_NEVER. */
Time next_turn(const Sim *sim);
/* The ticks up to `to` that change nothing but the running job's place among its equals. */
void turns_pass_time(Sim *sim, Time to);
void turn_end(Sim *sim);

/* signals.c */

extern const Protocol TEXTBOOK_SEMAPHORES;

Verdict take_if_positive(const Sim *sim, const Job *job, Lock *lock);
/* The job is at a wait, and the count is positive. */
void semaphore_take(Sim *sim, Job *job, const Clause *clause);
/* The running job is at a signal. */
void job_signal(Sim *sim, Job *job);
void job_leave_semaphores(Sim *sim, Job *job, SemaphoreSet set);
/* TIME_NEVER if there is none. */
Time first_interrupt_after(const Scenario *scenario, Time time);
void interrupts_fire(Sim *sim);
/* Those that an interrupt, or a job that is not `stuck`, can still signal. */
SemaphoreSet signals_to_come(const Sim *sim, const bool *stuck);

/* locks.c */

/* The running job is at a lock or a wait. It gets what it wants, waits for it, or gives up. */
void lock_request(Sim *sim, Job *job);
/* The job is at a lock, and takes the resource. `giver` has handed it over, or is NULL. */
void lock_grant(Sim *sim, Job *job, const Clause *clause, const Job *giver);
void lock_release(Sim *sim, Job *job, int resource);
/* The job is at an inner lock or unlock. */
void lock_count_depth(Sim *sim, Job *job);
/* Takes a new hold into account in its resource's Lock. */
void lock_count_hold(Sim *sim, const Hold *hold);
/* Of equal ceilings, the one that was locked first. NO_RESOURCE if nothing is held. */
int highest_held(const Sim *sim);

/* waiters.c */

void waiter_deny(Sim *sim, Job *job, Lock *lock, Verdict verdict);
/* It is ready to ask again. */
void waiter_wake(Sim *sim, Job *waiter, const Job *unlocker, const Clause *clause);
void waiter_time_out(Sim *sim, Job *waiter);
void waiter_withdraw(Sim *sim, Job *waiter);
/* It has the resource, or no longer wants it. */
void waiter_remove(Sim *sim, Job *waiter);
/* Both bring the other waiters up to date. */
void waiters_follow_lock(Sim *sim, const Lock *lock);
void waiters_follow_unlock(Sim *sim, const Lock *lock, const Job *unlocker);
/* The blocked jobs in a resource's wait queue. Begin with NULL; NULL follows the last. */
Job *next_in_queue(const Sim *sim, const Lock *lock, const Job *after);
/* Moves it in front of that one, or with NULL to the back. */
void move_in_queue(Sim *sim, const Job *waiter, const Job *behind);

/* deadlock.c */

bool chain_reaches_deadlock(const Sim *sim, const Job *job);
/* The job has just been blocked. */
void detect_deadlock(Sim *sim, const Job *job);
/* With semaphores a cycle can become a deadlock later, when the last hope of a signal goes. */
void reconsider_deadlocks(Sim *sim);
/* Works out Job.deadlocked afresh, and reports a new deadlock. */
void mark_deadlocks(Sim *sim);

/* priorities.c */

/* Why a priority changes: the clause, and what its reason names. */
typedef struct {
    const Clause *clause;
    const Job *other, *via;
    const Lock *lock;
} Grounds;

void set_priority(Sim *sim, Job *job, Priority priority, Grounds grounds);

typedef struct {
    Priority priority;
    const Job *donor; /* the waiter that lends it, or NULL */
} Owed;

/* The highest of the job's own priority, the ceilings that apply to it, and what waiters lend. */
Owed owed_priority(const Sim *sim, const Job *job);

/*
 * Gives the job what it is owed, then its blocker, and so on along the chain, as far as anything
 * changes. Unless the grounds name an `other`, that is the donor. `further` is the clause for the
 * jobs after the first.
 */
void settle_priorities(Sim *sim, Job *job, Grounds grounds, const Clause *further);

/* dispatch.c */

/* Chooses who runs, if that is unsettled. It is reported if it changes, or if `always`. */
void dispatch(Sim *sim, bool always);
/* Of two ready jobs. */
bool goes_before(const Sim *sim, const Job *a, const Job *b);
/* The first job in the order of the ready queue, or NULL. `except` may be NULL. */
Job *first_ready(const Sim *sim, const Job *except);

/* inversion.c */

void charge_inversion(Sim *sim, Time duration);
