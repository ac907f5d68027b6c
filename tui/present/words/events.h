/* Sentences, made from events only when they are shown. Each function appends, without newlines. */
#pragma once

#include "tui/present/words/job.h"

/* What happened, and why. Call it from the observer, while the state matches the event. */
void explain_event(Text *text, const Sim *sim, const Event *event);
/* How a run has ended. */
void explain_end(Text *text, const Sim *sim);
