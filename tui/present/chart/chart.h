/* What happened in a window of time, as spans and marks, before any of it is drawn. */
#pragma once

#include "engine/sim/sim.h"
#include "tui/present/chart/scale.h"

/* A stretch in which nothing changes for one job, or for the system ceiling. */
typedef struct {
    Time from, to;
    JobState state;
    BlockingKind inversion;
    int resource; /* of a job's innermost section, or NO_RESOURCE */
    bool nested, deadlocked;
    Priority priority; /* a job's if raised, or the system ceiling; else PRIORITY_OMEGA */
} Span;

/* Those from MARK_UNLOCK on are events of the run, and stand above the bar. */
typedef enum {
    MARK_RELEASE,
    MARK_FINISH,
    MARK_DEADLINE,
    MARK_UNLOCK,
    MARK_LOCK,
    MARK_TAKE,
    MARK_SIGNAL,
    MARK_INTERRUPT, /* on the lane of the job that it is for */
    MARK_DENY,
    MARK_LOST_SIGNAL,
    MARK_TIMEOUT,
    MARK_GIVE_UP,
    MARK_MISS,
    MARK_ABORT,
    MARK_KIND_COUNT,
} MarkKind;

typedef struct {
    Time at;
    MarkKind kind;
    int resource;
    int64_t step; /* at which it happens; 0 if it is known in advance */
    int units;    /* of a resource that has several; else 0 */
    bool is_current;
} Mark;

/* A signal, from the task that sends it to the one that it wakes. */
typedef struct {
    Time at;
    int from, to;
    int semaphore;
    int64_t step;
} Link;

typedef struct {
    Span *spans;
    Mark *marks;
    size_t span_count, span_capacity, mark_count, mark_capacity;
    bool is_recorded;
} Lane;

typedef struct {
    const Scenario *scenario;
    Time from, to;
    int64_t current_step; /* whose marks stand out, or 0; set it before recording */
    int *recorded;        /* the tasks whose lanes are filled in */
    int recorded_count;
    const Sim *sim; /* while it is recorded */
    Lane *jobs;     /* as Scenario.tasks */
    Lane ceiling;
    Link *links; /* only between lanes that are recorded */
    size_t link_count, link_capacity;
} Chart;

/* A chart of [from, to) that holds only what is known in advance: releases and deadlines. */
Chart chart_new(const Scenario *scenario, Time horizon, Time from, Time to);
/* The same with only the lanes of those tasks, as far as the scenario has them. */
Chart chart_of_lanes(const Scenario *scenario, Time horizon, Window window, const int *tasks,
                     int count);
void chart_free(Chart *chart);

/*
 * Runs on from before the window, to `until` or the window's end, taking no step past `last_step`.
 * A run that ends stuck is drawn on to that time.
 */
void chart_record(Chart *chart, Sim *sim, Time until, int64_t last_step);

/* For a chart that no run records. Spans come in the order of time. */
void chart_add_mark(Chart *chart, int task, Mark mark);
void lane_add_span(Lane *lane, Span span);

/* If the system ceiling has changed at this very instant, its plot shows that up to `to`. */
void chart_show_new_ceiling(Chart *chart, const Sim *sim, Time to);
/* Only those that fall on the next release, where they would seem to belong to the new job. */
void chart_drop_past_deadlines(Chart *chart, Time now);
void chart_keep_releases_only(Chart *chart);

/* The span at `*index` joined with those after it that have its priority. Moves the index on. */
Span next_priority_span(const Lane *lane, size_t *index);
bool chart_shows_mark(const Chart *chart, MarkKind kind);
bool lane_is_raised(const Lane *lane);
