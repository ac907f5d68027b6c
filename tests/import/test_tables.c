/* Tables of tasks, as spreadsheets save them and as people paste them from a slide. */
#include "engine/write/writer.h"
#include "tests/support/support.h"

#include <stdlib.h>
#include <string.h>

static const char CLEAN[] = "title: f\nprotocol: none\nscheduler: rm\ntasks:\n"
                            "  - {name: T1, period: 10, deadline: 8, body: 1.5}\n"
                            "  - {name: T2, period: 20, body: 4}\n";

/* The scenario in the writer's form, or else the messages. The caller frees it. */
static char *read_table(const char *table, char **messages)
{
    Scenario *scenario = scenario_read("f", table, strlen(table), messages);
    char *text = scenario ? must(scenario_text(scenario)) : NULL;
    scenario_free(scenario);
    return text;
}

static void every_form_gives_the_clean_result(void **state)
{
    (void)state;
    static const char *const tables[] = {
        "Task,C,T,D\nT1,1.5,10,8\nT2,4,20,\n",
        "\xef\xbb\xbfTASK,WCET,PERIOD,DEADLINE\r\nT1,1.5,10,8\r\nT2,4,20,-",
        "The task set,,,\n\n,,,\nname,C,T,D\n,,,\nT1,1.5,10,8\n\nT2,4,20,\n,,,\n",
        "Exercise 3: tasks\nname,C,T,D\nT1,1.5,10,8\nT2,4,20,\n",
        "sep=;\nTask;C;T;D\nT1;1,5;10;8\nT2;4;20;\n",
        "\"D\",\"Task\",\"T\",\"C\"\n\"8\",\"T1\",\"10\",\"1,5\"\n\"\",\"T2\",\"20\",\"4\"\n",
        "Task\tExecution time\tPeriod\tRelative deadline\nT1\t1,5\t10\t8\nT2\t4\t20\t\n",
        ("Task  Execution time  Period  Deadline\n"
         "----  ----  ----\n"
         "T1    1.5             10      8\n"
         "T2    4               20\n"),
        "Task execution time period deadline\nT1 3/2 10 8\nT2 4 20 –\n",
        "   C_i  T_i  D_i\nT1 1.5  10   8\nT2 4    20   -\n",
        "| Task | C | T | D |\n|---|--:|--:|--:|\n| T1 | 1.5 | 10 | 8 |\n| T2 | 4 | 20 | |\n",
        "Task period and deadline table\nC,Period (T),D\n1.5,10,8\n# the slow one\n4,20,\n",
        "Task,C,T,D\nT1,1.50E+00,1e1,8\nT2,400e-2,0.02E3,\n",
        ",C,T,D,\nT1,1.5,10,8,\nT2,4,20,,\n",
    };
    for (size_t i = 0; i < COUNT(tables); i++) {
        char *messages = NULL;
        char *text = read_table(tables[i], &messages);
        if (messages)
            fail_msg("%s", messages);
        assert_string_equal(text, CLEAN);
        free(text);
    }
}

static void every_column_has_its_meaning(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"Task,C (us),T [ms],Frequency\nA,500,2,\n", "means the same as column 3"},
        {"Task,C (us),period_ms\nA,500,2\n",
         "time_unit: ms\ntasks:\n  - {name: A, period: 2, body: 0.5}"},
        {"Task C Rate\nA 2 ms 200 Hz\n", "{name: A, period: 5, body: 2}"},
        {"id,name,bcet,wcet,T,phase,J,B,prio\n7,A,0,2,10,3,1,4,5.0\n",
         "{name: A, priority: 5, period: 10, offset: 3, jitter: 1, blocking: 4, body: 0..2}"},
        {"Job,arrival,deadline,body\nJ,2,9,\"1 L(R, timeout=2) 2 U(R)\"\n",
         "jobs:\n  - {name: J, release: 2, deadline: 9, body: \"1 L(R, timeout=2) 2 U(R)\"}"},
        {"Job release body\nJ 2 1 L(R) 2 U(R)\n", "body: 1 L(R) 2 U(R)}"},
        {"Task,C,T,R1,S2,section Bus\nA,7,10,2,0,1\n", "body: L(R1) 2 U(R1) L(Bus) 1 U(Bus) 4}"},
        {"id,C,T\nLogger,5e-1,25e-3\n", "{name: Logger, period: 0.025, body: 0.5}"},
        {"Name,sections\nA,[R; 2]\n", "{name: A, release: 0, body: L(R) 2 U(R)}"},
        {"Task,C(),T\nA,1,10\n", "{name: A, period: 10, body: 1}"},
        {"Task,C,T,D,Priority\nA,1,20,9,1\nB,1,20,10,2\nC,1,10,10,3\n",
         "warning: the smallest number is taken as the highest"},
        {"Task C (us) T [ms]\nA 500 2\n", "{name: A, period: 2, body: 0.5}"},
        {"Task,T,P,C\nA,10,2,1\n", "priority: 2, period: 10"},
        {"Task,C,T,colour\nA,1,10,red\n", "f:1:10: warning: the column 'colour' is not known"},
        {"Task,C,T\nA,1,10\nTotal,1,10\n", "f:3:1: warning: this line is not a job or a task"},
        {"Task,C,T,Priority\nA,1,10,2\nB,1,20,1\n",
         "warning: the smallest number is taken as the highest"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        char *messages = NULL;
        char *text = read_table(cases[i][0], &messages);
        text_clear(&output);
        text_add(&output, "%s%s", messages ? messages : "", text ? text : "");
        assert_contains(output.bytes, cases[i][1]);
        free(messages);
        free(text);
    }
}

static void lius_r_is_the_release_and_a_lettered_resource_is_not_taken_silently(void **state)
{
    (void)state;
    char *messages = NULL;
    char *text = read_table("Job r_i e_i\nJ1 7 3\n", &messages);
    assert_contains(text, "release: 7, body: 3");
    free(text);
    free(messages);
    free(read_table("Task C T A B\nt1 5 20 1 2\n", &messages));
    assert_contains(messages, "if it is a resource, write 'section A'");
    assert_contains(messages, "'B' is read as the blocking term");
    free(messages);
}

static void what_is_ambiguous_is_refused_with_its_cause(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"Task,C,T\nA,1,5,10\n",
         "f:2:1: this row has 4 cells, but the header has 3: a comma ends a cell"},
        {"Task,C,T,D\nA,1,10\n", "this row has 3 cells, but the header has 4"},
        {"Task C T D\nA 1 10\n", "write - for an empty one"},
        {"Task\tC\tT\nA\t1\t1,000\n",
         "f:2:5: this comma can be a decimal comma or a thousands mark"},
        {"Task;C;T\nA;1,5;1.000\n", "f:2:7: beside semicolons or decimal commas"},
        {"Task,C,T,R1\nA,,10,1\n", "f:2:3: this row has no execution time"},
        {"Task,C,P\nA,1,10\n", "f:1:8: P can mean the period or the priority"},
        {"Task,C (ms),T\nA,1,10\n", "f:2:5: this time has no unit"},
        {"Task,C,T (weeks)\nA,1,10\n", "'weeks' is not a unit of time"},
        {"Task,C,Frequency\nA,1,10\n", "a frequency needs its unit"},
        {"Task,T,D\nA,10,10\n", "no column of execution times"},
        {"Task,C,T\n", "no rows"},
        {"Task,Priority\nA,1\n", "expected a scenario"},
        {"Task,C,T\n\"A,1,10\n", "a quote in this row is not closed"},
        {"Task,C,T\nA,one,10\n", "f:2:3: 'one' is not a number"},
        {"Task,C,T\nA,1,10\nA,1,10\n", "f:3:1: 'A' clashes"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        char *messages = NULL;
        assert_null(read_table(cases[i][0], &messages));
        assert_contains(messages, cases[i][1]);
        free(messages);
    }
}

static void the_limits_hold(void **state)
{
    (void)state;
    assert_int_equal(
        shell(&output, "(echo C,T; yes 1,5000 | head -1024) | \"$LOCKSTEP\" convert - | tail -1"),
        0);
    assert_contains(output.bytes, "name: T1024");
    assert_int_equal(
        shell(&output, "(echo C,T; yes 1,5000 | head -500000) | \"$LOCKSTEP\" convert - 2>&1"), 2);
    assert_contains(output.bytes, "stdin:1026:1: past the limit of 1024");
    assert_int_equal(
        shell(&output,
              "(echo C,T,$(seq -s, -f R%%g 400); echo 1,5) | \"$LOCKSTEP\" convert - 2>&1"),
        2);
    assert_contains(output.bytes, "past the limit of 288 columns");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_form_gives_the_clean_result),
        cmocka_unit_test(every_column_has_its_meaning),
        cmocka_unit_test(lius_r_is_the_release_and_a_lettered_resource_is_not_taken_silently),
        cmocka_unit_test(what_is_ambiguous_is_refused_with_its_cause),
        cmocka_unit_test(the_limits_hold)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
