/* Seeded scenarios, the same on every machine. */
#pragma once

#include "tests/support/support.h"

enum {
    MOST_TASKS = 6,
    MOST_RESOURCES = 3,
};

typedef enum {
    ANY_SCENARIO, /* nested, with equal priorities, long deadlines and every scheduler */
    WITHOUT_LOCKS,
} Flavour;

/* From 0 to below `limit`. */
int random_below(uint64_t *seed, int limit);

Scenario *random_scenario(uint64_t seed, Flavour flavour);
