/* Priorities that are probably meant the other way round. */
#pragma once

#include "engine/sim/protocol.h"

/* A warning if that protocol's kernel counts priorities the other way than the file does, or NULL.
 */
const char *doubt_about_priorities(const Scenario *scenario, const Protocol *protocol);
