/* The chart of one run as plain text. */
#pragma once

#include "engine/sim.h"

#include <stdio.h>

/* With its legend. Of a run too long to draw it takes the beginning, and says so. */
void chart_print(FILE *out, const Scenario *scenario, const Protocol *protocol, Time horizon,
                 int width, bool ascii);
