/* A checked scenario: what the stepper runs. */
#pragma once

#include "engine/base/units.h"

#include <stdbool.h>
#include <stddef.h>

enum {
    MAX_FILE_BYTES = 4 * 1024 * 1024,
    MAX_NESTING = 32,
    MAX_TASKS = 1024,
    MAX_RESOURCES = 256, /* semaphores included */
    MAX_SEMAPHORES = 64,
    MAX_INTERRUPTS = 1024,
    MAX_COUNT = 1000000000, /* of a semaphore */
    MAX_BODY_STEPS = 10000,
    MAX_NAME_CHARACTERS = 64,
    MAX_UNITS = 1000,
    MAX_NOTES = 1024,
    MAX_CAVEATS = 4,
    MAX_ACTUALS = 20000, /* of one task */
};

/*
 * Priorities, levels and ceilings on one scale where smaller is always higher. Under
 * `highest_priority: largest` it is the written number negated; under edf it is a Time.
 */
typedef int64_t Priority;
#define PRIORITY_OMEGA INT64_MAX
#define MAX_PRIORITY INT64_C(999999999999999999)

typedef enum {
    SCHEDULER_FIXED,
    SCHEDULER_RM,
    SCHEDULER_DM,
    SCHEDULER_EDF,
} Scheduler;

typedef enum {
    OP_RUN,
    OP_LOCK,
    OP_UNLOCK,
    OP_SLEEP,
    OP_END,
    OP_EVERY,
    OP_WAIT,
    OP_SIGNAL,
    /* Of a recursive resource that the job holds before and after. They only count a depth. */
    OP_INNER_LOCK,
    OP_INNER_UNLOCK,
} OpKind;

/* One bit a semaphore. */
typedef uint64_t SemaphoreSet;

/* One step of a body. */
typedef struct {
    OpKind kind;
    int resource;  /* index into Scenario.resources, if the step names one */
    Time duration; /* OP_RUN: above 0; the longest, if it is a range */
    Time slack;    /* OP_RUN: how much shorter the range lets it be */
    Time wait; /* as written: of a sleep or an `every`; or a request's time limit, or TIME_NEVER */
    int units; /* of a request */
    /* The index of a lock's unlock. For a wait: of the body's next signal to it, or 0. */
    int unlock;
    SemaphoreSet signals_ahead; /* from this step to the end of the body */
} Op;

static inline bool is_lock(OpKind kind)
{
    return kind == OP_LOCK || kind == OP_INNER_LOCK;
}

static inline bool is_unlock(OpKind kind)
{
    return kind == OP_UNLOCK || kind == OP_INNER_UNLOCK;
}

static inline bool is_sleep(OpKind kind)
{
    return kind == OP_SLEEP || kind == OP_EVERY;
}

static inline bool names_resource(OpKind kind)
{
    return kind != OP_RUN && kind != OP_END && !is_sleep(kind);
}

/* The release and the durations that one job has in a plain run. */
typedef struct {
    int64_t instance;
    Time release;    /* or TIME_NEVER for the usual one */
    Time *durations; /* one for each step of the body; or NULL for the usual ones */
} Actual;

/* What begins a task's next job. */
typedef enum {
    RECURS_NEVER,
    RECURS_BY_PERIOD,
    RECURS_AT_END, /* a loop, whose jobs are called rounds */
} Recurrence;

/* A one-shot job, a periodic task or a loop. */
typedef struct {
    char *name;
    int id;       /* the same in every changed version of the scenario */
    Time release; /* of the first job */
    Recurrence recurs;
    Time period;     /* 0 unless it recurs by a period */
    Time deadline;   /* relative to each release, or TIME_NEVER */
    Priority level;  /* also the assigned priority, except under edf */
    Op *body;        /* ends with OP_END, and holds nothing there */
    Time jitter;     /* how much later each release may be */
    Time blocking;   /* a term that is given for the analysis, or 0 */
    Actual *actuals; /* by instance */
    int actual_count;
    bool aborts; /* at a missed deadline */
    bool deadline_written;
    bool is_nonpreemptive;
} Task;

static inline bool is_loop(const Task *task)
{
    return task->recurs == RECURS_AT_END;
}

typedef struct {
    char *name;
    Priority ceiling;         /* PRIORITY_OMEGA if nothing locks it and the file sets none */
    Priority written_ceiling; /* or PRIORITY_OMEGA */
    int units;
    Priority *ceilings; /* with several units: one for each number of free units, from 0 up */
    const struct Protocol *protocol; /* its own, or NULL */
    bool is_recursive;
    int initial, max; /* a semaphore's count; `max` is 0 for any other */
} Resource;

typedef struct {
    Time at;       /* the first time */
    Time period;   /* or 0 */
    int semaphore; /* index into Scenario.resources */
} Interrupt;

/* What a scenario has that some protocol or analysis cannot deal with. Each is a bit. */
typedef enum {
    FEATURE_EDF = 1 << 0,
    FEATURE_SLEEP = 1 << 1, /* or an `every` */
    FEATURE_SLEEP_IN_SECTION = 1 << 2,
    FEATURE_LIMIT = 1 << 3, /* of a lock */
    FEATURE_OWN_PROTOCOL = 1 << 4,
    FEATURE_UNITS = 1 << 5,
    FEATURE_CROSSING = 1 << 6,
    FEATURE_ABORT = 1 << 7,
    FEATURE_JITTER = 1 << 8, /* or a range of releases */
    FEATURE_RANGE = 1 << 9,  /* of a duration */
    FEATURE_ACTUAL = 1 << 10,
    FEATURE_LOOP = 1 << 11,
    FEATURE_TICK = 1 << 12,
    FEATURE_SLICING = 1 << 13,
    FEATURE_EVERY = 1 << 14,
    FEATURE_SEMAPHORE = 1 << 15,
    FEATURE_WAIT = 1 << 16,
    FEATURE_WAIT_IN_SECTION = 1 << 17,
    FEATURE_INTERRUPT = 1 << 18,
    FEATURE_RECURSION = 1 << 19,
    FEATURE_NONPREEMPTIVE = 1 << 20,
    FEATURE_START_CREATED = 1 << 21,

    /* A holder can give way to a job that is not above it. */
    FEATURES_HOLDER_PAUSES = FEATURE_SLEEP_IN_SECTION | FEATURE_WAIT_IN_SECTION | FEATURE_SLICING,
    /* All that docs/lab.md describes. */
    FEATURES_OF_THREADS = FEATURE_LOOP | FEATURE_TICK | FEATURE_EVERY | FEATURE_SEMAPHORE |
                          FEATURE_RECURSION | FEATURE_NONPREEMPTIVE | FEATURE_START_CREATED,
} Feature;

/* One value of a task. */
typedef enum {
    FIELD_PRIORITY,
    FIELD_RELEASE, /* a task's offset */
    FIELD_PERIOD,
    FIELD_DEADLINE,
    FIELD_DURATION,
} FieldKind;

typedef struct {
    int task;
    FieldKind kind;
    int op; /* FIELD_DURATION: its index in the body */
} Field;

typedef enum {
    OPENS_TIMELINE,
    OPENS_PROGRAMS,
    OPENS_RULES,
    OPENS_STACK,
    OPENS_COMPARE,
    OPENS_TABLE,
    OPENS_ANOMALIES,
    OPENS_ANALYSIS,
    OPENS_QUIZ,
    OPENS_VERIFY,
    OPENS_COUNT,
} OpeningView;

extern const char *const OPENING_VIEW_NAMES[OPENS_COUNT + 1]; /* up to a NULL */

enum {
    MAX_OPENING_CHANGES = 16
};

/* How the screen first shows it. All zero is the plain timeline. */
typedef struct {
    OpeningView view;
    Time at;
    int job;                        /* the selected task, counted from 1; or 0 */
    const struct Protocol *against; /* of the run that it is compared with, or NULL */
    /* Or it is compared with the same jobs "before", in which these values were different. */
    struct {
        Field field;
        int64_t value;
    } changes[MAX_OPENING_CHANGES];
    int change_count;
} Opening;

typedef struct {
    Time at;
    int step;                        /* among those of that instant, from 1; 0 for the last */
    const struct Protocol *protocol; /* NULL: under every protocol */
    char *text;
} Note;

/* A part of the file that the reader left out or had to guess, and that may change the answer. */
typedef struct {
    char fact[160];   /* a whole sentence */
    char advice[256]; /* the same, or empty */
} Caveat;

/* All text is valid UTF-8 without control characters; only descriptions and notes hold '\n'. */
typedef struct {
    char *title;       /* never NULL; the file's name where it has no title */
    char *description; /* never NULL; may be empty */
    const struct Protocol *protocol;
    Scheduler scheduler;
    const TimeUnit *unit; /* of all its times, or NULL if they have none */
    Time horizon;         /* written or by default; TIME_NEVER for one-shot jobs without one */
    Task *tasks;          /* in file order: all jobs, then all tasks */
    int task_count;
    Resource *resources; /* those that are locked, and after them the semaphores */
    int resource_count, semaphore_count;
    Interrupt *interrupts;
    int interrupt_count;
    Time tick; /* or 0 */
    bool time_slicing, time_slicing_written;
    bool starts_as_created;
    Note *notes;
    int note_count;
    Opening opening;
    unsigned features;
    bool largest_is_highest; /* only ever set under SCHEDULER_FIXED */
    bool horizon_cut_short;  /* the default horizon ends before the schedule repeats */
    bool priorities_written, horizon_written, resources_listed;
    bool crossing_is_meant; /* so sections that cross draw no warning */
    bool highest_priority_written;
    bool is_from_table;            /* so advice must not speak of YAML's keys */
    bool section_order_is_unknown; /* some were given only as a length for each resource */
    Caveat caveats[MAX_CAVEATS];
    int caveat_count; /* those past MAX_CAVEATS are only counted */
} Scenario;

/* The length of Scenario.resources. */
static inline int named_count(const Scenario *scenario)
{
    return scenario->resource_count + scenario->semaphore_count;
}

static inline bool is_semaphore(const Scenario *scenario, int resource)
{
    return resource >= scenario->resource_count;
}

/* Empty for what is no semaphore. */
static inline SemaphoreSet semaphore_bit(const Scenario *scenario, int resource)
{
    return is_semaphore(scenario, resource)
               ? (SemaphoreSet)1 << (resource - scenario->resource_count)
               : 0;
}

/* Rounded down to a multiple of the tick, if there is one. */
static inline Time whole_ticks(const Scenario *scenario, Time time)
{
    return scenario->tick && time != TIME_NEVER ? time - time % scenario->tick : time;
}

/* NULL if out of memory. */
Scenario *scenario_copy(const Scenario *scenario);
void scenario_free(Scenario *scenario);
void task_drop_actuals(Task *task);
/* Whether the two have the same runs under each protocol. Titles and notes do not count. */
bool scenario_runs_alike(const Scenario *a, const Scenario *b);

/* Replaces the description and drops the notes and the opening. False if out of memory. */
bool scenario_replace_narration(Scenario *scenario, const char *description);

/*
 * Works out the levels, the ceilings, the features and the default horizon from what is written.
 * False if a run without a horizon could pass TIME_RUN_MAX.
 */
bool scenario_derive(Scenario *scenario);

/* Whether the horizon is the default for loops and periodic interrupts. */
bool shows_a_few_rounds(const Scenario *scenario);
/* Such a horizon follows the durations. This fixes it, so that a changed run can be compared. */
void scenario_keep_horizon(Scenario *scenario);

/* The earliest release, from which the deadline counts. Instances count from 1. */
static inline Time task_release(const Task *task, int64_t instance)
{
    return task->release + (instance - 1) * task->period;
}

/* TIME_NEVER if no time is set for that job. */
static inline Time latest_release(const Task *task, int64_t instance)
{
    if (instance > 1 && task->recurs != RECURS_BY_PERIOD)
        return TIME_NEVER;
    return time_sum(task_release(task, instance), task->jitter);
}

/* Absolute, or TIME_NEVER. */
static inline Time task_deadline(const Task *task, int64_t instance)
{
    return task->deadline == TIME_NEVER ? TIME_NEVER
                                        : task_release(task, instance) + task->deadline;
}

static inline Priority assigned_priority(const Scenario *scenario, const Task *task,
                                         int64_t instance)
{
    return scenario->scheduler == SCHEDULER_EDF ? task_deadline(task, instance) : task->level;
}

/* What a plain run takes: the earliest release and the longest duration, or the actual ones. */
Time planned_release(const Task *task, int64_t instance);
Time planned_duration(const Task *task, int64_t instance, int op);

/* With that many units free. */
static inline Priority resource_ceiling(const Resource *resource, int free_units)
{
    if (resource->ceilings)
        return resource->ceilings[free_units];
    return free_units ? PRIORITY_OMEGA : resource->ceiling;
}

/* What a body holds at some point, in the order of locking. Zero-initialise it. */
typedef struct {
    int resources[MAX_NESTING];
    int count;
} Holdings;

/* Takes one step of the body into account. */
void holdings_follow(Holdings *holdings, const Op *op);
/* The resource locked last, or -1. */
int holdings_last(const Holdings *holdings);

/* The index of the task of that name, or -1. */
int task_named(const Scenario *scenario, const char *name);
/* The same for an id. */
int task_with_id(const Scenario *scenario, int id);
/* The longest that one of its jobs can run, sleep and wait for limits. TIME_NEVER on overflow. */
Time task_span(const Task *task);
/* The number of its steps, without the end. */
int body_length(const Op *body);
/* The sum of its durations. */
Time task_work(const Task *task);
/* Of the first releases and the first interrupts. */
Time latest_start(const Scenario *scenario);
/* No run of one-shot jobs and single interrupts lasts longer. TIME_NEVER on overflow. */
Time latest_end(const Scenario *scenario);
/* Whether some job can be inside the semaphore, and so uses it like a lock. */
bool is_ever_entered(const Scenario *scenario, int semaphore);
/* How often the job holds the step's resource after that step. */
int depth_after(const Op *body, int op);
/*
 * No round of the loop takes less, on average, if a plain duration is at least `least_plain`. It is
 * 0 if the rounds could follow one another for ever within one instant.
 */
Time shortest_round(const Scenario *scenario, const Task *task, Time least_plain);

const char *scheduler_name(Scheduler scheduler);

/* A priority, level or ceiling as the user would write it. Not for PRIORITY_OMEGA. */
TimeText priority_text(const Scenario *scenario, Priority priority);

/* The number as written. Returns NULL, or a phrase as time_parse() does. */
const char *priority_parse(const char *text, int64_t *number);

/* The greatest common divisor of all its times but the horizon; one unit if all are 0. */
Time scenario_grain(const Scenario *scenario);
/* The same without the values under `actual`. */
Time scenario_written_grain(const Scenario *scenario);
/* Half of the first, where six decimal places can hold it. */
Time scenario_half_grain(const Scenario *scenario);

/* About how many jobs and rounds its tasks begin before that time. */
double scenario_jobs(const Scenario *scenario, Time until);
/* The same for interrupts, and for turns that can end at a tick. */
double scenario_interruptions(const Scenario *scenario, Time until);
double scenario_utilisation(const Scenario *scenario);
