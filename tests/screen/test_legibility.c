/* What a crowded screen must not hide, or let a reader mistake. */
#include "tests/support/headless.h"

#include <string.h>

static const char *screen_after(Scenario *scenario, const char *keys)
{
    App *app = headless_open(scenario, "test");
    headless_type(app, keys);
    const char *screen = headless_screen(app);
    headless_close(app);
    return screen;
}

static void seven_jobs_keep_their_arrows_off_the_bar(void **state)
{
    (void)state;
    App *app = headless_open(lesson_named("pathfinder"), "pathfinder");
    headless_type(app, "t300\n");
    assert_contains(headless_screen(app), "×b");
    assert_contains(output.bytes, "weather holds bus");
    /* Under the axis: bus_sched on one row, data_dist and control on two each, then radio. */
    screen_handle(app, (Input){.key = INPUT_CLICK, .x = 2, .y = 9});
    assert_string_equal(app->scenario->tasks[app->selected].name, "radio");
    headless_close(app);
}

/* Y, with ceiling 2, is held from 3 to 4; then X, with ceiling 1. */
static void ceilings_that_touch_do_not_read_as_one_number(void **state)
{
    (void)state;
    assert_contains(screen_after(lesson_named("blocking-table"), "G"), "2│1");
}

static void a_legend_that_is_cut_short_says_so(void **state)
{
    (void)state;
    assert_contains(screen_after(lesson_named("five-jobs"), "G"), "? more");
    assert_null(strstr(screen_after(lesson_named("five-jobs"), "l"), "? more"));
}

static void the_legend_of_a_pair_covers_the_upper_run(void **state)
{
    (void)state;
    App *app = headless_open(lesson_named("uncontrolled"), "uncontrolled");
    headless_type(app, "4c");
    screen_draw(app, 160, 45);
    assert_contains(headless_screen(app), "u uncontrolled");
    assert_contains(output.bytes, "i inheritance");
    headless_close(app);
}

static void a_fitted_scale_has_whole_times_on_its_axis(void **state)
{
    (void)state;
    Scenario *scenario = scenario_of("jobs: [{name: J, body: 1 L(R) 26 U(R) 1}]");
    assert_contains(screen_after(scenario, "w\t+"), "0   3   6   9   12");
}

static void one_name_beyond_ascii_leaves_the_other_labels_alone(void **state)
{
    (void)state;
    const char *screen = screen_after(
        scenario_of("jobs: [{name: J, body: L(Tür) 2 U(Tür) 1 L(扉) 2 U(扉) 1 L(Bus) 2 U(Bus)}]"),
        "G");
    assert_contains(screen, "↑T");
    assert_contains(screen, "↑r2");
    assert_contains(screen, "↑B");
}

static void a_spinner_does_not_look_well_off(void **state)
{
    (void)state;
    assert_contains(screen_after(lesson_named("busy-waiting"), "T"), "-!/spins");
    assert_contains(screen_after(lesson_named("pathfinder"), "T"), "-!/spins");
}

static void nothing_is_called_safe_without_deadlines(void **state)
{
    (void)state;
    assert_contains(screen_after(lesson_named("five-jobs"), "2a"), "no deadlines to check");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(seven_jobs_keep_their_arrows_off_the_bar),
        cmocka_unit_test(ceilings_that_touch_do_not_read_as_one_number),
        cmocka_unit_test(a_legend_that_is_cut_short_says_so),
        cmocka_unit_test(the_legend_of_a_pair_covers_the_upper_run),
        cmocka_unit_test(a_fitted_scale_has_whole_times_on_its_axis),
        cmocka_unit_test(one_name_beyond_ascii_leaves_the_other_labels_alone),
        cmocka_unit_test(a_spinner_does_not_look_well_off),
        cmocka_unit_test(nothing_is_called_safe_without_deadlines)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
