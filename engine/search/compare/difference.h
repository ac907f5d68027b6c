/* Where two schedules of the same jobs part. */
#pragma once

#include "engine/sim/sim.h"

typedef enum {
    DIFFERENCE_NONE,
    DIFFERENCE_FOUND,
    DIFFERENCE_UNKNOWN, /* the same up to `at`, where the search stopped */
} DifferenceKind;

typedef struct {
    DifferenceKind kind;
    Time at;
    JobId running[2]; /* from `at` on, in each run */
    bool spinning[2];
} Difference;

/* Looks at no more than `budget` stretches of time. */
Difference first_difference(Setup first, Setup second, int64_t budget);

enum {
    /* Some milliseconds of work. */
    DIFFERENCE_BUDGET = 300000
};
