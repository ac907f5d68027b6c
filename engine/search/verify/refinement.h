/* The searches that a user can ask for: of one grid, or from coarse to fine. */
#pragma once

#include "engine/search/verify/verification.h"

/* Of that grid alone, within that much memory. NULL if out of memory. */
Verification *verify_within(Ranges ranges, size_t memory, int64_t most_work);
/* The same within the usual limits. */
Verification *verify(Ranges ranges);

/* It has no figures yet, but knows whether the analysis proves it safe. NULL if out of memory. */
Verification *verification_of_real_values(Setup setup, bool shorter);
/*
 * Refines the grid until it is exact. A listener to progress may look at the figures meanwhile.
 * The second budget applies if the analysis or a sample has already given the verdict.
 */
void refine(Verification *verification, int64_t most_work, int64_t most_after_verdict);
