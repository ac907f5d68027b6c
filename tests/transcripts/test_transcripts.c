/*
 * Sessions with the program, each of which was read before it was accepted. A line of a transcript
 * that begins with `$ ` is a command of the shell, and one with `> ` is for the screen: see
 * session.h. `read_in TEXT` converts that scenario, and `words_of` lists the words of an SVG. What
 * follows it is what that shows. LOCKSTEP_UPDATE_SNAPSHOTS=1 writes those parts anew.
 *
 * They guard wording, layout and what keys do. The schedules behind them are held against the
 * reference, by conformance/test_reference.c.
 */
#include "tests/transcripts/session.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static char *home;

static void run_command(const char *command, Text *shown)
{
    static const char functions[] =
        "lockstep() { \"$LOCKSTEP\" \"$@\"; };"
        "read_in() { printf '%b\\n' \"$1\" | lockstep convert -; };"
        "words_of() { sed -n 's/.*<text[^>]*>\\([^<]*\\)<.*/\\1/p' \"$@\" | tr '\\n' '|'; echo; };";
    int status = shell(&output, "%s exec 2>&1; %s", functions, command);
    text_put(shown, text_string(&output));
    if (status)
        text_add(shown, "[exit status %d]\n", status);
}

static void it_goes_as_it_was_read(void **state)
{
    const char *path = *state;
    Text script = {0};
    Text shown = {0};
    Session session = {.width = 80, .height = 24};
    assert_int_equal(chdir(home), 0);
    assert_int_equal(shell(&script,
                           "rm -rf $T/work && cp -r transcripts/scenarios $T/work && "
                           "grep -E '^([$>]|##) ' %s",
                           path),
                     0);
    text_add(&shown, "%s/work", folder);
    assert_int_equal(chdir(shown.bytes), 0);
    text_clear(&shown);
    char *rest = NULL;
    for (char *line = strtok_r(script.bytes, "\n", &rest); line;
         line = strtok_r(NULL, "\n", &rest)) {
        text_add(&shown, *line == '#' && shown.length ? "\n%s\n" : "%s\n", line);
        if (*line == '$')
            run_command(line + 2, &shown);
        else if (*line == '>')
            session_do(&session, line + 2, &shown);
    }
    session_close(&session);
    assert_int_equal(chdir(home), 0);
    put_file("shown", shown.bytes);
    text_free(&script);
    text_free(&shown);
    if (shell(&output, getenv("LOCKSTEP_UPDATE_SNAPSHOTS") ? "cp $T/shown %s" : "diff %s $T/shown",
              path))
        fail_msg("%s", output.bytes);
}

/* An argument chooses some of the files. */
int main(int count, char **arguments)
{
    glob_t found;
    struct CMUnitTest tests[64];
    home = must(getcwd(NULL, 0));
    if (glob(count > 1 ? arguments[1] : "transcripts/*.txt", 0, NULL, &found) != 0 ||
        found.gl_pathc > COUNT(tests))
        return 1;
    for (size_t i = 0; i < found.gl_pathc; i++)
        tests[i] = (struct CMUnitTest){.name = found.gl_pathv[i],
                                       .test_func = it_goes_as_it_was_read,
                                       .initial_state = found.gl_pathv[i]};
    int failed =
        _cmocka_run_group_tests("transcripts", tests, found.gl_pathc, make_folder, remove_folder);
    globfree(&found);
    free(home);
    return failed;
}
