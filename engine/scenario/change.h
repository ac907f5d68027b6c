/* Changing one value of a scenario. */
#pragma once

#include "engine/scenario/scenario.h"

typedef enum {
    FIELD_PRIORITY,
    FIELD_RELEASE, /* a task's offset */
    FIELD_PERIOD,
    FIELD_DEADLINE,
    FIELD_DURATION,
} FieldKind;

typedef struct {
    int task;
    FieldKind kind;
    int op; /* FIELD_DURATION: its index in the body */
} Field;

/* A task's values in the order of a file. The index may be up to below field_count(). */
int field_count(const Scenario *scenario, int task);
Field field_at(const Scenario *scenario, int task, int index);

/* Which of its body's durations this is, from 1. */
int field_step(const Scenario *scenario, Field field);

/* As a file has it: a priority as written, a job's deadline absolute or TIME_NEVER. */
int64_t field_value(const Scenario *scenario, Field field);

/* Returns NULL, or what is wrong with the value; the scenario is then fit only to be freed. */
const char *field_set(Scenario *scenario, Field field, int64_t value);
