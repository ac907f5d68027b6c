/* No run exceeds a bound, and the witnesses reach them, on seeded random scenarios. */
#include "engine/analysis/assignment.h"
#include "engine/search/tally.h"
#include "engine/search/worst/worst.h"
#include "engine/write/writer.h"
#include "tests/support/random.h"

#include <stdlib.h>

enum {
    SEEDS = 400,
    VARIATIONS = 30,
};

typedef struct {
    Time blocked[MOST_TASKS];
    bool deadlock;
} Seen;

/* Unfinished jobs count too: their response is at least their age. */
static void check_run(const Analysis *analysis, const Scenario *scenario, Seen *seen)
{
    Tally *tally = must(tally_new(sim_start((Setup){scenario, analysis->setup.protocol}), false));
    tally_advance(tally, INT64_MAX);
    const Sim *sim = tally->sim;
    for (int i = 0; i < scenario->task_count; i++) {
        const Bounds *bounds = &analysis->of[i];
        const Job *job = &sim->jobs[i];
        Time age = job->released > job->finished
                       ? sim->now - task_release(&scenario->tasks[i], job->finished + 1)
                       : -1;
        if (tally->totals[i].blocked > time_min(bounds->blocking, bounds->exact.total) ||
            tally->totals[i].response > bounds->response || age >= bounds->response ||
            (tally->totals[i].missed && analysis_meets_deadline(analysis, i)))
            fail_msg("%s exceeds a bound under %s:\n%s", scenario->tasks[i].name,
                     sim->protocol->name, scenario_text(scenario));
        seen->blocked[i] = time_max(seen->blocked[i], tally->totals[i].blocked);
    }
    if (sim->outcome == OUTCOME_DEADLOCK && !analysis->deadlock_possible)
        fail_msg("a deadlock under %s:\n%s", sim->protocol->name, scenario_text(scenario));
    assert_true(sim->outcome != OUTCOME_LIVELOCK || analysis->livelock_possible);
    seen->deadlock |= sim->outcome == OUTCOME_DEADLOCK;
    tally_free(tally);
}

static Seen check_variations(const Analysis *analysis, uint64_t seed)
{
    Seen seen = {0};
    for (int round = 0; round < VARIATIONS; round++) {
        Scenario *varied = must(scenario_copy(analysis->setup.scenario));
        for (Task *task = varied->tasks; task < varied->tasks + varied->task_count; task++) {
            task->release = random_below(&seed, 8 + round) * TIME_UNIT / 2;
            for (Op *op = task->body; round % 3 == 0 && op->kind != OP_END; op++)
                op->duration = op->duration * (1 + random_below(&seed, 4)) / 4;
        }
        Seen shortened = {0};
        check_run(analysis, varied, round % 3 == 0 ? &shortened : &seen);
        scenario_free(varied);
    }
    return seen;
}

/* Through its text, as `worst` hands it over. Only the releases may differ. */
static Seen replay(const Analysis *analysis, const Witness *witness)
{
    Seen seen = {0};
    char *text = must(scenario_text(witness->scenario));
    Scenario *again = scenario_of(text);
    check_run(analysis, again, &seen);
    for (int i = 0; i < again->task_count; i++) {
        const Task *task = &analysis->setup.scenario->tasks[i];
        assert_int_equal(again->tasks[i].deadline, task->deadline);
        assert_int_equal(again->tasks[i].level, task->level);
        assert_int_equal(task_work(&again->tasks[i]), task_work(task));
    }
    scenario_free(again);
    free(text);
    return seen;
}

static void check_witnesses(const Analysis *analysis, const Seen *seen)
{
    const Scenario *scenario = analysis->setup.scenario;
    Time margin = TIME_NEVER;
    for (int i = 0; i < scenario->task_count; i++)
        for (const Op *op = scenario->tasks[i].body; op->kind != OP_END; op++)
            margin = op->kind == OP_RUN && op->duration / 10 < margin ? op->duration / 10 : margin;
    Witness witness;
    for (int i = 0; i < scenario->task_count; i++) {
        const Bounds *bounds = &analysis->of[i];
        assert_true(witness_find(analysis, i, &witness));
        Time reached = witness.scenario ? replay(analysis, &witness).blocked[i] : 0;
        assert_int_equal(reached, witness.blocked);
        scenario_free(witness.scenario);
        if (scenario->scheduler == SCHEDULER_EDF || bounds->blocking == TIME_NEVER ||
            bounds->no_bound)
            continue;
        /* Under pcp a written ceiling blocks only jobs that lock, but counts for all. */
        if (analysis->setup.protocol->bounding > BOUNDING_EACH_JOB_AND_RESOURCE &&
            !(scenario->resources_listed && analysis->setup.protocol == protocol_find("pcp")))
            assert_in_range(bounds->blocking - reached, 0, margin);
        if (bounds->exact.total != TIME_NEVER)
            assert_in_range(bounds->exact.total - reached, 0, margin);
        assert_in_range(seen->blocked[i], 0, reached + margin);
    }
    assert_true(witness_find(analysis, NOBODY, &witness));
    assert_true(witness.scenario ? replay(analysis, &witness).deadlock : !seen->deadlock);
    scenario_free(witness.scenario);
}

static void runs_stay_within_the_bounds_and_witnesses_reach_them(void **state)
{
    (void)state;
    int deadlocks = 0;
    int edf_runs = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        Scenario *scenario = random_scenario(seed, ANY_SCENARIO);
        for (int i = 0; i < PROTOCOL_COUNT; i++) {
            if (!scenario_allows(scenario, PROTOCOLS[i]))
                continue;
            Analysis *analysis = must(analysis_new((Setup){scenario, PROTOCOLS[i]}));
            Seen seen = check_variations(analysis, seed);
            /* A search that cannot reach the bound is slow, so only a sample is checked. */
            bool quick = PROTOCOLS[i]->bounding > BOUNDING_EACH_JOB_AND_RESOURCE &&
                         scenario->scheduler != SCHEDULER_EDF;
            bool is_sampled =
                scenario->scheduler == SCHEDULER_EDF
                    ? edf_runs++ % 150 == 0
                    : seed % (PROTOCOLS[i]->bounding == BOUNDING_EACH_JOB_AND_RESOURCE ? 8 : 100) ==
                          0;
            if (quick || is_sampled)
                check_witnesses(analysis, &seen);
            deadlocks += seen.deadlock;
            analysis_free(analysis);
        }
        scenario_free(scenario);
    }
    assert_true(deadlocks > 0);
}

static void worst_reaches_the_exact_blocking_time(void **state)
{
    (void)state;
    int below_the_bound = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        uint64_t draws = seed;
        Text yaml = {0};
        text_add(&yaml, "jobs:\n");
        for (int i = 0; i < MOST_TASKS; i++) {
            text_add(&yaml, "- {name: J%d, priority: %d, body: 1", i, i - random_below(&draws, 2));
            for (int left = random_below(&draws, 5); left > 0; left--) {
                int resource = random_below(&draws, 4);
                text_add(&yaml, " L(R%d) %d U(R%d)", resource, 1 + random_below(&draws, 9),
                         resource);
            }
            text_add(&yaml, "}\n");
        }
        Scenario *scenario = scenario_of(yaml.bytes);
        Analysis *analysis = must(analysis_new((Setup){scenario, protocol_find("pip")}));
        Seen seen = check_variations(analysis, seed);
        check_witnesses(analysis, &seen);
        for (int i = 0; i < MOST_TASKS; i++) {
            assert_true(analysis->of[i].exact.total <= analysis->of[i].blocking);
            below_the_bound += analysis->of[i].exact.total < analysis->of[i].blocking;
        }
        analysis_free(analysis);
        scenario_free(scenario);
        text_free(&yaml);
    }
    assert_true(below_the_bound > 0);
}

/* Each of the first jobs gets a release of its own within its jitter. */
static void use_jitter(Scenario *scenario, uint64_t *seed)
{
    enum {
        JOBS = 15
    };
    for (Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count; task++) {
        task_drop_actuals(task);
        task->release = random_below(seed, 16) * TIME_UNIT / 2;
        task->actuals = must(calloc(JOBS, sizeof(Actual)));
        for (int i = 1; i <= (task->period ? JOBS : 1); i++)
            task->actuals[task->actual_count++] =
                (Actual){i, task_release(task, i) + task->jitter * random_below(seed, 3) / 2, NULL};
    }
    scenario->features |= FEATURE_ACTUAL;
}

static void no_bound_rests_on_a_broken_assumption(void **state)
{
    (void)state;
    unsigned bounded = 0;
    for (uint64_t seed = 0; seed < 12 * SEEDS; seed++) {
        Scenario *scenario =
            seed < 8 * SEEDS
                ? random_scenario(seed, BEYOND_THE_LECTURE)
                : thread_scenario(
                      seed,
                      FEATURE_START_CREATED |
                          (seed % 4 ? FEATURE_LOOP | FEATURE_SEMAPHORE | FEATURE_INTERRUPT : 0));
        uint64_t draws = seed;
        for (int i = 0; i < PROTOCOL_COUNT; i++) {
            if (!scenario_allows(scenario, PROTOCOLS[i]))
                continue;
            Analysis *analysis = must(analysis_new((Setup){scenario, PROTOCOLS[i]}));
            for (int round = 0; round < 8; round++) {
                Scenario *varied = must(scenario_copy(scenario));
                use_jitter(varied, &draws);
                check_run(analysis, varied, &(Seen){0});
                scenario_free(varied);
            }
            for (int task = 0; task < scenario->task_count; task++) {
                const Bounds *bounds = &analysis->of[task];
                assert_int_equal(bounds->response == TIME_NEVER, bounds->no_bound != HAS_BOUND);
                bounded |= bounds->no_bound ? 0 : scenario->features;
            }
            analysis_free(analysis);
        }
        scenario_free(scenario);
    }
    unsigned expected =
        FEATURE_SLEEP | FEATURE_UNITS | FEATURE_ABORT | FEATURE_JITTER | FEATURE_RANGE;
    assert_int_equal(bounded & expected, expected);
}

static Time best_by_brute_force(const Time *weights, int rows, int columns)
{
    Time best[1 << 7] = {0};
    for (unsigned used = 1; used < 1U << columns; used++) {
        int row = __builtin_popcount(used) - 1;
        for (int column = 0; row < rows && column < columns; column++)
            if (used & 1U << column)
                best[used] = time_max(best[used],
                                      best[used ^ 1U << column] + weights[row * columns + column]);
    }
    Time most = 0;
    for (unsigned used = 0; used < 1U << columns; used++)
        most = time_max(most, best[used]);
    return most;
}

static void the_assignment_is_the_best(void **state)
{
    (void)state;
    uint64_t seed = 0;
    for (int round = 0; round < 5000; round++) {
        int columns = 1 + random_below(&seed, 7);
        int rows = 1 + random_below(&seed, columns);
        Time weights[7 * 7] = {0};
        for (int i = 0; i < rows * columns; i++)
            weights[i] = random_below(&seed, 3) ? random_below(&seed, 12) : 0;
        int column_of[7];
        best_assignment(weights, rows, columns, column_of);
        Time total = 0;
        unsigned used = 0;
        for (int row = 0; row < rows; row++) {
            total += weights[row * columns + column_of[row]];
            used |= 1U << column_of[row];
        }
        assert_int_equal(__builtin_popcount(used), rows);
        assert_int_equal(total, best_by_brute_force(weights, rows, columns));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_assignment_is_the_best),
        cmocka_unit_test(worst_reaches_the_exact_blocking_time),
        cmocka_unit_test(no_bound_rests_on_a_broken_assumption),
        cmocka_unit_test(runs_stay_within_the_bounds_and_witnesses_reach_them)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
