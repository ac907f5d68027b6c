/* When a note is shown: once, at the step that makes it true. */
#pragma once

#include "engine/sim/protocol.h"
#include "tui/present/text.h"

/* Where a step stands in its run. */
typedef struct {
    Time time, previous_time; /* the second is -1 for the first step */
    int64_t place;            /* among the steps of its instant, from 1 */
    bool ends_instant, ends_run;
} StepPlace;

/* `now` is the cursor's time, which may have run on past the step. */
bool note_is_due(const Note *note, const Protocol *protocol, const StepPlace *step, Time now);

/* For where there are no keys: the text up to its first sentence that says to press one. */
void add_without_keys(Text *text, const char *narration);
