#include "tests/support/random.h"

typedef struct {
    Text yaml;
    uint64_t seed;
    unsigned features;
    int tick, semaphores;
} Draft;

static int below(Draft *draft, int limit)
{
    return random_below(&draft->seed, limit);
}

static bool draws(Draft *draft, unsigned features, int one_in)
{
    return (draft->features & features) == features && below(draft, one_in) == 0;
}

static void add_duration(Draft *draft)
{
    int length = 1 + below(draft, 4);
    if (length > 1 && draws(draft, FEATURE_RANGE, 4))
        text_add(&draft->yaml, " 1..%d", length);
    else
        text_add(&draft->yaml, " %d", length);
}

static void add_request(Draft *draft, const char *start, int number, bool has_limit)
{
    text_add(&draft->yaml, has_limit ? " %s%d, timeout=%d)" : " %s%d)", start, number,
             below(draft, 7));
}

/* `held` has a bit for each resource that the job is in. R0 can be the recursive one. */
// NOLINTNEXTLINE(misc-no-recursion): `depth` bounds it
static void add_steps(Draft *draft, unsigned held, int depth)
{
    for (int left = 1 + below(draft, depth ? 2 : 3); left > 0; left--) {
        int resource = below(draft, 2);
        int semaphore = below(draft, MOST_SEMAPHORES) % (draft->semaphores + !draft->semaphores);
        bool can_lock =
            !(held >> resource & 1) || (!resource && draft->features & FEATURE_RECURSION);
        unsigned wait = FEATURE_SEMAPHORE | FEATURE_WAIT | (held ? FEATURE_WAIT_IN_SECTION : 0);
        unsigned sleep = FEATURE_SLEEP | (held ? FEATURE_SLEEP_IN_SECTION : 0);
        if (depth < 3 && can_lock && below(draft, 3) == 0) {
            add_request(draft, "L(R", resource, draws(draft, FEATURE_LIMIT, 3));
            add_steps(draft, held | 1U << resource, depth + 1);
            text_add(&draft->yaml, " U(R%d)", resource);
        } else if (depth < 3 && draws(draft, wait, 3)) {
            add_request(draft, "wait(S", semaphore, below(draft, 4) == 0);
            if (below(draft, 3) == 0)
                continue;
            add_steps(draft, held, depth + 1);
            text_add(&draft->yaml, " signal(S%d)", semaphore);
        } else if (draws(draft, FEATURE_SEMAPHORE, 6)) {
            text_add(&draft->yaml, " signal(S%d)", semaphore);
        } else if (draws(draft, sleep, 5)) {
            text_add(&draft->yaml, " sleep(%d)", !draft->tick + below(draft, 6));
        } else if (draws(draft, sleep | FEATURE_EVERY, 8)) {
            text_add(&draft->yaml, " every(%d)", 1 + below(draft, 12));
        } else {
            add_duration(draft);
        }
    }
}

/* So that time passes in each round. */
static void end_round(Draft *draft)
{
    if (draws(draft, FEATURE_SLEEP | FEATURE_EVERY, 3))
        text_add(&draft->yaml, " every(%d)", 4 + below(draft, 9));
    else if (draws(draft, FEATURE_SLEEP, 2))
        text_add(&draft->yaml, " sleep(%d)", 4 + below(draft, 5));
    else
        add_duration(draft);
}

static void add_job(Draft *draft, int number, bool is_periodic, int priorities)
{
    int rank = below(draft, priorities);
    int release =
        draft->features & FEATURE_START_CREATED ? 0 : (priorities - rank) * below(draft, 3);
    bool loops = !is_periodic && draws(draft, FEATURE_LOOP, 2);
    text_add(&draft->yaml, "- {name: J%d, priority: %d, %s: %d", number, rank - 2,
             is_periodic ? "offset" : "release", release);
    if (is_periodic)
        text_add(&draft->yaml, ", period: %d", 8 + below(draft, 12));
    if (!loops && below(draft, 3) == 0) {
        text_add(&draft->yaml, ", deadline: %d", release + 3 + below(draft, 15));
        text_put(&draft->yaml, draws(draft, FEATURE_ABORT, 2) ? ", on_miss: abort" : "");
    }
    if (draws(draft, FEATURE_NONPREEMPTIVE, 3))
        text_add(&draft->yaml, ", preemptible: false");
    text_add(&draft->yaml, ", %sbody: \"", loops ? "loop: true, " : "");
    bool begins_with_pause = loops && below(draft, 3) == 0;
    if (begins_with_pause)
        end_round(draft);
    add_steps(draft, 0, 0);
    if (loops && !begins_with_pause)
        end_round(draft);
    text_add(&draft->yaml, "\"}\n");
}

static void add_semaphores(Draft *draft)
{
    draft->semaphores = 1 + below(draft, MOST_SEMAPHORES);
    text_add(&draft->yaml, "semaphores:\n");
    for (int i = 0; i < draft->semaphores; i++) {
        text_add(&draft->yaml, "- {name: S%d, initial: %d", i, below(draft, 4) > 0);
        text_add(&draft->yaml, ", max: %d}\n", 1 + below(draft, 3) / 2);
    }
    for (int i = 0; i < 3 && draws(draft, FEATURE_INTERRUPT, 1 + i); i++) {
        const char *key = below(draft, 4) ? "at" : "period: 7, offset";
        text_add(&draft->yaml, "%s- {signal: S%d, %s: %d}\n", i ? "" : "interrupts:\n",
                 i % draft->semaphores, key, below(draft, 20));
    }
}

Scenario *thread_scenario(uint64_t seed, unsigned unwanted)
{
    Draft draft = {.seed = seed * 0x9e3779b97f4a7c15U + 1};
    /* Two of three features, but few of those that hide the others. */
    for (unsigned feature = 1; feature <= FEATURE_START_CREATED; feature *= 2) {
        bool is_rare =
            feature & (FEATURE_START_CREATED | FEATURE_NONPREEMPTIVE | FEATURE_INTERRUPT);
        draft.features |= (below(&draft, 3) == 0) == is_rare ? feature & ~unwanted : 0;
    }
    text_add(&draft.yaml, "highest_priority: smallest\nhorizon: %d\n", 16 + below(&draft, 25));
    if (draft.features & FEATURE_TICK)
        text_add(&draft.yaml, "tick: %d\ntime_slicing: %s\n", draft.tick = 1 + below(&draft, 4),
                 draft.features & FEATURE_SLICING ? "true" : "false");
    if (draft.features & FEATURE_START_CREATED)
        text_add(&draft.yaml, "start: created\n");
    text_add(&draft.yaml, "resources: [{name: R0, recursive: %s}, {name: R1}]\n",
             draft.features & FEATURE_RECURSION ? "true" : "false");
    if (draft.features & FEATURE_SEMAPHORE)
        add_semaphores(&draft);
    int count = 2 + below(&draft, MOST_TASKS - 2);
    int priorities = 2 + below(&draft, 4);
    bool has_task = below(&draft, 4) == 0;
    text_add(&draft.yaml, "jobs:\n");
    for (int i = 0; i < count; i++) {
        text_put(&draft.yaml, has_task && i == count - 1 ? "tasks:\n" : "");
        add_job(&draft, i, has_task && i == count - 1, priorities);
    }
    Scenario *scenario = scenario_of(draft.yaml.bytes);
    text_free(&draft.yaml);
    return scenario;
}
