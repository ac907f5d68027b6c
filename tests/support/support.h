/* What every test program needs. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#include <cmocka.h>

#include "engine/scenario/reader.h"
#include "tui/memory.h"
#include "tui/text/explain.h"

/* Replaces the text with what the shell command prints, and returns its exit status. */
__attribute__((format(printf, 2, 3))) int shell(Text *output, const char *format, ...);

/* Fails the test if the scenario is refused. */
Scenario *scenario_of(const char *yaml);

void assert_contains(const char *text, const char *part);

/* A seeded number from 0 to below `limit`, the same on every machine. */
int random_below(uint64_t *seed, int limit);
