#include "tests/support/random.h"

#include "engine/write/writer.h"

#include <stdlib.h>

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

enum {
    MOST_UNITS = 3
};

typedef struct {
    Text yaml;
    uint64_t seed;
    unsigned features;
    bool spaced; /* time passes between any two unlocks */
} Draft;

static bool draws(Draft *draft, Feature feature, int one_in)
{
    return draft->features & feature && random_below(&draft->seed, one_in) == 0;
}

static void add_duration(Draft *draft)
{
    int length = 1 + random_below(&draft->seed, 3);
    if (draws(draft, FEATURE_RANGE, 3))
        text_add(&draft->yaml, " %d..%d", random_below(&draft->seed, length), length);
    else
        text_add(&draft->yaml, " %d", length);
}

/* Returns whether it has a limit. */
static bool add_lock(Draft *draft, int resource)
{
    bool limited = draws(draft, FEATURE_LIMIT, 2);
    text_add(&draft->yaml, " L(R%d", resource);
    if (resource == 0 && draws(draft, FEATURE_UNITS, 2))
        text_add(&draft->yaml, ", %d", 1 + random_below(&draft->seed, MOST_UNITS));
    if (limited)
        text_add(&draft->yaml, ", timeout=%d", random_below(&draft->seed, 5));
    text_add(&draft->yaml, ")");
    return limited;
}

/* Returns the number of its durations. */
static int add_wider_body(Draft *draft)
{
    int open[MOST_RESOURCES];
    int depth = 0;
    int durations = 0;
    unsigned held = 0;
    unsigned limited = 0;
    text_add(&draft->yaml, ", body: \"");
    for (int left = 1 + random_below(&draft->seed, 5); left > 0 || depth > 0; left--) {
        int resource = random_below(&draft->seed, MOST_RESOURCES + 1);
        if (left > 0 && resource < MOST_RESOURCES && !(held & 1U << resource)) {
            limited |= (unsigned)add_lock(draft, resource) << resource;
            held |= 1U << resource;
            open[depth++] = resource;
        }
        if (!durations || draft->spaced || random_below(&draft->seed, 6)) {
            add_duration(draft);
            durations++;
        }
        if (draws(draft, depth ? FEATURE_SLEEP_IN_SECTION : FEATURE_SLEEP, 4))
            text_add(&draft->yaml, " sleep(%d)", 1 + random_below(&draft->seed, 4));
        while (depth > 0 && random_below(&draft->seed, 2)) {
            int place = !limited && draws(draft, FEATURE_CROSSING, 2) ? 0 : depth - 1;
            text_add(&draft->yaml, draft->spaced ? " U(R%d) 1" : " U(R%d)", open[place]);
            held &= ~(1U << open[place]);
            limited &= held;
            for (depth--; place < depth; place++)
                open[place] = open[place + 1];
        }
    }
    text_add(&draft->yaml, "\"");
    return durations;
}

static void add_resources(Draft *draft, bool edf)
{
    static const char *const protocols[] = {"none", "pip", "icpp"};
    text_add(&draft->yaml, "resources:\n");
    for (int i = 0; i < MOST_RESOURCES; i++) {
        bool has_units = i == 0 && draft->features & FEATURE_UNITS;
        text_add(&draft->yaml, "- {name: R%d, units: %d", i, has_units ? MOST_UNITS : 1);
        if (!has_units && draws(draft, FEATURE_OWN_PROTOCOL, 2))
            text_add(&draft->yaml, ", protocol: %s",
                     protocols[random_below(&draft->seed, edf ? 2 : 3)]);
        text_add(&draft->yaml, "}\n");
    }
}

static Scenario *scenario_from(Draft *draft)
{
    Scenario *scenario = scenario_of(draft->yaml.bytes);
    text_free(&draft->yaml);
    return scenario;
}

/* Later jobs tend to be higher, so that they preempt the holders. */
static Scenario *without_ties(uint64_t seed, Flavour flavour)
{
    Draft draft = {.seed = seed, .spaced = true};
    int release = 0;
    if (flavour == LIKE_POSIX) {
        draft.features = (FEATURE_SLEEP | FEATURE_SLEEP_IN_SECTION | FEATURE_LIMIT |
                          FEATURE_CROSSING | FEATURE_OWN_PROTOCOL) &
                         (unsigned)random_below(&draft.seed, 1 << 16);
        add_resources(&draft, false);
    }
    text_add(&draft.yaml, "jobs:\n");
    for (int i = 2 + random_below(&draft.seed, MOST_TASKS - 1); i > 0; i--) {
        text_add(&draft.yaml, "- {name: J%d, priority: %d, release: %g", i,
                 random_below(&draft.seed, 4) ? i : i + MOST_TASKS, release / 16.0);
        release += 1 + random_below(&draft.seed, 64);
        if (flavour == LIKE_POSIX) {
            add_wider_body(&draft);
        } else {
            text_add(&draft.yaml, ", body:");
            add_body(&draft.yaml, &draft.seed, WITHOUT_TIES);
        }
        text_add(&draft.yaml, "}\n");
    }
    return scenario_from(&draft);
}

static void add_wider_task(Draft *draft, int number, bool periodic)
{
    int release = random_below(&draft->seed, 8);
    int jitter = draws(draft, FEATURE_JITTER, 2) ? 1 + random_below(&draft->seed, 3) : 0;
    text_add(&draft->yaml, "- {name: J%d, priority: %d", number, random_below(&draft->seed, 7));
    if (periodic)
        text_add(&draft->yaml, ", period: %d, offset: %d, jitter: %d",
                 10 + random_below(&draft->seed, 50), release, jitter);
    else
        text_add(&draft->yaml, ", release: %d..%d", release, release + jitter);
    text_add(&draft->yaml, ", deadline: %d",
             12 + random_below(&draft->seed, draft->features & FEATURE_ABORT ? 12 : 60));
    if (draws(draft, FEATURE_ABORT, 2))
        text_add(&draft->yaml, ", on_miss: abort");
    int durations = add_wider_body(draft);
    if (draws(draft, FEATURE_ACTUAL, 2)) {
        text_add(&draft->yaml, ", actual: [{release: %d, durations: [1", release + jitter);
        while (--durations > 0)
            text_add(&draft->yaml, ", %d", random_below(&draft->seed, 2));
        text_add(&draft->yaml, "]}]");
    }
    text_add(&draft->yaml, "}\n");
}

/* Half of them have one feature alone, so that the others do not hide its faults. */
static Scenario *beyond_the_lecture(uint64_t seed)
{
    Draft draft = {.seed = seed};
    draft.features = seed % 2 ? 2U << seed / 2 % 10
                              : (unsigned)(random_below(&draft.seed, 1 << 16) >> 3 &
                                           random_below(&draft.seed, 1 << 16));
    bool edf = random_below(&draft.seed, 5) == 0;
    bool periodic = random_below(&draft.seed, 3) == 0;
    add_resources(&draft, edf);
    text_add(&draft.yaml, "scheduler: %s\n%s:\n", edf ? "edf" : "fixed",
             periodic ? "horizon: 150\ntasks" : "jobs");
    for (int i = 2 + random_below(&draft.seed, MOST_TASKS - 1); i > 0; i--)
        add_wider_task(&draft, i, periodic);
    return scenario_from(&draft);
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
    if (flavour == WITHOUT_TIES || flavour == LIKE_POSIX)
        return without_ties(seed, flavour);
    if (flavour == BEYOND_THE_LECTURE)
        return beyond_the_lecture(seed);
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

uint64_t sample_size(uint64_t usual)
{
    const char *wanted = getenv("LOCKSTEP_SCENARIOS");
    return wanted ? strtoull(wanted, NULL, 10) : usual;
}

void test_each_protocol(struct CMUnitTest *tests, CMUnitTestFunction test)
{
    for (int i = 0; i < PROTOCOL_COUNT; i++)
        tests[i] = (struct CMUnitTest){
            .name = PROTOCOLS[i]->name, .test_func = test, .initial_state = (void *)PROTOCOLS[i]};
}

void fail_in(const Scenario *scenario, const char *format, ...)
{
    char *text = must(scenario_text(scenario));
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fprintf(stderr, "\n%s", text);
    free(text);
    fail();
}
