/* Sentences, made from events only when they are shown. Each function appends, without newlines. */
#pragma once

#include "tui/present/words/job.h"

/* What happened, and why. Call it from the observer, while the state matches the event. */
void explain_event(Text *text, const Sim *sim, const Event *event);
/* How a run has ended. */
void explain_end(Text *text, const Sim *sim);

/* The part of that about deadlocks, livelocks and misses. */
void explain_what_went_wrong(Text *text, const Sim *sim);
/* Names a new inversion that no denial or holding back has explained, and returns its victim or
 * NULL. */
const Job *explain_indirect_inversion(Text *text, const Sim *sim, const Event *dispatch);

/* How a run has ended, in a few words without a full stop. */
const char *ending_words(const Sim *sim);
