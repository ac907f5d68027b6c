/* Why a job is, or is not, running. Each function appends. */
#pragma once

#include "tui/present/words/names.h"

/* What the job is doing, or why it is not running. The second adds its blocking so far. */
void explain_state(Text *text, const Sim *sim, const Job *job);
void explain_job(Text *text, const Sim *sim, const Job *job);
/* The kinds of a job's blocking, as "3 direct, 2 uncontrolled". */
void explain_blocking(Text *text, const Time blocking[BLOCKING_KIND_COUNT]);
/* Who waits for what, from this blocked job to the end of its chain or round its cycle. */
void explain_chain(Text *text, const Sim *sim, const Job *job);
