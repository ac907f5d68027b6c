/* Opening, editing and reloading files from the screen. */
#include "tests/support/headless.h"
#include "tests/support/tmux.h"

#include <string.h>

#define AWKWARD_NAME "-a b;touch hacked$(touch hacked).yaml"

static void a_lesson_is_edited_as_a_copy_at_the_same_place(void **state)
{
    (void)state;
    put_file("editor", "#!/bin/sh\nsed -i \"s/$1/$2/\" \"$3\"\n");
    put_file("five-jobs.yaml", "precious");
    start(80, 24,
          "--version; cd $T; VISUAL= EDITOR=\"sh editor J3 Third\" \"$LOCKSTEP\" five-jobs");
    await("t = 0");
    press("4 t 6 Enter e", "Reloaded five-jobs-2.yaml.");
    await("Third");
    await("[4 inheritance]");
    await("t = 6 ");
    quit();
    shell(&output, "cat $T/five-jobs.yaml");
    assert_string_equal(output.bytes, "precious");

    start(80, 24, "--version; cd $T; VISUAL=false EDITOR=true \"$LOCKSTEP\" semaphore");
    await("t = 0");
    press("e", "The editor ended with status 1");
    quit();
    assert_int_not_equal(shell(&output, "test -e $T/semaphore.yaml"), 0);
}

static void unsaved_changes_are_edited_in_a_copy_which_stays(void **state)
{
    (void)state;
    put_file("kept.yaml", "jobs: [{name: One, body: 4}]");
    start(80, 24, "--version; cd $T; VISUAL=true \"$LOCKSTEP\" kept.yaml");
    await("One");
    press("w b C-u 7 Enter", "changed, not saved");
    press("e", "Reloaded kept-2.yaml.");
    quit();
    assert_int_equal(shell(&output, "grep -q 'body: 4' $T/kept.yaml"), 0);
    assert_int_equal(shell(&output, "grep -q 'body: 7' $T/kept-2.yaml"), 0);
}

static void a_files_name_stays_text_on_the_editors_command_line(void **state)
{
    (void)state;
    put_file(AWKWARD_NAME, "jobs: [{name: Before, body: 1}]");
    start(100, 24, "--version; cd $T; VISUAL=\"sed -i s/Before/After/\" \"$LOCKSTEP\" -- -a*");
    await("Before");
    press("e", "After");
    quit();
    assert_int_not_equal(shell(&output, "test -e $T/hacked"), 0);
}

static void a_save_elsewhere_reloads_and_a_broken_one_keeps_the_run(void **state)
{
    (void)state;
    put_file("own.yaml", "jobs: [{name: One, body: 4}]");
    start(80, 24, "--version; cd $T; \"$LOCKSTEP\" own.yaml");
    await("One");
    press("7 t 3 Enter", "t = 3 ");
    put_file("next.yaml", "jobs: [{name: Two, body: 4}]");
    shell(&output, "mv $T/next.yaml $T/own.yaml");
    await("Two");
    put_file("own.yaml", "jobs: [{name: Three, body: L(R) 4}]");
    await("own.yaml:1:28: R is never unlocked");
    await(" Two ");
    press("f", "file has errors");
    put_file("own.yaml", "jobs: [{name: Four, body: 4}]");
    await("Reloaded own.yaml.");
    await("t = 3 ");
    await("[7 stack]");

    press("w +", "changed, not saved");
    put_file("own.yaml", "jobs: [{name: Five, body: 4}]");
    await("It reloads once your changes here are saved");
    press("S own.yaml Enter", "has newer edits than those here");
    press("n R", "Five");
    put_file("own.yaml", "protocol: npcs\njobs: [{name: engine_controller_left, body: 4}]");
    await("[3 non-preemptive]");
    await("engine_controller_left");
    quit();
}

static void an_edit_of_the_jobs_hides_the_notes_until_they_change(void **state)
{
    (void)state;
    static const char *const saves[][2] = {
        {"title: Renamed\njobs: [{name: J, body: 4}]\nnotes: [{at: 0, text: Takes 4.}]",
         "Takes 4."},
        {"jobs: [{name: J, body: 2}]\nnotes: [{at: 0, text: Takes 4.}]", NULL},
        {"title: Again\njobs: [{name: J, body: 2}]\nnotes: [{at: 0, text: Takes 4.}]", NULL},
        {"jobs: [{name: J, body: 2}]\nnotes: [{at: 0, text: Takes 2.}]", "Takes 2."}};
    App *app = headless_open(
        scenario_of("jobs: [{name: J, body: 4}]\nnotes: [{at: 0, text: Takes 4.}]"), "own");
    for (size_t i = 0; i < COUNT(saves); i++) {
        app_replace(app, scenario_of(saves[i][0]));
        headless_type(app, "gl");
        if (saves[i][1])
            assert_contains(headless_screen(app), saves[i][1]);
        else
            assert_null(strstr(headless_screen(app), "Takes"));
    }
    headless_close(app);
}

static void o_opens_a_file_and_completes_its_name(void **state)
{
    (void)state;
    put_file("größer.yaml", "title: \"Mine \\e[2J\"\njobs: [{name: J, body: 4}]");
    put_file("wrong.yaml", "jobs: [{name: J, bdy: 4}]");
    start(80, 24, "--version; cd $T; \"$LOCKSTEP\"");
    await("teaching order");
    press("o wrong.yaml Enter", "did you mean 'body'?");
    press("o /dev/tty Enter", "is not a plain file");
    press("o gr Tab", "größer.yaml_");
    press("Enter", "Mine  [2J");
    press("o o deadlock Enter", "two locks in opposite order");
    quit();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_lesson_is_edited_as_a_copy_at_the_same_place),
        cmocka_unit_test(unsaved_changes_are_edited_in_a_copy_which_stays),
        cmocka_unit_test(a_files_name_stays_text_on_the_editors_command_line),
        cmocka_unit_test(a_save_elsewhere_reloads_and_a_broken_one_keeps_the_run),
        cmocka_unit_test(an_edit_of_the_jobs_hides_the_notes_until_they_change),
        cmocka_unit_test(o_opens_a_file_and_completes_its_name)};
    return cmocka_run_group_tests(tests, make_folder, stop_servers);
}
