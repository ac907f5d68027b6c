/* SimSo breaks ties in its own way. */
#pragma once

#include "engine/read/reading.h"

/* Runs the scenario, and warns of the first tie that SimSo may decide the other way. */
void warn_of_simso_ties(Reading *reading);
