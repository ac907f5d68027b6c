/* The search against known anomalies, and against plain brute force. */
#include "engine/write/writer.h"
#include "tests/support/random.h"
#include "tui/present/words/changes.h"

#include <stdlib.h>
#include <string.h>

enum {
    SEEDS = 500,
    CONTENDED_SEEDS = 300,
    MOST_JOBS = 16,
};

typedef struct {
    JobResult of[MOST_TASKS][MOST_JOBS];
} Results;

static void keep(void *context, const JobResult *result)
{
    ((Results *)context)->of[result->job.task][result->job.instance - 1] = *result;
}

static Results results_of(Setup setup)
{
    Results results = {0};
    Sim *sim = must(sim_start(setup));
    sim->observer = (Observer){.context = &results, .result = keep};
    run_checked(sim);
    sim_free(sim);
    return results;
}

static AnomalySearch *search_all(Setup setup)
{
    AnomalySearch *search = must(search_new(setup));
    while (!search_is_done(search))
        assert_true(search_advance(search));
    return search;
}

/* Through a file's text, as a user would replay it. */
static Results replay(Setup setup, Field field, Time value)
{
    Scenario *changed = must(scenario_copy(setup.scenario));
    assert_null(field_set(changed, field, value));
    char *text = must(scenario_text(changed));
    Scenario *again = scenario_of(text);
    Results results = results_of((Setup){again, setup.protocol});
    free(text);
    scenario_free(changed);
    scenario_free(again);
    return results;
}

typedef struct {
    Cause cause;
    bool taken, wanted, overtaken_waits;
} Evidence;

static void note_lock(void *context, const Event *event)
{
    Evidence *evidence = context;
    const Cause *cause = &evidence->cause;
    evidence->taken |= event->kind == EVENT_LOCK && event->resource == cause->resource &&
                       event->time == cause->at && same_job(event->job, cause->culprit);
}

static void note_waiters(void *context, const Sim *sim, Time to)
{
    Evidence *evidence = context;
    const Job *overtaken =
        evidence->cause.culprit.task == NOBODY ? NULL : &sim->jobs[evidence->cause.overtaken.task];
    evidence->overtaken_waits |= overtaken && to > evidence->cause.at &&
                                 overtaken->released >= evidence->cause.overtaken.instance &&
                                 overtaken->finished < evidence->cause.overtaken.instance &&
                                 overtaken != running_job(sim);
    for (int i = 0; evidence->taken && i < sim->waiter_count; i++) {
        const Lock *lock = lock_at(sim, waiter_at(sim, i)->wanted);
        evidence->wanted |= lock->index == evidence->cause.resource &&
                            same_job(job_id(job_at(sim, lock->holder)), evidence->cause.culprit);
    }
}

/* The job that is overtaken has to wait. A resource that the cause names is taken as it says, and
 * without ceilings it must then stop a job. */
static void check_cause(Setup setup, const Anomaly *anomaly)
{
    Scenario *changed = must(scenario_copy(setup.scenario));
    assert_null(field_set(changed, anomaly->duration, anomaly->to));
    Setup after = {changed, setup.protocol};
    Evidence evidence = {0};
    assert_true(anomaly_cause(setup, after, anomaly, &evidence.cause));
    Sim *sim = must(sim_start(after));
    sim->observer = (Observer){&evidence, note_lock, note_waiters, NULL};
    run_checked(sim);
    assert_true(evidence.overtaken_waits || evidence.cause.culprit.task == NOBODY);
    if (evidence.cause.resource != NO_RESOURCE) {
        assert_true(evidence.taken);
        assert_true(evidence.wanted || setup.protocol->bounding >= BOUNDING_ANY_SECTION ||
                    sim_is_stuck(sim));
    }
    sim_free(sim);
    scenario_free(changed);
}

/* A new failure comes first, then any miss, then the longer delay. */
static bool is_ranked_after(const Anomaly *a, const Anomaly *b)
{
    if (anomaly_causes_failure(a) != anomaly_causes_failure(b))
        return anomaly_causes_failure(b);
    if (a->victim.missed != b->victim.missed)
        return b->victim.missed;
    return a->delay <= b->delay;
}

static void check_listed(AnomalySearch *search, Setup setup, const Results *before)
{
    Text cause = {0};
    for (size_t i = 0; i < search->count; i++) {
        const Anomaly *anomaly = &search->found[i];
        JobId job = anomaly->victim.job;
        Results after = replay(setup, anomaly->duration, anomaly->to);
        assert_in_range(anomaly->to, 1, anomaly->from - 1);
        assert_int_equal(anomaly->victim.before, before->of[job.task][job.instance - 1].finish);
        assert_int_equal(anomaly->victim.after, after.of[job.task][job.instance - 1].finish);
        assert_int_equal(anomaly->victim.missed, after.of[job.task][job.instance - 1].missed);
        assert_int_equal(anomaly->victim.missed_before,
                         before->of[job.task][job.instance - 1].missed);
        assert_int_equal(anomaly->victim.aborted, after.of[job.task][job.instance - 1].aborted);
        assert_int_equal(anomaly->victim.deadline, after.of[job.task][job.instance - 1].deadline);
        assert_true(anomaly->victim.after > anomaly->victim.before);
        if (anomaly->victim.after != TIME_NEVER)
            assert_int_equal(anomaly->delay, anomaly->victim.after - anomaly->victim.before);
        assert_int_equal(search_finish_at(search, anomaly, anomaly->to), anomaly->victim.after);
        assert_true(i == 0 || is_ranked_after(anomaly, anomaly - 1));
        text_clear(&cause);
        assert_true(explain_cause(&cause, setup, anomaly) <= anomaly->victim.after);
        if (strstr(cause.bytes, "no job"))
            fail_in(setup.scenario, "under %s: %s", setup.protocol->name, cause.bytes);
        check_cause(setup, anomaly);
    }
    text_free(&cause);
}

static void check_covered(const AnomalySearch *search, Field field, const JobResult *was,
                          const JobResult *is)
{
    if (is->finish <= was->finish)
        return;
    int entries = 0;
    for (const Anomaly *entry = search->found; entry < search->found + search->count; entry++) {
        if (entry->duration.task != field.task || entry->duration.op != field.op ||
            entry->victim.job.task != is->job.task)
            continue;
        entries++;
        Time delay = is->finish == TIME_NEVER ? TIME_NEVER : is->finish - was->finish;
        assert_true(entry->victim.missed > is->missed ||
                    (entry->victim.missed == is->missed && shift_size(&entry->victim) >= delay));
    }
    assert_int_equal(entries, 1);
}

static void check_complete(const AnomalySearch *search, Scenario *scenario,
                           const Protocol *protocol, const Results *before)
{
    for (int task = 0; task < scenario->task_count; task++)
        for (Op *op = scenario->tasks[task].body; op->kind != OP_END; op++) {
            Field field = {task, FIELD_DURATION, (int)(op - scenario->tasks[task].body)};
            Time written = op->duration;
            Time half = scenario_grain(scenario) / 2;
            for (op->duration = half; op->duration < written; op->duration += half) {
                Results after = results_of((Setup){scenario, protocol});
                for (int i = 0; i < MOST_TASKS * MOST_JOBS; i++)
                    check_covered(search, field, &before->of[i / MOST_JOBS][i % MOST_JOBS],
                                  &after.of[i / MOST_JOBS][i % MOST_JOBS]);
            }
            op->duration = written;
        }
}

static void the_search_agrees_with_brute_force(void **state)
{
    (void)state;
    size_t found = 0;
    for (uint64_t seed = 0; seed < sample_size(SEEDS + CONTENDED_SEEDS); seed++) {
        const Protocol *protocol = PROTOCOLS[seed % PROTOCOL_COUNT];
        Scenario *scenario = seed < SEEDS
                                 ? random_scenario(seed, ANY_SCENARIO)
                                 : contended_scenario(seed, protocol->refuses | FEATURE_ACTUAL);
        Setup setup = {scenario, protocol};
        if (!scenario_allows(scenario, setup.protocol))
            setup.protocol = scenario->protocol;
        AnomalySearch *search = search_all(setup);
        Results before = results_of(setup);
        assert_false(search_is_sampled(search));
        check_listed(search, setup, &before);
        check_complete(search, scenario, setup.protocol, &before);
        found += search->count;
        search_free(search);
        scenario_free(scenario);
    }
    assert_true(found > SEEDS);
}

static void scenarios_without_locks_have_none(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        Scenario *scenario = random_scenario(seed, WITHOUT_LOCKS);
        AnomalySearch *search = search_all((Setup){scenario, scenario->protocol});
        assert_int_equal(search->count, 0);
        search_free(search);
        scenario_free(scenario);
    }
}

static void finds_the_shorter_section_of_contention(void **state)
{
    (void)state;
    json_t *document = json_of("anomalies cases/contention.yaml -p none");
    json_t *expected = json_loads(
        "{\"job\": \"J3\", \"step\": 2, \"from\": 4, \"to\": 2.5, "
        "\"victim\": \"J1\", \"instance\": 1, \"finish_before\": 12, "
        "\"finish_after\": 14.5, \"missed\": true, \"stuck\": false, \"aborted\": false}",
        0, NULL);
    assert_true(json_equal(json_array_get(json_object_get(document, "anomalies"), 0), expected));
    json_decref(document);
    json_decref(expected);
}

static void explains_each_kind_of_cause(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"protocol: pcp\nscheduler: dm\ntasks:\n- {name: J1, period: 16, body: L(d) 6 U(d)}\n"
         "- {name: J2, period: 8, deadline: 6, body: L(d) 2 U(d)}\n"
         "- {name: J3, period: 16, deadline: 15, body: 6}",
         "J3#1 now finishes at 7.5, so J1#1 takes d before J2#2 arrives at 8. J2#2 finishes at "
         "15.5 "
         "instead of 10 and misses its deadline, 14."},
        {"jobs:\n- {name: H, release: 2, body: L(A) 1 L(B) 1 U(B) U(A)}\n"
         "- {name: L, body: 2 L(B) 1 L(A) 1 U(A) U(B)}",
         "L now reaches its request for B at 1.5, so it takes B before H arrives at 2, and a "
         "deadlock forms at 3.5. H never finishes, instead of at 4."},
        {"jobs:\n- {name: H, release: 2, body: L(R) 3 U(R)}\n- {name: M, release: 2, body: 1}\n"
         "- {name: L, body: L(R) 3 U(R)}",
         "L now unlocks R at 2, so H gets to run ahead of M. M finishes at 6 instead of 3."},
        /* M's own section has nothing to do with H. */
        {"jobs:\n- {name: H, release: 2, body: 2 L(B) 2 U(B) 1}\n"
         "- {name: M, release: 1, body: 1 L(A) 2 U(A) 1}\n- {name: L, body: 1 L(B) 1 U(B)}",
         "L now reaches its request for B at 0.5, so it takes B before H arrives at 2, and M "
         "prolongs the wait. H finishes at 10.5 instead of 7."},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        Scenario *scenario = scenario_of(cases[i][0]);
        Setup setup = {scenario, scenario->protocol};
        AnomalySearch *search = search_all(setup);
        text_clear(&output);
        explain_cause(&output, setup, &search->found[0]);
        text_add(&output, " ");
        explain_shift(&output, scenario, &search->found[0].victim);
        assert_string_equal(output.bytes, cases[i][1]);
        search_free(search);
        scenario_free(scenario);
    }
}

static void says_when_it_samples(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"jobs: [{name: A, body: 0.000001}, {name: B, body: 1000000}]",
         "not every multiple of 0.000001"},
        {"horizon: 1000000\ntasks: [{name: A, period: 2, body: 1}]", "only jobs that finish by"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        Scenario *scenario = scenario_of(cases[i][0]);
        AnomalySearch *search = must(search_new((Setup){scenario, scenario->protocol}));
        text_clear(&output);
        explain_sampling(&output, search);
        assert_contains(text_string(&output), cases[i][1]);
        search_free(search);
        scenario_free(scenario);
    }
}

static void a_later_finish_counts_also_past_the_first_horizon(void **state)
{
    (void)state;
    Scenario *before = scenario_of("horizon: 10\ntasks: [{name: T, period: 40, body: 5}]");
    Scenario *after = scenario_of("horizon: 30\ntasks: [{name: T, period: 40, body: 15}]");
    Baseline *baseline = must(baseline_new((Setup){before, before->protocol}));
    Sim *sim = must(sim_start((Setup){after, after->protocol}));
    Shift shift;
    baseline_compare(baseline, sim, NOBODY, shift_is_worse, &shift);
    assert_int_equal(shift_size(&shift), 10 * TIME_UNIT);
    sim_free(sim);
    free(baseline);
    scenario_free(after);
    scenario_free(before);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_later_finish_counts_also_past_the_first_horizon),
        cmocka_unit_test(finds_the_shorter_section_of_contention),
        cmocka_unit_test(explains_each_kind_of_cause),
        cmocka_unit_test(the_search_agrees_with_brute_force),
        cmocka_unit_test(scenarios_without_locks_have_none),
        cmocka_unit_test(says_when_it_samples)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
