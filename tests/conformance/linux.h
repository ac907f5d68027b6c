/* Lets Linux decide jobs and loops, with SCHED_FIFO threads, pthread mutexes and semaphores. */
#pragma once

#include "tests/support/random.h"

enum {
    MOST_TICKS = 8192
};

#define TICK (TIME_UNIT / 16)

/* Who ran in each tick, as a letter, or '.' for nobody. */
typedef struct {
    char ticks[MOST_TICKS];
} Trace;

/* Up to that time. It skips the test if real-time scheduling is not permitted. */
Trace linux_trace(Setup setup, Time until);
