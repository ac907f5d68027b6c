/* Other tools' files: each fixture as it is, and with one thing replaced. */
#include "engine/write/writer.h"
#include "tests/support/support.h"

#include <stdlib.h>
#include <string.h>

static Scenario *import(const char *tool, const char *old, const char *new, char **messages)
{
    assert_int_equal(shell(&output, "cat import/%s.xml", tool), 0);
    const char *at = must(strstr(output.bytes, old));
    Text text = {0};
    text_add(&text, "%.*s%s%s", (int)(at - output.bytes), output.bytes, new, at + strlen(old));
    Scenario *scenario = scenario_read("f", text.bytes, text.length, messages);
    text_free(&text);
    return scenario;
}

static void each_format_means_what_its_tool_means(void **state)
{
    (void)state;
    static const char *const cases[][4] = {
        {"cheddar", "", "",
         "protocol: pcp\nhighest_priority: largest\nresources:\n  - {name: bus, ceiling: 9}\n"
         "jobs:\n  - {name: High, priority: 7, release: 2, deadline: 8, body: 1 L(bus) 1 U(bus) "
         "1}\n"
         "tasks:\n  - {name: Low, priority: 3, period: 20, deadline: 20, body: 1 L(bus) 3 U(bus) "
         "1}\n"},
        {"cheddar", ">PRIORITY_CEILING", ">Immediate_Priority_Ceiling", "protocol: icpp\n"},
        {"mcrtsim", "", "",
         "scheduler: rm\nresources:\n  - {name: R7}\n  - {name: R9}\ntasks:\n"
         "  - {name: T1, period: 12, offset: 1, deadline: 11, body: 0.5 L(R7) 1 L(R9) 0.5 U(R9) 1 "
         "U(R7) 1}\n"
         "  - {name: T2, period: 6, body: 1}\n"},
        {"simso", "", "",
         "time_unit: ms\nhorizon: 30\njobs:\n  - {name: Key.1, priority: 1, release: 2, deadline: "
         "5, body: 1}\n"
         "  - {name: Key.2, priority: 1, release: 20.5, deadline: 23.5, body: 1}\n"
         "tasks:\n  - {name: Slow, priority: 2, period: 15, offset: 1, deadline: 14, body: 4.5}\n"},
        {"simso", "class=\"simso.schedulers.RM_mono\"", "className=\"../schedulers/EDF.py\"",
         "scheduler: edf\n"},
        {"cheddar", "<speed>1", "<speed>0.00000", "protocol: pcp\n"},
        {"cheddar", "<jitter>0", "<jitter>1", "period: 20, jitter: 1,"},
        {"cheddar", "<jitter>0</jitter>", "<blocking_time>2</blocking_time>", "blocking: 2,"},
        {"cheddar2", "", "",
         "protocol: pip\nhighest_priority: largest\nresources:\n  - {name: bus}\njobs:\n"
         "  - {name: High, priority: 2, release: 3, body: L(bus) 1 U(bus) 1}\ntasks:\n  - {name: "
         "Low, priority: 1, period: 20, body: 1 L(bus) 3 U(bus) 1}\n"},
        {"cheddar2", "</resources>",
         "<resource><name>pool</name><state>3</state></resource></resources>",
         "  - {name: bus, protocol: pip}\n  - {name: pool, units: 3, protocol: none}\n"},
        {"mcrtsim2017", "", "",
         "{name: R1, units: 2}\ntasks:\n  - {name: T1, period: 9, offset: 3, body: 1 L(R1) 1 U(R1) "
         "2}"},
        {"simso", "RM_mono", "P_RM", "{name: Slow, priority: 2,"},
        {"simso", "miss=\"no\"", "miss=\"yes\"", "deadline: 14, on_miss: abort,"},
        {"simso", "RM_mono", "FP",
         "highest_priority: largest\ntime_unit: ms\nhorizon: 30\njobs:\n  - {name: Key.1, "
         "priority: 2,"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        char *messages = NULL;
        Scenario *scenario = import(cases[i][0], cases[i][1], cases[i][2], &messages);
        assert_string_equal(messages ? messages : "", "");
        char *text = must(scenario_text(scenario));
        assert_contains(text, cases[i][3]);
        free(text);
        scenario_free(scenario);
    }
}

static void what_the_model_lacks_is_named(void **state)
{
    (void)state;
    static const char *const cases[][4] = {
        {"cheddar2", "cpu</cpu_name><name>High", "cpu2</cpu_name><name>High",
         "f:15:7: several processors"},
        {"cheddar2", "quantum=\"0\"", "is_preemptive=\"SOMETIMES\"",
         "PREEMPTIVE or NOT_PREEMPTIVE"},
        {"cheddar2", "Low 2 4", "Low 2", "the first and last unit"},
        {"cheddar2", "<state> 1", "<state> 0", "is a signal"},
        {"cheddar2", "<period> 20", "<warp>3</warp><period> 20", "warning: 'warp' is not known"},
        {"cheddar", "<task_end>4", "<task_synchronization>WAIT</task_synchronization><task_end>4",
         "warning: signalling between tasks"},
        {"mcrtsim", "<period>6", "<jitter>1</jitter><period>6", "warning: 'jitter' is not known"},
        {"simso", "RM_mono", "LLF", "least laxity first"},
        {"simso", "WCET=\"4.5\"", "WCET=\"0\"", "warning: the task 'Slow' has a WCET of 0"},
        {"cheddar", "<speed>1", "<speed>2", "speed other than 1"},
        {"cheddar", "Posix_1003_Highest_Priority_First", "Round_Robin",
         "Round_Robin_Protocol is not modelled"},
        {"cheddar", "<state>1", "<state>2", "pcp has no rule for a resource with several units"},
        {"cheddar", "</resources>",
         "<r><name>app.x</name><protocol>NO_PROTOCOL</protocol></r></resources>",
         "cannot be mixed with others"},
        {"cheddar", "<task_name>app.Low", "<task_name>app.Lo", "no task named 'app.Lo'"},
        {"cheddar", "<task_begin>2", "<task_begin>0", "must begin within the task"},
        {"cheddar", "<task_end>4", "<task_end>6", "after the execution time of 5"},
        {"cheddar", "<capacity>5", "<capacity>5,5", "capacity '5,5' has a comma"},
        {"cheddar", "<capacity>5</capacity>", "", "this periodic_task has no capacity"},
        {"cheddar", "<priority>9", "<priority>5", "this ceiling is lower than 7"},
        {"cheddar", "<jitter>0", "<jitter>20", "warning: jitter that is as long"},
        {"cheddar", "SCHED_FIFO", "SCHED_RR", "warning: round robin"},
        {"cheddar", "<quantum>0", "<quantum>2", "warning: round robin"},
        {"cheddar", "overhead>0", "overhead>1", "warning: context switch overhead"},
        {"cheddar", "<dependencies>", "<dependencies><dependency/>", "warning: a precedence"},
        {"cheddar", "NO_SCHEDULING", "RATE_MONOTONIC", "warning: an address space's own scheduler"},
        {"cheddar", ">PRIORITY_CEILING", ">PRIORITY_INHERITANCE", "warning: a manual ceiling"},
        {"cheddar", "SYSTEM \"cheddar.dtd\"", "[<!ENTITY x SYSTEM \"import/simso.xml\">]",
         "entities are not read"},
        {"cheddar", "<name>app.Low", "<name>&x;", "external entities are not read"},
        {"cheddar", "</tasks>", "", "not valid XML: mismatched tag"},
        {"mcrtsim", "resourceID=\"2\"", "resourceID=\"9\"", "no position in the list of 2"},
        {"mcrtsim", "endTime=\"2\"", "endTime=\"3.5\"", "warning: R"},
        {"mcrtsim", "numTask=\"2\"", "numTask=\"4\"", "warning: numTask is 4"},
        {"mcrtsim", "4.000000000000001", "4.0000004",
         "warning: computationAmount '4.0000004' is rounded"},
        {"mcrtsim", "4.000000000000001", "-4e0", "computationAmount '-4e0'"},
        {"mcrtsim", "4.000000000000001", "4e30", "computationAmount '4e30'"},
        {"simso", "</processors>", "<processor/></processors>", "several processors"},
        {"simso", "RM_mono", "PD2", "'simso.schedulers.PD2' is not modelled"},
        {"simso", "\"Sporadic\"", "\"APeriodic\"", "a task that another activates"},
        {"simso", "cycles_per_ms=\"1000\"", "cycles_per_ms=\"0\"", "duration and cycles_per_ms"},
        {"simso", " overhead=\"0\"", " overhead=\"5\"", "warning: scheduler overhead"},
        {"simso", "cs_overhead=\"0\"", "cs_overhead=\"5\"", "warning: context switch overhead"},
        {"simso", "\"wcet\"", "\"acet\"", "warning: an execution time model"},
        {"simso", "2, 20.5", "", "warning: the sporadic task 'Key' lists no activation dates"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        char *messages = NULL;
        Scenario *scenario = import(cases[i][0], cases[i][1], cases[i][2], &messages);
        assert_contains(messages ? messages : "", cases[i][3]);
        assert_int_equal(scenario != NULL, strstr(cases[i][3], "warning") != NULL);
        free(messages);
        scenario_free(scenario);
    }
}

/* In SimSo the second task, released first, is not preempted: they finish at 5 and 3. */
static void equal_periods_are_equal_in_simso(void **state)
{
    (void)state;
    const char *const head =
        "<simulation duration='10' cycles_per_ms='1'><sched class='RM'/><tasks>"
        "<task name='A' period='10' activationDate='1' WCET='2'/><task name='B' period='10' "
        "WCET='3'/>";
    Text text = {0};
    char *messages = NULL;
    text_add(&text, "%s</tasks></simulation>", head);
    Scenario *scenario = must(scenario_read("f", text.bytes, text.length, &messages));
    char *schedule = schedule_of((Setup){scenario, scenario->protocol});
    assert_null(messages);
    assert_string_equal(schedule, "B 0-3, A 3-5");
    free(schedule);
    scenario_free(scenario);

    text_clear(&text);
    text_add(&text,
             "%s<task name='C' period='9' activationDate='2' WCET='1'/></tasks></simulation>",
             head);
    scenario_free(must(scenario_read("f", text.bytes, text.length, &messages)));
    assert_contains(messages, "warning: a tie decides this run: at 3, B runs before its equal A");
    free(messages);
    text_free(&text);
}

static void every_command_knows_them_by_content(void **state)
{
    (void)state;
    static const char *const commands[] = {"run",     "compare",          "anomalies",
                                           "analyze", "worst --job High", "convert"};
    for (size_t i = 0; i < COUNT(commands); i++)
        assert_int_equal(shell(&output,
                               "iconv -t UTF-16 import/cheddar.xml | \"$LOCKSTEP\" %s - 2>&1",
                               commands[i]),
                         0);
    shell(&output, "sed 's/utf-8/ISO-8859-2/; s/Low/\\xa3ow/' import/cheddar.xml | \"$LOCKSTEP\" "
                   "run - --until 9 --format csv 2>&1");
#ifdef HAVE_ICONV
    assert_contains(
        output.bytes,
        "\n0,2,Łow,1,false\n2,3,High,1,false\n3,5,Łow,1,false\n5,7,High,1,false\n7,8,Łow");
#else
    assert_contains(output.bytes,
                    "cannot read this as UTF-8 or as ISO-8859-2: save the file as UTF-8");
#endif
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_format_means_what_its_tool_means),
                                       cmocka_unit_test(what_the_model_lacks_is_named),
                                       cmocka_unit_test(equal_periods_are_equal_in_simso),
                                       cmocka_unit_test(every_command_knows_them_by_content)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
