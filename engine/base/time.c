#include "engine/base/time.h"

#include <string.h>

/* Long logs print millions of numbers, and printf took most of their time. */
static TimeText decimal_text(int64_t number, int places)
{
    char backwards[sizeof(TimeText)];
    int count = 0;
    uint64_t rest = number < 0 ? -(uint64_t)number : (uint64_t)number;
    for (; places > 0 && rest % 10 == 0; places--)
        rest /= 10;
    for (int place = 0; rest || place <= places; place++, rest /= 10) {
        if (places && place == places)
            backwards[count++] = '.';
        backwards[count++] = (char)('0' + rest % 10);
    }
    if (number < 0)
        backwards[count++] = '-';
    TimeText out = {""};
    for (int i = 0; i < count; i++)
        out.text[i] = backwards[count - 1 - i];
    return out;
}

TimeText time_text(Time time)
{
    return decimal_text(time, 6);
}

TimeText number_text(int64_t number)
{
    return decimal_text(number, 0);
}

const char *time_parse(const char *text, Time *time)
{
    const char *const digits = "0123456789";
    const char *const too_large = "is past the limit of 10^12";
    size_t whole = strspn(text, digits);
    size_t places = text[whole] == '.' ? strspn(text + whole + 1, digits) : 0;
    const char *rest = text + whole + (text[whole] == '.') + places;
    if (whole + places == 0)
        return text[0] == '-' ? "is negative" : "is not a number such as 2 or 1.5";
    if (*rest == '/')
        return "is a fraction: write a decimal, as in 0.5";
    if (*rest)
        return *rest == ',' ? "has a comma: write a decimal point, as in 1.5"
                            : "is not a plain decimal: leave out units and exponents";
    Time value = 0;
    for (size_t i = 0; i < whole; i++) {
        value = value * 10 + (text[i] - '0');
        if (value > TIME_INPUT_MAX / TIME_UNIT)
            return too_large;
    }
    value *= TIME_UNIT;
    Time weight = TIME_UNIT;
    for (size_t i = 0; i < places; i++) {
        int digit = text[whole + 1 + i] - '0';
        weight /= 10;
        if (digit && !weight)
            return "is past the limit of six decimal places";
        value += digit * weight;
    }
    if (value > TIME_INPUT_MAX)
        return too_large;
    *time = value;
    return NULL;
}

Time time_gcd(Time a, Time b)
{
    while (b) {
        Time rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

Time time_sum(Time a, Time b)
{
    return a > TIME_NEVER - b ? TIME_NEVER : a + b;
}

Time time_product(Time a, int64_t b)
{
    Time product = 0;
    return __builtin_mul_overflow(a, b, &product) ? TIME_NEVER : product;
}

Time time_lcm(Time a, Time b)
{
    Time divisor = time_gcd(a, b);
    return a == TIME_NEVER || divisor == 0 ? a : time_product(a / divisor, b);
}
