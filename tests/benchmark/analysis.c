/* The anomaly search and the analysis. */
#include "engine/analysis/anomalies.h"
#include "examples/examples.h"
#include "tests/benchmark/measure.h"

static void search_all(void *context)
{
    Search *search = must(search_new(*(Setup *)context));
    while (!search_is_done(search))
        must_succeed(search_advance(search));
    search_free(search);
}

static void measure_search(void)
{
    double slowest = 0;
    for (size_t i = 0; i < EXAMPLE_COUNT; i++) {
        Scenario *scenario = scenario_of(EXAMPLES[i].yaml);
        for (int p = 0; p < PROTOCOL_COUNT && !scenario->tasks[scenario->task_count - 1].period;
             p++) {
            double taken = time_of(search_all, &(Setup){scenario, PROTOCOLS[p]});
            slowest = taken > slowest ? taken : slowest;
        }
        scenario_free(scenario);
    }
    print_figure("anomaly search, slowest one-shot example and protocol", slowest, "ms",
                 "under 50");
}

int main(void)
{
    measure_search();
    return 0;
}
