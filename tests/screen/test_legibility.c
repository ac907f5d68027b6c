/* What a crowded screen must not hide, or let a reader mistake. */
#include "tests/support/headless.h"

#include <string.h>

static const char *screen_after(Scenario *scenario, const char *keys)
{
    App *app = headless_open(scenario, "test");
    app_show(app, VIEW_TIMELINE);
    headless_type(app, "g");
    headless_type(app, keys);
    const char *screen = headless_screen(app);
    headless_close(app);
    return screen;
}

static void the_screen_shows_what_matters(void **state)
{
    (void)state;
    /* A lesson, keys, and a text that is there; or after '!', one that is not. */
    static const char *const cases[][3] = {
        {"pathfinder", "t300\n", "×b"},
        {"pathfinder", "G", "!◂"},
        {"five-jobs", "l", "!? more"},
        {"five-jobs", "l", "!inversion"},
        {"five-jobs", "llllr", "system ceiling 2"},
        {"five-jobs", "lllls", "system ceiling 2"},
        {"five-jobs", "4", "!not used"},
        {"five-jobs", "4C", "system ceiling Ω, not used"},
        {"five-jobs", "t6\n", "J2 ─wants→  Black  ─held by→ J5    J4 ─kept out by→  Black"},
        {"five-jobs", "t6\n\t", "▶ 4 (2 left)"},
        {"five-jobs", "t7\n\t\t", "J1 runs. Ready queue: J5 (p=2), J3 (p=3)"},
        {"five-jobs", "7t4\n", "J3 ─kept out by→  Black  ─held by→ J5"},
        {"five-jobs", "2a", "no deadlines to check"},
        {"five-jobs", "9j", "A job may start only above the system ceiling."},
        {"five-jobs", "9j\n", "[7 stack]"},
        {"uncontrolled", "t7\n", "J3, but J2 runs"},
        {"uncontrolled", "G", "┣"},
        {"chained-blocking", "t9\n", "↑↓×B"},
        {"chained-blocking", "G", "!*"},
        {"deadlock", "G", "═deadlock═"},
        {"deadlock", "G", "╭─"},
        {"busy-waiting", "T", "livelock"},
        {"five-jobs", "T", "15 (5)"},
        {"five-jobs", "G4c", "┣direct━"},
        {"five-jobs", "G4c", "15 +5   5"},
        {"five-jobs", "t10\n", "p=4───p=2─"},
        {"five-jobs", "t10\n", "next: run 1, unlock Black…"},
        {"five-jobs", "rl", "!hidden"},
        {"ceiling-no-deadlock", "llll", "R3 ceiling 2, free"},
        {"transitive", "t4\n", "lends priority 1"},
        {"mixed-mutexes", "t2\n", "with Plain (semaphores)"},
        {"kernel-runs-on", "t4\n", "next: give up, run 1"},
        {"contention", "v", "J3's section on R from 4 to 2.5"},
        {"shared-stack", "6t10\ns", "J5 has to run, but is buried under J2."},
        {"edf", "t1\n", "level"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const char *screen = screen_after(lesson_named(cases[i][0]), cases[i][1]);
        if (*cases[i][2] != '!')
            assert_contains(screen, cases[i][2]);
        else if (strstr(screen, cases[i][2] + 1))
            fail_msg("'%s' is in:\n%s", cases[i][2] + 1, screen);
    }
}

static void every_hint_is_a_key_of_its_view(void **state)
{
    (void)state;
    App *app = headless_open(lesson_named("five-jobs"), "test");
    for (ViewId view = VIEW_NONE + 1; view < VIEW_COUNT; view++)
        for (const Hint *hint = app->views[view]->hints; hint->words; hint++)
            assert_non_null(binding_for(app->views[view]->keymaps, hint->key));
    headless_close(app);
}

static void click_on(App *app, int key, const char *text)
{
    int width = canvas_measure(&app->canvas, text);
    for (int i = app->canvas.width * app->canvas.height; i-- > 0;) {
        text_clear(&output);
        for (int k = 0; k < width; k++)
            text_put(&output, canvas_text_at(&app->canvas, i % 80 + k, i / 80));
        if (strcmp(text_string(&output), text) != 0)
            continue;
        screen_handle(app, (Input){.key = key, .x = i % 80, .y = i / 80});
        screen_draw(app, 80, 24);
        return;
    }
    fail_msg("'%s' is not on screen", text);
}

static void the_footer_the_names_and_the_chart_take_the_mouse(void **state)
{
    (void)state;
    App *app = headless_open(lesson_named("five-jobs"), "test");
    click_on(app, INPUT_CLICK, "→ step");
    click_on(app, INPUT_CLICK, "→ step");
    click_on(app, INPUT_CLICK, "←→ step");
    assert_int_equal(app->player.step, 1);
    click_on(app, INPUT_CLICK, "J3  ");
    assert_int_equal(app->selected, 2);
    click_on(app, INPUT_DRAG, "▏12");
    assert_int_equal(app->player.time, 12 * TIME_UNIT);
    click_on(app, INPUT_CLICK, "quiz");
    assert_int_equal(app->view, VIEW_QUIZ);
    headless_close(app);
}

/* Y, with ceiling 2, is held from 1 to 1.5; then X, with ceiling 1. */
static void ceilings_that_touch_do_not_read_as_one_number(void **state)
{
    (void)state;
    App *app =
        headless_open(scenario_of("protocol: pcp\njobs: [{name: A, release: 50, body: L(X) 1 U(X)},"
                                  " {name: B, body: 1 L(Y) 1 U(Y) L(X) 4 U(X)}]"),
                      "test");
    headless_type(app, "G");
    screen_draw(app, 90, 11);
    assert_contains(headless_screen(app), "2│1");
    headless_close(app);
}

static void the_axis_fits_the_run(void **state)
{
    (void)state;
    App *app = headless_open(
        scenario_of("jobs: [{name: J, deadline: 100, body: 1 L(R) 14.5 U(R) 1}]"), "test");
    screen_draw(app, 160, 45);
    assert_in_range(plot_window(&app->viewport.plot).to, 33 * TIME_UNIT / 2, 17 * TIME_UNIT);
    assert_in_range(app->viewport.plot.width, 100, 160);
    headless_close(app);
}

static void the_chart_takes_the_width_that_is_there(void **state)
{
    (void)state;
    static const struct {
        const char *lesson, *keys;
        int width, least_columns;
    } cases[] = {{"five-jobs", "", 80, 41},
                 {"five-jobs", "", 100, 61},
                 {"five-jobs", "4c", 80, 61},
                 {"two-changes", "v\n", 80, 44},
                 {"pathfinder", "", 132, 80}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        App *app = headless_open(lesson_named(cases[i].lesson), "test");
        headless_type(app, cases[i].keys);
        screen_draw(app, cases[i].width, 30);
        assert_in_range(app->viewport.plot.width, cases[i].least_columns, cases[i].width);
        headless_close(app);
    }
}

/* J1 waits for J40, and thirty-eight other jobs lie between them. */
static void the_jobs_that_the_step_names_get_the_lanes(void **state)
{
    (void)state;
    Text yaml = {0};
    text_put(&yaml, "protocol: pip\njobs:\n- {name: J1, release: 1, body: L(R) 1 U(R)}\n");
    for (int i = 2; i < 40; i++)
        text_add(&yaml, "- {name: J%d, release: 9, body: 1}\n", i);
    text_put(&yaml, "- {name: J40, body: L(R) 3 U(R)}\n");
    const char *screen = screen_after(scenario_of(yaml.bytes), "n\t");
    assert_contains(screen, "\n J1  ");
    assert_contains(screen, "\n J40  ▸");
    assert_contains(screen, " of 40 jobs hidden");
    assert_contains(screen, "\n J40  L(R) ▶ 3 (2 left) U(R)");
    assert_contains(screen, " more hidden");
    text_free(&yaml);
}

static void names_beyond_ascii_and_long_names_stay_readable(void **state)
{
    (void)state;
    const char *screen =
        screen_after(scenario_of("jobs: [{name: engine_controller_left, body: L(Tür) 2 U(Tür) 1 "
                                 "L(扉) 2 U(扉) 1 L(Bus) 2 U(Bus)}]"),
                     "G");
    assert_contains(screen, "↑T");
    assert_contains(screen, "↑r2");
    assert_contains(screen, "↑B");
    assert_contains(screen, " engine_controller_left ");
    screen = screen_after(
        scenario_of("jobs: [{name: AttitudeControlLoopPrimary, release: 1, body: "
                    "L(SharedTelemetryBuffer) 1 "
                    "U(SharedTelemetryBuffer)}, {name: AttitudeControlLoopBackup, body: "
                    "L(SharedTelemetryBuffer) 3 U(SharedTelemetryBuffer)}]"),
        "n");
    assert_contains(screen, "AttitudeControlLoopPrimary ─wants→  SharedTelemetryBuffer\n");
    assert_contains(screen, "─held by→ AttitudeControlLoopBackup\n");
}

static void a_lock_of_several_units_says_how_many(void **state)
{
    (void)state;
    const char *screen =
        screen_after(scenario_of("resources: [{name: R, units: 3}]\n"
                                 "jobs: [{name: A, body: '1 L(R) 2 U(R) 1 L(R,2) 2 U(R,2) 1 "
                                 "L(R,3) 2 U(R,3) 1'}]"),
                     "G");
    assert_contains(screen, "↑R ");
    assert_contains(screen, "↑R,2 ");
    assert_contains(screen, "↑R,3 ");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_screen_shows_what_matters),
        cmocka_unit_test(every_hint_is_a_key_of_its_view),
        cmocka_unit_test(the_footer_the_names_and_the_chart_take_the_mouse),
        cmocka_unit_test(ceilings_that_touch_do_not_read_as_one_number),
        cmocka_unit_test(the_axis_fits_the_run),
        cmocka_unit_test(a_lock_of_several_units_says_how_many),
        cmocka_unit_test(the_chart_takes_the_width_that_is_there),
        cmocka_unit_test(the_jobs_that_the_step_names_get_the_lanes),
        cmocka_unit_test(names_beyond_ascii_and_long_names_stay_readable)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
