/* What the benchmarks share. They print figures beside their targets, and never fail on one. */
#pragma once

#include "tests/support/random.h"

enum {
    RUNS = 5
};

double milliseconds(void);
double median(double values[RUNS]);

/*
 * Tasks shaped like those of ten-tasks.yaml, with that utilisation and about as many jobs in all.
 * Their periods are its ten, scaled, or else never repeat. The caller frees the text.
 */
Text task_set(int tasks, const char *scheduler, double load, bool repeats);

/* The median, in milliseconds. */
double time_of(void (*work)(void *context), void *context);

void print_figure(const char *what, double value, const char *unit, const char *target);
