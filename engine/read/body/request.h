/* One step with a name in brackets or after an arrow: all but a duration. */
#pragma once

#include "engine/read/body/builder.h"

bool is_request(const char *text);
/* Returns where the step ends, or NULL after an error. */
const char *read_request(Body *body, const char *text, Spot spot);
