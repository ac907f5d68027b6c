/* The values that a scenario's releases and durations can take. */
#pragma once

#include "engine/sim/protocol.h"

#include <assert.h>

typedef struct {
    Setup setup;
    Time step;
    bool shorter; /* each plain duration is a range from one step up */
} Ranges;

/* With the coarsest grid for that grain. On the grain itself, one grain could not be shorter. */
static inline Ranges ranges_within(Setup setup, Time grain, bool shorter)
{
    return (Ranges){setup, shorter && grain % 2 == 0 ? grain / 2 : grain, shorter};
}

static inline Ranges ranges_of(Setup setup, bool shorter)
{
    return ranges_within(setup, scenario_written_grain(setup.scenario), shorter);
}

static inline bool has_ranges(const Scenario *scenario)
{
    return scenario->features & (FEATURE_JITTER | FEATURE_RANGE);
}

static inline bool has_several_runs(const Ranges *ranges)
{
    return ranges->shorter || has_ranges(ranges->setup.scenario);
}

/* In each of the task's jobs. */
static inline int ranged_values_of(const Ranges *ranges, const Task *task)
{
    int count = task->jitter > 0;
    for (const Op *op = task->body; op->kind != OP_END; op++)
        count += op->kind == OP_RUN && (op->slack || ranges->shorter);
    return count;
}

/* Whether the step fails to divide some of the times, so that the runs are only a sample. */
static inline bool is_sample(const Ranges *ranges)
{
    assert(ranges->step > 0);
    return scenario_written_grain(ranges->setup.scenario) % ranges->step != 0;
}

static inline Time shortest_duration(const Ranges *ranges, const Op *op)
{
    if (ranges->shorter && !op->slack)
        return time_min(ranges->step, op->duration);
    return op->duration - op->slack;
}

/* No more of its jobs or rounds can begin before that time. */
static inline int64_t most_jobs_before(const Ranges *ranges, const Task *task, Time time)
{
    if (task->release >= time)
        return 0;
    if (!is_loop(task))
        return task->period ? (time - task->release - 1) / task->period + 1 : 1;
    /* The first sleep can be short by a tick, and the last round need not end. */
    return 2 + (time - task->release) / shortest_round(ranges->setup.scenario, task,
                                                       ranges->shorter ? ranges->step : TIME_NEVER);
}

/* The shorter the durations, the more rounds there are, so the grid decides their number. */
static inline bool has_countless_rounds(const Ranges *ranges)
{
    return ranges->shorter && ranges->setup.scenario->features & FEATURE_LOOP;
}

/* The first value above `after`, of the range from `least` to `most`. That must be above it. */
static inline Time value_after(const Ranges *ranges, Time least, Time most, Time after)
{
    if (after < least)
        return least;
    return time_min(most, after + ranges->step - (after - least) % ranges->step);
}
