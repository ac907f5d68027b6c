/* The one sentence that says what a step is. */
#pragma once

#include "tui/present/words/names.h"

enum {
    MAX_NAMED = 3
};

/* What a step's events amount to. Zero-initialise it. */
typedef struct {
    int counts[EVENT_KIND_COUNT];
    Event first[EVENT_KIND_COUNT][MAX_NAMED];
    Event last_priority;
} StepEvents;

void step_events_add(StepEvents *events, const Event *event);
/* Call it after the step. A change of priority is left out unless `with_priority`. */
void explain_headline(Text *text, const Sim *sim, const StepEvents *events, bool with_priority);
/* Of the jobs that the headline names and that do not get the processor, the highest; or NULL. */
const Job *headline_rival(const Sim *sim, const StepEvents *events);
