#include "tests/benchmark/measure.h"

#include <time.h>

enum {
    RUNS = 5
};

double milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

double time_of(void (*work)(void *context), void *context)
{
    double sorted[RUNS];
    for (int run = 0; run < RUNS; run++) {
        double began = milliseconds();
        work(context);
        double taken = milliseconds() - began;
        int place = run;
        for (; place > 0 && sorted[place - 1] > taken; place--)
            sorted[place] = sorted[place - 1];
        sorted[place] = taken;
    }
    return sorted[RUNS / 2];
}

void print_figure(const char *what, double value, const char *unit, const char *target)
{
    printf("%-58s %8.2f %-9s %s\n", what, value, unit, target);
    fflush(stdout);
}
