/* Calls of real kernels, which people paste into a body. */
#pragma once

#include "engine/read/body/builder.h"

/* If the text begins with such a call, reports the step to write in its place, and is true. */
bool refuse_call(const Body *body, const char *text, Spot spot);
