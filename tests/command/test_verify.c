/* The command `verify`, its view, and the tighter parts of the analysis. */
#include "tests/support/headless.h"

#include <string.h>

static const json_t *job_in(const json_t *document, size_t index)
{
    return json_array_get(json_object_get(document, "jobs"), index);
}

static int run(const char *arguments)
{
    return shell(&output, "cd $T; \"$LOCKSTEP\" %s 2>&1", arguments);
}

/* The lecture's anomaly: with J3's section at 2.5, J1 finishes at 14.5. */
static void shorter_durations_find_the_lectures_miss(void **state)
{
    (void)state;
    assert_int_equal(run("verify contention --check"), 0);
    assert_contains(output.bytes, "there is only one run");
    assert_int_equal(run("verify contention --shorter --step 1 --check"), 0);
    assert_int_equal(run("verify contention --shorter --check"), 1);
    assert_contains(output.bytes,
                    "J1 can miss its deadline, 14, and finish as late as just under 15.");
    json_t *all = json_of("verify contention --shorter --step 0.5 --format json");
    assert_true(number(all, "step") == 0.5 && json_is_true(json_object_get(all, "complete")));
    assert_true(number(job_in(all, 0), "latest_finish") == 14.5);
    assert_true(number(job_in(all, 0), "most_blocked") == 3.5);
    assert_true(json_is_true(json_object_get(job_in(all, 0), "can_miss")));
    assert_true(json_is_false(json_object_get(all, "exact")));
    json_decref(all);
    /* J3 unlocks just before J1 arrives at 6, so J2 has almost all of its section ahead. */
    all = json_of("verify contention --shorter --format json");
    assert_true(json_is_true(json_object_get(all, "exact")));
    assert_true(number(job_in(all, 0), "latest_limit") == 15);
    assert_true(json_is_false(json_object_get(job_in(all, 0), "latest_reached")));
    json_decref(all);
}

static void an_exact_check_needs_a_proof_for_all_real_values(void **state)
{
    (void)state;
    static const struct {
        const char *yaml, *options, *verdict, *proof;
    } cases[] = {
        {"jobs: [{name: J, deadline: 9, body: 1..4}]", "", "analysis are the proof",
         "\"analysis\""},
        {"jobs: [{name: J, deadline: 9, body: 1..4}]", "--step 1", "Only this one grid", "null"},
        /* The formulas assume that the jobs can arrive together. */
        {"jobs: [{name: H, release: 5, deadline: 9, body: 1..4}, {name: L, deadline: 4, body: "
         "1..4}]",
         "", "Safe for all real values: no run misses a deadline or deadlocks. The finishes",
         "\"search\""},
        {"jobs: [{name: J, deadline: 9, body: 1..4 sleep(1) 1}]", "", "With a sleep or a time",
         "null"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        static const char command[] = "\"$LOCKSTEP\" verify $T/case.yaml --check %s %s";
        put_file("case.yaml", cases[i].yaml);
        assert_int_equal(shell(&output, command, cases[i].options, "--format json"), 0);
        assert_memory_equal(strstr(output.bytes, "\"proof\": ") + 9, cases[i].proof, 4);
        assert_int_equal(shell(&output, command, cases[i].options, "| tr '\\n' ' '"), 0);
        assert_contains(output.bytes, cases[i].verdict);
        assert_int_equal(shell(&output, command, cases[i].options, "--exact"),
                         *cases[i].proof == 'n');
    }
}

static void the_text_has_the_worst_anomalies_and_counts_the_rest(void **state)
{
    (void)state;
    Text yaml = {0};
    text_put(&yaml, "protocol: npcs\njobs:\n");
    for (int i = 0; i < 30; i++)
        text_add(&yaml, "- {name: H%d, release: 2, body: 1}\n", i);
    text_put(&yaml, "- {name: M, body: 2}\n- {name: L, body: L(R) 5 U(R)}\n");
    put_file("many.yaml", yaml.bytes);
    text_free(&yaml);
    /* If M ends early, L begins its section, and each of the 30 waits for it. */
    run("anomalies many.yaml");
    assert_contains(output.bytes, "There are 10 more, of which 0 cause a miss");
    json_t *all = json_of("anomalies $T/many.yaml --format json");
    assert_int_equal(json_array_size(json_object_get(all, "anomalies")), 30);
    json_decref(all);
}

static void a_witness_replays_to_its_figure(void **state)
{
    (void)state;
    put_file("tasks.yaml", "protocol: pip\nhorizon: 20\ntasks:\n"
                           "- {name: H, period: 10, jitter: 2, body: L(R) 1..2 U(R)}\n"
                           "- {name: L, period: 20, body: L(R) 3..5 U(R)}\n");
    static const char *const cases[][2] = {{"H", "H#1,7,4"}, /* L locks at 0, and H arrives at 1 */
                                           {"H --of blocking", "H#1,7,4"},
                                           {"'H#2'", "H#2,14,0"},
                                           {"L --of earliest", "L#1,3,0"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        shell(&output,
              "cd $T; \"$LOCKSTEP\" verify tasks.yaml --step 1 --witness %s 2>/dev/null | tee "
              "witness.yaml",
              cases[i][0]);
        assert_true(!strstr(output.bytes, "..") && !strstr(output.bytes, "jitter"));
        json_t *replay = json_of("run $T/witness.yaml --format json");
        Text jobs = {0};
        for (size_t k = 0; job_in(replay, k); k++)
            text_add(&jobs, "%s#%g,%g,%g ", string(job_in(replay, k), "name"),
                     number(job_in(replay, k), "instance"), number(job_in(replay, k), "finish"),
                     number(job_in(replay, k), "blocked"));
        assert_contains(text_string(&jobs), cases[i][1]);
        text_free(&jobs);
        json_decref(replay);
    }
    assert_int_equal(run("verify deadlock --shorter --deadlock | \"$LOCKSTEP\" run - --check"), 1);
    assert_contains(output.bytes, "deadlock");
}

static void a_sample_and_an_incomplete_answer_are_never_safe(void **state)
{
    (void)state;
    put_file("huge.yaml",
             "horizon: 1000000000000\ntasks: [{name: T, period: 4, body: 1..2 sleep(1) 1}]");
    put_file(
        "over.yaml",
        "tasks: [{name: A, period: 4, body: 2}, {name: B, period: 4, deadline: 10, body: 2..3}]");
    put_file("fine.yaml", "jobs: [{name: J, deadline: 9, body: 1..4}]");
    static const char *const cases[][2] = {
        {"verify huge.yaml --check", "narrower ranges, rounder numbers or a shorter"},
        {"verify huge.yaml --check --format json", "\"complete\": false"},
        {"verify over.yaml --check", "the utilisation is above 1"},
        {"verify fine.yaml --check --step 2", "only a sample"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_int_equal(run(cases[i][0]), 1);
        assert_contains(output.bytes, cases[i][1]);
        assert_true(!strstr(output.bytes, "safe") && !strstr(output.bytes, "Safe"));
    }
    assert_int_equal(run("verify fine.yaml --check"), 0);
    assert_contains(output.bytes,
                    "Safe for all real values: no run misses a deadline or deadlocks.");
}

static void finishes_that_are_not_seen_are_named(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        /* H deadlocks if it arrives while L holds only B. Else L ends at 4, or at 6 after H. */
        {"jobs: [{name: H, release: 0..4, body: L(A) 1 L(B) 1 U(B) U(A)}, {name: L, body: 1 L(B) 2 "
         "L(A) 1 U(A) U(B)}]",
         "4 to 6, or never"},
        {"jobs: [{name: J, deadline: 3, on_miss: abort, body: 2..4}]", "2 to 3, or aborted"},
        {"tasks: [{name: A, period: 4, deadline: 6, jitter: 3, body: 2}]",
         "Finishes after the horizon are left out"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        put_file("case.yaml", cases[i][0]);
        run("verify case.yaml");
        assert_contains(output.bytes, cases[i][1]);
    }
}

static void bad_usage_is_named(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"verify contention --step 0", "must be above 0"},
        {"verify contention --witness J9", "there is no job or task named 'J9'"},
        {"verify contention --exact", "goes with --check"},
        {"verify contention --of latest", "goes with --witness"},
        {"verify contention --witness J1 --of worst", "use latest, earliest or blocking"},
        {"verify contention --witness J1 --deadlock", "give either"},
        {"verify contention --witness J1 --format json", "leave out '--format'"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_int_equal(run(cases[i][0]), 2);
        assert_contains(output.bytes, cases[i][1]);
    }
    assert_int_equal(run("verify contention --witness 'J1#2'"), 1);
    assert_int_equal(run("verify contention --deadlock"), 1);
}

static void the_screen_goes_on_to_two_changes_and_opens_their_run(void **state)
{
    (void)state;
    for (const char *key = "vA"; *key; key++) {
        App *app = headless_open(lesson_named("two-changes"), "two-changes");
        headless_key(app, *key);
        assert_contains(
            headless_screen(app),
            "Not safe: Control can miss its deadline, 6, and finish as late as just under");
        assert_contains(output.bytes, "to just under 9 !");
        headless_type(app, "\n");
        assert_contains(headless_screen(app), "8.5 +3.5 late");
        assert_contains(output.bytes, "Changed: Sensor");
        headless_key(app, INPUT_ESCAPE);
        assert_contains(headless_screen(app), "can finish");
        assert_false(edits_changed(&app->edits));
        headless_close(app);
    }
}

/* Mid cannot get past its section on A while Low holds A, so the bound's 5 + 4 is out of reach. */
static void exact_blocking_leaves_out_what_cannot_be_reached(void **state)
{
    (void)state;
    put_file("exact.yaml", "protocol: pip\njobs:\n- {name: High, body: L(A) 1 U(A) L(B) 1 U(B)}\n"
                           "- {name: Mid, body: L(A) 2 U(A) L(B) 4 U(B)}\n"
                           "- {name: Low, body: L(A) 5 U(A) L(B) 1 U(B)}\n");
    json_t *bounds = json_of("analyze $T/exact.yaml --format json");
    assert_true(number(job_in(bounds, 0), "blocking_bound") == 9);
    assert_true(number(job_in(bounds, 0), "exact_blocking") == 5);
    json_decref(bounds);
    bounds = json_of("analyze transitive -p pip --format json");
    assert_true(json_is_null(json_object_get(job_in(bounds, 0), "exact_blocking")));
    json_decref(bounds);
}

static void a_possible_deadlock_is_told_from_one_that_was_reached(void **state)
{
    (void)state;
    run("analyze deadlock -p pip");
    assert_contains(output.bytes, "Reached: ");
    /* Neither of two equal jobs can preempt the other. */
    put_file("equal.yaml", "jobs:\n- {name: P, priority: 1, body: L(A) 1 L(B) 1 U(B) U(A)}\n"
                           "- {name: Q, priority: 1, body: L(B) 1 L(A) 1 U(A) U(B)}\n");
    run("analyze equal.yaml");
    assert_contains(output.bytes, "Not reached: ");
    run("analyze equal.yaml --format json");
    assert_contains(output.bytes, "\"deadlock_possible\": true, \"deadlock_reached\": false");
}

static void worst_beats_the_known_releases_under_edf(void **state)
{
    (void)state;
    shell(&output, "\"$LOCKSTEP\" worst cases/edf-worst.yaml --job J1 > $T/worst.yaml 2>/dev/null");
    json_t *replay = json_of("run $T/worst.yaml --format json");
    size_t index = 0;
    while (strcmp(string(job_in(replay, index), "name"), "J1") != 0)
        index++;
    assert_true(number(job_in(replay, index), "blocked") >= 5.82);
    json_decref(replay);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shorter_durations_find_the_lectures_miss),
        cmocka_unit_test(an_exact_check_needs_a_proof_for_all_real_values),
        cmocka_unit_test(the_text_has_the_worst_anomalies_and_counts_the_rest),
        cmocka_unit_test(a_witness_replays_to_its_figure),
        cmocka_unit_test(a_sample_and_an_incomplete_answer_are_never_safe),
        cmocka_unit_test(finishes_that_are_not_seen_are_named),
        cmocka_unit_test(bad_usage_is_named),
        cmocka_unit_test(the_screen_goes_on_to_two_changes_and_opens_their_run),
        cmocka_unit_test(exact_blocking_leaves_out_what_cannot_be_reached),
        cmocka_unit_test(a_possible_deadlock_is_told_from_one_that_was_reached),
        cmocka_unit_test(worst_beats_the_known_releases_under_edf),
    };
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
