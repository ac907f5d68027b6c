#include "tests/support/random.h"

static void add_body(Text *yaml, uint64_t *seed, Flavour flavour)
{
    int resources = flavour == WITHOUT_LOCKS ? 0 : MOST_RESOURCES;
    int open[MOST_RESOURCES];
    int depth = 0;
    unsigned held = 0;
    for (int left = 1 + random_below(seed, 6); left > 0 || depth > 0; left--) {
        int resource = random_below(seed, resources + 1);
        if (left > 0 && resource < resources && !(held & 1U << resource)) {
            text_add(yaml, " L(R%d)", resource);
            held |= 1U << resource;
            open[depth++] = resource;
            if (random_below(seed, 8) == 0) /* perhaps two locks with no time between */
                continue;
        }
        text_add(yaml, " %d", 1 + random_below(seed, 3));
        for (; depth > 0 && random_below(seed, 2); depth--) {
            /* Linux can preempt between two unlocks, which the model takes as one instant. */
            text_add(yaml, flavour == WITHOUT_TIES && depth > 1 ? " U(R%d) 1" : " U(R%d)",
                     open[depth - 1]);
            held &= ~(1U << open[depth - 1]);
        }
    }
}

/* Later jobs tend to be higher, so that they preempt the holders. */
static Scenario *without_ties(uint64_t seed)
{
    Text yaml = {0};
    int release = 0;
    text_add(&yaml, "jobs:\n");
    for (int i = 2 + random_below(&seed, MOST_TASKS - 1); i > 0; i--) {
        text_add(&yaml, "- {name: J%d, priority: %d, release: %g, body:", i,
                 random_below(&seed, 4) ? i : i + MOST_TASKS, release / 16.0);
        release += 1 + random_below(&seed, 64);
        add_body(&yaml, &seed, WITHOUT_TIES);
        text_add(&yaml, "}\n");
    }
    Scenario *scenario = scenario_of(yaml.bytes);
    text_free(&yaml);
    return scenario;
}

/* Lists the resources, and gives some a ceiling above the one that their users give them. */
static void add_ceilings(Text *yaml, uint64_t *seed)
{
    Scenario *scenario = scenario_of(yaml->bytes);
    Priority unit = scenario->scheduler == SCHEDULER_EDF ? TIME_UNIT : 1;
    for (int i = 0; i < scenario->resource_count; i++) {
        Priority ceiling = scenario->resources[i].ceiling - random_below(seed, 3) * unit;
        text_add(yaml, "%s- {name: %s", i ? "" : "resources:\n", scenario->resources[i].name);
        if (random_below(seed, 2) && (unit == 1 || ceiling >= 0))
            text_add(yaml, ", ceiling: %s", priority_text(scenario, ceiling).text);
        text_add(yaml, "}\n");
    }
    scenario_free(scenario);
}

Scenario *random_scenario(uint64_t seed, Flavour flavour)
{
    if (flavour == WITHOUT_TIES)
        return without_ties(seed);
    Scheduler scheduler =
        random_below(&seed, 2) ? SCHEDULER_FIXED : (Scheduler)random_below(&seed, 4);
    bool periodic = scheduler == SCHEDULER_RM || random_below(&seed, 2);
    Text yaml = {0};
    text_add(&yaml, "scheduler: %s\n%s:\n", scheduler_name(scheduler),
             periodic ? "horizon: 150\ntasks" : "jobs");
    for (int i = flavour == CROWDED ? CROWD : 2 + random_below(&seed, MOST_TASKS - 1); i > 0; i--) {
        text_add(&yaml, "- {name: J%d, priority: %d", i, random_below(&seed, 5));
        if (periodic)
            text_add(&yaml, ", period: %d", 10 + random_below(&seed, 50));
        text_add(&yaml, ", %s: %d", periodic ? "offset" : "release", random_below(&seed, 12));
        text_add(&yaml, ", deadline: %d, body:", 12 + random_below(&seed, 60));
        add_body(&yaml, &seed, flavour);
        text_add(&yaml, "}\n");
    }
    if (random_below(&seed, 3) == 0)
        text_add(&yaml, "highest_priority: largest\n");
    if (random_below(&seed, 3) == 0)
        add_ceilings(&yaml, &seed);
    Scenario *scenario = scenario_of(yaml.bytes);
    text_free(&yaml);
    return scenario;
}
