/* Response times and load tests, once the blocking terms are known. */
#pragma once

#include "engine/analysis/analysis.h"

void bound_fixed_responses(Analysis *analysis);
void bound_edf_responses(Analysis *analysis);
void test_loads(Analysis *analysis);

/* Whether the other counts against the task with fixed priorities: it is at or above it. */
bool interferes(const Scenario *scenario, int other, int task);

/* How many jobs it can release in a window of that length, which is above 0. */
static inline int64_t releases_in(const Task *task, Time window)
{
    return task->period ? (time_sum(window, task->jitter) - 1) / task->period + 1 : 1;
}

/* One round of the iteration for job `job` of the busy period, from 0. TIME_NEVER on overflow. */
Time next_window(const Analysis *analysis, int task, int64_t job, Time window);

/* The utilisation of the tasks at or above that level, against 1: below 0, 0, or above 0. */
int compare_load(const Analysis *analysis, Priority level, Time *hyperperiod);
