/* One pass over runs. Each adds what it finds to the figures that are already known. */
#pragma once

#include "engine/search/verify/verification.h"

/* With no figures yet. It has no jobs if they would take more than that. NULL if out of memory. */
Verification *verification_new(Ranges ranges, size_t memory);

/* Every run on the grid with that step. */
Explored pass_over_grid(Verification *verification, Time step, int64_t most_work);
/* Samples of the first grid, for about that many steps of the stepper. */
void pass_over_samples(Verification *verification, int64_t most_steps);
