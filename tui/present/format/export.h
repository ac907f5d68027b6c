/* The formats of one run. Each writes as the run goes. */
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
} Run;

/* The whole run, to standard output. */
Run run_of(Setup setup);

typedef enum {
    FORMAT_DATA,
    FORMAT_CHART,
    FORMAT_FIGURE,
} FormatKind;

typedef struct {
    const char *name;
    const char *extension; /* that picks it for a file; may be NULL */
    FormatKind kind;
    void (*write)(Run *run);
} Format;

#define FORMAT_NAMES "text, log, summary, json, csv, svg or tikz"
#define FORMAT_EXTENSIONS ".svg, .tex, .csv, .json, .txt or .log"

/* NULL if there is none. */
const Format *format_named(const char *name);
const Format *format_of_file(const char *path);

enum {
    MAX_SLIDES = 999
};

/* Both set errno if they fail. The second numbers its files, and returns how many, or -1. */
bool export_file(Run *run, const Format *format, const char *path, bool replace);
int export_steps(Run *run, const Format *format, const char *path, bool replace);
const char *export_failure(int error);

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
void export_csv(Run *run);
void export_svg(Run *run);
void export_tikz(Run *run);
