/* What the benchmarks share. They print figures beside their targets, and never fail on one. */
#pragma once

#include "tests/support/random.h"

double milliseconds(void);

/* The median of five. */
double time_of(void (*work)(void *context), void *context);

void print_figure(const char *what, double value, const char *unit, const char *target);
