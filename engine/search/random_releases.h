/* Seeded release times, for the witnesses that no rule foresees. */
#pragma once

#include "engine/search/candidates.h"

/* Tries them until the best reaches `goal`, or the stage is spent. */
void improvise(Stage *stage, Time goal);
