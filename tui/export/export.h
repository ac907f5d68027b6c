/* The formats of one run. Each writes as the run goes. */
#pragma once

#include "engine/analysis/tally.h"
#include "tui/text/page.h"

typedef struct {
    Setup setup;
    Time horizon;
    FILE *out;
    bool ascii;
    bool trouble; /* set by a run with a miss, a deadlock or a livelock */
    Sim *sim;     /* while it runs; afterwards, the last run's final state */
} Run;

typedef struct {
    const char *name;
    const char *extension; /* that picks it for a file; may be NULL */
    void (*write)(Run *run);
} Format;

#define FORMAT_NAMES "text, log, summary or json"

/* NULL if there is none. */
const Format *format_named(const char *name);

/* Both run from the start, and stop early once the output has failed. */
void run_observed(Run *run, Observer observer);
Tally *run_tallied(Run *run, bool count_switches); /* the caller frees it */

/* A stretch in which one job has the processor. */
typedef struct {
    Time from, to;
    JobId job;
    bool spinning;
} Slice;

void run_slices(Run *run, void (*take)(void *context, const Slice *slice), void *context);

void export_text(Run *run);
void export_log(Run *run);
void export_summary(Run *run);
void export_json(Run *run);
