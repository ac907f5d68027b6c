#include "examples/examples.h"
#include "tests/support/oversized.h"

#include <stdlib.h>
#include <string.h>

#define JOB(fields) "jobs:\n- {name: J, " fields "}\n"

static void bad_input_names_its_place(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"", "f:1:1: expected a scenario"},
        {JOB("body: 1") "---\na: b\n", "f:3:1: expected the end"},
        {JOB("bdy: 1"), "f:2:13: unknown key 'bdy': did you mean 'body'?\n  | - {name: J, bdy: "
                        "1}\n  |             ^\n"},
        {JOB("body: 1, colour: red"), "the keys here are name, priority,"},
        {JOB("body: 1, period: 5"), "move this entry to 'tasks'"},
        {JOB("body:1"), "f:2:13: unknown key 'body:1': put a space after the colon"},
        {"jobs:\n- name:J", "put a space after each colon"},
        {"tasks: [{name: T, prio: 1, period: 2, body: 1}]", "did you mean 'priority'?"},
        {JOB("body: 1, Body: 2"), "f:2:28: 'body' is given twice"},
        {JOB("body: 1,5"), "f:2:21: a comma ends the value"},
        {"jobs:\n- name: J\n  body: 1 L(A)\n    1,5 U(A)",
         "f:4:5: '1,5' has a comma: write a decimal point"},
        {"jobs:\n\t- {name: J, body: 1}", "f:2:1: a tab is used for indentation"},
        {"jobs:\n  - name: J\n   body: 1", "f:3:4: not valid YAML"},
        {JOB("body: [A; 4 [B; 1.5]][C; 2]"), "put quotes round these: \"[A; 4 [B; 1.5]][C; 2]\""},
        {JOB("body: [1, L(A), 2]"), "actions go without square brackets"},
        {JOB("body: '[A; 1 [B; 2]]'"), "f:2:26: the inner sections are longer"},
        {JOB("body: '[A; 1'"), "this is not a section"},
        {JOB("wcet: 1, sections: {A: 2}"), "less than 2, the sum of the sections"},
        {JOB("wcet: 3, body: 1 1"), "more than 2, the sum of the body's durations"},
        {JOB("body: 1/3"), "does not come out in six decimal places"},
        {JOB("body: 1/0"), "division by 0"},
        {JOB("body: 50 Hz"), "only a period or the tick can be one"},
        {"time_unit: days\n" JOB("body: 1"), "unknown unit 'days'"},
        {"jobs:\n- name: J\n  body: [A; 4] [B; 1]", "put quotes round these"},
        {JOB("body: 1-3"), "write a range with two dots"},
        {JOB("body: 'L(X, 2) 1 U(X)'"), "as in {name: X, units: 2}"},
        {"tasks: [{name: T, period: 60 Hz, body: 1ms}]", "write a rounded period"},
        {JOB("body: [1, 2]"), "f:2:19: this is not a section such as [R; 2]"},
        {JOB("body: 1") "\nopens: {job: K}", "there is no job or task named 'K'"},
        {JOB("body: 1") "\nopens: {view: stak}", "did you mean 'stack'?"},
        {JOB("body: 1") "\nopens: {before: [{job: J, step: 2, duration: 1}]}",
         "not a whole number from 1 to 1"},
        {JOB("body: 1") "\nopens: {before: [{job: J, period: 1}]}", "does not have such a value"},
        {JOB("body: 1") "\nopens: {before: [{job: J}]}", "needs a value that was different"},
        {JOB("body: 1e3"), "f:2:19: '1e3' is not a time such as"},
        {JOB("body: 1 10 ms"), "f:2:19: this time has no unit, but one on line 2 has"},
        {JOB("body: 1, release: 2 s"), "f:2:19: this time has no unit, but one on line 2 has"},
        {JOB("body: 0.0000001"), "six decimal places"},
        {JOB("body: 1000000000001"), "limit of 10^12"},
        {"jobs: [{name: ~, body: 1}]", "f:1:15: 'name' is null"},
        {JOB("body: 0"), "no time in it"},
        {JOB("body: L(A, timeout=2) 1 U(A)"), "put quotes round the whole body"},
        {JOB("body: L(A,2) 1 U(A)"), "put quotes round the whole body"},
        {JOB("body: 'L(A, 2) 1 U(A)'"), "takes 2 units of A, which has 1"},
        {JOB("body: 'L(A, B) 1 U(A)'"), "'B' does not belong here"},
        {JOB("body: 'L(A, timeout=-1) 1 U(A)'"), "'-1' is negative"},
        {JOB("body: 'trylock(A, timeout=1) 1 U(A)'"), "'timeout=1' does not belong here"},
        {JOB("body: trylock(A) L(B) 1 U(A) U(B)"), "a job that gives up on A skips to its unlock"},
        {JOB("body: L(A) trylock(B) 1 U(A) U(B)"), "a job that gives up on B skips to its unlock"},
        {JOB("body: 1 sleep(1..2)"), "only a duration or a job's release"},
        {JOB("body: 1 sleep(1"), "as in sleep(3)"},
        {JOB("body: 3..2"), "runs backwards"},
        {JOB("body: 1...2"), "is not a range"},
        {JOB("wcet: 2, bcet: 3"), "above the worst-case time, 2"},
        {JOB("body: 2, bcet: 1"), "'wcet' beside its 'bcet'"},
        {JOB("body: 1, release: 0..3, deadline: 3"), "not after the release"},
        {JOB("body: 1, on_miss: kill"), "use continue or abort"},
        {JOB("body: 1 2, actual: [{durations: [1]}]"), "each duration of the body, which has 2"},
        {JOB("body: 1, actual: [{durations: [1, 2]}]"), "each duration of the body, which has 1"},
        {JOB("body: 1, actual: [{instance: 2}]"), "not a whole number from 1 to 1"},
        {JOB("body: 1, actual: [{release: 1}, {release: 2}]"), "instance 1 is given twice"},
        {JOB("body: 1, release: 2, actual: [{release: 1}]"), "before 2, when the job arrives"},
        {"tasks: [{name: T, period: 4, jitter: 4, body: 1}]", "at or after its deadline"},
        {"protocol: spin\n" JOB("body: 1 sleep(1)"),
         "f:1:11: spin has no rule for a job that sleeps: use pip"},
        {"protocol: srp\n" JOB("body: L(A) 1 sleep(1) U(A)"),
         "sleep while it holds a resource: use pip"},
        {"protocol: pip\nresources: [{name: A, units: 2}]\n" JOB("body: 1"),
         "several units: use srp"},
        {"protocol: pcp\nresources: [{name: A, protocol: pip}]\n" JOB("body: 1"),
         "own protocol: use pip"},
        {"resources: [{name: A, protocol: pcp}]\n" JOB("body: 1"), "can be none, pip or icpp"},
        {"resources: [{name: A, protocol: pip, units: 2}]\n" JOB("body: 1"),
         "f:1:33: pip has no rule"},
        {"scheduler: edf\nprotocol: freertos\n" JOB("body: 1, deadline: 2"),
         "needs fixed priorities"},
        {"scheduler: rr\n" JOB("body: 1"),
         "f:1:12: 'rr': round robin with a quantum for each job is outside"},
        {"quantum: 2\n" JOB("body: 1"), "'time_slicing: true'"},
        {"cores: 2\n" JOB("body: 1"), "several processors are outside the model"},
        {"protocol: MSRP\n" JOB("body: 1"), "several processors are outside the model"},
        {JOB("body: 1 set_priority(3) 1"), "changing priorities is outside the model"},
        {JOB("body: 2 L(A) 1"), "f:2:21: A is never unlocked: add U(A)"},
        {JOB("body: L(A 1 U(A)"), "a closing bracket"},
        {JOB("body: L(A) 1 L(A) 1"), "f:2:26: A is locked twice"},
        {JOB("body: 1 U(A)"), "A is unlocked but not held"},
        {JOB("body: L(Bus) 1 U(Bsu)"), "did you mean Bus?"},
        {JOB("body: L(A) 1 U(a)"), "'a' clashes with the name 'A'"},
        {JOB("letters: EQq"), "f:2:24: 'q' clashes with the name 'Q'"},
        {JOB("letters: E2Q"), "'2' is not a letter"},
        {JOB("letters: E, body: 1"), "give only one of"},
        {JOB("body: 1, sections: []"), "give only one of 'body', 'letters' and 'sections'"},
        {JOB("wcet: 2, sections: [{resource: A, at: 1, length: 2}]"),
         "ends at 3, after the execution time of 2"},
        {JOB("wcet: 9, sections: [{resource: A, at: 1, length: 3}, {resource: A, at: 2, length: "
             "1}]"),
         "A is locked twice"},
        {JOB("body: 1, priority: 1.5"), "not a whole number"},
        {JOB("body: 1, release: 5, deadline: 3"), "so 3 after the release is written 8"},
        {JOB("body: 1") "- {name: J, body: 1}", "f:3:10: 'J' clashes"},
        {JOB("body: 1") "- {name: j, body: 1}", "use the same capital letters"},
        {JOB("body: 1") "- {name: K, priority: 1, body: 1}", "f:2:3: this entry needs a priority"},
        {JOB("body: 1") "scheduler: rm", "needs a period"},
        {JOB("body: 1") "scheduler: efd", "did you mean 'edf'?"},
        {JOB("body: 1") "protocol: inheritence",
         "f:3:11: unknown protocol 'inheritence': did you mean 'inheritance'?"},
        {JOB("body: 1, deadline: 2") "scheduler: edf\nprotocol: pcp", "use srp"},
        {JOB("body: L(Blak) 1 U(Blak)") "resources: [{name: Black}]",
         "'Blak' is not under 'resources': did you mean 'Black'?"},
        {JOB("body: L(A) 1 U(A)") "resources: [{name: A, ceiling: 2}]",
         "lower than 1, the highest level that locks A: write that, or leave it out (without "
         "written"},
        {"tasks: [{name: T, period: 0, body: 1}]", "must be above 0"},
        {"jobs: [{name: \"\\e[2J\", body: 1}]", "control characters"},
        {"title: a\033[2J",
         "f:1:9: there is a control character here: remove it\n  | title: a?[2J"},
        {"# café\n# caf\xe9\n" JOB("body: 1"), "f:2:6: this is not UTF-8, though other parts are"},
        {JOB("deadline: 5, body: 1, actual: [{instance: 1, release: 5}]"),
         "this release is not before the job's deadline, 5"},
        {"# one\u2028# two\u2029# \x01", "f:1:15:"},
        {"# one\u2028two\n# three\xc2\x85# four\njobs: [{name: J, body: x}]", "f:3:24: 'x' is not"},
        {"title: \"a\u2029b\"\njobs: [{name: J, body: x}]", "f:2:24: 'x' is not"},
        {"title: *a", "f:1:8: the alias *a has no complete anchor"},
        {"jobs: &a [*a]", "no complete anchor"},
        {"```yaml\n" JOB("body: 1"), "f:1:1: this line of backticks"},
        {"<html/>", "unknown XML 'html'"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        char *messages = NULL;
        if (scenario_read("f", cases[i][0], strlen(cases[i][0]), &messages))
            fail_msg("this is not refused: %s", cases[i][0]);
        assert_contains(messages, cases[i][1]);
        free(messages);
    }
}

static void all_faults_come_at_once_and_none_twice(void **state)
{
    (void)state;
    const char *yaml = "protocl: pip\njobs:\n- {name: A, bdy: 1}\n- {name: B, body: L(R) 1,5 "
                       "U(R)}\n- {name: B, body: 2 U(R), release: x}";
    char *messages = NULL;
    assert_null(scenario_read("f", yaml, strlen(yaml), &messages));
    text_clear(&output);
    for (const char *at = messages; (at = strstr(at, "f:")); at++)
        text_add(&output, "%.*s", (int)strcspn(at, " "), at);
    assert_string_equal(output.bytes, "f:1:1:f:3:13:f:4:26:f:5:10:f:5:36:f:5:21:");
    free(messages);
}

static void likely_slips_draw_a_warning(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {JOB("body: L(Shaded) 1 U(Shaded)") "- {name: K, body: 1 L(Shadde) 1 U(Shadde)}",
         "f:3:21: warning: only one job uses 'Shadde': did you mean 'Shaded'?"},
        {JOB("body: L(Ärger) 1 U(Ärger) L(ärger) 1 U(ärger)"),
         "warning: 'ärger' differs from 'Ärger' only in case"},
        {JOB("body: 1\u202f000"), "f:2:21: warning: '000' is read as an action of its own"},
        {JOB("body: L(A) 1. 5 U(A)"), "warning: '5' is read as an action of its own"},
        {JOB("body: 1 .5"), "warning: '.5' is read as an action of its own"},
        {JOB("body: 1 2 0.5 .5 0 100 ↑R1 .5 ↓R1"), NULL},
        {JOB("body: L(\u00e9) 1 U(\u00e9) L(e\u0301) 1 U(e\u0301)"),
         "encode their accents differently"},
        {JOB("body: 1 500"), "warning: '500' is read as an action of its own"},
        {JOB("body: L(Bus) 1 U(Bus) L(Bsu) 1 U(Bsu)"), "did you mean 'Bus'?"},
        {JOB("body: L(A) 1 U(A) L(\u0410) 1 U(\u0410)"), "use different alphabets"},
        {JOB("letters: \u0415Q"), "write the Latin E"},
        {JOB("body: L(BufferA) 1 U(BufferA) L(BufferB) 1 U(BufferB) L(Bus1) 1 U(Bus1) L(Bus2) 1 "
             "U(Bus2)"),
         NULL},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        char *messages = NULL;
        scenario_free(must(scenario_read("f", cases[i][0], strlen(cases[i][0]), &messages)));
        if (cases[i][1])
            assert_contains(messages, cases[i][1]);
        else
            assert_null(messages);
        free(messages);
    }
}

static void the_layout_of_lengths_is_told_once(void **state)
{
    (void)state;
    const char *yaml = JOB("sections: {R: 1}") "- {name: K, sections: {R: 2}}";
    char *messages = NULL;
    scenario_free(must(scenario_read("f", yaml, strlen(yaml), &messages)));
    assert_contains(must(messages), "f:2:23: ");
    assert_contains(messages, "laid out from the job's start");
    assert_null(strstr(messages, "f:3:"));
    free(messages);
}

static void each_limit_is_named(void **state)
{
    (void)state;
    for (const Oversized *file = OVERSIZED; file->opening; file++) {
        Text text = oversized_text(file);
        char *messages = NULL;
        assert_null(scenario_read("f", text.bytes, text.length, &messages));
        assert_contains(messages, file->says);
        free(messages);
        text_free(&text);
    }
}

static void numbers_are_exact_decimals(void **state)
{
    (void)state;
    Scenario *scenario = scenario_of(JOB("release: 010, body: 0.1 ↑A 0.2 V(A)"));
    const Task *task = scenario->tasks;
    assert_int_equal(task->release, 10 * TIME_UNIT);
    assert_string_equal(time_text(task->body[0].duration + task->body[2].duration).text, "0.3");
    scenario_free(scenario);
}

static void default_horizon_follows_the_hyperperiod(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"tasks: [{name: A, period: 4, body: 1}, {name: B, period: 6, body: 1}]", "12"},
        {"tasks: [{name: A, period: 4, offset: 1, body: 1}, {name: B, period: 6, body: 1}]", "25"},
        {"tasks: [{name: A, period: 9973, body: 1}, {name: B, period: 9967, body: 1}]", "9973000"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        Scenario *scenario = scenario_of(cases[i][0]);
        assert_string_equal(time_text(scenario->horizon).text, cases[i][1]);
        assert_int_equal(scenario->horizon_cut_short, i == 2);
        scenario_free(scenario);
    }
}

static void every_example_loads_with_a_description(void **state)
{
    (void)state;
    assert_true(LESSON_COUNT >= 14);
    for (size_t i = 0; i < LESSON_COUNT; i++) {
        Scenario *scenario = scenario_of(LESSONS[i].yaml);
        assert_true(*scenario->description);
        scenario_free(scenario);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(bad_input_names_its_place),
                                       cmocka_unit_test(all_faults_come_at_once_and_none_twice),
                                       cmocka_unit_test(likely_slips_draw_a_warning),
                                       cmocka_unit_test(the_layout_of_lengths_is_told_once),
                                       cmocka_unit_test(each_limit_is_named),
                                       cmocka_unit_test(numbers_are_exact_decimals),
                                       cmocka_unit_test(default_horizon_follows_the_hyperperiod),
                                       cmocka_unit_test(every_example_loads_with_a_description)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
