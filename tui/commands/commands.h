/* The command line. */
#pragma once

#include "engine/scenario/scenario.h"
#include "tui/terminal/terminal.h"

enum {
    STATUS_OK = 0,
    STATUS_CHECK_FAILED = 1,
    STATUS_ERROR = 2,
};

typedef struct {
    bool run, list, help, version, check;
    const char *scenario, *format;
    const Protocol *protocol;
    Time until; /* or TIME_NEVER */
    DisplayOptions display;
} Options;

/* Prints "lockstep: BEFORE 'QUOTED'AFTER" with the user's text made harmless, and is false. */
bool complain(const char *before, const char *quoted, const char *after);

bool options_parse(Options *options, int count, char **arguments);
void print_usage(void);

/* Prints errors and warnings. NULL for bad input. The caller frees `*warnings`. */
Scenario *load_scenario(const Options *options, char **warnings);

int command_list(void);
int command_run(const Options *options, const Scenario *scenario);
