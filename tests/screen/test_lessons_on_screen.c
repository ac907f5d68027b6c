/* How lessons open, when their notes show, and finding one's way among them. */
#include "tests/support/headless.h"

#include <string.h>

static void each_lesson_opens_where_it_can_show_its_point(void **state)
{
    (void)state;
    static const char *const cases[][3] = {
        {"anomaly", "", " before\n"},
        {"anomaly", "G", "14.5 +2.5 late"},
        {"anomaly", "d", "R is free just before J1 arrives"},
        {"anomaly", "w", "L(R) [2.5] U(R)"},
        {"anomaly", "w+", "11 -1"},
        {"anomaly", "A", "J3's section on R     4  2.5  J1"},
        {"anomaly", "b", "\n inheritance\n"},
        {"anomaly-deadlock", "G", "deadlock"},
        {"shared-stack", "", "Shared stack: empty"},
        {"blocking-table", "", "longest section on each resource"},
        {"blocking-table", "j", "Who can block whom"},
        {"response-time", "", "every 7"},
        {"pathfinder", "", "t = 225 "},
        {"transitive", "t5\n", "goes before J2's 2: inheritance"},
        {"anomaly", "H", "Three jobs contend"},
        {"anomaly", "L", "Only two changes together"},
        {"anomaly", "o", "Timing anomalies and deadlock"},
        {"anomaly", "o", "The same jobs with less work miss a deadline."},
        {"anomaly", "o/MARS lander\n\n", "t = 225 "},
        {"anomaly", "o/zzz", "No lesson has these words."},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        App *app = headless_open(lesson_named(cases[i][0]), cases[i][0]);
        headless_type(app, cases[i][1]);
        assert_contains(headless_screen(app), cases[i][2]);
        headless_close(app);
    }
}

static void a_scenario_chooses_its_rival_its_job_and_its_time(void **state)
{
    (void)state;
    App *app = headless_open(
        scenario_of("protocol: pip\nopens: {against: icpp, job: H, at: 2}\njobs: [{name: H, "
                    "release: 1, body: L(R) 1 U(R)}, {name: L, body: L(R) 3 U(R)}]"),
        "own");
    assert_contains(headless_screen(app), "t = 2 ");
    assert_contains(output.bytes, "Above: H is ready with priority 1");
    assert_contains(output.bytes, "Below: H waits for R");
    headless_close(app);
}

static void a_note_shows_at_its_own_step_only(void **state)
{
    (void)state;
    static const char *const shown[] = {"First.", "Second.", "Last.", NULL};
    App *app = headless_open(
        scenario_of("jobs: [{name: J, body: L(A) L(B) 1 U(B) U(A)}]\nnotes: [{at: 0, text: Last.},"
                    " {at: 0, step: 1, text: First.}, {at: 0, step: 2, text: Second.}]"),
        "own");
    for (size_t step = 0; step < COUNT(shown); step++) {
        headless_type(app, "l");
        for (size_t note = 0; shown[note]; note++)
            assert_int_equal(strstr(headless_screen(app), shown[note]) != NULL, note == step);
    }
    headless_close(app);
}

static void every_note_of_every_lesson_shows_once(void **state)
{
    (void)state;
    for (size_t i = 0; i < LESSON_COUNT; i++) {
        App *app = headless_open(lesson_named(LESSONS[i].name), LESSONS[i].name);
        if (!app_view(app)->explain)
            app_show(app, VIEW_TIMELINE);
        for (int note = 0; note < app->scenario->note_count; note++) {
            int times = 0;
            for (headless_type(app, "g"); !cursor_at_end(app_cursor(app));) {
                headless_type(app, "l");
                times += cursor_is_on(app_cursor(app), &app->player) &&
                         app_shows_note(app, &app->scenario->notes[note]);
            }
            assert_int_equal(times, 1);
        }
        headless_close(app);
    }
}

static void a_folder_opens_as_a_course(void **state)
{
    (void)state;
    shell(&output, "mkdir -p $T/course/Week2 $T/empty");
    put_file("course/10-b.yaml", "title: Tenth\njobs: [{name: J, body: 1}]");
    put_file("course/2-a.yaml",
             "title: Second\ndescription: My own words.\njobs: [{name: J, body: 1}]");
    put_file("course/Week2/bad.yaml", "jobs: [{name: J, bdy: 1}]");
    put_file("course/notes.txt", "");
    App *app = headless_open(lesson_named("edf"), "edf");
    Text keys = {0};
    text_add(&keys, "oo%s/empty\n", folder);
    headless_type(app, keys.bytes);
    assert_contains(headless_screen(app), "has no scenario files");
    text_clear(&keys);
    text_add(&keys, "o%s/course\n", folder);
    headless_type(app, keys.bytes);
    assert_contains(headless_screen(app), "My own words.");
    assert_contains(output.bytes, " Week2\n   (this file has errors)");
    headless_type(app, "\nL");
    assert_string_equal(app->scenario->title, "Tenth");
    headless_type(app, "L");
    assert_contains(headless_screen(app), "unknown key 'bdy'");
    text_free(&keys);
    headless_close(app);
}

static void both_runs_and_the_waits_are_exported(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"compare anomaly --format svg", "Changed: J3's section on R from 4 to 2.5."},
        {"compare anomaly --format svg | grep -c 'class=\"change\"'", "5\n"},
        {"compare five-jobs --protocols pip,pcp --format svg",
         "First difference at 3: J5 runs under priority ceiling"},
        {"compare five-jobs --protocols pip,pcp --format tikz", "first difference"},
        {"compare five-jobs --format svg 2>&1", "a figure compares two protocols"},
        {"compare five-jobs --protocols pip,pcq 2>&1", "did you mean 'pcp'?"},
        {"compare five-jobs --protocols pip,pip 2>&1", "twice"},
        {"compare edf --protocols pip,pcp 2>&1", "needs fixed priorities"},
        {"run deadlock --waits --format svg", "Who waits for whom at 9."},
        {"run deadlock --waits --format svg | grep -c 'class=\"wait\"'", "4\n"},
        {"run five-jobs --worksheet --format svg | grep -c 'class=\"level\"'", "6\n"},
        {"run five-jobs --worksheet --format svg | grep -c 'class=\"ceiling\"'", "0\n"},
        {"convert anomaly", "  before:\n    - {job: J3, step: 2, duration: 4}"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        shell(&output, "\"$LOCKSTEP\" %s", cases[i][0]);
        assert_contains(text_string(&output), cases[i][1]);
    }
    App *app = headless_open(lesson_named("anomaly"), "anomaly");
    text_clear(&output);
    text_add(&output, "x\n%s/pair.svg\n", folder);
    headless_type(app, output.bytes);
    headless_close(app);
    assert_int_equal(
        shell(&output, "\"$LOCKSTEP\" compare anomaly --format svg | cmp - $T/pair.svg"), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_lesson_opens_where_it_can_show_its_point),
        cmocka_unit_test(a_scenario_chooses_its_rival_its_job_and_its_time),
        cmocka_unit_test(a_note_shows_at_its_own_step_only),
        cmocka_unit_test(every_note_of_every_lesson_shows_once),
        cmocka_unit_test(a_folder_opens_as_a_course),
        cmocka_unit_test(both_runs_and_the_waits_are_exported)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
