#include "tui/present/chart/scale.h"

#include "tui/present/memory.h"

enum {
    /* A frame replays its window, so this bounds the time that drawing takes. */
    MAX_STEPS_IN_WINDOW = 24000,
    /* Scrolling through this many screens is better than losing exact columns. */
    MAX_EXACT_SCREENS = 3,
    PERIODS_IN_WINDOW = 4,
};

/* One-shot jobs keep the processor busy until the same time in whatever order they run. */
Time run_length(const Scenario *scenario, Time horizon)
{
    Time work[MAX_TASKS];
    for (int i = 0; i < scenario->task_count; i++) {
        if (scenario->tasks[i].period)
            return horizon;
        work[i] = task_work(&scenario->tasks[i]);
    }
    Time length = 0;
    for (int i = 0; i < scenario->task_count; i++) {
        const Task *task = &scenario->tasks[i];
        Time end = task->release;
        for (int j = 0; j < scenario->task_count; j++)
            if (scenario->tasks[j].release >= task->release)
                end = work[j] > TIME_RUN_MAX - end ? TIME_RUN_MAX : end + work[j];
        if (task->deadline != TIME_NEVER && task->release + task->deadline > end)
            end = task->release + task->deadline;
        if (end > length)
            length = end;
    }
    return length < horizon ? length : horizon;
}

Time round_above(Time time)
{
    Time power = 1;
    while (power <= time / 10)
        power *= 10;
    if (time < 2 * power)
        return time < power ? power : 2 * power;
    return time_product(power, time < 5 * power ? 5 : 10);
}

static int finest_showing(const Scales *scales, Time length, int width)
{
    int index = 0;
    while (index < scales->count - 1 && length / scales->columns[index] >= width)
        index++;
    return index;
}

static void add_coarser(Scales *scales, Time grain, int width, double steps_a_tick)
{
    for (int turn = 0; scales->count < MAX_SCALES; turn++) {
        Time last = scales->columns[scales->count - 1];
        if (time_product(last, width) > scales->length || last > TIME_INPUT_MAX / 3)
            break;
        Time next = turn % 3 == 1 ? last / 2 * 5 : last * 2; /* 1, 2, 5, 10 */
        if (last >=
            10 * grain) /* far from the grain, round times serve better than its multiples */
            next = round_above(last);
        if ((double)next * width * steps_a_tick > MAX_STEPS_IN_WINDOW)
            break;
        scales->columns[scales->count++] = next;
    }
}

/* Adds the finest multiple of `unit` that shows the whole run, just before the round one that does.
 */
static void add_fitted(Scales *scales, Time unit, int width)
{
    int whole = finest_showing(scales, scales->length, width);
    Time fitted = (scales->length / width / unit + 1) * unit;
    if (whole == 0 || scales->count == MAX_SCALES || fitted <= scales->columns[whole - 1] ||
        fitted >= scales->columns[whole])
        return;
    for (int i = scales->count++; i > whole; i--)
        scales->columns[i] = scales->columns[i - 1];
    scales->columns[whole] = fitted;
}

Scales scales_for(const Scenario *scenario, const Scenario *other, Time length, int width)
{
    static const int divisors[] = {100, 50, 20, 10, 8, 5, 4, 2};
    Scales scales = {.length = length};
    Time grain = scenario_grain(scenario);
    if (other)
        grain = time_gcd(grain, scenario_grain(other));
    Time shortest_period = TIME_NEVER;
    double steps_a_tick = 0;
    for (int i = 0; i < scenario->task_count; i++) {
        Time period = scenario->tasks[i].period;
        double steps = 1;
        for (const Op *op = scenario->tasks[i].body; op->kind != OP_END; op++)
            steps++;
        steps_a_tick += steps / (double)(period ? period : length + 1);
        shortest_period = period && period < shortest_period ? period : shortest_period;
    }

    for (size_t i = 0; i < COUNT(divisors); i++)
        if (grain % divisors[i] == 0)
            scales.columns[scales.count++] = grain / divisors[i];
    int exact = scales.count;
    scales.columns[scales.count++] = grain;
    add_coarser(&scales, grain, width, steps_a_tick);

    if (other && scales.length / grain >= width && width > 0)
        add_fitted(&scales, grain % 2 ? grain : grain / 2, width);
    scales.whole = finest_showing(&scales, scales.length, width);
    /* Two runs are compared by their ends, so both should be in sight. */
    if (!other && scales.whole > exact && scales.length / grain < (Time)MAX_EXACT_SCREENS * width)
        scales.preferred = exact;
    else if (scales.whole > exact + (other ? 2 : 0) &&
             shortest_period < scales.length / PERIODS_IN_WINDOW)
        scales.preferred = finest_showing(&scales, shortest_period * PERIODS_IN_WINDOW, width);
    else
        scales.preferred = scales.whole;
    return scales;
}

Window window_within(Window window, const Scenario *scenario, Time horizon)
{
    Time length = run_length(scenario, horizon);
    window.to = time_max(window.to < length ? window.to : length, window.from + 1);
    return window;
}
