/* The engine against the plain reference, with ties, coinciding events and every scheduler. */
#include "tests/support/reference.h"

#include <string.h>

enum {
    SEEDS = 1500
};

typedef struct {
    Record record;
    Event last_release;
} Watch;

static void note_time(void *context, const Sim *sim, Time to)
{
    Watch *watch = context;
    for (Time time = sim->now; time < to; time += TIME_UNIT)
        watch->record.runner[time / TIME_UNIT] = job_id(running_job(sim)).task;
}

static void note_result(void *context, const JobResult *result)
{
    Watch *watch = context;
    memcpy(watch->record.blocking[result->job.task][result->job.instance - 1], result->blocking,
           sizeof result->blocking);
}

/* The releases of one instant are told in file order. */
static void note_event(void *context, const Event *event)
{
    Watch *watch = context;
    if (event->kind != EVENT_RELEASE)
        return;
    assert_true(event->time > watch->last_release.time ||
                event->job.task > watch->last_release.job.task);
    watch->last_release = *event;
}

static void compare(const Scenario *scenario, const Protocol *protocol, uint64_t seed)
{
    Watch watch = {.last_release.time = -1};
    Record expected = {0};
    Sim *sim = must(sim_new(scenario, protocol, MOST_TICKS * TIME_UNIT));
    sim->observer = (Observer){&watch, note_event, note_time, note_result};
    run_checked(sim);
    /* A run that ends early stays as it is. */
    note_time(&watch, sim, sim->horizon);
    sim_free(sim);
    reference_run(scenario, protocol->name, &expected);
    for (int tick = 0; tick < MOST_TICKS; tick++)
        if (watch.record.runner[tick] != expected.runner[tick])
            fail_msg("seed %d under %s, at %d", (int)seed, protocol->name, tick);
    if (memcmp(watch.record.blocking, expected.blocking, sizeof expected.blocking) != 0)
        fail_msg("seed %d under %s: the blocking differs", (int)seed, protocol->name);
}

static void both_give_the_same_schedules_and_blocking(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        Scenario *scenario = random_scenario(seed, seed % 16 ? ANY_SCENARIO : CROWDED);
        for (int i = 0; i < LECTURE_PROTOCOLS; i++)
            if (scenario_allows(scenario, PROTOCOLS[i]))
                compare(scenario, PROTOCOLS[i], seed);
        scenario_free(scenario);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(both_give_the_same_schedules_and_blocking)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
