/* What jobs, priorities and the steps of a body are called. */
#pragma once

#include "engine/sim/sim.h"
#include "tui/present/text.h"

typedef struct {
    char text[4 * MAX_NAME_CHARACTERS + 24];
} JobName;

/* "J1" for a one-shot job, "T1#3" for a task's job or a loop's round. */
JobName job_name(const Scenario *scenario, JobId job);
/* The same where it acts. A loop is one thread there, and has no number. */
JobName actor_name(const Scenario *scenario, JobId job);
/* The same for a job of a run, which may be NULL. */
JobName name_of(const Sim *sim, const Job *job);

/* Its assigned priority, as "5", or "5→2" while it is raised. Empty where it has none now. */
JobName job_priority(const Sim *sim, const Job *job);
/* A priority, level or ceiling, which may be Ω. */
TimeText ceiling_text(const Scenario *scenario, Priority ceiling);
/* What a job's priority and its level are called under this scheduler. */
const char *priority_word(const Scenario *scenario);
const char *level_word(const Scenario *scenario);
/* What stands before the number on a chart: "p=". */
const char *priority_symbol(const Scenario *scenario);

/* Whether the bar of protocols always has it. */
bool is_main_protocol(const Protocol *protocol);

/* Appends a space and one step of a body. */
void explain_op(Text *text, const Scenario *scenario, const Op *op);

/* "R", or for a resource with several units "2 units of R". */
JobName amount_text(const Scenario *scenario, int resource, int units);
