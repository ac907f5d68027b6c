/* What is true of every run between two steps. */
#pragma once

#include "engine/sim/sim.h"

/* NULL if the state is sound, or else the invariant that it breaks. Too slow for every run. */
const char *sim_broken_invariant(const Sim *sim);
