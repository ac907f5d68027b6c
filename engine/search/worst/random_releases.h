/* Seeded release times, for the witnesses that no rule foresees. */
#pragma once

#include "engine/search/worst/candidates.h"

/* Tries them until the best reaches `goal`, or the limit of work is reached. */
void try_random_releases(Candidates *candidates, Time goal);
