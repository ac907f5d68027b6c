/* The anomaly search and the analysis. */
#include "engine/analysis/analysis.h"
#include "engine/search/anomalies/anomalies.h"
#include "examples/examples.h"
#include "tests/benchmark/measure.h"

static void search_all(void *context)
{
    AnomalySearch *search = must(search_new(*(Setup *)context));
    while (!search_is_done(search))
        must_succeed(search_advance(search));
    search_free(search);
}

static void measure_search(void)
{
    double slowest = 0;
    for (size_t i = 0; i < LESSON_COUNT; i++) {
        Scenario *scenario = scenario_of(LESSONS[i].yaml);
        for (int p = 0; p < PROTOCOL_COUNT && !scenario->tasks[scenario->task_count - 1].period;
             p++) {
            if (!scenario_allows(scenario, PROTOCOLS[p]))
                continue;
            double taken = time_of(search_all, &(Setup){scenario, PROTOCOLS[p]});
            slowest = taken > slowest ? taken : slowest;
        }
        scenario_free(scenario);
    }
    print_figure("anomaly search, slowest one-shot lesson and protocol", slowest, "ms", "under 50");
}

static void analyse(void *context)
{
    analysis_free(must(analysis_new(*(Setup *)context)));
}

/* Each task has ten pairs of nested sections, in one order, and the utilisation is near 0.85. */
static Scenario *large_set(const char *scheduler)
{
    uint64_t seed = 1;
    Text yaml = {0};
    text_add(&yaml, "scheduler: %s\ntasks:\n", scheduler);
    for (int i = 0; i < 200; i++) {
        text_add(&yaml, "- {name: T%d, period: %d, body: 1", i, 10000 + random_below(&seed, 45000));
        for (int pair = 0; pair < 10; pair++) {
            int outer = random_below(&seed, 49);
            int inner = outer + 1 + random_below(&seed, 49 - outer);
            text_add(&yaml, " L(R%d) %d", outer, 1 + random_below(&seed, 10));
            text_add(&yaml, " L(R%d) %d U(R%d) U(R%d)", inner, 1 + random_below(&seed, 10), inner,
                     outer);
        }
        text_add(&yaml, "}\n");
    }
    Scenario *scenario = scenario_of(yaml.bytes);
    text_free(&yaml);
    return scenario;
}

static void measure_analysis(void)
{
    double slowest = 0;
    for (int edf = 0; edf < 2; edf++) {
        Scenario *scenario = large_set(edf ? "edf" : "rm");
        for (int p = 0; p < PROTOCOL_COUNT; p++) {
            double taken = scenario_allows(scenario, PROTOCOLS[p])
                               ? time_of(analyse, &(Setup){scenario, PROTOCOLS[p]})
                               : 0;
            slowest = taken > slowest ? taken : slowest;
        }
        scenario_free(scenario);
    }
    print_figure("analysis of 200 tasks and 50 resources, slowest protocol", slowest, "ms",
                 "under 1000");
}

int main(void)
{
    measure_analysis();
    measure_search();
    return 0;
}
