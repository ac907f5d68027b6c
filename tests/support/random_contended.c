#include "tests/support/random.h"

typedef struct {
    Text yaml;
    uint64_t seed;
    unsigned features;
    Scheduler scheduler;
    int resources, units[MOST_RESOURCES];
    int priorities;  /* how many there are to choose from, or 0 if none is written */
    int spread;      /* between the first releases */
    bool is_tangled; /* bodies do little but lock, and nest deeply */

    /* The body that is being written. */
    int open[MOST_RESOURCES], depth;
    unsigned held, limited;
    int durations;
} Draft;

static int below(Draft *draft, int limit)
{
    return random_below(&draft->seed, limit);
}

static bool draws(Draft *draft, Feature feature, int one_in)
{
    return draft->features & feature && below(draft, one_in) == 0;
}

static void add_duration(Draft *draft)
{
    int length = 1 + below(draft, draft->is_tangled ? 2 : 3);
    if (draws(draft, FEATURE_RANGE, 3))
        text_add(&draft->yaml, " %d..%d", below(draft, length), length);
    else
        text_add(&draft->yaml, " %d", length);
    draft->durations++;
}

static void add_lock(Draft *draft, int resource)
{
    bool limited = draws(draft, FEATURE_LIMIT, 2);
    text_add(&draft->yaml, " L(R%d", resource);
    if (draft->units[resource] > 1)
        text_add(&draft->yaml, ", %d", 1 + below(draft, draft->units[resource]));
    if (limited)
        text_add(&draft->yaml, ", timeout=%d", below(draft, 8));
    text_add(&draft->yaml, ")");
    draft->limited |= (unsigned)limited << resource;
    draft->held |= 1U << resource;
    draft->open[draft->depth++] = resource;
}

/* What a failed lock skips must be balanced, so nothing crosses a section with a limit. */
static void add_unlock(Draft *draft)
{
    int place = !draft->limited && draws(draft, FEATURE_CROSSING, 2) ? below(draft, draft->depth)
                                                                     : draft->depth - 1;
    text_add(&draft->yaml, " U(R%d)", draft->open[place]);
    draft->held &= ~(1U << draft->open[place]);
    draft->limited &= draft->held;
    for (draft->depth--; place < draft->depth; place++)
        draft->open[place] = draft->open[place + 1];
}

static void perhaps_add_sleep(Draft *draft, int one_in)
{
    if (draws(draft, draft->depth ? FEATURE_SLEEP_IN_SECTION : FEATURE_SLEEP, one_in))
        text_add(&draft->yaml, " sleep(%d)", 1 + below(draft, 5));
}

static void add_body(Draft *draft)
{
    draft->durations = 0;
    text_add(&draft->yaml, ", body: \"");
    for (int left = 1 + below(draft, 4); left > 0 || draft->depth > 0; left--) {
        int resource = below(draft, draft->resources);
        if (draft->is_tangled && draft->held & 1U << resource)
            resource = (resource + 1) % draft->resources;
        perhaps_add_sleep(draft, 16);
        if (left > 0 && !(draft->held & 1U << resource) && (draft->is_tangled || below(draft, 6)))
            add_lock(draft, resource);
        if (left > 0 ? below(draft, 5) : below(draft, 3) == 0)
            add_duration(draft);
        perhaps_add_sleep(draft, left > 0 ? 3 : 12);
        while (draft->depth > 0 && below(draft, left > 1 && draft->is_tangled ? 4 : 2) == 0)
            add_unlock(draft);
    }
    if (!draft->durations)
        add_duration(draft);
    text_add(&draft->yaml, "\"");
}

static void add_actual(Draft *draft, int instance, int arrival, int jitter)
{
    int parts = 1 + below(draft, 3);
    text_add(&draft->yaml, "{instance: %d", instance);
    if (parts & 1)
        text_add(&draft->yaml, ", release: %d", arrival + below(draft, jitter + 1));
    if (parts & 2) {
        int never_zero = below(draft, draft->durations);
        for (int i = 0; i < draft->durations; i++)
            text_add(&draft->yaml, "%s%d", i ? ", " : ", durations: [",
                     below(draft, 3) + (i == never_zero));
        text_add(&draft->yaml, "]");
    }
    text_add(&draft->yaml, "}, ");
}

static void add_actuals(Draft *draft, int release, int period, int jitter)
{
    text_add(&draft->yaml, ", actual: [");
    for (int i = period ? below(draft, 2) : 0; i < (period ? 5 : 1); i += 1 + below(draft, 2))
        add_actual(draft, i + 1, release + i * period, jitter);
    text_add(&draft->yaml, "]");
}

/* Later ones tend to be higher, so that they preempt the holders. */
static void add_task(Draft *draft, int number, bool periodic)
{
    int rank = below(draft, MOST_TASKS);
    int release = (MOST_TASKS - 1 - rank) * draft->spread + below(draft, 2);
    int period = periodic ? 4 + 3 * rank + below(draft, 3) * 6 : 0;
    int deadline = 3 + 2 * rank + below(draft, 4) * below(draft, 6);
    int jitter = draws(draft, FEATURE_JITTER, 2) ? below(draft, deadline < 8 ? deadline : 8) : 0;
    bool aborts = draws(draft, FEATURE_ABORT, 2);
    text_add(&draft->yaml, "- {name: J%d", number);
    if (draft->priorities)
        text_add(&draft->yaml, ", priority: %d", rank * draft->priorities / MOST_TASKS);
    if (periodic)
        text_add(&draft->yaml, ", period: %d, offset: %d, jitter: %d", period, release, jitter);
    else
        text_add(&draft->yaml, ", release: %d..%d", release, release + jitter);
    if (aborts || jitter || draft->scheduler != SCHEDULER_FIXED || below(draft, 2))
        text_add(&draft->yaml, ", deadline: %d", deadline + (periodic ? 0 : release));
    if (aborts)
        text_add(&draft->yaml, ", on_miss: abort");
    add_body(draft);
    if (draws(draft, FEATURE_ACTUAL, 2))
        add_actuals(draft, release, period, jitter);
    text_add(&draft->yaml, "}\n");
}

static void add_resources(Draft *draft)
{
    static const char *const protocols[] = {"none", "pip", "icpp"};
    text_add(&draft->yaml, "resources:\n");
    for (int i = 0; i < draft->resources; i++) {
        draft->units[i] = draws(draft, FEATURE_UNITS, 2) ? 2 + below(draft, 3) : 1;
        text_add(&draft->yaml, "- {name: R%d, units: %d", i, draft->units[i]);
        if (draft->units[i] == 1 && draws(draft, FEATURE_OWN_PROTOCOL, 2))
            text_add(&draft->yaml, ", protocol: %s",
                     protocols[below(draft, draft->scheduler == SCHEDULER_EDF ? 2 : 3)]);
        if (below(draft, 8) == 0)
            text_add(&draft->yaml, ", ceiling: %d", !draft->priorities);
        text_add(&draft->yaml, "}\n");
    }
}

static void draw_outline(Draft *draft, unsigned unwanted)
{
    static const int priorities[] = {0, 2, 3, MOST_TASKS, MOST_TASKS, MOST_TASKS};
    if (unwanted & FEATURE_SLEEP)
        unwanted |= FEATURE_SLEEP_IN_SECTION;
    /* Some have few features, so that the others do not hide their faults. */
    draft->features = (unsigned)below(draft, 2 * FEATURE_ACTUAL) & ~unwanted;
    if (below(draft, 4) == 0)
        draft->features &= (unsigned)below(draft, 2 * FEATURE_ACTUAL);
    draft->is_tangled = below(draft, 3);
    if (draft->is_tangled)
        draft->features |=
            (unsigned)below(draft, 2 * FEATURE_ACTUAL) & ~unwanted & ~(unsigned)FEATURE_EDF;
    if (draws(draft, FEATURE_EDF, 2))
        draft->scheduler = SCHEDULER_EDF;
    else if (below(draft, 5) == 0)
        draft->scheduler = below(draft, 2) ? SCHEDULER_RM : SCHEDULER_DM;
    else
        draft->priorities = priorities[below(draft, COUNT(priorities))];
    draft->resources = below(draft, 5) ? 2 + below(draft, MOST_RESOURCES - 1) : 1;
    draft->spread = (1 + below(draft, 4)) / 2;
}

Scenario *contended_scenario(uint64_t seed, unsigned unwanted)
{
    /* Neighbouring seeds would otherwise begin with related numbers. */
    Draft draft = {.seed = seed * 0x9e3779b97f4a7c15U};
    draw_outline(&draft, unwanted);
    int count = MOST_TASKS - below(&draft, draft.is_tangled ? 3 : MOST_TASKS - 1);
    int jobs = below(&draft, 2) ? count : below(&draft, count);
    if (draft.scheduler == SCHEDULER_RM)
        jobs = 0;
    text_add(&draft.yaml, "scheduler: %s\n", scheduler_name(draft.scheduler));
    if (jobs < count || below(&draft, 6) == 0)
        text_add(&draft.yaml, "horizon: %d\n", 12 + below(&draft, 48));
    add_resources(&draft);
    for (int i = 0; i < count; i++) {
        if (i == 0 || i == jobs)
            text_add(&draft.yaml, i < jobs ? "jobs:\n" : "tasks:\n");
        add_task(&draft, i, i >= jobs);
    }
    Scenario *scenario = scenario_of(draft.yaml.bytes);
    text_free(&draft.yaml);
    return scenario;
}
