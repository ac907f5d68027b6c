#include "examples/examples.h"
#include "tests/support/support.h"

#include <stdlib.h>
#include <string.h>

#define JOB(fields) "jobs:\n- {name: J, " fields "}\n"

static void bad_input_names_its_place(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"", "f:1:1: expected a scenario"},
        {JOB("body: 1") "---\na: b\n", "f:3:1: expected the end"},
        {JOB("bdy: 1"), "f:2:13: unknown key 'bdy'"},
        {JOB("body: 1, body: 2"), "f:2:28: 'body' is given twice"},
        {JOB("body: 1,5"), "f:2:21: a comma ends the value"},
        {JOB("body: [A; 4]"), "f:2:19: expected one plain value"},
        {JOB("body: 10ms"), "f:2:19: the step '10ms' is not a plain decimal"},
        {JOB("body: 0.0000001"), "six decimal places"},
        {JOB("body: 1000000000001"), "limit of 10^12"},
        {"jobs: [{name: ~, body: 1}]", "f:1:15: 'name' is null"},
        {JOB("body: 0"), "no time in it"},
        {JOB("body: 1 L(A) 0 U(A)"), "section on A has no time"},
        {JOB("body: L(A) 1"), "A is never unlocked"},
        {JOB("body: L(A) 1 L(A) 1"), "A is locked twice"},
        {JOB("body: 1 U(A)"), "A is unlocked but not held"},
        {JOB("body: L(A) L(B) 1 U(A) U(B)"), "unlock B first"},
        {JOB("body: L(A) 1 U(a)"), "'a' clashes with the name 'A'"},
        {JOB("body: 1, priority: 1.5"), "not a whole number"},
        {JOB("body: 1, release: 5, deadline: 3"), "not after the release"},
        {JOB("body: 1") "- {name: J, body: 1}", "f:3:10: 'J' clashes"},
        {JOB("body: 1") "- {name: K, priority: 1, body: 1}", "f:2:3: this entry needs a priority"},
        {JOB("body: 1") "scheduler: rm", "needs a period"},
        {JOB("body: 1, deadline: 2") "scheduler: edf\nprotocol: pcp", "use srp"},
        {JOB("body: L(A) 1 U(A)") "resources: [{name: B}]", "'A' is not under 'resources'"},
        {JOB("body: L(A) 1 U(A)") "resources: [{name: A, ceiling: 2}]", "lower than 1"},
        {"tasks: [{name: T, period: 0, body: 1}]", "must be above 0"},
        {"jobs: [{name: \"\\e[2J\", body: 1}]", "control characters"},
        {"# caf\xe9\n" JOB("body: 1"), "UTF-8"},
        {"title: &a x\ndescription: *a", "f:2:14: aliases"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        char *messages = NULL;
        assert_null(scenario_read("f", cases[i][0], strlen(cases[i][0]), &messages));
        assert_contains(messages, cases[i][1]);
        free(messages);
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
    assert_true(EXAMPLE_COUNT >= 14);
    for (size_t i = 0; i < EXAMPLE_COUNT; i++) {
        Scenario *scenario = scenario_of(EXAMPLES[i].yaml);
        assert_true(*scenario->description);
        scenario_free(scenario);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(bad_input_names_its_place),
                                       cmocka_unit_test(numbers_are_exact_decimals),
                                       cmocka_unit_test(default_horizon_follows_the_hyperperiod),
                                       cmocka_unit_test(every_example_loads_with_a_description)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
