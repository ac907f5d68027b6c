/* What the files of the reference share. A job is named by the index of its task. */
#pragma once

#include "tests/support/reference.h"

#include <string.h>

/* A task's oldest unfinished job. */
typedef struct {
    bool is_pending, started, spins;
    int step;
    Time done;  /* of its duration */
    Time since; /* for ties; one more just after a turn has ended */
    int start_order;
    Time wakes_at, limit;
    int wants; /* a resource or a semaphore while it is a waiter */
    Time asked_at;
    Time mark;
    int timer_order;
    bool is_inside[MOST_SEMAPHORES];
    bool is_deadlocked;
    bool timed_out;
    int kept_out_by;   /* under pcp */
    bool is_in_queue;  /* under a kernel */
    bool outranked;    /* under freertos: the holder's base priority, at its latest denial */
    Priority priority; /* under pip-restore and the kernels, whose rules depend on the past */
    struct {
        int units, order, depth;
        Priority saved; /* the priority at the lock, the ceiling left behind, or the mark */
    } holds[MOST_RESOURCES];
} State;

typedef struct {
    int jobs[CROWD + 1], count;
} JobLine;

typedef struct World World;

/* What the textbook's protocols and the kernels do in different ways. */
typedef struct {
    /* Of two ready jobs. */
    bool (*goes_before)(const World *world, int a, int b);
    int (*choose)(World *world);
    void (*make_ready)(World *world, int job);
    /* It falls asleep, finishes or is aborted. */
    void (*leave)(World *world, int job);
    void (*request)(World *world, int job);
    void (*unlock)(World *world, int job, int resource);
    /* At its limit, or before it is aborted. */
    void (*stop_waiting)(World *world, int job, bool is_aborted);
    /* It has found the count at 0, and waits. */
    void (*block_at_semaphore)(World *world, int job);
    /* The count has gone up by one. */
    void (*wake_at_semaphore)(World *world, int semaphore);
} Rules;

extern const Rules TEXTBOOK_RULES, KERNEL_RULES;

struct World {
    const Scenario *scenario;
    const char *protocol;
    const Rules *rules;
    Record *record;
    int count; /* of tasks */
    Priority levels[CROWD];
    Time now;
    int running, locks_taken, starts;
    int released[CROWD], finished[CROWD];
    State of[CROWD];
    int counts[MOST_SEMAPHORES];
    int timers_set;
    bool has_interrupted; /* in this instant */

    /* Kernels only. A priority's line is that of the first task with that level. */
    JobLine ready[CROWD], queue[MOST_RESOURCES + MOST_SEMAPHORES];
    bool calls_scheduler;
};

static inline bool under(const World *world, const char *protocol)
{
    return world->protocol[0] == protocol[0] && strcmp(world->protocol, protocol) == 0;
}

static inline Priority higher(Priority a, Priority b)
{
    return a < b ? a : b;
}

static inline const Op *step_of(const World *world, int job)
{
    return &world->scenario->tasks[job].body[world->of[job].step];
}

static inline bool is_awake(const World *world, int job)
{
    return world->of[job].is_pending && world->of[job].wakes_at == TIME_NEVER;
}

/* Its number among the semaphores, or below 0 for anything else. */
static inline int semaphore_number(const World *world, int resource)
{
    return resource - world->scenario->resource_count;
}

static inline bool wants_semaphore(const World *world, int job)
{
    return semaphore_number(world, world->of[job].wants) >= 0;
}

static inline void meet(const World *world, Rarity rarity, bool is_met)
{
    world->record->met[rarity] |= is_met;
}

/* reference_scenario.c. Instances count from 1. */

Time arrival_time(const Task *task, int instance);
Time release_time(const Task *task, int instance);
Time deadline_time(const Task *task, int instance);
Time duration_of_step(const Task *task, int instance, int step);

/* reference.c */

/* The job may be NOBODY. */
void tell(const World *world, EventKind kind, int job, int resource);
void go_to_step(World *world, int job, int step);
/* It falls asleep or waits for a signal, so under some protocols it has to start again. */
void lose_start(World *world, int job);
Priority assigned(const World *world, int job);
void take_resource(World *world, int job, Priority saved);
void return_resource(World *world, int job, int resource);
/* Whether a denial now makes it give up, and not wait. */
bool is_last_request(const World *world, int job);
void give_up(World *world, int job);
/* It is a waiter from now on. Call note_deadlock() once it is blocked. */
void deny(World *world, int job);
/* The job has just been blocked, or is NOBODY. */
void note_deadlock(World *world, int job);
void note_livelock(World *world, int job);

/* reference_waits.c. Sets of jobs have one bit a task. */

int free_units(const World *world, int resource);
unsigned holders(const World *world, int resource);
/* The first of the set, or NOBODY. */
int first_of(unsigned jobs);
/* The resource that it locked last among those that it holds, or NO_RESOURCE. */
int latest_hold(const World *world, int job);
unsigned blockers(const World *world, int job);
/* Its blockers, or the other jobs that are inside the semaphore that blocks it. */
unsigned obstacles(const World *world, int job);
bool is_blocked(const World *world, int job);
/* Through resources only, and through semaphores too. */
unsigned chain_of_locks(const World *world, int job);
unsigned chain_of(const World *world, int job);
/* The waiters that can never be served. */
unsigned hopeless_jobs(const World *world);
bool is_in_deadlock(const World *world, int job);
BlockingKind inversion_of(const World *world, int job);

/* reference_threads.c */

/* When a sleep or a limit that begins now ends. It may be now or earlier. */
Time pause_ends(const World *world, Time length);
Time rounded_to_ticks(const World *world, Time time);
bool is_tick(const World *world);
bool interrupts_at(const Interrupt *interrupt, Time time);
/* Now or later, as far as it has not come yet. With NO_RESOURCE, to any semaphore. */
bool interrupt_lies_ahead(const World *world, int semaphore);
bool can_still_signal(const World *world, int job, int semaphore);
void wait_for_semaphore(World *world, int job);
void signal_semaphore(World *world, int job, int semaphore);
void take_interrupts(World *world);
void take_turn(World *world);
/* Whether the job, which has the processor, keeps it whoever else is ready. */
bool is_kept(const World *world, int job);

/* reference_textbook.c */

Priority system_ceiling(const World *world);
/* The highest ceiling that raises the job, or PRIORITY_OMEGA. */
Priority raising_ceiling(const World *world, int job);
Priority current(const World *world, int job);
bool is_held_back(const World *world, int job);
