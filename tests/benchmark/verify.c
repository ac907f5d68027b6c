/* The search over all runs. */
#include "engine/base/progress.h"
#include "engine/search/verify/exactness.h"
#include "engine/search/verify/refinement.h"
#include "examples/examples.h"
#include "tests/benchmark/measure.h"
#include "tests/support/recorded.h"

#include <math.h>

enum {
    LARGE_CASE = 255
};

static void search(void *context)
{
    Verification *verification = must(verify(*(Ranges *)context));
    must_succeed(is_complete(verification));
    verification_free(verification);
}

static void measure(const char *what, const Scenario *scenario, const char *target)
{
    Ranges ranges = ranges_of((Setup){scenario, scenario->protocol}, false);
    print_figure(what, time_of(search, &ranges), "ms", target);
    Verification *verification = must(verify(ranges));
    print_figure("  its states", (double)verification->explored.states, "", "none");
    verification_free(verification);
}

static void measure_if_large(const json_t *line, Scenario *scenario, const void *context)
{
    (void)line;
    (void)context;
    if (scenario->task_count == LARGE_CASE)
        measure("verify, 255 non-preemptive jobs", scenario, "under 50");
}

static void refine_lesson(void *context)
{
    Verification *verification = must(verification_of_real_values(*(Setup *)context, true));
    refine(verification, VERIFY_WORK, VERIFY_WORK);
    must_succeed(verification->exactness == EXACT);
    verification_free(verification);
}

static void measure_lessons(void)
{
    double slowest = 0;
    for (size_t i = 0; i < LESSON_COUNT; i++) {
        Scenario *scenario = scenario_of(LESSONS[i].yaml);
        if (scenario->horizon == TIME_NEVER && !has_timed_waits(scenario))
            slowest = fmax(slowest, time_of(refine_lesson, &(Setup){scenario, scenario->protocol}));
        scenario_free(scenario);
    }
    print_figure("verify --shorter until exact, slowest one-shot lesson", slowest, "ms",
                 "under 1000");
}

static bool lacks_a_miss(void *context, double done)
{
    (void)done;
    return !((const Verification *)context)->can_miss;
}

static void find_first_miss(void *context)
{
    Verification *verification = must(verification_of_real_values(*(Setup *)context, false));
    progress_listen(lacks_a_miss, verification);
    refine(verification, VERIFY_WORK, VERIFY_WORK);
    progress_listen(NULL, NULL);
    must_succeed(verification->can_miss);
    verification_free(verification);
}

static void measure_microseconds(void)
{
    Text yaml = {0};
    shell(&yaml, "cat cases/microseconds.yaml");
    Scenario *scenario = scenario_of(yaml.bytes);
    print_figure("verify, first bands and a miss in microseconds",
                 time_of(find_first_miss, &(Setup){scenario, scenario->protocol}), "ms",
                 "under 100");
    scenario_free(scenario);
    text_free(&yaml);
}

int main(void)
{
    each_recorded_case("nonpreemptive", measure_if_large, NULL);
    Text yaml = {0};
    shell(&yaml, "cat cases/ten-ranges.yaml");
    Scenario *scenario = scenario_of(yaml.bytes);
    measure("verify, ten tasks with locks, jitter and ranges", scenario, "under 1000");
    scenario_free(scenario);
    text_free(&yaml);
    measure_lessons();
    measure_microseconds();
    return 0;
}
