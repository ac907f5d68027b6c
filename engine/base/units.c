#include "engine/base/units.h"

#include "engine/base/wide.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

static const struct {
    TimeUnit unit;
    const char *spellings[8];
} UNITS[] = {
    {{"ms", 1000000, false}, {"ms", "msec", "msecs", "millisecond", "milliseconds"}},
    {{"ns", 1, false}, {"ns", "nsec", "nanosecond", "nanoseconds"}},
    {{"us", 1000, false}, {"us", "µs", "μs", "usec", "µsec", "microsecond", "microseconds"}},
    {{"s", 1000000000, false}, {"s", "sec", "secs", "second", "seconds"}},
    {{"min", 60000000000, false}, {"min", "minute", "minutes"}},
    {{"Hz", 1000000000, true}, {"Hz"}},
    {{"kHz", 1000000, true}, {"kHz"}},
    {{"MHz", 1000, true}, {"MHz"}},
};

const TimeUnit *const MILLISECONDS = &UNITS[0].unit;

const TimeUnit *unit_named(const char *name, size_t length)
{
    /* Millihertz is not megahertz. */
    if (length == 3 && strncmp(name, "mHz", 3) == 0)
        return NULL;
    for (size_t i = 0; i < sizeof UNITS / sizeof *UNITS; i++)
        for (const char *const *spelling = UNITS[i].spellings; *spelling; spelling++)
            if (strlen(*spelling) == length && strncasecmp(*spelling, name, length) == 0)
                return &UNITS[i].unit;
    return NULL;
}

size_t unit_length(const char *text)
{
    size_t length = strncmp(text, "µ", 2) == 0 || strncmp(text, "μ", 2) == 0 ? 2 : 0;
    while (isalpha((unsigned char)text[length]))
        length++;
    return unit_named(text, length) ? length : 0;
}

/* Moves past the number and the spaces after it. */
static const char *take_number(const char **text, Time *number)
{
    char digits[64];
    size_t length = strspn(*text, "0123456789.");
    if (length == 0 || length >= sizeof digits || (*text)[length] == ',')
        return time_parse(*text, number);
    snprintf(digits, sizeof digits, "%.*s", (int)length, *text);
    *text += length + strspn(*text + length, " ");
    return time_parse(digits, number);
}

const char *quantity_parse(const char *text, const TimeUnit *in, Time *time,
                           const TimeUnit **written)
{
    *written = NULL;
    if (!time_parse(text, time))
        return NULL;
    Time above = 0;
    Time below = TIME_UNIT;
    const char *fault = take_number(&text, &above);
    if (!fault && *text == '/') {
        text += 1 + strspn(text + 1, " ");
        fault = take_number(&text, &below);
    }
    const TimeUnit *unit = unit_named(text, strlen(text));
    if (!fault && (*text == '-' || strncmp(text, "–", strlen("–")) == 0))
        return "is not a time: write a range with two dots, as in 1..3";
    if (fault || (*text && !unit))
        return fault ? fault : "is not a time such as 2, 1.5, 1/4 or 500 us";
    bool inverts = unit && unit->is_frequency;
    Wide numerator = wide_product(wide(inverts ? below : above), (unit ? unit : in)->nanoseconds);
    Wide denominator = wide_product(wide(inverts ? above : below), in->nanoseconds);
    if (wide_is_zero(denominator))
        return "is a division by 0";
    Quotient quotient = wide_quotient(wide_product(numerator, TIME_UNIT), denominator);
    if (quotient.whole > TIME_INPUT_MAX)
        return "is past the limit of 10^12";
    if (!quotient.is_exact)
        return inverts
                   ? "gives a period that does not come out in six decimal places: write a rounded "
                     "period, as in 16.667 ms for 60 Hz"
                   : "does not come out in six decimal places: round it, or scale all the times";
    *time = quotient.whole;
    *written = unit;
    return NULL;
}
