/*
 * The stepper: one run of one scenario under one protocol, in constant memory.
 *
 * Glossary
 *   pending  released, not queued behind its predecessor, and not finished
 *   waiter   a job that has asked for a resource or a semaphore, and does not have it yet
 *   blocker  the job that keeps a waiter from asking again; a semaphore's waiter has none
 *   inside   between a successful wait and the same round's next signal to that semaphore
 *   holder   a job with a hold; for chains and inversion, also one that is inside
 *   hold     the units of one resource that one job has
 *   step     one cause with all its consequences
 *
 * The state is what decides the rest of the run. It has indices and no pointers, and the statistics
 * stand apart from it. The front end may read both; only the engine writes them.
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
    JOB_SLEEPING,
} JobState;

/* Those of one instant go off in this order, except that a late job that runs on is noted last. */
typedef enum {
    TIMER_DEADLINE, /* of the oldest job that is neither finished nor late */
    TIMER_WAKE_UP,
    TIMER_LIMIT,
    TIMER_RELEASE,
    TIMER_KIND_COUNT,
} TimerKind;

/*
 * A task's jobs run in order, so one of these serves them all: it describes job number
 * `finished + 1`, which is pending if `released > finished`. Later released jobs are queued.
 */
typedef struct Job {
    Priority assigned, current;
    Time since;                 /* for ties: its release, or the end of its latest sleep */
    Time remaining;             /* of its step, if that is a duration */
    Time due[TIMER_KIND_COUNT]; /* or TIME_NEVER */
    int64_t released, finished; /* an aborted job counts as finished */
    int64_t last_missed;        /* the latest instance that has missed its deadline, or 0 */
    int index;                  /* in Scenario.tasks */
    int op;                     /* the step of its body that it is at */
    OpKind op_kind;             /* of that step */
    int wanted;                 /* a resource while it is a waiter, else NO_RESOURCE */
    int blocker;                /* or NOBODY; of several holders, the last to lock */
    int holds;                  /* how many resources */
    int turn;                   /* in a kernel's ready queue */
    Time mark; /* of `every`; TIME_NEVER until it is first chosen, or without one */
    SemaphoreSet inside;
    int64_t timer_order; /* when its wake-up or limit was last set, if that decides anything */
    JobState state;      /* never running or held back: sim_job_state() tells those */
    bool started, deadlocked, timed_out;
    bool had_turn; /* at `since` a tick ended its turn, so it stands behind all of that instant */
    uint8_t kernel_flags; /* for the kernel's own use */
} Job;

typedef struct Hold {
    int job, resource, units;
    int ceiling_applies; /* the holder runs at `priority` or above */
    Priority priority;   /* the holder's at the lock, unless the protocol keeps another here */
} Hold;

/* What the holds of one resource add up to. A semaphore has no holds, and `free` is its count. */
typedef struct Lock {
    Priority ceiling;         /* with the units that are free now */
    const Protocol *protocol; /* its own, or else that of the run */
    int index;                /* in Scenario.resources */
    int units, free;
    int holder; /* or NOBODY; of several, the last to lock */
    int inside; /* how many jobs */
} Lock;

/* Of a task's pending job, or else of its last one. */
typedef struct {
    Time started_at;     /* valid if it has started */
    int64_t start_order; /* the same: a later start is higher on a shared stack */
    Time spun;
    Time blocked; /* the sum of `blocking` */
    Time blocking[BLOCKING_KIND_COUNT];
    bool told_held_back;
} JobStats;

/* Of a loop, over all its rounds. */
typedef struct {
    Time round_began;
    Time ran;
    Time stalled_since; /* from then on it has wanted to go on, and has not */
    Time asked_at;      /* valid while it is a waiter */
} LoopStats;

/* One job's results, final or so far. */
typedef struct {
    JobId job;
    Time release;
    Time deadline; /* absolute, or TIME_NEVER */
    Time finish;   /* or TIME_NEVER */
    bool missed, aborted;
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
    /* Called once for each released job: when it finishes or is aborted, or else at the end. */
    void (*result)(void *context, const JobResult *result);
} Observer;

/* Where the releases and the durations come from. A task's releases are in order, and a duration of
 * 0 is no step. */
typedef struct {
    void *context;
    Time (*release)(void *context, const Task *task, int64_t instance);
    Time (*duration)(void *context, const Task *task, int64_t instance, int op);
} TimeSource;

typedef struct {
    Time at;
    int task;
} Timer;

// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): the fields are grouped by meaning
typedef struct Sim {
    /* The same throughout the run. */
    const Scenario *scenario;
    const Task *tasks; /* the scenario's */
    const Protocol *protocol;
    const TimeSource *source; /* NULL for the earliest releases and the longest durations */
    Observer observer;
    size_t size; /* of this struct and its arrays, which are one block */
    Time horizon;
    /* Who is held back rests on every lock and unlock, and a late switch has to be reported. */
    bool looks_after_each_step;
    bool has_threads; /* loops, ticks or semaphores, which the fastest paths leave out */

    /* The state. */
    Time now;
    int phase;
    int running;    /* a task, or NOBODY */
    bool unsettled; /* the scheduler has to choose again */
    Job *jobs;      /* as Scenario.tasks */
    Hold *holds;    /* in the order of locking */
    int *waiters;   /* those of one resource stand in the order of its wait queue */
    int hold_count, waiter_count;
    bool tick_is_due; /* with time slicing: a job has run up to a tick, which is yet to be taken */
    int64_t timers_set;

    /* What follows from the state, kept for speed. */
    Job *runner;
    Lock *locks;        /* as Scenario.resources */
    int ceiling_lock;   /* sets the system ceiling; NO_RESOURCE if nothing is held */
    int *pending;       /* by assigned priority, the highest last */
    int *raised;        /* those above their assigned priority */
    int *due;           /* those with a timer at this instant */
    unsigned due_kinds; /* of those timers that have yet to go off, one bit each */
    Time next_interrupt;
    Timer *timers;
    int pending_count, raised_count, due_count, timer_leaves;

    /* The statistics. */
    JobStats *stats;     /* as Scenario.tasks */
    LoopStats *loops;    /* the same, or NULL if there is no loop */
    Time *longest_waits; /* with loops: for each task, one for each resource */
    int64_t steps;       /* taken so far */
    bool between_steps;  /* it has moved on since the last of them */
    JobId dispatched;    /* the job last given the processor */
    bool ended;
    Outcome outcome; /* final once `ended` */
    Time stuck_at;   /* when the first deadlock or livelock formed, if one has */
    int64_t misses, starts;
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
/* The same with other releases and durations than those of a plain run. */
void sim_restart_from(Sim *sim, const TimeSource *source);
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

/* Between two instants: when the next one is. TIME_NEVER if nothing lies ahead. */
Time sim_next_instant(const Sim *sim);

/* Between two instants: the task's next job arrives then, and not when the source said. */
void sim_set_release(Sim *sim, int task, Time time);

/* Lets time pass without a step. The next one must not be due before `time`. */
void sim_wait(Sim *sim, Time time);

/* `copy` has sim->size bytes, and can be restored only into the run it came from. */
void sim_save(const Sim *sim, void *copy);
void sim_restore(Sim *sim, const void *copy);

/* The parts of the state. An index of NOBODY or NO_RESOURCE gives NULL. */

static inline Job *job_at(const Sim *sim, int task)
{
    return task == NOBODY ? NULL : &sim->jobs[task];
}

static inline Lock *lock_at(const Sim *sim, int resource)
{
    return resource == NO_RESOURCE ? NULL : &sim->locks[resource];
}

static inline Job *running_job(const Sim *sim)
{
    return sim->runner;
}

static inline Job *pending_job(const Sim *sim, int place)
{
    return &sim->jobs[sim->pending[place]];
}

static inline Job *waiter_at(const Sim *sim, int place)
{
    return &sim->jobs[sim->waiters[place]];
}

static inline Job *blocker_of(const Sim *sim, const Job *job)
{
    return job_at(sim, job->blocker);
}

static inline Job *holder_of(const Sim *sim, int resource)
{
    return resource == NO_RESOURCE ? NULL : job_at(sim, sim->locks[resource].holder);
}

static inline const Task *task_of(const Sim *sim, const Job *job)
{
    return &sim->tasks[job->index];
}

static inline const Op *op_of(const Sim *sim, const Job *job)
{
    return &task_of(sim, job)->body[job->op];
}

static inline const Protocol *protocol_of(const Sim *sim, int resource)
{
    return sim->locks[resource].protocol;
}

/* NULL gives NOBODY. */
static inline JobId job_id(const Job *job)
{
    return job ? (JobId){job->index, job->finished + 1} : (JobId){NOBODY, 0};
}

/* Questions about the state. */

/* The job's hold on that resource, or NULL. */
Hold *hold_of(const Sim *sim, const Job *job, int resource);
/* Its holds, from the latest lock back. Begin with NULL; NULL follows the last. */
Hold *earlier_hold(const Sim *sim, const Job *job, const Hold *after);
/* The resource that it locked last among those that it holds, or NO_RESOURCE. */
int last_locked(const Sim *sim, const Job *job);
/* Whether it holds the resource, or is inside the semaphore. */
bool is_holder(const Sim *sim, const Job *job, int resource);
/* The first job other than `except` that is inside, or NULL. */
Job *first_inside(const Sim *sim, int semaphore, const Job *except);
/* The resource that it locked last, or else a semaphore that it is inside, or NO_RESOURCE. */
int innermost_section(const Sim *sim, const Job *job);
/* It is blocked at a semaphore that no other job is inside, which counts like sleeping. */
bool awaits_signal(const Sim *sim, const Job *job);
/* Marks, for each task, whether its job waits for something that can no longer come. */
void find_hopeless_waiters(const Sim *sim, bool stuck[MAX_TASKS]);
/*
 * Whether some of those wait for one another, with a signal in the cycle. The outcome is no
 * deadlock, since nobody is inside that semaphore, but the program has stopped all the same.
 */
bool sim_hangs(const Sim *sim);
/* The rule by which the job, while it runs, is not preempted; or NULL. */
const Clause *keeps_processor(const Sim *sim, const Job *job);
/* Whether `blocker` is one of the job's blockers, or inside the semaphore that blocks it. */
bool is_blocked_by(const Sim *sim, const Job *job, const Job *blocker);
/* Whether a ceiling blocks it, and not the holder of what it wants. */
bool is_kept_out(const Sim *sim, const Job *job);
/* Whether `target` is on the job's chain: its blocker, that job's blocker, and so on. */
bool chain_reaches(const Sim *sim, const Job *job, const Job *target);
/* Whether a ceiling, and not a waiter, gives it its raised priority. */
bool is_raised_by_ceiling(const Sim *sim, const Job *job);
/* Of the job that is pending, or else of the next one. */
Time release_of(const Sim *sim, const Job *job);

/* Of a loop, from a first denial to the end of that wait, the present one included. */
Time longest_wait(const Sim *sim, const Job *job, int resource);
/* The run has ended, and what the job waits for can never come. */
bool waits_for_ever(const Sim *sim, const Job *job);
/* Of a loop, between 0 and 1. A run that ends early counts on to the horizon, as it stands. */
double processor_share(const Sim *sim, const Job *job);
/* A loop that has wanted to go on for the later half of its time so far, and could not. */
bool starves(const Sim *sim, const Job *job);

/* Whether the job on the processor only spins. */
static inline bool sim_spins(const Sim *sim)
{
    return sim->running != NOBODY && sim->jobs[sim->running].state == JOB_SPINNING;
}

/* In a deadlock, or spinning. */
static inline bool is_stuck(const Job *job)
{
    return job->deadlocked || job->state == JOB_SPINNING;
}

/* Whether the last job that has left the task was aborted. */
static inline bool was_aborted(const Sim *sim, const Job *job)
{
    return task_of(sim, job)->aborts && job->finished && job->last_missed == job->finished;
}

bool sim_is_stuck(const Sim *sim); /* a deadlock or a livelock has occurred */

/* Some jobs are in a deadlock or a livelock, or hang. */
static inline bool sim_has_stopped(const Sim *sim)
{
    return sim_is_stuck(sim) || sim_hangs(sim);
}

JobState sim_job_state(const Sim *sim, const Job *job);
/* The inversion that a job suffers if time passes now, or BLOCKING_NONE. */
BlockingKind sim_inversion(const Sim *sim, const Job *job);
static inline Priority sim_ceiling(const Sim *sim)
{
    return sim->ceiling_lock == NO_RESOURCE ? PRIORITY_OMEGA
                                            : sim->locks[sim->ceiling_lock].ceiling;
}
/* Up to `room` of the jobs that wait only for the processor, the next first. Returns how many. */
int sim_ready_queue(const Sim *sim, const Job **queue, int room);
/* The rule that puts the running job ahead of a ready one, which may be NULL. */
const Clause *why_it_runs(const Sim *sim, const Job *job, const Job *rival);
/* The newest frame of a shared run-time stack: the pending job that started last, or NULL. */
const Job *sim_stack_top(const Sim *sim);
const char *outcome_name(Outcome outcome);
