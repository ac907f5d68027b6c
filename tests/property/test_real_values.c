/* What `verify` claims for all real values, against an exact search and against arbitrary runs. */
#include "engine/base/progress.h"
#include "engine/search/verify/exactness.h"
#include "engine/search/verify/extreme_run.h"
#include "engine/search/verify/refinement.h"
#include "engine/write/writer.h"
#include "examples/examples.h"
#include "tests/support/random.h"
#include "tests/support/recorded.h"

#include <stdlib.h>
#include <string.h>

enum {
    SCENARIOS = 700,
    RUNS_EACH = 150,
    SMALL_BUDGET = 60000,
    MOST_RANGES = 5,
};

static Verification *refined(Setup setup, bool shorter, int64_t work)
{
    Verification *verification = must(verification_of_real_values(setup, shorter));
    refine(verification, work, work);
    return verification;
}

static void check_limit(Limit limit, const json_t *job, const char *key, const char *attained)
{
    const char *fraction = json_string_value(json_object_get(job, key));
    char *rest = NULL;
    assert_int_equal(limit.time, fraction ? strtol(fraction, &rest, 10) * TIME_UNIT : TIME_NEVER);
    if (!fraction)
        return;
    assert_string_equal(rest, "/1");
    assert_int_equal(limit.is_reached, json_is_true(json_object_get(job, attained)));
}

static void check_recorded(const json_t *line, Scenario *scenario, const void *context)
{
    (void)context;
    Verification *verification = refined((Setup){scenario, scenario->protocol}, false, VERIFY_WORK);
    Time grain = exact_grain(scenario);
    assert_int_equal(verification->exactness, EXACT);
    assert_int_equal(verification->can_deadlock, json_is_true(json_object_get(line, "deadlock")));
    for (int i = 0; i < scenario->task_count; i++) {
        const json_t *job = json_object_get(json_object_get(line, "jobs"), scenario->tasks[i].name);
        const Extremes *found = extremes_of(verification, (JobId){i, 1});
        check_limit(lower_limit(found->earliest, grain), job, "earliest", "earliest_attained");
        check_limit(upper_limit(found->latest, grain), job, "latest", "latest_attained");
        assert_int_equal(found->can_miss, json_is_true(json_object_get(job, "can_miss")));
    }
    verification_free(verification);
}

static void the_answers_of_a_symbolic_search_are_reproduced(void **state)
{
    (void)state;
    assert_int_equal(each_recorded_case("real-values", check_recorded, NULL), 30);
}

/* A contended scenario in which a few releases and durations have become ranges. */
static Scenario *with_ranges(uint64_t seed)
{
    Scenario *scenario = contended_scenario(seed, seed % 8 ? FEATURE_SLEEP : 0);
    for (Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count; task++) {
        task->jitter = 0;
        for (Op *op = task->body; op->kind != OP_END; op++) {
            op->slack = 0;
            op->wait = op->kind == OP_LOCK && op->wait && seed % 8 ? TIME_NEVER : op->wait;
        }
    }
    for (int left = 1 + random_below(&seed, MOST_RANGES); left > 0; left--) {
        Task *task = &scenario->tasks[random_below(&seed, scenario->task_count)];
        Op *op = &task->body[random_below(&seed, body_length(task->body))];
        if (op->kind == OP_RUN)
            op->slack = time_min(op->duration, (1 + random_below(&seed, 2)) * TIME_UNIT);
        else
            task->jitter = (1 + random_below(&seed, 2)) * TIME_UNIT;
    }
    char *text = scenario_text(scenario);
    scenario_free(scenario);
    char *messages = NULL;
    scenario = scenario_read("ranges", text, strlen(text), &messages);
    free(messages);
    free(text);
    return scenario;
}

typedef struct {
    const Verification *verification;
    uint64_t seed;
} RealRun;

/* Often just beside a whole number, where the order of two events can turn. */
static Time any_value(const RealRun *run, Choice which, Time least)
{
    uint64_t seed = run->seed * 7919 + (uint64_t)(which.job.task * 1009 + which.op) * 104729 +
                    (uint64_t)which.job.instance * 1299709;
    random_below(&seed, 2);
    seed ^= seed >> 29;
    Time value = least + random_below(&seed, (int)(which.value - least) + 1);
    Time whole = (value + TIME_UNIT / 2) / TIME_UNIT * TIME_UNIT;
    int style = random_below(&seed, 4);
    if (style)
        value = whole + (style == 1 ? 0 : random_below(&seed, 2001) - 1000);
    return time_min(time_max(value, least), which.value);
}

static JobId id_in(const RealRun *run, const Task *task, int64_t instance)
{
    return (JobId){(int)(task - run->verification->ranges.setup.scenario->tasks), instance};
}

static Time any_release(void *context, const Task *task, int64_t instance)
{
    if (task_release(task, instance) == TIME_NEVER || (!task->period && instance > 1))
        return TIME_NEVER;
    Time release = 0;
    for (int64_t k = time_max(instance - 2, 1); k <= instance; k++)
        release = time_max(
            release,
            task_release(task, k) +
                any_value(context, (Choice){id_in(context, task, k), -1, task->jitter}, 0));
    return release;
}

static Time any_duration(void *context, const Task *task, int64_t instance, int op)
{
    const RealRun *run = context;
    const Op *step = &task->body[op];
    Time least =
        run->verification->ranges.shorter && !step->slack ? 1 : step->duration - step->slack;
    return step->kind == OP_RUN
               ? any_value(run, (Choice){id_in(run, task, instance), op, step->duration}, least)
               : 0;
}

static void check_result(void *context, const JobResult *result)
{
    const Verification *verification = ((RealRun *)context)->verification;
    const Scenario *scenario = verification->ranges.setup.scenario;
    if (result->missed && is_proved_safe(verification))
        fail_in(scenario, "A job misses under %s.", verification->ranges.setup.protocol->name);
    if (verification->exactness != EXACT)
        return;
    const Extremes *claim = extremes_of(verification, result->job);
    Limit earliest = lower_limit(claim->earliest, exact_grain(scenario));
    Limit latest = upper_limit(result->finish == TIME_NEVER ? claim->latest : claim->latest_known,
                               exact_grain(scenario));
    if (result->missed > claim->can_miss || result->finish < earliest.time + !earliest.is_reached ||
        result->finish > latest.time - !latest.is_reached)
        fail_in(scenario, "Under %s, job %d of task %d finishes at %s.",
                verification->ranges.setup.protocol->name, (int)result->job.instance,
                result->job.task, time_text(result->finish).text);
}

static void try_real_runs(const Verification *verification)
{
    RealRun run = {verification, 0};
    TimeSource source = {&run, any_release, any_duration};
    Sim *sim = must(sim_start(verification->ranges.setup));
    for (; run.seed < RUNS_EACH; run.seed++) {
        sim_restart_from(sim, &source);
        sim->observer = (Observer){.context = &run, .result = check_result};
        sim_run(sim, INT64_MAX);
        assert_true(!sim_is_stuck(sim) || verification->can_deadlock || verification->can_livelock);
    }
    sim_free(sim);
}

static void no_real_run_contradicts_an_exact_answer(void **state)
{
    (void)state;
    int exact = 0;
    int periodic = 0;
    int by_analysis = 0;
    for (uint64_t seed = 1; seed <= sample_size(SCENARIOS); seed++) {
        Scenario *scenario = with_ranges(seed);
        if (!scenario)
            continue;
        uint64_t number = seed;
        while (!scenario_allows(scenario, PROTOCOLS[number % PROTOCOL_COUNT]))
            number++;
        Verification *verification = refined((Setup){scenario, PROTOCOLS[number % PROTOCOL_COUNT]},
                                             seed % 11 == 0, SMALL_BUDGET);
        assert_false(verification->analysis_proves && can_fail(verification));
        if (verification->exactness == EXACT || verification->analysis_proves)
            try_real_runs(verification);
        exact += verification->exactness == EXACT;
        periodic += verification->exactness == EXACT && scenario->horizon != TIME_NEVER;
        by_analysis += verification->analysis_proves;
        verification_free(verification);
        scenario_free(scenario);
    }
    print_message("Exact: %d, of which %d have tasks. Proved by the analysis: %d.\n", exact,
                  periodic, by_analysis);
    assert_true(exact > SCENARIOS / 3 && periodic > SCENARIOS / 30 && by_analysis > 5);
}

#define LATE_ONLY_IN_QUARTERS                                                                      \
    "protocol: pip\njobs:\n- {name: H, release: 1, deadline: 3, body: L(A) L(B) 1 U(B) U(A)}\n"    \
    "- {name: M, release: 0..1, body: L(A) 1 U(A)}\n- {name: L, release: 0..1, body: L(B) 1 "      \
    "U(B)}\n"

/* The witness goes through a file's text, and a plain run of that must reach the figure. */
static void replay(const Verification *verification, JobId job, Extreme extreme)
{
    Goal goal = goal_for(verification, job, extreme);
    size_t changes = 0;
    Scenario *witness = must(find_extreme_run(goal, &changes));
    scenario_drop_ranges(witness);
    char *text = scenario_text(witness);
    Scenario *read = scenario_of(text);
    Sim *sim = must(sim_start((Setup){read, goal.ranges.setup.protocol}));
    while (sim->jobs[job.task].finished < job.instance)
        assert_true(sim_step(sim));
    assert_int_equal(extreme == EXTREME_BLOCKING ? sim->stats[job.task].blocked : sim->now,
                     goal.value);
    sim_free(sim);
    scenario_free(read);
    free(text);
    scenario_free(witness);
}

static void a_miss_between_the_half_steps_is_found(void **state)
{
    (void)state;
    Scenario *scenario = scenario_of(LATE_ONLY_IN_QUARTERS);
    Setup setup = {scenario, scenario->protocol};
    Verification *halves = must(verify((Ranges){setup, TIME_UNIT / 2, false}));
    assert_true(passes_check(halves) && !is_proved_safe(halves));
    Verification *all = refined(setup, false, VERIFY_WORK);
    assert_true(all->can_miss && !passes_check(all));
    /* H waits for almost all of both sections. */
    Limit latest = upper_limit(all->jobs[0].latest, TIME_UNIT);
    assert_true(latest.time == 4 * TIME_UNIT && !latest.is_reached);
    replay(all, (JobId){0, 1}, EXTREME_LATEST);
    verification_free(halves);
    verification_free(all);
    scenario_free(scenario);
}

static void each_reason_against_a_proof_is_told(void **state)
{
    (void)state;
    static const struct {
        const char *yaml;
        Exactness exactness;
        const char *step;
    } cases[] = {
        /* One range in each stretch, however long the horizon is. */
        {"horizon: 4000\ntasks: [{name: T, period: 4, body: 1..2}]", EXACT, "0.5"},
        /* A job can still be pending when the other task's next job arrives. */
        {"horizon: 20\ntasks: [{name: T, period: 10, body: 1..3}, {name: U, period: 10, offset: 2, "
         "body: 1..2}]",
         EXACT, "0.25"},
        {"horizon: 20\ntasks: [{name: T, period: 10, body: 1..2}, {name: U, period: 10, offset: 2, "
         "body: 1..2}]",
         EXACT, "0.5"},
        {"horizon: 2.5\njobs: [{name: J, body: 1..2}]", EXACT, "0.25"},
        {"jobs: [{name: J, body: 1..2, actual: [{durations: [1.001]}]}]", EXACT, "0.5"},
        {"jobs: [{name: J, body: 1 sleep(1) 1}]", EXACT, "1"},
        {"jobs: [{name: J, body: 1..2 sleep(1) 1}]", INEXACT_TIMED_WAITS, "0.5"},
        {"jobs: [{name: J, body: 0.000001..0.000002}]", INEXACT_DECIMAL_PLACES, "0.000001"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        Scenario *scenario = scenario_of(cases[i].yaml);
        Verification *verification =
            refined((Setup){scenario, scenario->protocol}, false, VERIFY_WORK);
        assert_string_equal(time_text(verification->ranges.step).text, cases[i].step);
        assert_int_equal(verification->exactness, cases[i].exactness);
        verification_free(verification);
        scenario_free(scenario);
    }
}

static bool stop_at_once(void *context, double done)
{
    (void)done;
    return --*(int *)context > 0;
}

static void a_stopped_search_keeps_real_figures_for_every_job(void **state)
{
    (void)state;
    shell(&output, "cat cases/microseconds.yaml");
    Scenario *scenario = scenario_of(output.bytes);
    Verification *verification =
        must(verification_of_real_values((Setup){scenario, scenario->protocol}, false));
    int looks = 150;
    progress_listen(stop_at_once, &looks);
    refine(verification, VERIFY_WORK, VERIFY_WORK);
    progress_listen(NULL, NULL);
    assert_true(verification->was_stopped && !is_complete(verification));
    assert_true(verification->can_miss);
    for (int task = 0; task < 3; task++) {
        assert_true(has_witness(verification, (JobId){task, 1}, EXTREME_LATEST));
        replay(verification, most_extreme_job(verification, task, EXTREME_LATEST), EXTREME_LATEST);
    }
    verification_free(verification);
    scenario_free(scenario);
}

static void every_one_shot_lesson_without_timed_waits_is_exact(void **state)
{
    (void)state;
    for (size_t i = 0; i < LESSON_COUNT; i++) {
        Scenario *lesson = lesson_named(LESSONS[i].name);
        if (lesson->horizon == TIME_NEVER && !has_timed_waits(lesson)) {
            Verification *verification =
                refined((Setup){lesson, lesson->protocol}, true, VERIFY_WORK);
            assert_int_equal(verification->exactness, EXACT);
            verification_free(verification);
        }
        scenario_free(lesson);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_answers_of_a_symbolic_search_are_reproduced),
        cmocka_unit_test(a_miss_between_the_half_steps_is_found),
        cmocka_unit_test(each_reason_against_a_proof_is_told),
        cmocka_unit_test(a_stopped_search_keeps_real_figures_for_every_job),
        cmocka_unit_test(every_one_shot_lesson_without_timed_waits_is_exact),
        cmocka_unit_test(no_real_run_contradicts_an_exact_answer)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
