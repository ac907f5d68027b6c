/* What every test program needs. */
#pragma once

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#include <cmocka.h>
#include <jansson.h>

#include "engine/protocols/table.h"
#include "engine/read/reader.h"
#include "engine/search/compare/difference.h"
#include "tui/present/memory.h"
#include "tui/present/words/events.h"

/* Replaces the text with what the shell command prints, and returns its exit status. */
__attribute__((format(printf, 2, 3))) int shell(Text *printed, const char *format, ...);

/* Fails the test if the scenario is refused. */
Scenario *scenario_of(const char *yaml);

void assert_contains(const char *text, const char *part);

/* Skips the test, saying why. With LOCKSTEP_SKIP_NOTHING set, as in CI, it fails instead. */
void skip_unless_required(const char *reason);

/* Fails the test if there is none, or if it draws a warning. */
Scenario *lesson_named(const char *name);

/* What the program prints with these arguments, which must be JSON and end with status 0. */
__attribute__((format(printf, 1, 2))) json_t *json_of(const char *format, ...);
double number(const json_t *object, const char *key);
const char *string(const json_t *object, const char *key);

/* Runs to the end, and fails the test at a step that breaks an invariant. */
void run_checked(Sim *sim);

/* Who runs when, as "J3 0-2, J2 2-4", with a loop's rounds joined. The caller frees it. */
char *schedule_of(Setup setup);

/* A group's setup and teardown: a scratch folder, also named by $T, and text for any test's use. */
extern char folder[];
extern Text output;
int make_folder(void **state);
int remove_folder(void **state);
void put_file(const char *name, const char *text);
