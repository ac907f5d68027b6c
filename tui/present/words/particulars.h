/* What a student needs beside a table of jobs to draw their schedule. Each text begins with a
 * space. */
#pragma once

#include "engine/scenario/scenario.h"
#include "tui/present/text.h"

/* Its steps, and whether it is aborted, loops or cannot be preempted. */
void explain_task_body(Text *text, const Scenario *scenario, const Task *task);
/* What decides the schedule, and has no column. Often there is nothing. */
void explain_particulars(Text *text, const Scenario *scenario);
