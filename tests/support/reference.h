/* The model once more, as plainly as possible: one tick at a time, with nothing of the engine's. */
#pragma once

#include "tests/support/random.h"

enum {
    MOST_TICKS = 150,
    MOST_INSTANCES = 44,
    MOST_HAPPENINGS = 8000,
};

/* A task's pending job while a tick passes. All zero if it has none. */
typedef struct {
    JobState state;
    int instance, step;
    int place; /* if it is ready: how many ready jobs go before it */
    Priority current;
    int units[MOST_RESOURCES];
    unsigned blockers; /* one bit a task */
    BlockingKind inversion;
} JobRecord;

typedef struct {
    Priority ceiling;
    int counts[MOST_SEMAPHORES];
    int stack_top; /* the pending job that started last, or NOBODY */
    JobRecord jobs[CROWD];
} TickRecord;

/* Of a loop, at the end. */
typedef struct {
    Time ran;
    Time longest_waits[MOST_RESOURCES + MOST_SEMAPHORES];
} LoopRecord;

/* An event that the rules speak of. */
typedef struct {
    Time time;
    EventKind kind;
    JobId job;
    int resource;
} Happening;

/* What a sample has to contain if it is to test the rules that seldom apply. */
typedef enum {
    RARITY_TIE,
    RARITY_QUEUED_JOB,
    RARITY_DELAYED_RELEASE,
    RARITY_SKIPPED_DURATION,
    RARITY_FINISH_AT_DEADLINE,
    RARITY_FAILED_TRYLOCK,
    RARITY_DENIED_AGAIN_WITH_LIMIT,
    RARITY_GRANT_AFTER_LIMIT,
    RARITY_CYCLE_WITH_LIMIT,
    RARITY_ABORTED_HOLDER,
    RARITY_ABORTED_WAITER,
    RARITY_ABORTED_WOKEN_WAITER,
    RARITY_ABORTED_SLEEPER,
    RARITY_ABORTED_IN_DEADLOCK,
    RARITY_RAISED_SLEEPER,
    RARITY_SEVERAL_BLOCKERS,
    RARITY_CROSSED_UNLOCK,
    RARITY_MIXED_PROTOCOLS,
    /* Of threads. */
    RARITY_TURN,
    RARITY_STOLEN_SIGNAL,
    RARITY_SKIPPED_SIGNAL,
    RARITY_LATE_DEADLOCK,
    RARITY_KEPT_PROCESSOR,
    RARITY_COUNT,
} Rarity;

typedef struct {
    TickRecord ticks[MOST_TICKS];
    JobResult results[CROWD][MOST_INSTANCES]; /* instance 0 for a job that was never released */
    LoopRecord loops[CROWD];
    Time end, stuck_at;
    Outcome outcome;
    bool met[RARITY_COUNT];
    int happening_count;
    Happening happenings[MOST_HAPPENINGS];
} Record;

void record_clear(Record *record);
void record_add(Record *record, Happening happening);

/* All the scenario's times must be whole, and the horizon at most MOST_TICKS. */
void reference_run(const Scenario *scenario, const char *protocol, Time horizon, Record *record);

/* What follows from the written scenario. */

Priority reference_level(const Scenario *scenario, int task);
Priority reference_ceiling(const Scenario *scenario, int resource, int free_units);
/* The one that holds if none is written. All periods must be whole. */
Time reference_horizon(const Scenario *scenario);
bool reference_refuses(const Scenario *scenario, const char *protocol);

/* Each of the names has a space before and after it. */
bool is_among(const char *protocol, const char *names);
