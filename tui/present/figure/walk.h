/* Going through a figure's run, or through its two runs together, one step at a time. */
#pragma once

#include "tui/present/figure/figure.h"
#include "tui/present/words/notes.h"
#include "tui/present/words/step.h"

enum {
    LOWER_RUN, /* or the only one */
    UPPER_RUN,
};

/* Where the walk stands. The steps of two runs pair by time, then by place within the instant. */
typedef struct {
    Time time;
    int64_t steps[2]; /* that each run has taken */
} Stop;

typedef struct {
    Sim *sim;
    Sim *ahead; /* by one step */
    StepWords words;
    StepPlace place;
    bool has_moved; /* to reach this stop */
} WalkedRun;

typedef struct {
    WalkedRun runs[2];
    int run_count;
    int index; /* of the stop; 0 is before any step */
    Stop stop;
} Walk;

Walk walk_start(const Figure *figure);
/* False, with nothing changed, at the end or where a page has no room for more. */
bool walk_on(Walk *walk);
bool walk_has_ended(const Walk *walk);
void walk_free(Walk *walk);

typedef struct {
    Stop *list;
    int count;
    bool is_cut;
} Stops;

/* The caller frees the list. */
Stops stops_of(const Figure *figure);
/* These give the first such stop, or the count. */
int first_stop_after(const Stops *stops, Time time);
int first_stop_with_step(const Stops *stops, int run, int64_t step);
