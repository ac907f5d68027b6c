/* Small changes to release times, for the witnesses under edf. */
#pragma once

#include "engine/search/worst/candidates.h"

/* Tries them until the best reaches `goal`, or the limit of work is reached. */
void try_nearby_releases(Candidates *candidates, Time goal);
