/* Seeded scenarios, the same on every machine. */
#pragma once

#include "engine/base/random.h"
#include "tests/support/support.h"

enum {
    MOST_TASKS = 6,
    MOST_RESOURCES = 3,
    MOST_SEMAPHORES = 2,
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

/*
 * Jobs and tasks that crowd round few resources, with short periods, deadlines and limits, so that
 * rare rules meet. It has any features but the `unwanted` ones, and all its times are whole.
 */
Scenario *contended_scenario(uint64_t seed, unsigned unwanted);

/* The same with loops, ticks, semaphores and the rest of docs/lab.md, and a horizon of at most 40.
 */
Scenario *thread_scenario(uint64_t seed, unsigned unwanted);

/* The usual number of scenarios, or for a longer run that of LOCKSTEP_SCENARIOS. */
uint64_t sample_size(uint64_t usual);

/* Fills the first PROTOCOL_COUNT tests. The state of each is its protocol. */
void test_each_protocol(struct CMUnitTest *tests, CMUnitTestFunction test);

/* Fails the test, and prints the whole scenario, which is too long for cmocka's messages. */
__attribute__((format(printf, 2, 3))) void fail_in(const Scenario *scenario, const char *format,
                                                   ...);
