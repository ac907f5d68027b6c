/* Comparing, changing and searching, on the screen. */
#include "tests/support/headless.h"
#include "tests/support/tmux.h"

#include <string.h>

static void from_the_example_to_the_cause_and_a_saved_file(void **state)
{
    (void)state;
    start(80, 24, "contention");
    await("t = 0");
    press("A", "deadline 14");
    press("Enter", "Below: J2 locks R.");
    press("Escape", "anomalies: 2");
    press("Enter w", "Less work makes a job later");
    char keys[128];
    snprintf(keys, sizeof keys, "S %s/saved.yaml Enter", folder);
    press(keys, "Saved as");
    quit();

    json_t *saved = json_of("run $T/saved.yaml");
    json_t *published = json_of("run cases/anomaly.yaml");
    assert_true(json_equal(saved, published));
    json_decref(saved);
    json_decref(published);
}

static void what_if_nudges_types_undoes_and_refuses(void **state)
{
    (void)state;
    start(80, 24, "contention");
    await("t = 0");
    press("w Up Tab Tab Tab Tab", "L(R) [4] U(R)");
    press("- -", "11 -1");
    press("-", "J1 finishes at 14.5 instead of 12");
    press("u", "[3]");
    press("U", "[2.5]");
    press("Enter 1,5", "has a comma");
    press("Escape", "[2.5]");
    press("BTab BTab BTab Enter 18", "the deadline is not after the release");
    press("Escape", "release [0]");
    press("R", "L(R) 4 U(R)");
    press("u", "L(R) 2.5 U(R)");
    press("R", "L(R) 4 U(R)");
    quit();
}

static void no_change_and_no_file_is_lost(void **state)
{
    (void)state;
    put_file("taken.yaml", "precious");
    start(100, 24, "--version; cd $T; \"$LOCKSTEP\" contention");
    await("t = 0");
    press("w + q", "Discard them? (y/n)");
    press("n o Enter", "Discard them? (y/n)");
    press("n Escape", "changed, not saved");
    press("S taken.yaml Enter", "taken.yaml exists. Replace it?");
    press("n S no/such/folder Enter", "No such file or directory");
    press("S /dev/full Enter", "No space left on device");
    await("changed, not saved");
    shell(&output, "cat $T/taken.yaml; ls -A $T | grep lockstep-");
    assert_string_equal(output.bytes, "precious");
    press("S taken.yaml Enter y", "Saved as taken.yaml.");
    quit();
    shell(&output, "cat $T/taken.yaml");
    assert_contains(output.bytes, "name: J1, priority: 2");
}

static void two_protocols_share_one_cursor(void **state)
{
    (void)state;
    start(80, 24, "five-jobs");
    await("t = 0");
    press("4 6 c", "First difference at 3: J5 runs under priority ceiling, J4 runs under priority");
    press("d", "Above: J4 locks Shaded.");
    press("Right", "Above: J3 arrives");
    await("Below: J3 arrives");
    press("Left Left", "t = 2 ");
    press("n n", "Both: J2 asks for Black");
    press("N", "Below: J4 asks for Shaded");
    press("Tab", "[4 inheritance]");
    press("End", "Below, J1 finishes at 15 instead of 10.");
    press("T", "finish time");
    quit();
}

/* Under none data_dist#3 ends at 410, past 375, since weather holds the bus; under pip at 335. */
static void a_comparison_tells_of_the_miss_that_is_mended(void **state)
{
    (void)state;
    App *app = headless_open(lesson_named("pathfinder"), "pathfinder");
    headless_type(app, "G4c");
    assert_contains(headless_screen(app), "#3: 410 late");
    assert_contains(output.bytes,
                    "data_dist#3 finishes at 335 instead of 410 and meets its deadline");
    assert_contains(output.bytes, "\n weather ");
    headless_close(app);

    app = headless_open(scenario_of("jobs: [{name: J, deadline: 4, body: 4}]"), "own");
    headless_type(app, "w\t\t-");
    assert_contains(headless_screen(app), "J still finishes at 4, but now misses its deadline, 2.");
    headless_close(app);
}

/* An offset lengthens the default horizon from 8 to 16.5, and so adds jobs that have no partner. */
static void a_job_that_one_run_lacks_is_not_compared(void **state)
{
    (void)state;
    App *app = headless_open(
        scenario_of("tasks: [{name: A, period: 4, body: 1}, {name: B, period: 8, body: 2}]"),
        "own");
    headless_type(app, "w\t+");
    assert_contains(headless_screen(app), "A#1 finishes at 1.5 instead of 1.");
    assert_null(strstr(output.bytes, "unfinished"));
    assert_null(strstr(output.bytes, "now finishes"));
    headless_close(app);
}

static void a_long_search_shows_progress_and_stops(void **state)
{
    (void)state;
    start(80, 24, "cases/ten-tasks.yaml");
    await("t = 0");
    press("A", "Esc stops");
    press("Escape", "stopped at");
    await("Sampled:");
    quit();
}

static void a_bound_leads_to_the_run_that_reaches_it(void **state)
{
    (void)state;
    start(80, 24, "blocking-table");
    await("the working");
    press("Up 4", "min(8, 6) = 6");
    press("6 Down Down Down Down Enter", "playing");
    press("End", "All jobs have finished.");
    await("is blocked for 3.9 under priority");
    press("Down Down Down Down Down", "Blocking so far: 3.9 inheritance");
    press("Escape", "All jobs have finished.");
    press("Escape", "Blocking time");
    press("D", "No deadlock is possible");
    quit();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(from_the_example_to_the_cause_and_a_saved_file),
        cmocka_unit_test(what_if_nudges_types_undoes_and_refuses),
        cmocka_unit_test(no_change_and_no_file_is_lost),
        cmocka_unit_test(a_bound_leads_to_the_run_that_reaches_it),
        cmocka_unit_test(two_protocols_share_one_cursor),
        cmocka_unit_test(a_comparison_tells_of_the_miss_that_is_mended),
        cmocka_unit_test(a_job_that_one_run_lacks_is_not_compared),
        cmocka_unit_test(a_long_search_shows_progress_and_stops)};
    return cmocka_run_group_tests(tests, make_folder, stop_servers);
}
