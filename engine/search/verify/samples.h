/*
 * Single runs with values drawn from the ranges. They give first figures at once, however fine the
 * grid is. The first four have the ends of the ranges, and every value is on the grid.
 */
#pragma once

#include "engine/search/verify/ranges.h"
#include "engine/search/verify/trail.h"
#include "engine/sim/sim.h"

typedef struct {
    const Ranges *ranges;
    int32_t number; /* decides all its values */
} Sample;

/* It points to the sample, and follows its number. */
TimeSource source_of_sample(Sample *sample);

/* Of the jobs that can arrive by that time. The caller frees them. NULL if there are too many. */
Choice *choices_of_sample(const Sample *sample, Time until, size_t *count);
