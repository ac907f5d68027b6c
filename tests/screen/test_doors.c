/* Finding one's way: the footer, the menu, Esc, and words that show only while they are true. */
#include "tests/support/headless.h"
#include "tui/screen/playback.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define ESC "\033"

static App *after(const char *lesson, const char *keys)
{
    App *app = headless_open(lesson_named(lesson), lesson);
    headless_type(app, keys);
    return app;
}

static char *footer_at(App *app, int width, int height)
{
    screen_draw(app, width, height);
    const char *screen = headless_screen(app);
    const char *row = screen + strlen(screen) - 1;
    while (row[-1] != '\n')
        row--;
    return must(strdup(row));
}

static void the_footer_is_one_short_row_and_the_same_at_every_size(void **state)
{
    (void)state;
    static const char *const lessons[] = {"five-jobs", "anomaly", "blocking-table", "deadlock"};
    static const char *const keys[] = {"",  "G", "c", "cG", "Gr", "T", "T ", "w",  "v",
                                       "A", "a", "z", "x",  "9",  "o", "?",  "l\n"};
    for (size_t i = 0; i < COUNT(lessons) * COUNT(keys); i++) {
        App *app = after(lessons[i / COUNT(keys)], keys[i % COUNT(keys)]);
        char *small = footer_at(app, 80, 24);
        char *large = footer_at(app, 200, 50);
        assert_string_equal(small, large);
        int entries = 1;
        for (const char *gap = small; (gap = strstr(gap, "  ")); gap += 2)
            entries++;
        assert_in_range(entries, 2, 8);
        free(small);
        free(large);
        headless_close(app);
    }
    App *app = after("five-jobs", "");
    assert_contains(headless_screen(app),
                    "Space play  ←→ step  c compare  w change  v verify  z quiz  ? all keys\n");
    headless_close(app);
}

static void keys_lead_to_their_views_and_esc_only_to_where_one_has_been(void **state)
{
    (void)state;
    static const struct {
        const char *lesson, *keys;
        ViewId view;
    } cases[] = {
        {"five-jobs", "vAa" ESC, VIEW_ANOMALIES},
        {"five-jobs", "vAa" ESC ESC ESC ESC, VIEW_TIMELINE},
        {"five-jobs", "vAv" ESC, VIEW_TIMELINE},
        {"five-jobs", "rc" ESC, VIEW_RULES},
        {"five-jobs", "cT?" ESC ESC, VIEW_COMPARE},
        {"five-jobs", "a9" ESC, VIEW_ANALYSIS},
        {"five-jobs", "s\n" ESC ESC, VIEW_TIMELINE},
        {"anomaly", ESC, VIEW_COMPARE},
        {"anomaly", "c", VIEW_TIMELINE},
        {"anomaly", "c" ESC, VIEW_COMPARE},
        {"anomaly", "A\n" ESC, VIEW_ANOMALIES},
        {"anomaly", "A\n" ESC ESC, VIEW_COMPARE},
        {"contention", "A\nc" ESC ESC, VIEW_ANOMALIES},
        {"blocking-table", ESC, VIEW_ANALYSIS},
        {"blocking-table", "a", VIEW_TIMELINE},
        {"five-jobs", "vL" ESC, VIEW_TIMELINE},
        {"five-jobs", "?\n", VIEW_TIMELINE},
        {"five-jobs", "?/QUIZ\n", VIEW_QUIZ},
        {"five-jobs", "?/compare\n", VIEW_COMPARE},
        {"five-jobs", "?/no such key\n", VIEW_TIMELINE},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        App *app = after(cases[i].lesson, cases[i].keys);
        if (app->view != cases[i].view)
            fail_msg("case %zu ends in:\n%s", i, headless_screen(app));
        headless_close(app);
    }
}

static void the_arrows_choose_from_a_narrowed_menu(void **state)
{
    (void)state;
    App *app = after("five-jobs", "?/compare");
    assert_null(strstr(headless_screen(app), "zoom"));
    headless_key(app, INPUT_DOWN);
    headless_type(app, "\n");
    assert_int_equal(app->view, VIEW_PROTOCOL_TABLE);
    headless_type(app, ESC "ll?jjj\n");
    assert_int_equal(app->player.step, 1);
    headless_close(app);
}

static void any_two_protocols_are_chosen_from_the_table(void **state)
{
    (void)state;
    App *app = after("five-jobs", "cTjjj kkkkkkk\n");
    assert_int_equal(app->view, VIEW_COMPARE);
    assert_ptr_equal(app->comparison.player.protocol, protocol_find("freertos"));
    assert_ptr_equal(app->player.protocol, protocol_find("none"));
    headless_type(app, "w" ESC);
    assert_false(app->comparison.by_version);
    headless_close(app);
}

static void a_trial_and_a_question_leave_the_cursor_on_a_step_of_the_run(void **state)
{
    (void)state;
    App *app = after("five-jobs", "t5\nv\n" ESC ESC);
    assert_int_equal(app->player.time, 5 * TIME_UNIT);
    headless_type(app, "gv\n" ESC ESC);
    assert_int_equal(app->player.step, 0);
    headless_type(app, "llz" ESC);
    assert_int_equal(app->player.time, TIME_UNIT);
    headless_close(app);
}

static void a_lessons_words_show_only_while_they_are_true(void **state)
{
    (void)state;
    /* A lesson, keys, and a text that is there; or after '!', one that is not. */
    static const char *const cases[][3] = {
        {"five-jobs", "", "Each resource has a ceiling"},
        {"five-jobs", "4lg", "!Each resource has a ceiling"},
        {"five-jobs", "4lg", "Under priority inheritance: A holder runs"},
        {"five-jobs", "46lg", "Each resource has a ceiling"},
        {"five-jobs", "n", "This is ceiling blocking"},
        {"five-jobs", "nc", "!This is ceiling blocking"},
        {"five-jobs", "o", "!Press r"},
        {"anomaly", "c", "!Above"},
        {"anomaly", "ct8\n", "!Below"},
        {"anomaly", "bt8\n", "!3.5 of J2's"},
        {"anomaly", "t8\n", "3.5 of J2's"},
        {"kernel-no-chain", "t3\n", "Below, only Medium rises"},
        {"kernel-no-chain", "t3\nc", "!Below"},
        {"blocking-table", "a", "!Enter to play"},
        {"shared-stack", "t7\n", "J1's frame goes on top"},
        {"shared-stack", "t7\ns", "!frame"},
        {"kernel-no-chain", "l", "Both: Low arrives and runs."},
        {"five-jobs", "n\n", "J4 asks for Shaded, which is free"},
        {"five-jobs", "n\n", "system ceiling 2\n"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        App *app = after(cases[i][0], cases[i][1]);
        bool is_absent = *cases[i][2] == '!';
        if (!strstr(headless_screen(app), cases[i][2] + is_absent) != is_absent)
            fail_msg("'%s' does not hold of:\n%s", cases[i][2], output.bytes);
        headless_close(app);
    }
}

static int eighths_of_bars(const App *app)
{
    static const char eighths[] = "▏▎▍▌▋▊▉";
    int sum = 0;
    for (int x = 0; x < app->canvas.width; x++) {
        Style style = canvas_style_at(&app->canvas, x, app->viewport.bar_y[0]);
        const char *part = strstr(eighths, canvas_text_at(&app->canvas, x, app->viewport.bar_y[0]));
        if (style & STYLE_PARTIAL)
            sum += 1 + (int)((size_t)(part - eighths) / strlen("▏"));
        sum += style & STYLE_FILLED ? 8 : 0;
    }
    return sum;
}

static void a_bar_grows_by_parts_of_a_cell_and_rests_at_each_step(void **state)
{
    (void)state;
    App *app = headless_open(scenario_of("jobs: [{name: J, body: 2 L(R) 18 U(R)}]"), "own");
    headless_type(app, " ");
    assert_in_range(playback_delay(app), 1000, 2000);
    int frames = 0;
    for (int before = 0; app->player.step == 1; frames++) {
        headless_key(app, INPUT_TIMEOUT);
        assert_in_range(eighths_of_bars(app), before, before + 3);
        assert_true(app->player.step > 1 || playback_delay(app) <= 40);
        before = eighths_of_bars(app);
    }
    assert_in_range(frames, 20, 30);
    assert_in_range(playback_delay(app), 1000, 2000);
    headless_type(app, " ");
    assert_int_equal(playback_delay(app), -1);
    headless_close(app);
}

static void the_list_offers_the_scenarios_of_the_working_folder(void **state)
{
    (void)state;
    char *before = must(getcwd(NULL, 0));
    put_file("mine.yaml", "title: My own\njobs: [{name: J, body: 1}]");
    put_file("compose.yaml", "services: {}");
    assert_int_equal(chdir(folder), 0);
    App *app = headless_open(lesson_named("busy-waiting"), "busy-waiting");
    headless_type(app, "okkkk");
    assert_contains(headless_screen(app), "In this folder: mine.yaml");
    assert_null(strstr(output.bytes, "compose"));
    headless_key(app, INPUT_ENTER);
    assert_string_equal(app->scenario->title, "My own");
    headless_close(app);
    assert_int_equal(chdir(before), 0);
    free(before);
}

static void the_editor_shows_every_value_in_the_order_of_tab(void **state)
{
    (void)state;
    App *app = headless_open(scenario_of("jobs: [{name: J, body: 1 L(R) 2 U(R)}]"), "-");
    static const char *const values[] = {"priority [1]", "release [0]",   "deadline [none]",
                                         "body [1]",     "L(R) [2]",      "[body",
                                         "name [J]",     "period [none]", "[continue]"};
    headless_key(app, 'w');
    size_t last = 0;
    for (size_t i = 0; i < COUNT(values); i++) {
        assert_contains(headless_screen(app), values[i]);
        assert_contains(output.bytes, "period");
        size_t place =
            (size_t)(strstr(output.bytes, values[i]) - strstr(output.bytes, "J: priority"));
        /* The whole body comes after its durations. */
        assert_true(place > last || *values[i] == '[');
        last = place;
        headless_key(app, '\t');
    }
    headless_close(app);
}

static void a_long_warning_can_be_read_whole(void **state)
{
    (void)state;
    App *app = headless_open(lesson_named("five-jobs"), "five-jobs");
    for (int i = 0; i < 6; i++)
        text_add(&app->notice,
                 "file.yaml:%d:1: warning: this is one of several long lines, which no small "
                 "screen has room for\n",
                 i);
    screen_draw(app, 80, 24);
    assert_contains(headless_screen(app), "Enter: more");
    headless_key(app, INPUT_ENTER);
    for (int i = 0; i < 20 && !strstr(headless_screen(app), "file.yaml:5:1"); i++)
        headless_key(app, INPUT_DOWN);
    assert_contains(headless_screen(app), "file.yaml:5:1");
    headless_close(app);
}

/* What the manual's table of keys says, on the published run of five jobs. */
static void each_key_of_a_run_does_what_the_manual_says(void **state)
{
    (void)state;
    static const char *const cases[][2] = {{"8p", "[1 busy waiting]"},
                                           {"1P", "[8 immediate ceiling]"},
                                           {"p", "[7 stack]"},
                                           {"P", "[5 faulty restore]"},
                                           {"n", "t = 3 "},
                                           {"nn", "t = 6 "},
                                           {"GN", "t = 6 "},
                                           {"t6\n4", "t = 6 "},
                                           {"t6.5\n", "t = 6.5 "},
                                           {"t6.5\nh", "t = 6 "},
                                           {"Gg", "t = 0 "},
                                           {"G", "t = 20 "},
                                           {">>", "speed 4"},
                                           {"<", "speed 1/2"},
                                           {"j", "J1 is not released until 7."},
                                           {"k", "J5 is not released"},
                                           {"f", "↓S"},
                                           {"4C", "system ceiling"},
                                           {"LH", "Five jobs, two resources"},
                                           {"w\t+", "release [7.25]"},
                                           {"w\t+u", "release [7]"},
                                           {"w\t+uU", "release [7.25]"},
                                           {"w\t++R", "release [7]"},
                                           {"w\t++Ru", "release [7.5]"},
                                           {"w\t-", "release [6.75]"},
                                           {"wk", "J5: priority"},
                                           {"wJ", "J1: priority [2]"},
                                           {"wjD", "J3: priority"},
                                           {"4c\t", "[6 ceiling]"},
                                           {"4cd", "t = 3 "},
                                           {"s", "Shared stack"},
                                           {"rn", "2b ii"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        App *app = headless_open(lesson_named("five-jobs"), "five-jobs");
        headless_type(app, cases[i][0]);
        if (!strstr(headless_screen(app), cases[i][1]))
            fail_msg("'%s' does not show '%s' in:\n%s", cases[i][0], cases[i][1], output.bytes);
        headless_close(app);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_key_of_a_run_does_what_the_manual_says),
        cmocka_unit_test(the_list_offers_the_scenarios_of_the_working_folder),
        cmocka_unit_test(the_editor_shows_every_value_in_the_order_of_tab),
        cmocka_unit_test(a_long_warning_can_be_read_whole),
        cmocka_unit_test(the_footer_is_one_short_row_and_the_same_at_every_size),
        cmocka_unit_test(keys_lead_to_their_views_and_esc_only_to_where_one_has_been),
        cmocka_unit_test(the_arrows_choose_from_a_narrowed_menu),
        cmocka_unit_test(any_two_protocols_are_chosen_from_the_table),
        cmocka_unit_test(a_trial_and_a_question_leave_the_cursor_on_a_step_of_the_run),
        cmocka_unit_test(a_lessons_words_show_only_while_they_are_true),
        cmocka_unit_test(a_bar_grows_by_parts_of_a_cell_and_rests_at_each_step)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
