/* Small sums that layouts need. */
#pragma once

static inline int least(int a, int b)
{
    return a < b ? a : b;
}

static inline int most(int a, int b)
{
    return a > b ? a : b;
}

/* If the two limits cross, the lower one wins. */
static inline int clamp(int value, int low, int high)
{
    return most(least(value, high), low);
}
