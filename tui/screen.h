/* The interactive screen. */
#pragma once

#include "engine/scenario/scenario.h"
#include "tui/terminal/terminal.h"

/*
 * Takes over the scenario; with NULL, starts at the list of examples. `protocol` may be NULL for
 * the scenario's own. `warnings` may be NULL. Returns the exit status.
 */
int screen_run(Scenario *scenario, const Protocol *protocol, const char *warnings,
               const DisplayOptions *options);
