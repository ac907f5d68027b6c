/*
 * The stepper: one run of one scenario under one protocol, in constant memory.
 *
 * Glossary
 *   pending  released, not queued behind its predecessor, and not finished
 *   waiter   a job that was denied a resource and does not have it yet
 *   blocker  the job that keeps a waiter from asking again
 *   step     one cause with all its consequences
 *
 * The front end may read the state below; only the engine writes it.
 */
#pragma once

#include "engine/sim/event.h"

typedef enum {
    OUTCOME_COMPLETED,
    OUTCOME_HORIZON,
    OUTCOME_DEADLOCK,
    OUTCOME_LIVELOCK,
} Outcome;

typedef enum {
    JOB_ABSENT, /* not pending */
    JOB_RUNNING,
    JOB_SPINNING, /* has the processor and makes no progress */
    JOB_READY,
    JOB_BLOCKED,
    JOB_HELD_BACK,
} JobState;

/*
 * A task's jobs run in order, so one of these serves them all: it describes job number
 * `finished + 1`, which is pending if `released > finished`. Later released jobs are queued.
 */
typedef struct Job {
    Priority assigned, current;
    Time release;
    const Op *op;   /* the step it is at */
    Time remaining; /* of that step, if it is a duration */
    struct Job *blocker;
    struct Lock *wanted;    /* set while it is a waiter */
    struct Lock *innermost; /* the last it took of those it holds */
    const Task *task;
    int index; /* in Scenario.tasks */
    bool started, spinning, deadlocked, told_held_back;
    int64_t released, finished;
    int64_t last_missed; /* the latest instance that has missed its deadline, or 0 */
    Time next_release;   /* or TIME_NEVER */
    Time next_deadline;  /* of the oldest job neither finished nor late, or TIME_NEVER */
    Time started_at;     /* valid if `started` */
    int64_t start_order; /* valid if `started`: a later start is higher on a shared stack */
    Time spun;
    Time blocked; /* the sum of `blocking` */
    Time blocking[BLOCKING_KIND_COUNT];
} Job;

typedef struct Lock {
    Job *holder;
    struct Lock *outer; /* what the holder took before this and still holds */
    Priority ceiling;
    Priority priority_at_lock; /* the holder's */
    int index;                 /* in Scenario.resources */
} Lock;

/* One job's results, final or so far. */
typedef struct {
    JobId job;
    Time release;
    Time deadline; /* absolute, or TIME_NEVER */
    Time finish;   /* or TIME_NEVER */
    bool missed;
    Time blocked; /* the sum of `blocking` */
    Time blocking[BLOCKING_KIND_COUNT];
    Time spun;
} JobResult;

/* Any callback may be NULL. */
typedef struct {
    void *context;
    /* Called as it happens: the state shows this event, but not yet the rest of its step. */
    void (*event)(void *context, const Event *event);
    /* Called before time passes from sim->now to `to`, also when idle. Pieces are not merged. */
    void (*elapse)(void *context, const struct Sim *sim, Time to);
    /* Called once for each released job: when it finishes, or else when the run ends. */
    void (*result)(void *context, const JobResult *result);
} Observer;

typedef struct {
    Time at;
    int task;
} Timer;

typedef struct Sim {
    const Scenario *scenario;
    const Protocol *protocol;
    Observer observer;
    size_t size; /* of this struct and its arrays, which are one block */
    Time horizon;

    Time now;
    int64_t steps;      /* taken so far */
    bool between_steps; /* it has moved on since the last of them */
    int phase;
    JobId dispatched; /* the job last given the processor */
    bool unsettled;   /* something that the choice of job rests on has changed since */
    bool ended;
    Outcome outcome; /* final once `ended` */
    Time stuck_at;   /* when the first deadlock or livelock formed, if one has */
    int64_t misses, starts;

    Job *running;       /* or NULL */
    Job *jobs;          /* as Scenario.tasks */
    Lock *locks;        /* as Scenario.resources */
    Lock *ceiling_lock; /* sets the system ceiling, or NULL at Ω */

    Job **pending; /* by assigned priority, the highest last */
    Job **waiters;
    Job **due; /* with a release or a deadline now */
    Lock **held;
    Timer *timers;
    int pending_count, waiter_count, due_count, held_count, timer_leaves;
} Sim;

/*
 * A run before its first step. `horizon` is usually scenario->horizon, and at most TIME_RUN_MAX or
 * TIME_NEVER. The scenario must allow the protocol and outlive the run. NULL if out of memory.
 * Set `observer` afterwards, at any time.
 */
Sim *sim_new(const Scenario *scenario, const Protocol *protocol, Time horizon);
/* The same, to the scenario's own horizon. */
Sim *sim_start(Setup setup);
/* Back before the first step, unobserved. The scenario's times may have changed meanwhile. */
void sim_restart(Sim *sim);
void sim_free(Sim *sim);

/*
 * Takes that many steps, and is true. It is false if the run ends first, or if a step is not due by
 * `limit`; time then passes up to that. The last step of a run is EVENT_END.
 */
bool sim_run_by(Sim *sim, int64_t steps, Time limit);

static inline bool sim_step(Sim *sim)
{
    return sim_run_by(sim, 1, TIME_NEVER);
}

static inline void sim_run(Sim *sim, int64_t steps)
{
    sim_run_by(sim, steps, TIME_NEVER);
}

/* Lets time pass without a step. The next one must not be due before `time`. */
void sim_wait(Sim *sim, Time time);

/* `copy` has sim->size bytes, and can be restored only into the run it came from. */
void sim_save(const Sim *sim, void *copy);
void sim_restore(Sim *sim, const void *copy);

/* Questions about the state. */
bool sim_is_stuck(const Sim *sim); /* a deadlock or a livelock has occurred */
JobState sim_job_state(const Sim *sim, const Job *job);
/* The inversion that a job suffers if time passes now, or BLOCKING_NONE. */
BlockingKind sim_inversion(const Sim *sim, const Job *job);
static inline Priority sim_ceiling(const Sim *sim)
{
    return sim->ceiling_lock ? sim->ceiling_lock->ceiling : PRIORITY_OMEGA;
}
/* Up to `room` of the jobs that wait only for the processor, the next first. Returns how many. */
int sim_ready_queue(const Sim *sim, const Job **queue, int room);
/* The newest frame of a shared run-time stack: the pending job that started last, or NULL. */
const Job *sim_stack_top(const Sim *sim);
JobId job_id(const Job *job); /* NULL gives NOBODY */
const char *outcome_name(Outcome outcome);
