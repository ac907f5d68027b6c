/* The model once more, as plainly as possible: one tick at a time, with nothing of the engine's. */
#pragma once

#include "tests/support/random.h"

enum {
    MOST_TICKS = 150,
    MOST_INSTANCES = 16,
};

typedef struct {
    int runner[MOST_TICKS]; /* a task, or NOBODY */
    Time blocking[CROWD][MOST_INSTANCES][BLOCKING_KIND_COUNT];
} Record;

/* All the scenario's times must be whole. */
void reference_run(const Scenario *scenario, const char *protocol, Record *record);
