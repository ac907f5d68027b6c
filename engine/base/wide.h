/* Whole numbers of 128 bits, for sums and products of times. Not every compiler has such a type. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* In two's complement. */
typedef struct {
    uint64_t high, low;
} Wide;

static inline Wide wide(int64_t number)
{
    return (Wide){number < 0 ? UINT64_MAX : 0, (uint64_t)number};
}

static inline Wide wide_sum(Wide a, Wide b)
{
    return (Wide){a.high + b.high + (a.low + b.low < a.low), a.low + b.low};
}

static inline Wide wide_difference(Wide a, Wide b)
{
    return (Wide){a.high - b.high - (a.low < b.low), a.low - b.low};
}

static inline bool wide_is_less(Wide a, Wide b)
{
    return a.high == b.high ? a.low < b.low : (int64_t)a.high < (int64_t)b.high;
}

static inline bool wide_is_zero(Wide a)
{
    return !(a.high | a.low);
}

/* The product must fit, which is asserted. That of two int64_t always does. */
Wide wide_product(Wide a, int64_t b);

typedef struct {
    int64_t whole; /* rounded towards 0; INT64_MAX or its negative if it does not fit */
    bool is_exact;
} Quotient;

/* The divisor must be above 0. */
Quotient wide_quotient(Wide dividend, Wide divisor);
