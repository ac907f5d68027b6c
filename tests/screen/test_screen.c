/* Stepping, drawing and the terminal. */
#include "examples/examples.h"
#include "tests/support/tmux.h"

#include <stdlib.h>
#include <string.h>

static void steps_both_ways_and_switches_protocol(void **state)
{
    (void)state;
    start(80, 24, "five-jobs");
    await("t = 0");
    press("Right Right", "J5 locks Black");
    press("Left", "J5 arrives and runs");
    press("n", "J4 asks for Shaded and is kept out");
    press("t 6 Enter", "J2 asks for Black and is blocked");
    press("Down Down Down", "priority inversion (inheritance)");
    press("Up Up Up 4", "First difference at 3: J4 runs under priority inheritance, J5 runs under");
    await("t = 6 ");
    press("s", "has to run, but is buried");
    press("7", "the top frame runs");
    press("s g '>' '>' '>' '>' '>' Space", "   completed");
    press("N", "J3 arrives and is held back");
    press("'?'", "go to a time");
    quit();
}

static void draws_in_ascii(void **state)
{
    (void)state;
    start(80, 24, "cases/opposite-nesting.yaml -p pip --ascii");
    await("t = 0");
    press("n n", "closes a cycle: deadlock");
    press("End", "#deadlock#");
    quit();
}

static void uses_a_large_terminal_and_survives_resizing(void **state)
{
    (void)state;
    start(160, 45, "five-jobs");
    await("t = 0");
    press("t 6 Enter f", "✓");
    tmux("resize-window -x 1 -y 1");
    usleep(20 * POLL_MICROSECONDS); /* nothing legible shows at this size */
    tmux("resize-window -x 20 -y 5");
    await("Too small");
    tmux("resize-window -x 80 -y 24");
    press("f", "wants Black");
    await("? all keys");
    quit();
}

static void every_example_opens_from_the_list_and_ends(void **state)
{
    (void)state;
    start(80, 24, "");
    await("teaching order");
    for (size_t i = 0; i < LESSON_COUNT; i++) {
        Scenario *scenario = scenario_of(LESSONS[i].yaml);
        press("Enter", "9 more");
        await(scenario->title);
        press(scenario->opening.view == OPENS_ANALYSIS ? "a End" : "End", "L next lesson");
        press("o Down", "teaching order");
        scenario_free(scenario);
    }
    quit();
}

static void suspends_and_leaves_the_terminal_as_it_was(void **state)
{
    (void)state;
    server++;
    tmux("new -d -x 80 -y 24 env PS1=ready: sh -i");
    await("ready:");
    press("'before=$(stty -g); \"$LOCKSTEP\" five-jobs' Enter", "t = 0");
    press("C-z", "Stopped");
    press("fg Enter", "t = 0");
    press("Right Right", "J5 locks Black");
    press("C-c", "Stopped");
    press("'[ $before = $(stty -g) ] && echo same $((6 * 7))' Enter", "same 42");
}

/* A terminal sends the second form of each key only once the program has asked for it. */
static void knows_both_forms_of_the_cursor_keys(void **state)
{
    (void)state;
    static const char *const keys[][2] = {{"F", "   completed"},
                                          {"H", "t = 0"},
                                          {"C", "J5 arrives and runs"},
                                          {"C", "J5 locks Black"},
                                          {"D", "J5 arrives and runs"}};
    for (const char *form = "[O"; *form; form++) {
        char key[32];
        start(80, 24, "--version; TERM=xterm-256color \"$LOCKSTEP\" five-jobs");
        await("t = 0");
        for (size_t i = 0; i < COUNT(keys); i++) {
            snprintf(key, sizeof key, "-l '\033%c%s'", *form, keys[i][0]);
            press(key, keys[i][1]);
        }
        press("t 6 Enter", "J2 asks for Black and is blocked");
        snprintf(key, sizeof key, "-l '\033%cB\033%cB\033%cB'", *form, *form, *form);
        press(key, "priority inversion (inheritance)");
        snprintf(key, sizeof key, "-l '\033%cA\033%cA\033%cA'", *form, *form, *form);
        press(key, "J2 asks for Black and is blocked");
        quit();
    }
}

static void suspends_while_it_works(void **state)
{
    (void)state;
    server++;
    tmux("new -d -x 80 -y 24 env PS1=ready: sh -i");
    await("ready:");
    press("'\"$LOCKSTEP\" cases/ten-tasks.yaml' Enter", "t = 0");
    /* One search works between keys, and the other within one. */
    for (const char *key = "Av"; *key; key++) {
        press(*key == 'A' ? "A" : "Escape v", *key == 'A' ? "searching" : "Working");
        press("C-z", "Stopped");
        press("'clear; fg' Enter", "Esc stops");
    }
    press("C-c", "ready:");
}

static void reads_standard_input_and_draws_wide_names_or_plain_ascii(void **state)
{
    (void)state;
    start(160, 45, "- < screen/wide-names.yaml");
    await("t = 0");
    press("End", "   completed");
    await("\n 火星    ");
    await("↑r1");
    quit();
    start(160, 45, "--ascii --no-color five-jobs");
    await("t = 0");
    press("End", "   completed");
    tmux("capture-pane -p -e");
    assert_null(strstr(text_string(&output), "\033[38;"));
    assert_null(strstr(text_string(&output), "\033[31m"));
    for (const char *byte = text_string(&output); *byte; byte++)
        assert_true((unsigned char)*byte < 0x80);
    quit();
}

static void clicks_choose_a_protocol_and_a_time(void **state)
{
    (void)state;
    /* The clicks below are in xterm's encoding. */
    start(80, 24, "--version; TERM=xterm-256color \"$LOCKSTEP\" five-jobs");
    await("t = 0");
    press("-l '\033[<0;3;2M\033[<0;3;2m'", "[2 semaphores]");
    press("-l '\033[<0;20;8M\033[<0;20;8m'", "t = 6 ");
    press("-l '\033[<0;20;8M\033[<32;22;8M\033[<0;22;8m'", "t = 7 ");
    quit();
}

static void expect_colour(const char *code)
{
    for (int i = 0; i < POLLS; i++) {
        tmux("capture-pane -p -e");
        if (strstr(text_string(&output), code))
            return;
        usleep(POLL_MICROSECONDS);
    }
    assert_contains(text_string(&output), code);
}

/* Grey bars are colour 250 on a dark background, and 240 on a light one. */
static void the_palette_follows_the_background(void **state)
{
    (void)state;
    start(80, 24, "--version; TERM=xterm-256color \"$LOCKSTEP\" five-jobs");
    await("t = 0");
    press("End", "completed");
    expect_colour("48;5;250m");
    tmux("send-keys -l '\033]11;rgb:ffff/f1f2/e3e4\033\\'");
    expect_colour("48;5;240m");
    await("[6 ceiling]");
    quit();
    start(80, 24, "--version; TERM=xterm-256color \"$LOCKSTEP\" five-jobs --theme light");
    await("t = 0");
    press("End", "completed");
    expect_colour("48;5;240m");
    quit();
    start(80, 24, "--version; TERM=xterm \"$LOCKSTEP\" five-jobs");
    await("t = 0");
    press("End", "completed");
    expect_colour("\033[31m");
    quit();
}

/* As keys, 1 would switch the protocol and e would start the editor. */
static void no_part_of_the_terminals_answer_is_taken_for_a_key(void **state)
{
    (void)state;
    static const char *const parts[][2] = {{"\033]11;rgb:fefe/", "f1e1/e1e1\033\\"},
                                           {"\033]", "11;rgb:fefe/f1e1/e1e1\a"}};
    for (size_t i = 0; i < COUNT(parts); i++) {
        char command[128];
        start(80, 24, "--version; VISUAL=false TERM=xterm-256color \"$LOCKSTEP\" five-jobs");
        await("t = 0");
        snprintf(command, sizeof command,
                 "send-keys -l '%s' \\; run 'sleep 0.2' \\; send-keys -l '%s'", parts[i][0],
                 parts[i][1]);
        tmux(command);
        press("End", "completed");
        await("[6 ceiling]");
        expect_colour("48;5;240m");
        quit();
    }
}

static void an_unknown_terminal_is_taken_for_an_xterm(void **state)
{
    (void)state;
    start(80, 24, "--version; TERM=xterm-of-tomorrow \"$LOCKSTEP\" five-jobs");
    await("t = 0");
    press("End", "completed");
    expect_colour("48;5;250m");
    quit();
}

static void refuses_a_dumb_terminal(void **state)
{
    (void)state;
    start(80, 24, "--version; TERM=dumb \"$LOCKSTEP\" five-jobs");
    await_exit("exit 2\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(steps_both_ways_and_switches_protocol),
        cmocka_unit_test(draws_in_ascii),
        cmocka_unit_test(uses_a_large_terminal_and_survives_resizing),
        cmocka_unit_test(every_example_opens_from_the_list_and_ends),
        cmocka_unit_test(knows_both_forms_of_the_cursor_keys),
        cmocka_unit_test(suspends_while_it_works),
        cmocka_unit_test(reads_standard_input_and_draws_wide_names_or_plain_ascii),
        cmocka_unit_test(clicks_choose_a_protocol_and_a_time),
        cmocka_unit_test(the_palette_follows_the_background),
        cmocka_unit_test(no_part_of_the_terminals_answer_is_taken_for_a_key),
        cmocka_unit_test(an_unknown_terminal_is_taken_for_an_xterm),
        cmocka_unit_test(refuses_a_dumb_terminal),
        cmocka_unit_test(suspends_and_leaves_the_terminal_as_it_was)};
    return cmocka_run_group_tests(tests, make_folder, stop_servers);
}
