#include "engine/base/wide.h"

#include <assert.h>

static bool is_negative(Wide a)
{
    return a.high >> 63;
}

static Wide negated_if(bool negates, Wide a)
{
    return negates ? wide_difference(wide(0), a) : a;
}

static Wide full_product(uint64_t a, uint64_t b)
{
    const uint64_t half = UINT32_MAX;
    uint64_t lowest = (a & half) * (b & half);
    uint64_t first = (a >> 32) * (b & half) + (lowest >> 32);
    uint64_t second = (a & half) * (b >> 32) + (first & half);
    return (Wide){(a >> 32) * (b >> 32) + (first >> 32) + (second >> 32), a * b};
}

Wide wide_product(Wide a, int64_t b)
{
    Wide size = negated_if(is_negative(a), a);
    uint64_t factor = negated_if(b < 0, wide(b)).low;
    Wide product = full_product(size.low, factor);
    Wide upper = wide_sum(full_product(size.high, factor), (Wide){0, product.high});
    assert(!upper.high && upper.low <= INT64_MAX);
    product.high = upper.low;
    return negated_if(is_negative(a) != (b < 0), product);
}

static Wide doubled(Wide a, uint64_t last_bit)
{
    return (Wide){a.high << 1 | a.low >> 63, a.low << 1 | last_bit};
}

/* Long division, one bit at a time. The dividend is not negative. */
static Wide divide(Wide dividend, Wide divisor, Wide *rest)
{
    if (!dividend.high && !divisor.high) {
        *rest = (Wide){0, dividend.low % divisor.low};
        return (Wide){0, dividend.low / divisor.low};
    }
    *rest = wide(0);
    for (int bit = 0; bit < 128; bit++) {
        *rest = doubled(*rest, dividend.high >> 63);
        bool fits = !wide_is_less(*rest, divisor);
        *rest = fits ? wide_difference(*rest, divisor) : *rest;
        dividend = doubled(dividend, fits);
    }
    return dividend;
}

Quotient wide_quotient(Wide dividend, Wide divisor)
{
    assert(wide_is_less(wide(0), divisor));
    Wide rest;
    Wide size = divide(negated_if(is_negative(dividend), dividend), divisor, &rest);
    int64_t whole = wide_is_less(size, wide(INT64_MAX)) ? (int64_t)size.low : INT64_MAX;
    return (Quotient){is_negative(dividend) ? -whole : whole, wide_is_zero(rest)};
}
