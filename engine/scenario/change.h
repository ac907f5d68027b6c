/* Changing one value of a scenario. */
#pragma once

#include "engine/scenario/scenario.h"

bool field_exists(const Scenario *scenario, Field field);
/* A task's values in the order of a file. The index may be up to below field_count(). */
int field_count(const Scenario *scenario, int task);
Field field_at(const Scenario *scenario, int task, int index);

/* Which of its body's durations this is, from 1. */
int field_step(const Scenario *scenario, Field field);

/* As a file has it: a priority as written, a job's deadline absolute or TIME_NEVER. */
int64_t field_value(const Scenario *scenario, Field field);

/*
 * Returns NULL, or what is wrong with the value; the scenario is then fit only to be freed. A new
 * release, period or duration ends the task's chosen run (`actual`), which would hide the change.
 */
const char *field_set(Scenario *scenario, Field field, int64_t value);

/* A copy with the values that its opening says it had before. NULL if out of memory. */
Scenario *scenario_before(const Scenario *scenario);
/* Whether nothing but their durations tells the two bodies apart. */
bool have_same_steps(const Scenario *a, const Task *of_a, const Scenario *b, const Task *of_b);
/* Whether the two have the same tasks in the same order, each with the same steps. */
bool have_same_shape(const Scenario *a, const Scenario *b);
/* Whether that job has another duration at that step in the other version of the scenario. */
bool duration_differs(const Scenario *scenario, const Scenario *other, int index, int64_t instance,
                      int op);
