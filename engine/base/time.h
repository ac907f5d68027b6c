/* Exact decimal time, held as a count of millionths. */
#pragma once

#include <stdint.h>

typedef int64_t Time;

#define TIME_UNIT INT64_C(1000000)
#define TIME_NEVER INT64_MAX
/* The largest time a person may write: 10^12. */
#define TIME_INPUT_MAX (INT64_C(1000000000000) * TIME_UNIT)
/* No run passes this, so that a time in a run plus a written time cannot overflow. */
#define TIME_RUN_MAX (8 * TIME_INPUT_MAX)

typedef struct {
    char text[24];
} TimeText;

/* The shortest exact decimal. `time_text(t).text` lives to the end of its full expression. */
TimeText time_text(Time time);
TimeText number_text(int64_t number);

/* Returns NULL on success, else a static phrase that follows the quoted text ("is negative"). */
const char *time_parse(const char *text, Time *time);

static inline Time time_max(Time a, Time b)
{
    return a > b ? a : b;
}

static inline Time time_min(Time a, Time b)
{
    return a < b ? a : b;
}

Time time_gcd(Time a, Time b);

/* For values of 0 or more. These give TIME_NEVER in place of an overflow, and pass it on. */
Time time_sum(Time a, Time b);
Time time_product(Time a, int64_t b);
Time time_lcm(Time a, Time b);
