/* Every request is either met, by an exercise that shows it, or refused with a reason. */
#include "engine/search/anomalies/anomalies.h"
#include "engine/search/exercises/exercise.h"
#include "engine/search/tally.h"
#include "tests/support/random.h"

static void check_exercise(const ExerciseRequest *request)
{
    Scenario *scenario = exercise_new(request);
    if (!scenario) {
        fail_msg("none for kind %d under %s, %d jobs, %d resources", request->kind,
                 request->protocol->name, request->jobs, request->resources);
        return;
    }
    assert_int_equal(scenario->task_count, request->jobs);
    assert_int_equal(scenario->resource_count, request->resources);
    assert_int_equal(scenario_grain(scenario) % TIME_UNIT, 0);
    Setup setup = {scenario, request->protocol};
    Tally *tally = must(tally_new(sim_start(setup), false));
    AnomalySearch *search = must(search_new(setup));
    tally_advance(tally, INT64_MAX);
    bool shown = request->kind == BLOCKING_DEADLOCK && tally->sim->outcome == OUTCOME_DEADLOCK;
    for (int i = 0; !request->anomaly && i < request->jobs; i++)
        shown |= tally->jobs[i].blocking[request->kind] > 0;
    while (request->anomaly && !search_is_done(search))
        assert_true(search_advance(search));
    assert_true(shown || search->count);
    search_free(search);
    tally_free(tally);
    scenario_free(scenario);
}

static void what_is_not_refused_is_shown(void **state)
{
    (void)state;
    static const int sizes[][2] = {{2, 1}, {2, 2}, {3, 1}, {3, 2}, {5, 3}, {10, 6}};
    uint64_t seed = 0;
    for (size_t size = 0; size < COUNT(sizes); size++)
        for (int i = 0; i < (sizes[size][0] == 5 ? PROTOCOL_COUNT : LECTURE_PROTOCOLS); i++)
            for (BlockingKind kind = 0; kind <= BLOCKING_NONE; kind++) {
                ExerciseRequest request = {seed++,       sizes[size][0], sizes[size][1],
                                           PROTOCOLS[i], kind,           kind == BLOCKING_NONE};
                if (!exercise_impossible_because(&request) &&
                    (i < LECTURE_PROTOCOLS || kind == BLOCKING_DIRECT))
                    check_exercise(&request);
            }
}

static void what_is_refused_never_happens(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 8000; seed++) {
        Scenario *scenario = random_scenario(seed, ANY_SCENARIO);
        if (scenario->scheduler == SCHEDULER_EDF) {
            scenario_free(scenario);
            continue;
        }
        ExerciseRequest request = {.jobs = scenario->task_count,
                                   .resources = scenario->resource_count,
                                   .protocol = PROTOCOLS[seed % PROTOCOL_COUNT]};
        Tally *tally = must(tally_new(sim_start((Setup){scenario, request.protocol}), false));
        tally_advance(tally, INT64_MAX);
        for (int i = 0; tally_lists_jobs(tally) && i < tally->job_count; i++)
            for (request.kind = 0; request.kind < BLOCKING_NONE; request.kind++)
                assert_false(tally->jobs[i].blocking[request.kind] &&
                             exercise_impossible_because(&request));
        tally_free(tally);
        scenario_free(scenario);
    }
}

/* A lecturer's old seeds must go on giving the same sheets. This pins a text, not a schedule. */
static void a_seed_always_gives_the_same_exercise(void **state)
{
    (void)state;
    assert_int_equal(
        shell(
            &output,
            "\"$LOCKSTEP\" generate --seed 7 --show transitive | diff - property/exercise-7.yaml"),
        0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(what_is_not_refused_is_shown),
                                       cmocka_unit_test(what_is_refused_never_happens),
                                       cmocka_unit_test(a_seed_always_gives_the_same_exercise)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
