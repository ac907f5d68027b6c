/*
 * Seeded files that mix jobs with tasks. Offsets, periods, deadlines and jitter all differ, so that
 * a report that takes one for another shows it.
 */
#pragma once

#include "tests/support/support.h"

enum {
    MOST_IN_A_SET = 5,
    SET_RESOURCES = 3,
};

/* Every time in a set is a multiple of this. */
#define SET_GRAIN (TIME_UNIT / 2)

typedef struct {
    Text yaml;
    Scenario *scenario;
    Setup setup; /* with one of the protocols that the scenario allows */
} TaskSet;

/* It may have those of the features: sleeps, limits, units, aborts, jitter, ranges and actuals. */
TaskSet task_set_new(uint64_t seed, unsigned features);
void task_set_free(TaskSet *set);
