/* A save changes only what the user has changed, or else says so first. */
#include "engine/base/random.h"
#include "engine/write/retype.h"
#include "engine/write/writer.h"
#include "tests/support/headless.h"
#include "tui/host/load.h"

#include <glob.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define CLEAR "\x15"
#define SAVE "S\t\n"

static char path[300];

static App *open_bytes(const char *bytes, size_t size)
{
    snprintf(path, sizeof path, "%s/own.yaml", folder);
    FILE *file = must(fopen(path, "wb"));
    fwrite(bytes, 1, size, file);
    fclose(file);
    Text messages = {0};
    Scenario *scenario = load_source(path, &messages);
    if (!scenario)
        fail_msg("%s", messages.bytes);
    text_free(&messages);
    return headless_open(scenario, path);
}

static App *open_text(const char *text)
{
    return open_bytes(text, strlen(text));
}

/* Without drawing, which would take most of the time. */
static void press_keys(App *app, const char *keys)
{
    for (; *keys; keys++)
        screen_handle(app, (Input){.key = (unsigned char)*keys});
}

static Text file_at(const char *name)
{
    size_t size = 0;
    char *bytes = must(read_whole_file(name, &size));
    Text text = {0};
    text_put_part(&text, bytes, size);
    free(bytes);
    return text;
}

static void assert_file_is(const Text *expected)
{
    Text file = file_at(path);
    assert_string_equal(file.bytes, expected->bytes);
    assert_int_equal(file.length, expected->length);
    assert_memory_equal(file.bytes, expected->bytes, file.length);
    text_free(&file);
}

static Text replaced(const char *text, const char *part, const char *by)
{
    Text result = {0};
    for (const char *at; (at = strstr(text, part)); text = at + strlen(part))
        text_add(&result, "%.*s%s", (int)(at - text), text, by);
    text_put(&result, text);
    return result;
}

typedef struct {
    const char *encoding, *start, *line_break, *end;
} Form;

static const Form FORMS[] = {{"UTF-8", "", "\n", "\n"},
                             {"UTF-8", "\xef\xbb\xbf", "\r\n", ""},
                             {"UTF-16LE", "\xef\xbb\xbf", "\r\n", "\r\n"},
                             {"UTF-16BE", "", "\n", ""},
                             {"UTF-32LE", "\xef\xbb\xbf", "\r", "\r"},
                             {"ISO-8859-1", "", "\r\n", "\r\n\x1a"}};

/* Empty if the encoding cannot hold the text, which ends with a line break. */
static Text in_form(const char *text, Form form)
{
    Text lines = replaced(text, "\n", form.line_break);
    Text whole = {0};
    text_add(&whole, "%s%.*s%s", form.start, (int)(lines.length - strlen(form.line_break)),
             lines.bytes, form.end);
    size_t left = whole.length;
    size_t room = 4 * left;
    char *bytes = must(malloc(room));
    char *in = whole.bytes;
    char *out = bytes;
    iconv_t converter = iconv_open(form.encoding, "UTF-8");
    iconv(converter, &in, &left, &out, &room);
    iconv_close(converter);
    text_clear(&lines);
    text_put_part(&lines, bytes, left ? 0 : (size_t)(out - bytes));
    free(bytes);
    text_free(&whole);
    return lines;
}

typedef struct {
    const char *file, *keys;
    const char *warning; /* NULL if nothing is lost */
    const char *part, *becomes;
} Case;

static const Case CASES[] = {
    {"anchor-move", "J", "Each alias",
     "&t {name: A, priority: 7, period: 200 Hz, wcet: 1ms}\n"
     "  - {<<: *t, name: B, priority: 3, period: 10ms}",
     "{wcet: 1ms, name: B, priority: 3, period: 10ms}\n"
     "  - &t {name: A, priority: 7, period: 200 Hz, wcet: 1ms}"},
    {"comment-lost", "D", NULL, "A\n    body: 1 # ms\n  - name: B\n    body: 2 # ms (measured)\n",
     "B\n    body: 2 # ms (measured)\n# ms\n"},
    {"deadline-actual", "\t\t\n8\n", NULL, "deadline: 9", "deadline: 8"},
    {"deadline-actual", "\t\t+", NULL, "deadline: 9", "deadline: 9.5"},
    {"deadline-actual", "b" CLEAR "4\n", "under 'actual'", "1..3\n    actual: [{durations: [2]}]",
     "4"},
    {"nbsp", "+", NULL, "priority:\u00a01", "priority:\u00a02"},
    {"note-protocol", "b" CLEAR "L(R) sleep(1) 1 U(R)\n", "becomes a comment",
     "1 U(R)}\nnotes:\n  - {at", "sleep(1) 1 U(R)}\n#  - {at"},
    {"opens-lost", "b 1\n", NULL, "1 U(R)}", "1 U(R) 1}"},
    {"opens-lost", "jD", "'opens'",
     "  - {name: B, body: L(R) 3 U(R)}\n"
     "opens: {view: compare, before: [{job: B, step: 1, duration: 1}], ",
     "opens: {view: compare, "},
    {"rewritten", "b" CLEAR "1 L(R) 1 U(R)\n", NULL, "wcet: 3\n    sections: {R: 3}",
     "body: 1 L(R) 1 U(R)"},
    {"rewritten", "b\n\t\nx\n", NULL, ": B", ": Bx"},
    {"flow", "jjb" CLEAR "5\n", NULL, "\"wcet\": 2", "\"wcet\": 5"},
    {"block", "4O\t\t\n" CLEAR "Süß\n", NULL, "'Größe'", "Süß"},
};

static void check_case(const Case *with, const char *text, Form form)
{
    Text before = in_form(text, form);
    Text changed = replaced(text, with->part, with->becomes);
    Text after = in_form(changed.bytes, form);
    assert_contains(text, with->part);
    App *app = open_bytes(before.bytes, before.length);
    headless_type(app, "w");
    press_keys(app, with->keys);
    headless_type(app, SAVE);
    assert_contains(text_string(&app->prompt.question), with->warning ? with->warning : "exists.");
    assert_file_is(&before);
    headless_type(app, "y");
    assert_file_is(&after);
    headless_type(app, "uS\ny");
    assert_file_is(&before);
    headless_close(app);
    text_free(&before);
    text_free(&changed);
    text_free(&after);
}

static void only_the_edit_changes_in_each_form_of_a_file(void **state)
{
    (void)state;
    for (const Case *with = CASES; with < CASES + COUNT(CASES); with++) {
        snprintf(path, sizeof path, "cases/saving/%s.yaml", with->file);
        Text text = file_at(path);
        for (size_t i = 0; i < COUNT(FORMS); i++)
            check_case(with, text.bytes, FORMS[i]);
        text_free(&text);
    }
}

static void a_save_keeps_what_the_user_wrote(void **state)
{
    (void)state;
    static const char *const cases[][3] = {
        {"jobs:\r\n- name: A\n  body: 1  P(R)  2 V(R)\r\n", "b" CLEAR "1 L(R) 3 U(R)\n",
         "jobs:\r\n- name: A\n  body: 1  P(R)  3 V(R)\r\n"},
        {"jobs: [{name: A, priority: 1, wcet: 2 ms}]", "+",
         "jobs: [{name: A, priority: 2, wcet: 2 ms}]"},
        {"jobs:\n- name: A  # fast\n  letters: ERE\n", "b\n\t\t\n9\n",
         "tasks:\n- name: A  # fast\n  letters: ERE\n  period: 9\n"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        App *app = open_text(cases[i][0]);
        headless_type(app, "w");
        headless_type(app, cases[i][1]);
        headless_type(app, SAVE "y");
        shell(&output, "cat $T/own.yaml");
        assert_string_equal(output.bytes, cases[i][2]);
        headless_close(app);
    }
}

static void the_protocol_is_written_only_on_request_or_after_a_warning(void **state)
{
    (void)state;
    App *app = open_text("protocol: srp\njobs: [{name: A, body: L(R) 1 U(R)}]\n");
    headless_type(app, "4" SAVE);
    assert_contains(app->prompt.question.bytes, "will be srp; to save it with pip");
    headless_type(app, "y");
    assert_int_equal(shell(&output, "grep 'protocol: srp' $T/own.yaml"), 0);
    headless_type(app, "wb" CLEAR "L(R) sleep(1) 1 U(R)\nS\n");
    assert_contains(app->prompt.question.bytes, "The protocol becomes pip");
    headless_type(app, "nuS\np");
    assert_int_equal(shell(&output, "grep 'protocol: pip' $T/own.yaml"), 0);
    headless_close(app);
}

static void a_copy_is_offered_and_gets_its_ending(void **state)
{
    (void)state;
    static const char *const cases[][3] = {
        {"# \xe4\njobs: [{name: A, body: 1}]\n", "wb\n\t\nЖ\n" SAVE, "becomes UTF-8"},
        {"Task,C,T\nA,1,10\n", "wb0\n" SAVE, "is not a YAML file"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        App *app = open_text(cases[i][0]);
        press_keys(app, cases[i][1]);
        assert_contains(app->prompt.question.bytes, cases[i][2]);
        headless_type(app, app->prompt.yes_or_no ? "c" : "");
        headless_type(app, folder);
        headless_type(app, "/periodic\n");
        assert_int_equal(shell(&output, "rm $T/periodic.yaml && cat $T/own.yaml"), 0);
        assert_string_equal(output.bytes, cases[i][0]);
        headless_close(app);
    }
}

static void a_run_that_verify_has_found_is_no_change(void **state)
{
    (void)state;
    App *app = open_text("jobs:\n- {name: A, release: 0..2, body: 1 L(R) 1 U(R)}\n"
                         "- {name: B, release: 0..2, body: L(R) 3 U(R)}\n");
    headless_type(app, "v\nw");
    assert_int_not_equal(app->scenario->tasks[0].actual_count, 0);
    assert_null(strstr(headless_screen(app), "not saved"));
    headless_type(app, "b 1");
    assert_null(strstr(headless_screen(app), "actual"));
    headless_type(app, "\n" SAVE "y");
    shell(&output, "cat $T/own.yaml");
    assert_string_equal(output.bytes, "jobs:\n- {name: A, release: 0..2, body: 1 L(R) 1 U(R) 1}\n"
                                      "- {name: B, release: 0..2, body: L(R) 3 U(R)}\n");
    headless_close(app);
}

static void edit_at_random(App *app, uint64_t *seed)
{
    static const char *const edits[] = {"+",
                                        "-",
                                        "+",
                                        "J",
                                        "K",
                                        "D",
                                        "y",
                                        "i2\n1\n",
                                        "\n7\n",
                                        "\n-\n",
                                        "b 1\n",
                                        ("b" CLEAR "3\n"),
                                        ("b" CLEAR "L(R) sleep(1) 1 U(R)\n"),
                                        "b\n\t\nü\n",
                                        "b\n\t\t\n50\n",
                                        "lWA note: #1.\n",
                                        "O\nedf\n",
                                        "O\nfixed\n",
                                        "O\t\n60\n",
                                        "O\t\t\t\t+"};
    for (int i = random_below(seed, 4); i > 0; i--)
        press_keys(app, random_below(seed, 3) ? "j" : "k");
    for (int i = random_below(seed, 8); i > 0; i--)
        press_keys(app, "\t");
    for (const char *key = edits[random_below(seed, COUNT(edits))]; *key; key++) {
        bool is_refused = *key == '\n' && app->prompt.fault.length;
        press_keys(app, is_refused ? "\x1b" : (char[]){*key, '\0'});
        if (is_refused || (strchr("Wi", *key) && !app->prompt.answer))
            break;
    }
    while (app->prompt.answer)
        press_keys(app, "\x1b");
}

static int count_of(const Text *text, char byte)
{
    int count = 0;
    for (size_t i = 0; i < text->length; i++)
        count += text->bytes[i] == byte;
    return count;
}

static void assert_file_has_scenario(const App *app, const Text *original)
{
    Text messages = {0};
    Scenario *read = must(load_source(path, &messages));
    Scenario *edited = must(scenario_copy(app->scenario));
    const Protocol *protocol = edits_original(&app->edits)->protocol;
    assert_true(scenario_fit_opening(edited, app->scenario));
    edited->protocol = scenario_allows(edited, protocol) ? protocol : app->player.protocol;
    char *got = must(scenario_text(read));
    char *expected = must(scenario_text(edited));
    assert_string_equal(got, expected);
    Text file = file_at(path);
    assert_true(count_of(&file, '#') >= count_of(original, '#'));
    text_free(&file);
    free(expected);
    free(got);
    scenario_free(edited);
    scenario_free(read);
    text_free(&messages);
}

static void check_random_edits(const char *text, uint64_t seed)
{
    Text original = in_form(text, FORMS[seed % COUNT(FORMS)]);
    App *app = original.length ? open_bytes(original.bytes, original.length) : NULL;
    if (app) {
        press_keys(app, app->view == VIEW_EDITOR ? "" : "w");
        for (int i = random_below(&seed, 4); i >= 0; i--)
            edit_at_random(app, &seed);
        press_keys(app, SAVE);
        if (!app->prompt.yes_or_no || strstr(app->prompt.question.bytes, "whole file"))
            fail_msg("%s\n%s\n%s", text_string(&app->prompt.question), text,
                     scenario_text(app->scenario));
        press_keys(app, "y");
        assert_file_has_scenario(app, &original);
        while (app->edits.at)
            press_keys(app, "u");
        press_keys(app, "S\n");
        press_keys(app, app->prompt.answer ? "y" : "");
        assert_file_is(&original);
        headless_close(app);
    }
    text_free(&original);
}

static void random_edits_read_back_and_undo_restores_every_byte(void **state)
{
    (void)state;
    const char *more = getenv("LOCKSTEP_SESSIONS");
    uint64_t sessions = more ? strtoull(more, NULL, 10) : 240;
    glob_t files;
    assert_int_equal(glob("cases/saving/*.yaml", 0, NULL, &files), 0);
    for (uint64_t session = 0; session < sessions; session++) {
        uint64_t seed = session;
        Text text = file_at(files.gl_pathv[random_below(&seed, (int)files.gl_pathc)]);
        const char *lesson = LESSONS[random_below(&seed, (int)LESSON_COUNT)].yaml;
        check_random_edits(random_below(&seed, 4) ? text.bytes : lesson, session);
        text_free(&text);
    }
    globfree(&files);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_the_edit_changes_in_each_form_of_a_file),
        cmocka_unit_test(a_save_keeps_what_the_user_wrote),
        cmocka_unit_test(the_protocol_is_written_only_on_request_or_after_a_warning),
        cmocka_unit_test(a_copy_is_offered_and_gets_its_ending),
        cmocka_unit_test(a_run_that_verify_has_found_is_no_change),
        cmocka_unit_test(random_edits_read_back_and_undo_restores_every_byte)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
