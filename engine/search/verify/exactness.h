/*
 * When a grid is fine enough to stand for all real values. docs/verify.md gives the argument.
 *
 *   1. The grain g divides every time of the scenario, the horizon included.
 *   2. Where no run has a pending job, one stretch ends and an independent one begins.
 *   3. Let n be the most ranged values in one stretch. A step of g/k with k > n is exact.
 *   4. An extreme finish on that grid, rounded outward to a multiple of g, is then the limit.
 *   5. None of this holds with a sleep or a time limit, or with rounds that can be ever shorter.
 */
#pragma once

#include "engine/search/verify/verification.h"

/* Rule 1. */
Time exact_grain(const Scenario *scenario);
/* Rules 2 and 3, from the finishes that a complete search has found. -1 if out of memory. */
int64_t ranged_values_in_a_stretch(const Verification *verification);
/* The largest step g/k with k > n that six decimal places can hold, or 0. */
Time step_finer_than(Time grain, int64_t n);
/* Rule 5. */
bool has_timed_waits(const Scenario *scenario);

/* Rule 4. */
typedef struct {
    Time time;
    bool is_reached;
} Limit;

/* With a grain of 0, or for TIME_NEVER, the value itself. */
Limit upper_limit(Time latest, Time grain);
Limit lower_limit(Time earliest, Time grain);
