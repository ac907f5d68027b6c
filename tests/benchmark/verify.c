/* The search over all runs. */
#include "engine/search/verify/refinement.h"
#include "examples/examples.h"
#include "tests/benchmark/measure.h"
#include "tests/support/recorded.h"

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

static void measure_lessons(void)
{
    double slowest = 0;
    for (size_t i = 0; i < LESSON_COUNT; i++) {
        Scenario *scenario = scenario_of(LESSONS[i].yaml);
        for (int p = 0; p < PROTOCOL_COUNT; p++) {
            Ranges ranges = ranges_of((Setup){scenario, PROTOCOLS[p]}, true);
            double taken = scenario_allows(scenario, PROTOCOLS[p]) ? time_of(search, &ranges) : 0;
            slowest = taken > slowest ? taken : slowest;
        }
        scenario_free(scenario);
    }
    print_figure("verify --shorter, slowest lesson and protocol", slowest, "ms", "none");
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
    return 0;
}
