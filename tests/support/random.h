/* Seeded scenarios, the same on every machine. */
#pragma once

#include "engine/base/random.h"
#include "tests/support/support.h"

enum {
    MOST_TASKS = 6,
    MOST_RESOURCES = 3,
    CROWD = 20,
};

typedef enum {
    ANY_SCENARIO, /* nested, with equal priorities, long deadlines and every scheduler */
    WITHOUT_LOCKS,
    CROWDED,            /* with CROWD jobs or tasks */
    WITHOUT_TIES,       /* one-shot jobs whose priorities and releases all differ, in sixteenths */
    BEYOND_THE_LECTURE, /* with one or more of the features that the lecture does not have */
    LIKE_POSIX,         /* as WITHOUT_TIES, with those of them that pthread mutexes have */
} Flavour;

Scenario *random_scenario(uint64_t seed, Flavour flavour);
