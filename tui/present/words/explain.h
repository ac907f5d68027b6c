/* Sentences, made from events and state only when they are shown. UTF-8; no newlines. */
#pragma once

#include "engine/search/difference.h"
#include "engine/sim/sim.h"
#include "tui/present/text.h"

typedef struct {
    char text[4 * MAX_NAME_CHARACTERS + 24];
} JobName;

/* "J1" for a one-shot job, "T1#3" for a task's. */
JobName job_name(const Scenario *scenario, JobId job);

/* Appends the event's sentence. Call it from the observer, while the state matches the event. */
void explain_event(Text *text, const Sim *sim, const Event *event);

/* The rule behind an event as one general sentence, without "Rule: "; NULL if there is none. */
const char *explain_rule(const Scenario *scenario, const Event *event);

/* Of the events in one step, the rule of the heaviest is the one shown. */
int rule_weight(const Event *event);

/* Append what the job is doing, or why it is not running. The second adds its blocking so far. */
void explain_state(Text *text, const Sim *sim, const Job *job);
void explain_job(Text *text, const Sim *sim, const Job *job);

/* Appends how a run has ended. */
void explain_end(Text *text, const Sim *sim);

/*
 * Appends where the schedule under `now` first differs from that under `before` (running[0]), or,
 * if that is NULL, from the schedule before a change.
 */
void explain_difference(Text *text, const Scenario *scenario, const Protocol *before,
                        const Protocol *now, const Difference *difference);

/* Appends the kinds of a job's blocking, as "3 direct, 2 uncontrolled". */
void explain_blocking(Text *text, const Time blocking[BLOCKING_KIND_COUNT]);

/* Appends who waits for what, from this blocked job to the end of its chain or round its cycle. */
void explain_chain(Text *text, const Sim *sim, const Job *job);

/* Appends a space and one step of a body. */
void explain_op(Text *text, const Scenario *scenario, const Op *op);

/* A priority, level or ceiling, which may be Ω. */
TimeText ceiling_text(const Scenario *scenario, Priority ceiling);

/* What a job's priority and its level are called under this scheduler. */
const char *priority_word(const Scenario *scenario);
const char *level_word(const Scenario *scenario);
