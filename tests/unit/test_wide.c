#include "engine/base/random.h"
#include "engine/base/wide.h"
#include "tests/support/support.h"

static void products_and_quotients_at_the_limits(void **state)
{
    (void)state;
    /* (2^63 - 1)^2 = 2^126 - 2^64 + 1 */
    Wide square = wide_product(wide(INT64_MAX), INT64_MAX);
    assert_true(square.high == (UINT64_C(1) << 62) - 1 && square.low == 1);
    assert_true(wide_quotient(square, wide(INT64_MAX)).is_exact);
    assert_true(wide_quotient(square, wide(2)).whole == INT64_MAX);
    assert_true(wide_quotient(wide_product(wide(-7), 3), wide(2)).whole == -10);
    assert_true(wide_is_less(wide_product(wide(INT64_MIN), INT64_MAX), wide(INT64_MIN)));
}

static int64_t any_size(uint64_t *seed)
{
    uint64_t bits = 0;
    for (int i = 0; i < 4; i++)
        bits = bits << 16 | (uint64_t)random_below(seed, 1 << 16);
    return (int64_t)(bits >> (2 + random_below(seed, 62))) + 1;
}

/* (a * b * c + r) / (b * c) is a, and is exact only if r is 0. */
static void division_undoes_multiplication(void **state)
{
    (void)state;
    for (uint64_t i = 0, seed = 1; i < 20000; i++) {
        int64_t a = any_size(&seed) * (i % 2 ? -1 : 1);
        int64_t b = any_size(&seed);
        int64_t rest = i % 3 ? any_size(&seed) % b : 0;
        Wide divisor = wide_product(wide(b), 1 + random_below(&seed, 7));
        Wide dividend = (a < 0 ? wide_difference : wide_sum)(wide_product(divisor, a), wide(rest));
        Quotient quotient = wide_quotient(dividend, divisor);
        assert_true(quotient.whole == a);
        assert_int_equal(quotient.is_exact, !rest);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(products_and_quotients_at_the_limits),
                                       cmocka_unit_test(division_undoes_multiplication)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
