#include "tests/support/task_sets.h"

#include "engine/base/random.h"

typedef struct {
    Text *yaml;
    uint64_t seed;
    unsigned features;
    Scheduler scheduler;
    Time grain;
} Draft;

static int draw(Draft *draft, int limit)
{
    return random_below(&draft->seed, limit);
}

static bool draws(Draft *draft, Feature feature, int one_in)
{
    return draft->features & feature && draw(draft, one_in) == 0;
}

static void add_time_between(Draft *draft, const char *before, int grains, const char *after)
{
    text_add(draft->yaml, "%s%s%s", before, time_text(grains * draft->grain).text, after);
}

static void add_time(Draft *draft, const char *before, int grains)
{
    add_time_between(draft, before, grains, "");
}

static void add_duration(Draft *draft)
{
    int length = 1 + draw(draft, 3);
    add_time(draft, " ", length);
    if (draws(draft, FEATURE_RANGE, 5))
        add_time(draft, "..", length + 1);
}

static void add_lock(Draft *draft, int resource)
{
    text_add(draft->yaml, " L(R%d", resource);
    if (resource == 0 && draft->features & FEATURE_UNITS)
        text_add(draft->yaml, ", %d", 1 + draw(draft, 3));
    if (draws(draft, FEATURE_LIMIT, 2))
        add_time(draft, ", timeout=", draw(draft, 3));
    text_add(draft->yaml, ")");
    add_duration(draft);
}

static void add_body(Draft *draft)
{
    int sections = draw(draft, 4);
    text_add(draft->yaml, ", body: \"");
    if (!sections || draw(draft, 2))
        add_duration(draft);
    if (draws(draft, FEATURE_SLEEP, 3))
        add_time_between(draft, " sleep(", 1 + draw(draft, 3), ")");
    for (int left = (sections + 1) / 2; left > 0; left--) {
        int outer = draw(draft, SET_RESOURCES);
        int inner = draw(draft, SET_RESOURCES);
        add_lock(draft, outer);
        if (inner != outer && draw(draft, 2)) {
            add_lock(draft, inner);
            text_add(draft->yaml, " U(R%d)", inner);
        }
        text_add(draft->yaml, " U(R%d)", outer);
    }
    if (draw(draft, 2))
        add_duration(draft);
    text_add(draft->yaml, "\"");
}

/* Returns whether it has a deadline. */
static bool add_job_times(Draft *draft)
{
    int release = draw(draft, 9);
    add_time(draft, ", release: ", release);
    if (draws(draft, FEATURE_JITTER, 3)) {
        add_time(draft, "..", release + 2);
        if (draws(draft, FEATURE_ACTUAL, 2))
            add_time_between(draft, ", actual: [{release: ", release + 1, "}]");
    }
    if (draft->scheduler == SCHEDULER_FIXED && draw(draft, 3) == 0)
        return false;
    add_time(draft, ", deadline: ", release + 5 + draw(draft, 30));
    return true;
}

static void add_task_times(Draft *draft)
{
    int period = 10 + draw(draft, 30);
    int offset = draw(draft, 9);
    add_time(draft, ", period: ", period);
    add_time(draft, ", offset: ", offset);
    if (draw(draft, 2))
        add_time(draft, ", deadline: ", 5 + draw(draft, 2 * period));
    if (!draws(draft, FEATURE_JITTER, 2))
        return;
    add_time(draft, ", jitter: ", 1 + draw(draft, 3));
    if (draws(draft, FEATURE_ACTUAL, 2))
        add_time_between(draft, ", actual: [{instance: 2, release: ", offset + period + 1, "}]");
}

static void add_entry(Draft *draft, int index, bool periodic)
{
    /* The names are not in the order of the file. */
    text_add(draft->yaml, "- {name: %c%d", periodic ? 'T' : 'J', (3 * index + 4) % 7);
    if (draft->scheduler == SCHEDULER_FIXED)
        text_add(draft->yaml, ", priority: %d", 2 + draw(draft, 9));
    if (periodic)
        add_task_times(draft);
    if ((periodic || add_job_times(draft)) && draws(draft, FEATURE_ABORT, 2))
        text_add(draft->yaml, ", on_miss: abort");
    if (draw(draft, 8) == 0)
        add_time(draft, ", blocking: ", 1 + draw(draft, 5));
    add_body(draft);
    text_add(draft->yaml, "}\n");
}

static void add_settings(Draft *draft)
{
    text_add(draft->yaml, "title: A set\nscheduler: %s\n", scheduler_name(draft->scheduler));
    if (draft->scheduler == SCHEDULER_FIXED && draw(draft, 3) == 0)
        text_add(draft->yaml, "highest_priority: largest\n");
    if (draw(draft, 4) == 0)
        text_add(draft->yaml, "time_unit: us\n");
    if (draft->features & FEATURE_UNITS)
        text_add(draft->yaml, "resources: [{name: R2}, {name: R0, units: 3}, {name: R1}]\n");
}

static const Protocol *draw_protocol(Draft *draft, const Scenario *scenario)
{
    for (;;) {
        const Protocol *protocol =
            PROTOCOLS[draw(draft, draw(draft, 4) ? LECTURE_PROTOCOLS : PROTOCOL_COUNT)];
        if (scenario_allows(scenario, protocol))
            return protocol;
    }
}

/* Features that most protocols or formulas refuse are rare, or little else would be tested. */
static unsigned draw_features(Draft *draft)
{
    const unsigned rare = FEATURE_SLEEP | FEATURE_LIMIT | FEATURE_UNITS;
    unsigned features = 0;
    for (unsigned bit = 1; bit <= FEATURE_ACTUAL; bit *= 2)
        if (bit & rare ? draw(draft, 7) == 0 : draw(draft, 3) > 0)
            features |= bit;
    return features;
}

TaskSet task_set_new(uint64_t seed, unsigned features)
{
    TaskSet set = {0};
    Draft draft = {.yaml = &set.yaml, .seed = seed};
    draft.features = features & draw_features(&draft);
    draft.scheduler = draw(&draft, 3) ? (Scheduler)draw(&draft, 4) : SCHEDULER_FIXED;
    draft.grain = SET_GRAIN * (1 + draw(&draft, 2));
    add_settings(&draft);
    int count = 2 + draw(&draft, MOST_IN_A_SET - 1);
    const int job_counts[] = {0, count, 1 + draw(&draft, count - 1)};
    int jobs = draft.scheduler == SCHEDULER_RM ? 0 : job_counts[draw(&draft, 3)];
    for (int i = 0; i < count; i++) {
        if (i == 0 || i == jobs)
            text_add(&set.yaml, i < jobs ? "jobs:\n" : "tasks:\n");
        add_entry(&draft, i, i >= jobs);
    }
    if (jobs < count)
        add_time_between(&draft, "horizon: ", 50 + draw(&draft, 20), "\n");
    set.scenario = scenario_of(set.yaml.bytes);
    set.setup = (Setup){set.scenario, draw_protocol(&draft, set.scenario)};
    return set;
}

void task_set_free(TaskSet *set)
{
    text_free(&set->yaml);
    scenario_free(set->scenario);
}
