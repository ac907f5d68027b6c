/* Where two schedules of one scenario part. */
#pragma once

#include "engine/sim.h"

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
Difference first_difference(const Scenario *scenario, const Protocol *first, const Protocol *second,
                            int64_t budget);
