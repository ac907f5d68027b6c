#include "tests/benchmark/measure.h"

#include <time.h>

double milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

double median(double values[RUNS])
{
    for (int i = 1; i < RUNS; i++)
        for (int place = i; place > 0 && values[place - 1] > values[place]; place--) {
            double larger = values[place - 1];
            values[place - 1] = values[place];
            values[place] = larger;
        }
    return values[RUNS / 2];
}

Text task_set(int tasks, const char *scheduler, double load, bool repeats)
{
    static const int periods[] = {1000, 2000, 2500, 4000, 5000, 8000, 10000, 12500, 20000, 25000};
    uint64_t seed = 1;
    Text yaml = {0};
    text_add(&yaml, "scheduler: %s\nhorizon: 1000000000\ntasks:\n", scheduler);
    for (int i = 0; i < tasks; i++) {
        int kind = i * 10 / tasks;
        double period = periods[kind] * (tasks / 10.0);
        period *= repeats ? 1 : 1 + random_below(&seed, 1000000) / 5000003.0;
        double seventh = period * load / tasks / 7;
        int resource = i % (tasks * 3 / 10 < MAX_RESOURCES ? tasks * 3 / 10 : MAX_RESOURCES);
        text_add(&yaml, "- {name: T%d, period: %.6f, body: %.3f L(R%d) %.3f U(R%d) %.3f}\n", i,
                 period, 2 * seventh, resource, 3 * seventh, resource, 2 * seventh);
    }
    return yaml;
}

double time_of(void (*work)(void *context), void *context)
{
    double taken[RUNS];
    for (int run = 0; run < RUNS; run++) {
        taken[run] = -milliseconds();
        work(context);
        taken[run] += milliseconds();
    }
    return median(taken);
}

void print_figure(const char *what, double value, const char *unit, const char *target)
{
    printf("%-58s %8.2f %-9s %s\n", what, value, unit, target);
    fflush(stdout);
}
