/* Why less work makes a job later: the decision that went the other way. */
#pragma once

#include "engine/search/anomalies/anomalies.h"

/* All of it describes the changed run. */
typedef struct {
    /* The shortened duration ends, for the last time before the decision. */
    JobId shortened;
    Time ends_at;

    /* The culprit gets a resource, or else the processor, sooner than it did. */
    JobId culprit; /* NOBODY if no single decision stands out */
    int resource;  /* or NO_RESOURCE */
    Time at;

    /* The victim, or a job that delays it in turn, is kept waiting by that. */
    JobId overtaken;
    Time overtaken_release;
    JobId prolonger; /* runs meanwhile, and has no part in that wait; or NOBODY */

    Time stuck_at; /* when the run deadlocks or livelocks, or TIME_NEVER */
    Outcome outcome;
    /* The changed run loses more signals than the original. This is the first, or TIME_NEVER. */
    Time lost_at;
    int lost; /* its semaphore */
} Cause;

/* `after` is `before` with the anomaly's duration shortened. False if out of memory. */
bool anomaly_cause(Setup before, Setup after, const Anomaly *anomaly, Cause *cause);
