#include "tui/present/figure/walk.h"

#include "tui/present/memory.h"

enum {
    /* These keep a page small, and its chart readable. */
    MAX_STEPS = 120,
    MAX_STEPS_TIMES_JOBS = 1500,
};

Sim *figure_start(const Figure *figure)
{
    return must(sim_new(figure->setup.scenario, figure->setup.protocol, figure->horizon));
}

Figure upper_figure(const Figure *figure)
{
    const Scenario *scenario = figure->upper.scenario;
    return (Figure){.setup = figure->upper,
                    .horizon =
                        scenario == figure->setup.scenario ? figure->horizon : scenario->horizon};
}

Walk walk_start(const Figure *figure)
{
    Walk walk = {.run_count = figure->upper.scenario ? 2 : 1};
    for (int i = 0; i < walk.run_count; i++) {
        Figure own = i == UPPER_RUN ? upper_figure(figure) : *figure;
        walk.runs[i] = (WalkedRun){figure_start(&own), figure_start(&own),
                                   .place = {.time = -1, .previous_time = -1}};
        sim_step(walk.runs[i].ahead);
    }
    return walk;
}

static StepPlace next_place(const WalkedRun *run)
{
    Time time = run->sim->ended ? TIME_NEVER : run->ahead->now;
    return (StepPlace){time, run->place.time,
                       .place = time == run->place.time ? run->place.place + 1 : 1};
}

static bool is_before(StepPlace a, StepPlace b)
{
    return a.time != b.time ? a.time < b.time : a.place < b.place;
}

static void take_step(WalkedRun *run)
{
    run->place = next_place(run);
    describe_next_step(&run->words, run->sim);
    sim_step(run->ahead);
    run->place.ends_run = run->sim->ended;
    run->place.ends_instant = run->sim->ended || run->ahead->now > run->sim->now;
}

bool walk_has_ended(const Walk *walk)
{
    return walk->runs[0].sim->ended && walk->runs[walk->run_count - 1].sim->ended;
}

bool walk_on(Walk *walk)
{
    const Sim *lower = walk->runs[LOWER_RUN].sim;
    int64_t limit = time_min(MAX_STEPS, MAX_STEPS_TIMES_JOBS / lower->scenario->task_count);
    if (walk_has_ended(walk) ||
        time_max(walk->stop.steps[0], walk->stop.steps[1]) > time_max(limit, 2) - 1)
        return false;
    StepPlace next = next_place(&walk->runs[0]);
    if (is_before(next_place(&walk->runs[walk->run_count - 1]), next))
        next = next_place(&walk->runs[walk->run_count - 1]);
    for (int i = 0; i < walk->run_count; i++) {
        WalkedRun *run = &walk->runs[i];
        run->has_moved = !is_before(next, next_place(run));
        if (run->has_moved)
            take_step(run);
        else
            sim_wait(run->sim, next.time);
        walk->stop.steps[i] = run->sim->steps;
    }
    walk->stop.time = next.time;
    walk->index++;
    return true;
}

void walk_free(Walk *walk)
{
    for (WalkedRun *run = walk->runs; run < walk->runs + walk->run_count; run++) {
        sim_free(run->sim);
        sim_free(run->ahead);
        step_words_free(&run->words);
    }
}

Stops stops_of(const Figure *figure)
{
    Stops stops = {0};
    size_t capacity = 0;
    Walk walk = walk_start(figure);
    do {
        stops.list = grow(stops.list, (size_t)stops.count, &capacity, sizeof(Stop));
        stops.list[stops.count++] = walk.stop;
    } while (walk_on(&walk));
    stops.is_cut = !walk_has_ended(&walk);
    walk_free(&walk);
    return stops;
}

int first_stop_after(const Stops *stops, Time time)
{
    int index = 1;
    while (index < stops->count && stops->list[index].time <= time)
        index++;
    return index;
}

int first_stop_with_step(const Stops *stops, int run, int64_t step)
{
    int index = 0;
    while (index < stops->count && stops->list[index].steps[run] < step)
        index++;
    return index;
}
