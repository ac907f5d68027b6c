/* Signals, closed pipes, full disks and files that cannot be read. */
#include "tests/support/tmux.h"
#include "tui/host/output.h"

#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>

/* Starts the screen from a shell that afterwards says whether the terminal is as it was. */
static void start_watched(const char *arguments)
{
    char command[400];
    snprintf(command, sizeof command,
             "--version; cd $T; ulimit -c 0; trap : INT QUIT; before=$(stty -g); sh -c \"echo "
             "\\$\\$ > pid; exec "
             "\\\"\\$LOCKSTEP\\\" %s\"; "
             "echo status $? $([ $before = $(stty -g) ] && echo restored); sleep 60",
             arguments);
    /* Tall enough that a sanitizer's report of a crash scrolls nothing away. */
    start(80, 60, command);
    await("t = 0");
}

static void each_signal_restores_the_terminal_and_keeps_the_changes(void **state)
{
    (void)state;
    static const char *const signals[][2] = {{"INT", "status 130 restored"},
                                             {"TERM", "status 143 restored"},
                                             {"HUP", "status 129 restored"},
                                             {"QUIT", "status 131 restored"},
                                             {"ALRM", "status 142 restored"}};
    for (size_t i = 0; i < COUNT(signals); i++) {
        start_watched("semaphore");
        press("w Tab +", "changed, not saved");
        shell(&output, "kill -%s $(cat $T/pid)", signals[i][0]);
        await(signals[i][1]);
        await("Your unsaved changes are in semaphore-unsaved.yaml.");
        tmux("display -p '#{alternate_on} #{cursor_flag} #{mouse_any_flag}'");
        assert_string_equal(output.bytes, "0 1 0\n");
        shell(&output, "cat $T/semaphore-unsaved.yaml && rm $T/semaphore-unsaved.yaml");
        assert_contains(output.bytes, "name: High, release: 2.5");
    }
}

/* A failed assertion raises the first. */
static void a_crash_restores_the_terminal(void **state)
{
    (void)state;
    static const char *const signals[] = {"ABRT", "SEGV", "XCPU"};
    for (size_t i = 0; i < COUNT(signals); i++) {
        start_watched("semaphore");
        bool can_speak = shell(&output, "echo last words > /proc/$(cat $T/pid)/fd/2") == 0;
        shell(&output, "kill -%s $(cat $T/pid)", signals[i]);
        await(" restored");
        await(can_speak ? "last words" : "");
        tmux("display -p '#{alternate_on} #{cursor_flag} #{mouse_any_flag} #{keypad_cursor_flag}'");
        assert_string_equal(output.bytes, "0 1 0 0\n");
    }
}

static void a_signal_ends_a_long_jump(void **state)
{
    (void)state;
    put_file("long.yaml", "horizon: 1000000000000\ntasks: [{name: T, period: 2, body: 1}]");
    start_watched("long.yaml");
    press("End", "%, Esc stops");
    press("Escape", "paused");
    press("End", "Esc stops");
    press("C-c", "status 130 restored");
}

static void long_work_shows_its_progress_and_can_be_stopped(void **state)
{
    (void)state;
    put_file("wide.yaml", "tasks: [{name: T, period: 1000, body: 0.000001..900}]");
    start_watched("wide.yaml");
    press("v", "%. Esc stops.");
    press("Escape", "incomplete: the search stopped");
    press("Space", "%. Esc stops.");
    press("C-c", "status 130 restored");
    start(80, 24, "verify $T/wide.yaml");
    await("working: ");
    tmux("send-keys C-c");
}

static void a_closed_terminal_ends_the_program(void **state)
{
    (void)state;
    start_watched("semaphore");
    press("w +", "changed, not saved");
    tmux("kill-server");
    /* Waiting for the disk (D) and being checked for leaks (t) are still alive. */
    const char *alive = "grep -s '^State:.[^ZX]' /proc/$(cat $T/pid)/status";
    for (int i = 0; i < POLLS && shell(&output, "%s", alive) == 0; i++)
        usleep(POLL_MICROSECONDS);
    assert_int_not_equal(shell(&output, "%s", alive), 0);
    shell(&output, "cat $T/semaphore-unsaved.yaml");
    assert_contains(output.bytes, "name: High, priority: 2");
}

static void a_signal_leaves_no_half_file(void **state)
{
    (void)state;
    shell(&output, "mkdir $T/half; \"$LOCKSTEP\" run cases/ten-tasks.yaml --until 100000000000 -o "
                   "$T/half/run.log & "
                   "until [ -n \"$(ls -A $T/half)\" ]; do sleep 0.01; done; kill $!; "
                   "wait $! 2>/dev/null; echo $?; ls -A $T/half");
    assert_string_equal(output.bytes, "143\n");
}

/* Takes the C library's place in this program, to signal at the very moment a draft appears. */
int mkstemp(char *template)
{
    int descriptor = mkstemps(template, 0);
    raise(SIGTERM);
    return descriptor;
}

static void a_signal_as_the_draft_appears_leaves_none(void **state)
{
    (void)state;
    pid_t child = fork();
    if (child == 0)
        _exit(chdir(folder) == 0 && output_text("early.log", "text", false));
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_true(WIFSIGNALED(status));
    shell(&output, "ls -A $T | grep -e lockstep- -e early");
    assert_string_equal(text_string(&output), "");
}

static void a_full_disk_is_reported_and_a_closed_pipe_is_not(void **state)
{
    (void)state;
    static const char *const commands[] = {"list",
                                           "--help",
                                           "run edf",
                                           "run edf --format svg",
                                           "run edf --format csv",
                                           "compare edf",
                                           "anomalies edf",
                                           "analyze edf",
                                           "worst edf --job T1",
                                           "generate",
                                           "convert edf",
                                           "new -"};
    for (size_t i = 0; i < COUNT(commands); i++) {
        assert_int_equal(shell(&output, "\"$LOCKSTEP\" %s 2>&1 >/dev/full", commands[i]), 2);
        assert_contains(output.bytes, "cannot write the output");
    }
    shell(&output, "exec 3>&1; (\"$LOCKSTEP\" run edf --until 10000000000 --format log 2>&3; echo "
                   "$? >&3) | head -c 1 >/dev/null");
    assert_string_equal(output.bytes, "2\n");
}

static void writing_keeps_links_owners_and_what_a_log_had(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"echo old > log; W /dev/stdout >> log; head -n 2 log",
         "old\nfrom,to,job,instance,spinning\n"},
        {"echo old > log; ln -s /dev/fd/3 fd; W fd 3>> log; head -n 1 log; wc -l < log",
         "old\n6\n"},
        {"mkdir a; ln -s ../new a/link; W a/link; test -L a/link && wc -l < new", "5\n"},
        {"ln -s ring ring; W ring 2>&1 | grep -c 'cannot write'; test -L ring && echo kept",
         "1\nkept\n"},
        {"seq 999 > long; ln long twin; W long; cmp long twin && wc -l < twin", "5\n"},
        {"echo old > short; ln short other; W short; cmp short other && wc -l < other", "5\n"},
        {"echo old > own; chown 1:1 own 2>/dev/null; chmod 640 own; a=$(ls -ln own | cut -d' ' "
         "-f1-4);"
         "W own; test \"$a\" = \"$(ls -ln own | cut -d' ' -f1-4)\" && wc -l < own",
         "5\n"},
        {"ls -A | grep -c lockstep-", "0\n"}};
    put_file(
        "four.yaml",
        "jobs: [{name: A, body: 1}, {name: B, body: 1}, {name: C, body: 1}, {name: D, body: 1}]");
    for (size_t i = 0; i < COUNT(cases); i++) {
        shell(&output, "cd $T; W() { \"$LOCKSTEP\" run four.yaml --format csv -o $1; }; %s",
              cases[i][0]);
        assert_string_equal(text_string(&output), cases[i][1]);
    }
}

static void an_unreadable_file_is_named_with_the_reason(void **state)
{
    (void)state;
    static const char *const files[][2] = {{"/proc/self/mem", "Input/output error"},
                                           {"$T/loop", "Too many levels"},
                                           {"$T", "Is a directory"}};
    shell(&output, "ln -s loop $T/loop");
    for (size_t i = 0; i < COUNT(files); i++) {
        assert_int_equal(shell(&output, "\"$LOCKSTEP\" run %s 2>&1", files[i][0]), 2);
        assert_contains(output.bytes, files[i][1]);
    }
}

/* Permissions do not stop root, so root becomes the user nobody. */
static void refused_permissions_are_named_and_lose_nothing(void **state)
{
    (void)state;
    static const char *const commands[] = {
        "run secret.yaml",   "run five-jobs -o kept.svg", "run five-jobs -o shut/new.svg",
        "new shut/new.yaml", "pages -o shut five-jobs",   "pages -o shut/site five-jobs"};
    const char *user = geteuid() ? "" : "setpriv --reuid=65534 --regid=65534 --clear-groups";
    assert_int_equal(shell(&output, "mkdir -p $T/user/shut; cd $T/user; cp \"$LOCKSTEP\" lockstep; "
                                    "echo mine > kept.svg; ./lockstep new secret.yaml;"
                                    "chmod 0 secret.yaml; chmod 444 kept.svg; chmod 555 shut; "
                                    "chmod 777 .; chmod 755 $T lockstep"),
                     0);
    for (size_t i = 0; i < COUNT(commands); i++) {
        assert_int_equal(shell(&output, "cd $T/user; %s ./lockstep %s 2>&1", user, commands[i]), 2);
        assert_contains(output.bytes, "Permission denied");
    }
    shell(&output, "cd $T/user; cat kept.svg; ls -A . shut | tr '\\n' ' '");
    assert_string_equal(output.bytes, "mine\n.: kept.svg lockstep secret.yaml shut  shut: ");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_signal_restores_the_terminal_and_keeps_the_changes),
        cmocka_unit_test(a_crash_restores_the_terminal),
        cmocka_unit_test(refused_permissions_are_named_and_lose_nothing),
        cmocka_unit_test(a_signal_ends_a_long_jump),
        cmocka_unit_test(long_work_shows_its_progress_and_can_be_stopped),
        cmocka_unit_test(a_closed_terminal_ends_the_program),
        cmocka_unit_test(a_signal_leaves_no_half_file),
        cmocka_unit_test(a_signal_as_the_draft_appears_leaves_none),
        cmocka_unit_test(a_full_disk_is_reported_and_a_closed_pipe_is_not),
        cmocka_unit_test(writing_keeps_links_owners_and_what_a_log_had),
        cmocka_unit_test(an_unreadable_file_is_named_with_the_reason)};
    return cmocka_run_group_tests(tests, make_folder, stop_servers);
}
