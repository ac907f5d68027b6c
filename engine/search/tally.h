/* A run's results, summed up as it goes. */
#pragma once

#include "engine/sim/sim.h"

enum {
    MAX_LISTED_JOBS = 60
};

typedef struct {
    int64_t missed, aborted;
    Time response, blocked, spun; /* the worst */
} Totals;

typedef struct {
    Sim *sim;
    int64_t switches; /* times that the processor passes to another job for some time */
    JobId last;
    int64_t job_count;               /* without the rounds of loops */
    JobResult jobs[MAX_LISTED_JOBS]; /* all of them in file order, if tally_lists_jobs() */
    Totals totals[];                 /* as Scenario.tasks */
} Tally;

/* Takes over a run at its start, and observes it. NULL if that is NULL, or out of memory. */
Tally *tally_new(Sim *sim, bool count_switches);
void tally_free(Tally *tally);
/* A livelock can end the run before any time is spent in it. */
bool tally_has_spun(const Tally *tally, int task);

/* Takes up to that many steps. True once the run has ended. */
bool tally_advance(Tally *tally, int64_t steps);
bool tally_lists_jobs(const Tally *tally);
