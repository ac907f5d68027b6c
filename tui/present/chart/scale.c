#include "tui/present/chart/scale.h"

#include "engine/base/wide.h"
#include "engine/protocols/table.h"
#include "engine/sim/sim.h"
#include "tui/present/memory.h"

enum {
    /* A frame replays its window, so this bounds the time that drawing takes. */
    MAX_STEPS_IN_WINDOW = 24000,
    MAX_STEPS_TO_FIND_END = 2000000,
    PERIODS_IN_WINDOW = 4,
    /* A run of tasks is shown whole if a column then holds at most this many grains. */
    MOST_GRAINS_A_COLUMN = 4,
};

static Quotient scaled(int64_t value, int64_t above, int64_t below)
{
    return wide_quotient(wide_product(wide(value), above), wide(below));
}

int64_t scale_column(Scale scale, Time time)
{
    if (scale.columns == 1)
        return time / scale.time;
    return time_min(scaled(time, scale.columns, scale.time).whole, TIME_RUN_MAX);
}

Time scale_time(Scale scale, int64_t column)
{
    Wide rounded_up = wide_sum(wide_product(wide(column), scale.time), wide(scale.columns - 1));
    return time_min(wide_quotient(rounded_up, wide(scale.columns)).whole, TIME_RUN_MAX + 1);
}

/* Where jobs pause or skip work, only running them tells. */
static Time last_finish_of_any_run(const Scenario *scenario, Time horizon)
{
    Time length = time_min(scenario_grain(scenario), horizon);
    for (int i = 0; i < scenario->interrupt_count; i++)
        if (scenario->interrupts[i].period)
            return horizon;
    for (int i = 0; i < PROTOCOL_COUNT; i++) {
        if (!scenario_allows(scenario, PROTOCOLS[i]))
            continue;
        Sim *sim = must(sim_new(scenario, PROTOCOLS[i], horizon));
        sim_run(sim, MAX_STEPS_TO_FIND_END);
        length = time_max(length, sim->ended ? sim->now : time_min(latest_end(scenario), horizon));
        sim_free(sim);
    }
    return length;
}

/* One-shot jobs keep the processor busy until the same time in whatever order they run. */
static Time last_finish(const Scenario *scenario, Time horizon)
{
    Time work[MAX_TASKS];
    for (int i = 0; i < scenario->task_count; i++) {
        if (scenario->tasks[i].recurs)
            return horizon;
        work[i] = task_work(&scenario->tasks[i]);
    }
    if (scenario->features & (FEATURE_SLEEP | FEATURE_LIMIT | FEATURE_ACTUAL | FEATURE_SEMAPHORE))
        return last_finish_of_any_run(scenario, horizon);
    Time length = 0;
    for (int i = 0; i < scenario->task_count; i++) {
        Time end = scenario->tasks[i].release;
        for (int j = 0; j < scenario->task_count; j++)
            if (scenario->tasks[j].release >= scenario->tasks[i].release)
                end = work[j] > TIME_RUN_MAX - end ? TIME_RUN_MAX : end + work[j];
        length = time_max(length, end);
    }
    return time_min(length ? length : scenario_grain(scenario), horizon);
}

Time run_length(const Scenario *scenario, Time horizon)
{
    Time length = last_finish(scenario, horizon);
    for (int i = 0; i < scenario->task_count; i++)
        if (scenario->tasks[i].deadline != TIME_NEVER)
            length = time_max(length, task_deadline(&scenario->tasks[i], 1));
    return time_min(length, horizon);
}

Time busy_length(Setup setup)
{
    Time length = last_finish(setup.scenario, setup.scenario->horizon);
    if (length == setup.scenario->horizon)
        return length;
    Sim *sim = must(sim_start(setup));
    sim_run(sim, MAX_STEPS_IN_WINDOW);
    length = sim->ended ? time_max(length, sim->now) : run_length(setup.scenario, sim->horizon);
    sim_free(sim);
    return length;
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

static bool is_finer(Scale a, Scale b)
{
    return wide_is_less(wide_product(wide(a.time), b.columns),
                        wide_product(wide(b.time), a.columns));
}

static void add_scale(Scales *scales, Scale scale)
{
    int place = 0;
    while (place < scales->count && is_finer(scales->of[place], scale))
        place++;
    bool is_new = place == scales->count || is_finer(scale, scales->of[place]);
    if (!is_new || scales->count == MAX_SCALES ||
        scale_column(scale, scales->length) >= TIME_RUN_MAX / 2)
        return;
    for (int i = scales->count++; i > place; i--)
        scales->of[i] = scales->of[i - 1];
    scales->of[place] = scale;
}

static int finest_showing(const Scales *scales, Time length, int width)
{
    int index = 0;
    while (index < scales->count - 1 && scale_column(scales->of[index], length) >= width)
        index++;
    return index;
}

static bool is_exact(Scale scale, Time time)
{
    return scaled(time, scale.columns, scale.time).is_exact;
}

/* How many of the scenario's times are a whole number of columns. */
static int count_exact(const Scenario *scenario, Scale scale)
{
    int count = 0;
    for (const Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count;
         task++) {
        count += is_exact(scale, task->release) + is_exact(scale, task->period);
        for (const Op *op = task->body; op->kind != OP_END; op++)
            count += op->kind == OP_RUN && is_exact(scale, op->duration);
    }
    return count;
}

/* One that shows the whole length and leaves little of the width empty. */
static Scale fitted_scale(const Scenario *scenario, Time grain, Time length, int width)
{
    Time grains = (length + grain - 1) / grain;
    if (grains < width)
        return (Scale){grain, (int)((width - 1) / time_max(grains, 1))};
    /* Far from the grain, two digits of a round number serve better than its multiples. */
    Time needed = length / width + 1;
    Time unit = grain;
    if (needed > 10 * grain)
        for (unit = 1; unit <= needed / 50;)
            unit *= 10;
    Time first = 2 * needed / unit + 1;
    Scale best = {time_product(first, unit), 2};
    for (Time halves = first + 1; halves <= first + first / 4 + 1; halves++) {
        Scale scale = {time_product(halves, unit), 2};
        if (count_exact(scenario, scale) > count_exact(scenario, best) ||
            (halves % 10 == 0 && count_exact(scenario, scale) == count_exact(scenario, best)))
            best = scale;
    }
    return best.time % 2 ? best : (Scale){best.time / 2, 1};
}

/* What comes again and again does so about this often. TIME_NEVER if it comes once. */
static Time usual_gap(const Scenario *scenario, const Task *task)
{
    if (is_loop(task))
        return shortest_round(scenario, task, TIME_NEVER);
    return task->period ? task->period : TIME_NEVER;
}

static double steps_a_time(const Scenario *scenario, Time length)
{
    double rate = scenario_interruptions(scenario, length) / (double)(length + 1);
    for (const Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count; task++)
        rate += (1.0 + body_length(task->body)) /
                (double)(task->recurs ? usual_gap(scenario, task) : length + 1);
    return rate;
}

static Time shortest_period(const Scenario *scenario)
{
    Time shortest = TIME_NEVER;
    for (int i = 0; i < scenario->task_count; i++)
        shortest = time_min(shortest, usual_gap(scenario, &scenario->tasks[i]));
    return shortest;
}

Scales scales_for(const Scenario *scenario, const Scenario *other, Time length, int width)
{
    static const int divisors[] = {2, 4, 8, 20, 50, 100};
    width = width > 2 ? width : 2;
    Time grain = time_gcd(scenario_grain(scenario), other ? scenario_grain(other) : 0);
    Scales scales = {.length = length, .of = {{grain, 1}}, .count = 1};
    for (size_t i = 0; i < COUNT(divisors); i++)
        add_scale(&scales, (Scale){grain, divisors[i]});
    Scale fitted = fitted_scale(scenario, grain, length, width);
    double longest = MAX_STEPS_IN_WINDOW / steps_a_time(scenario, length);
    for (Time times = 2, time = 0; time < TIME_INPUT_MAX; times = round_above(times)) {
        time = times <= 10 ? time_product(grain, times) : round_above(time);
        if (!is_finer((Scale){time, 1}, fitted) || (double)time * width > longest)
            break;
        add_scale(&scales, (Scale){time, 1});
    }
    if ((double)length <= longest)
        add_scale(&scales, fitted);
    scales.preferred = scales.whole = finest_showing(&scales, length, width);
    Time period = shortest_period(scenario);
    Scale whole = scales.of[scales.whole];
    if (period < length / PERIODS_IN_WINDOW &&
        whole.time / whole.columns / MOST_GRAINS_A_COLUMN > grain)
        scales.preferred = finest_showing(
            &scales, time_max(period * PERIODS_IN_WINDOW, time_product(grain, width - 1)), width);
    return scales;
}

void scales_fill_width(Scales *scales, const Scenario *scenario, Time grain, int width)
{
    enum {
        ENOUGH_PERCENT = 70
    };
    static const int multiples[] = {1, 2, 4, 5, 10};
    Time enough = width * ENOUGH_PERCENT / 100;
    if (scales->preferred != scales->whole ||
        scale_column(scales->of[scales->whole], scales->length) >= enough)
        return;
    Scale best = {0};
    for (size_t i = 0; i < COUNT(multiples); i++) {
        Time unit = time_product(grain, multiples[i]);
        int64_t columns = scaled(width - 1, unit, time_max(scales->length, 1)).whole;
        Scale scale = {unit, columns < width ? (int)columns : 0};
        if (scale.columns && scale_column(scale, scales->length) >= enough &&
            (!best.columns || count_exact(scenario, scale) > count_exact(scenario, best)))
            best = scale;
    }
    if (best.columns)
        add_scale(scales, best);
    scales->preferred = scales->whole = finest_showing(scales, scales->length, width);
}

Window window_within(Window window, const Scenario *scenario, Time horizon)
{
    window.to = time_max(time_min(window.to, run_length(scenario, horizon)), window.from + 1);
    return window;
}
