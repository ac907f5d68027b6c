/* The cases in tests/recorded, or in the folder that LOCKSTEP_RECORDED names. */
#pragma once

#include "tests/support/support.h"

/* Calls `check` with each line of NAME.jsonl and its scenario. Returns their number. */
int each_recorded_case(const char *name,
                       void (*check)(const json_t *line, Scenario *scenario, const void *context),
                       const void *context);

/* TIME_NEVER for null. */
Time time_in(const json_t *number);
