/* Seeded numbers that are the same on every machine. */
#pragma once

#include <stdint.h>

/* From 0 to below `limit`. The multiplier and increment are Knuth's. */
static inline int random_below(uint64_t *seed, int limit)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (int)((*seed >> 33) % (uint64_t)limit);
}
