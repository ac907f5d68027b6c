/* The search for durations that, made shorter, make some job finish later or never. */
#pragma once

#include "engine/scenario/change.h"
#include "engine/search/compare/shifts.h"

typedef struct {
    Field duration;
    Time from, to;
    Shift victim;
    Time delay; /* for ranking: of a victim that the horizon cuts off, only what is certain */
} Anomaly;

typedef struct {
    Anomaly *found; /* one for each duration and victim task, ranked */
    size_t count, capacity;
    size_t most_kept; /* set it before the search to keep only the worst; 0 keeps all */
    size_t left_out, failures_left_out;
    Time spacing;       /* of the values tried */
    bool thinned;       /* not every multiple of the spacing is tried */
    bool cut;           /* nor is every duration */
    Baseline *baseline; /* if it is not whole, only that beginning of the run is searched */
    int64_t tried, total;

    Scenario *scenario; /* a copy, changed for each try */
    Sim *sim;
    void *arrival; /* the saved run, just before a task's first job arrives */
    int arrival_of;
    Shift *shifts;
    size_t *entry_of; /* for each victim: its entry for the current duration, plus 1 */
    Field field;
    int64_t most_each, tried_here;
} AnomalySearch;

/* NULL if out of memory. */
AnomalySearch *search_new(Setup setup);
void search_free(AnomalySearch *search);

/* Works for some milliseconds. If it keeps all, it ranks them only at the end. False if out of
 * memory. */
bool search_advance(AnomalySearch *search);
bool search_is_done(const AnomalySearch *search);
bool search_is_sampled(const AnomalySearch *search);

/* When the victim finishes if the anomaly's duration has this value; TIME_NEVER if it does not. */
Time search_finish_at(AnomalySearch *search, const Anomaly *anomaly, Time value);

/* A miss or a deadlock that the original run does not have. */
bool anomaly_causes_failure(const Anomaly *anomaly);
