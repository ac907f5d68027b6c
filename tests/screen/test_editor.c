/* Building and changing a scenario on the screen, and saving it. */
#include "engine/scenario/structure.h"
#include "engine/write/writer.h"
#include "tests/support/headless.h"
#include "tui/host/load.h"

#include <stdlib.h>
#include <string.h>

#define CLEAR "\x15"

static void assert_has(const App *app, const char *part)
{
    char *text = must(scenario_text(app->scenario));
    assert_contains(text, part);
    free(text);
}

static void the_three_job_inversion_is_built_from_the_list(void **state)
{
    (void)state;
    App *app = headless_open(lesson_named("semaphore"), "semaphore");
    headless_type(app, "og");
    headless_key(app, INPUT_UP);
    assert_contains(headless_screen(app), ">  New scenario");
    headless_type(app, "\n1 L(R) 2 U(R)\n2\ni4\n4\niL(R) 4 U(R)\n\n");
    assert_contains(headless_screen(app), "i add");
    char *schedule = schedule_of(app_setup(app));
    assert_string_equal(schedule, "J3 0-2, J1 2-3, J3 3-4, J2 4-8, J3 8-9, J1 9-11");
    free(schedule);
    headless_type(app, "S");
    headless_type(app, folder);
    headless_type(app, "/new.yaml\n+S\nq");
    assert_true(app->quit);
    shell(&output, "cat $T/new.yaml");
    assert_contains(output.bytes, "{name: J3, release: 1, body: L(R) 4 U(R)}");
    headless_close(app);
}

static void a_fault_shows_in_place_while_the_last_good_chart_stays(void **state)
{
    (void)state;
    App *app = headless_open(lesson_named("contention"), "contention");
    headless_type(app, "wb" CLEAR "3 L(Q) 1");
    assert_contains(headless_screen(app), "Q is never unlocked");
    assert_int_equal(app->prompt.fault_at, 2);
    assert_has(app, "deadline: 14, body: 3}");
    headless_type(app, "\n");
    assert_non_null(app->prompt.answer);
    headless_type(app, " U(Q)");
    assert_has(app, "body: 3 L(Q) 1 U(Q)}");
    headless_type(app, "\x1b");
    assert_false(edits_changed(&app->edits));
    assert_false(edits_redo(&app->edits));
    headless_close(app);
}

static void jobs_are_added_copied_moved_renamed_and_deleted_and_all_is_undone(void **state)
{
    (void)state;
    App *app = headless_open(lesson_named("contention"), "contention");
    headless_type(app, "wjD");
    assert_contains(headless_screen(app), "removed");
    assert_contains(output.bytes, "11 -1");
    headless_type(app, "kyK");
    assert_contains(headless_screen(app), "new");
    assert_has(app, "jobs:\n  - {name: J2, ");
    headless_type(app, "b\n\t\n" CLEAR "J1");
    assert_contains(headless_screen(app), "clashes");
    headless_type(app, "0\n\t\n20\n");
    assert_has(app, "tasks:\n  - {name: J10, ");
    assert_contains(headless_screen(app), "period [20]");
    headless_type(app, "O\nedf\n\t\t\t\n3\n\t\n");
    assert_has(app, "scheduler: edf\nresources:\n  - {name: R, units: 3}");
    headless_type(app, "\x1buuuuuuu");
    assert_int_equal(app->edits.at, 0);
    headless_close(app);
}

static void a_change_that_removes_other_values_says_so(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"w\t+", "This change removes the values that J had under 'actual'."},
        {"wb 1", "This change removes the values that J had under 'actual'."},
        {"wO\nedf", "This change removes the written ceilings."},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        App *app = headless_open(
            scenario_of(
                "resources: [{name: R, ceiling: 0}]\n"
                "jobs: [{name: J, deadline: 9, body: L(R) 4 U(R), actual: [{durations: [3]}]}]"),
            "f");
        headless_type(app, cases[i][0]);
        assert_contains(headless_screen(app), cases[i][1]);
        headless_type(app, app->prompt.answer ? "\nu" : "u");
        assert_has(app, "ceiling: 0");
        assert_has(app, "durations: [3]");
        headless_close(app);
    }
}

static void the_opening_follows_its_job_when_jobs_are_moved(void **state)
{
    (void)state;
    for (int task = 0; task < 3; task++)
        for (int direction = -1; direction <= 1; direction += 2) {
            Scenario *scenario =
                scenario_of("opens: {job: B, before: [{job: B, step: 1, duration: 4}]}\n"
                            "jobs: [{name: A, body: 1}, {name: B, body: 2}, {name: C, body: 3}]");
            scenario_move_task(scenario, task, direction);
            const Opening *opening = &scenario->opening;
            assert_string_equal(scenario->tasks[opening->job - 1].name, "B");
            assert_string_equal(scenario->tasks[opening->changes[0].field.task].name, "B");
            scenario_free(scenario);
        }
}

static void a_note_is_written_at_the_step_and_outlasts_other_changes(void **state)
{
    (void)state;
    App *app = headless_open(scenario_of("jobs: [{name: J, body: 1 L(R) 2 U(R)}]"), "own");
    headless_type(app, "wllWNow: it locks.\n");
    assert_has(app, "{at: 1, protocol: none, text: \"Now: it locks.\"}");
    assert_true(edits_unsaved(&app->edits));
    headless_type(app, "\t\t\t\t+\x1b");
    assert_contains(headless_screen(app), "Now: it locks.");
    headless_type(app, "wW" CLEAR "\n");
    assert_int_equal(app->scenario->note_count, 0);
    headless_close(app);
}

static void drag(App *app, int task, Time from, int offset, Time to)
{
    const Plot *plot = &app->viewport.plot;
    int y = app->viewport.bar_y[task];
    int start = plot_x(plot, from * TIME_UNIT) + offset;
    int end = plot_x(plot, to * TIME_UNIT) + offset;
    screen_handle(app, (Input){INPUT_CLICK, start, y, 0});
    for (int x = start; x != end;) {
        x += end > start ? 1 : -1;
        screen_draw(app, 80, 24);
        screen_handle(app, (Input){INPUT_DRAG, x, y, 0});
    }
    headless_key(app, INPUT_RELEASE);
}

static void the_mouse_drags_a_release_a_deadline_and_a_duration(void **state)
{
    (void)state;
    App *app = headless_open(
        scenario_of(
            "jobs: [{name: A, release: 2, deadline: 9, body: 3}, {name: B, body: 1 L(R) 8 U(R)}]"),
        "own");
    headless_type(app, "w");
    drag(app, 0, 2, -1, 4);
    assert_has(app, "release: 4, deadline: 9, body: 3}");
    drag(app, 0, 9, 0, 8);
    assert_has(app, "release: 4, deadline: 8, body: 3}");
    drag(app, 1, 12, -1, 10);
    assert_has(app, "body: 1 L(R) 6 U(R)}");
    assert_int_equal(app->edits.at, 3);
    headless_close(app);
}

/* Opens the file, types the keys in the editor, and saves over it. */
static const char *saved_over(const char *yaml, const char *keys)
{
    char path[300];
    Text messages = {0};
    snprintf(path, sizeof path, "%s/own.yaml", folder);
    put_file("own.yaml", yaml);
    App *app = headless_open(must(load_source(path, &messages)), path);
    headless_type(app, "w");
    headless_type(app, keys);
    headless_type(app, "S\t\ny");
    headless_close(app);
    text_free(&messages);
    shell(&output, "cat $T/own.yaml");
    return output.bytes;
}

#define TOP "# Sheet 3\ntitle:   'Mine'   # odd spaces\n\njobs:\n"
#define FIRST "  # The urgent one.\n  - {name: A,   release: 2.0, letters: ERE}  # keep\n"
#define SECOND "\n  # The slow one.\n  - name: B\n    wcet: 4   # about\n    sections: {R: 2}\n"
#define BOTTOM "# The end.\nnotes: [{at: 1, text: Look.}]\n"

static void saving_over_its_own_file_keeps_what_is_not_changed(void **state)
{
    (void)state;
    static const char *const cases[][3] = {
        {TOP FIRST SECOND BOTTOM, "\t+",
         TOP "  # The urgent one.\n  - {name: A,   release: 2.5, letters: ERE}  # keep\n" SECOND
             BOTTOM},
        {TOP FIRST SECOND BOTTOM, "J", TOP SECOND FIRST BOTTOM},
        {TOP FIRST SECOND BOTTOM, "i3\n\n",
         TOP FIRST SECOND "  - {name: J3, release: 0, body: 3}\n" BOTTOM},
        {TOP FIRST SECOND BOTTOM, "D", TOP SECOND BOTTOM "# The urgent one.\n# keep\n"},
        {TOP FIRST SECOND BOTTOM, "b 1\n\t\nx\n",
         TOP "  # The urgent one.\n  - {name: Ax,   release: 2.0, body: 1 L(R) 1 U(R) 1 1}  # "
             "keep\n" SECOND BOTTOM},
        {TOP FIRST SECOND BOTTOM, "j\t\t\n9\n4", TOP FIRST SECOND "    deadline: 9\n" BOTTOM},
        {TOP FIRST SECOND BOTTOM, "jb" CLEAR "5\n",
         TOP FIRST "\n  # The slow one.\n  - name: B\n    body: 5\n" BOTTOM "# about\n"},
        {"\xef\xbb\xbfjobs:\r\n- name: Ж\r\n  body: >-\r\n    1\r\n    2\r\n# end\r\n", "b 3\n",
         "\xef\xbb\xbfjobs:\r\n- name: Ж\r\n  body: 1 2 3\r\n# end\r\n"},
        {"jobs: [{name: A, body: &b 2}, {name: B, body: *b}]\n", "b0\n",
         "jobs: [{name: A, body: &b 20}, {name: B, body: 2}]\n"},
        {"tasks:\n- {name: A, period: 100 Hz, wcet: 2 ms}\n", "\t\t\t\n8\n",
         "tasks:\n- {name: A, period: 100 Hz, wcet: 2 ms, deadline: 8}\ntime_unit: ms\n"},
        {"jobs: [{name: A, body: 2}]\nnotes:\n- {at: 1, text: Look.} # one\n- {at: 1, text: Look.} "
         "# two\n",
         "4",
         "jobs: [{name: A, body: 2}]\nnotes:\n- {at: 1, text: Look.} # one\n- {at: 1, text: Look.} "
         "# two\n"},
        {"Task,C,T\nA,1,10\n", "+", "Task,C,T\nA,1,10\n"},
    };
    for (size_t i = 0; i < COUNT(cases); i++)
        assert_string_equal(saved_over(cases[i][0], cases[i][1]), cases[i][2]);
}

static void plus_takes_the_next_choice_and_minus_the_one_before(void **state)
{
    (void)state;
    App *app = headless_open(scenario_of("tasks: [{name: A, period: 5, body: 1}]"), "f");
    headless_type(app, "wO\nedf\n+");
    assert_has(app, "scheduler: dm");
    headless_type(app, "-");
    assert_has(app, "scheduler: edf");
    headless_close(app);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_three_job_inversion_is_built_from_the_list),
        cmocka_unit_test(a_fault_shows_in_place_while_the_last_good_chart_stays),
        cmocka_unit_test(jobs_are_added_copied_moved_renamed_and_deleted_and_all_is_undone),
        cmocka_unit_test(a_change_that_removes_other_values_says_so),
        cmocka_unit_test(plus_takes_the_next_choice_and_minus_the_one_before),
        cmocka_unit_test(the_opening_follows_its_job_when_jobs_are_moved),
        cmocka_unit_test(a_note_is_written_at_the_step_and_outlasts_other_changes),
        cmocka_unit_test(the_mouse_drags_a_release_a_deadline_and_a_duration),
        cmocka_unit_test(saving_over_its_own_file_keeps_what_is_not_changed)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
