/* One run that is being written out, and the ways to go through it. */
#pragma once

#include "engine/search/tally.h"
#include "tui/present/cells/page.h"
#include "tui/present/figure/figure.h"

typedef struct {
    Figure figure; /* what to run, and how to draw it */
    bool by_job;   /* CSV has a row for each job, not for each slice */
    FILE *out;
    bool ascii;
    bool trouble;        /* set by a run with a miss, a deadlock or a livelock */
    const char *warning; /* about what was written, or NULL */
    Sim *sim;            /* while it runs; afterwards, the last run's final state */
} Export;

/* The whole run, to standard output. */
Export export_of(Setup setup);

/* Both run from the start, and stop early once the output has failed. */
void run_observed(Export *export, Observer observer);
Tally *run_tallied(Export *export, bool count_switches); /* the caller frees it */

/* A stretch in which one job has the processor. */
typedef struct {
    Time from, to;
    JobId job;
    bool spinning;
} Slice;

void run_slices(Export *export, void (*take)(void *context, const Slice *slice), void *context);
