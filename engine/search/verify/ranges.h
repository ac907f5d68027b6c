/* The values that a scenario's releases and durations can take. */
#pragma once

#include "engine/sim/protocol.h"

#include <assert.h>

typedef struct {
    Setup setup;
    Time step;
    bool shorter; /* each plain duration is a range from one step up */
} Ranges;

/* With the usual step. */
static inline Ranges ranges_of(Setup setup, bool shorter)
{
    return (Ranges){setup,
                    shorter ? scenario_half_grain(setup.scenario) : scenario_grain(setup.scenario),
                    shorter};
}

static inline bool has_ranges(const Scenario *scenario)
{
    return scenario->features & (FEATURE_JITTER | FEATURE_RANGE);
}

/* Whether the step fails to divide some of the times, so that the runs are only a sample. */
static inline bool is_sample(const Ranges *ranges)
{
    assert(ranges->step > 0);
    return scenario_grain(ranges->setup.scenario) % ranges->step != 0;
}

static inline Time shortest_duration(const Ranges *ranges, const Op *op)
{
    if (ranges->shorter && !op->slack)
        return time_min(ranges->step, op->duration);
    return op->duration - op->slack;
}

/* The first value above `after`, of the range from `least` to `most`. That must be above it. */
static inline Time value_after(const Ranges *ranges, Time least, Time most, Time after)
{
    if (after < least)
        return least;
    return time_min(most, after + ranges->step - (after - least) % ranges->step);
}
