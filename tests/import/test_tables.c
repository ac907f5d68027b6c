/* Tables of tasks, as spreadsheets save them and as people paste them from a slide. */
#include "engine/write/writer.h"
#include "tests/support/headless.h"

#include <stdlib.h>
#include <string.h>
#include <yaml.h>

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

/* Each column in turn is in microseconds, and all the others are in milliseconds. */
static void every_column_of_times_has_a_unit_of_its_own(void **state)
{
    (void)state;
    static const struct {
        const char *heading;
        int value;
    } tables[][8] = {
        {{"C", 5}, {"T", 40}, {"D", 30}, {"offset", 2}, {"jitter", 3}, {"B", 4}, {"R1", 1}},
        {{"WCET max", 5},
         {"WCET min", 2},
         {"earliest release", 1},
         {"latest release", 3},
         {"absolute deadline", 20}},
        {{"bcet", 2}, {"wcet", 5}, {"release", 1}, {"relative deadline", 20}},
    };
    for (size_t t = 0; t < COUNT(tables); t++) {
        char *expected = NULL;
        for (int fine = -1; fine < 0 || tables[t][fine].heading; fine++) {
            Text header = {0};
            Text row = {0};
            for (int i = 0; tables[t][i].heading; i++) {
                text_add(&header, ",%s (%s)", tables[t][i].heading, i == fine ? "us" : "ms");
                text_add(&row, i == fine ? ",%d000" : ",%d", tables[t][i].value);
            }
            text_clear(&output);
            text_add(&output, "name%s\nA%s\n", header.bytes, row.bytes);
            char *messages = NULL;
            char *text = must(read_table(output.bytes, &messages));
            expected = expected ? expected : must(strdup(text));
            assert_string_equal(text, expected);
            free(text);
            free(messages);
            text_free(&header);
            text_free(&row);
        }
        free(expected);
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

/* Each table must open, and its messages or its YAML must have that text. */
static void check_tables(const char *const (*cases)[2], size_t count, int caveats)
{
    for (size_t i = 0; i < count; i++) {
        char *messages = NULL;
        Scenario *scenario = scenario_read("f", cases[i][0], strlen(cases[i][0]), &messages);
        char *text = scenario ? must(scenario_text(scenario)) : NULL;
        text_clear(&output);
        text_add(&output, "%s%s", messages ? messages : "", text ? text : "");
        if (!scenario || scenario->caveat_count != caveats || !strstr(output.bytes, cases[i][1]))
            fail_msg("%sshould give '%s', not:\n%s", cases[i][0], cases[i][1], output.bytes);
        scenario_free(scenario);
        free(messages);
        free(text);
    }
}

static void every_word_of_a_heading_counts(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"Job,r,C,Deadline (relative)\nA,3,2,4\n", "release: 3, deadline: 7,"},
        {"Job r C Relative deadline D\nA 3 2 4\n", "release: 3, deadline: 7,"},
        {"Job,r,C,D_abs\nA,3,2,9\n", "release: 3, deadline: 9,"},
        {"Task,O,C,T,Absolute deadline\nA,3,2,10,9\n", "offset: 3, deadline: 6,"},
        {"Task WCET min WCET max\nA 1 2\n", "body: 1..2}"},
        {"Task min C max C\nA 1 2\n", "body: 1..2}"},
        {"Task,C,T\n,[us],ms\nA,500,2\n", "period: 2, body: 0.5}"},
        {"Task,Cmax,C_{min}\nA,2,1\n", "body: 1..2}"},
        {"Task,C (min),C (max)\nA,1,2\n", "body: 1..2}"},
        {"Task,C min (us),C (us) max\nA,1000,2000\n", "body: 1..2}"},
        {"Task,T min,C max\nA,9,2\n", "period: 9, body: 2}"},
        {"Task,C (min),T (min)\nA,1,2\n", "period: 120000, body: 60000}"},
        {"Task,C in us,T in ms\nA,500,2\n", "period: 2, body: 0.5}"},
        {"Job,latest release,earliest release,C\nA,3,1,2\n", "release: 1..3,"},
        {"Task,C,Priority (1 = lowest)\nA,1,1\nB,1,2\n", "highest_priority: largest"},
        {"Task,C,T,P (largest is highest)\nA,1,9,1\n", "highest_priority: largest"},
        {"Task,Resources,C\nA,[X,3[Y,1]] [Z:1],6\n",
         "body: L(X) L(Y) 1 U(Y) 2 U(X) L(Z) 1 U(Z) 2}"},
        {"Task Resources C\nA [X,1] [Y,2] 4\n", "body: L(X) 1 U(X) L(Y) 2 U(Y) 1}"},
        {"Task;C (ms);Resources (us)\nA;1;[X;250]\n", "body: L(X) 0.25 U(X) 0.75}"},
        {"Task,C,Resources\nA,2,-\n", "body: 2}"},
        {"Task,letters,C\nA,EQQ,3\n", "body: 1 L(Q) 2 U(Q)}"},
        {"Task,C,T,A,B,C\nt,5,20,1,0,2\n", "period: 20, body: L(A) 1 U(A) L(C) 2 U(C) 2}"},
        {"| **Task** | *C* | `T` |\n|-|-|-|\n| __A__ | **1** | _4_ |\n",
         "{name: A, period: 4, body: 1}"},
        {"Task,C,T\n_idle_,1,4\n", "name: _idle_,"},
        {"Task,C,T,U\nA,1,4,0.25\nTotal utilisation,,,0.25\n", "f:3:1: warning: this line is not"},
        {"Task,C,T,U\nA,1,4,0.25\n,,,0.25\n", "f:3:1: warning: this line is not"},
        {"Task,C,T\nTotal load,1,4\n", "{name: Total load, period: 4"},
        {"Task,C,T,Core\nA,1,4,\n", "the column 'Core' is not known"},
    };
    check_tables(cases, COUNT(cases), 0);
}

static void a_column_that_is_not_used_is_named_with_a_better_heading(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"Task,C,T,Dedline\nA,1,9,4\n", "name it 'relative deadline' or 'absolute deadline'"},
        {"Task,C,T,D (ms) per burst\nA,1,9,4\n", "{name: A, period: 9, body: 1}"},
        {"Task,C,Period max\nA,1,9\n",
         "'Period max' is not known, and is ignored: if it means 'period'"},
        {"Task,C,Priority (reversed)\nA,1,9\n", "or 'priority (largest is highest)'"},
        {"Task,C,Uses\nA,2,[X;1]\n", "name it 'sections'"},
        {"Task,C,Plan\nA,2,EQ\n", "name it 'letters'"},
        {"Task C T max\nA 1 9 3\n", "the column 'max' is not known"},
        {"Task,C,Bus\nA,2,1\n", "write 'section Bus'"},
        {"Task,C,section start\nA,2,1\n", "body: 2}"},
        {"Task,C,,T\nA,2,1,9\n", "column 3 has no heading"},
        {"Task,C,Resources\nA,2,[X;1]\nB,2,2\n",
         "cannot be read, and is ignored: on line 3, '2' is not a section"},
        {"Task,C,Sequence\nA,1,1\n", "'Sequence' cannot be read"},
        {"Job,r,C,Absolute deadline\nA,3,1,2\n", "'Absolute deadline' cannot be read"},
        {"Job,r,C,Absolute deadline,Relative deadline\nA,3,1,8,4\n", "release: 3, deadline: 7,"},
        {"Task,WCET min\nA,1\n", "'min' is read as minutes"},
        {"Task,C (ms) per item\nA,1\n", "only a part of the heading"},
        {"Task,C,sections (ms)\nA,2,[X;1]\n", "the unit in 'sections (ms)' is ignored"},
    };
    check_tables(cases, COUNT(cases), 1);
}

static void a_tables_error_speaks_of_the_table(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"# Tasks\n| Aufgabe | Dauer |\n|---|---|\n| A | 1 |\n",
         "f:2:1: expected a scenario, but the headings of this table"},
        {"C (ms),T (ms),D\n1,5,4\n", "write a unit in the heading of every column"},
        {"Job,r,C,D\nA,5,1,4\n", "name the column 'relative deadline'"},
        {"Job,body\nA,EQE\n", "name the column 'letters'"},
        {"Job,C,priority\nA,1,1\nB,1,\n", "this row needs a priority"},
        {"Job,letters\nA,EQE\nB,E2\n", "f:3:3: 'E2' is not a row of capitals"},
        {"Job,C,Resources\nA,,[X;1]\n", "f:2:3: this row has no execution time"},
        {"Job,min C,T\nA,1,5\n", "only the shortest execution times"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        char *messages = NULL;
        assert_null(read_table(cases[i][0], &messages));
        assert_contains(messages, cases[i][1]);
        assert_null(strstr(messages, "YAML"));
        free(messages);
    }
}

static void an_ignored_column_stands_beside_every_verdict(void **state)
{
    (void)state;
    static const char table[] = "Task,C,T,Bus\nA,2,9,1\nB,3,20,2\n";
    static const char *const commands[] = {"run", "run --format summary", "analyze", "verify",
                                           "compare"};
    put_file("bus.csv", table);
    for (size_t i = 0; i < COUNT(commands); i++) {
        assert_int_equal(shell(&output, "\"$LOCKSTEP\" %s \"$T/bus.csv\" 2>/dev/null", commands[i]),
                         0);
        assert_contains(output.bytes, "The column 'Bus' is not known, and is ignored. If it is a "
                                      "resource, write 'section Bus'.");
    }
    App *app = headless_open(scenario_of(table), "bus.csv");
    for (const char *key = "l2aave"; *key; key++) {
        headless_key(app, *key);
        assert_contains(headless_screen(app), "The column 'Bus' is not known");
        assert_contains(output.bytes, "'section Bus'.");
    }
    headless_close(app);
}

static void freertos_asks_which_way_priorities_count(void **state)
{
    (void)state;
    static const struct {
        const char *top, *flags;
        bool warns;
    } cases[] = {{"protocol: freertos", "", true},
                 {"protocol: freertos", "-p freertos", true},
                 {"protocol: pip", "-p freertos", true},
                 {"protocol: zephyr", "", false},
                 {"protocol: freertos\nhighest_priority: smallest", "", false},
                 {"protocol: freertos\nhighest_priority: largest", "", false}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        shell(&output,
              "printf '%s\njobs: [{name: A, priority: 1, body: 1}, {name: B, priority: 2, body: "
              "1}]' | "
              "\"$LOCKSTEP\" run - %s 2>&1 | grep -c 'warning: in FreeRTOS the largest'",
              cases[i].top, cases[i].flags);
        assert_int_equal(output.bytes[0], '0' + cases[i].warns);
    }
}

static yaml_node_t *value_of(yaml_document_t *cases, const yaml_node_t *map, const char *key)
{
    for (yaml_node_pair_t *pair = map->data.mapping.pairs.start; pair < map->data.mapping.pairs.top;
         pair++)
        if (strcmp((char *)yaml_document_get_node(cases, pair->key)->data.scalar.value, key) == 0)
            return yaml_document_get_node(cases, pair->value);
    return NULL;
}

/* A list is the analysis's, in file order. A mapping is a run's, by name. */
static void check_field(yaml_document_t *cases, const char *protocol, const char *field,
                        const yaml_node_t *expected)
{
    bool is_list = expected->type == YAML_SEQUENCE_NODE;
    json_t *result =
        json_of("%s \"$T/input\" -p %s 2>/dev/null", is_list ? "analyze" : "run", protocol);
    const json_t *jobs = json_object_get(result, "jobs");
    assert_int_equal(json_array_size(jobs),
                     is_list
                         ? expected->data.sequence.items.top - expected->data.sequence.items.start
                         : expected->data.mapping.pairs.top - expected->data.mapping.pairs.start);
    for (size_t i = 0; i < json_array_size(jobs); i++) {
        const json_t *job = json_array_get(jobs, i);
        const yaml_node_t *value =
            is_list ? yaml_document_get_node(cases, expected->data.sequence.items.start[i])
                    : must(value_of(cases, expected, string(job, "name")));
        char *found = must(json_dumps(json_object_get(job, field), JSON_ENCODE_ANY));
        assert_string_equal(found, (char *)value->data.scalar.value);
        free(found);
    }
    json_decref(result);
}

/* Returns how many fields it has checked. */
static int check_case(yaml_document_t *cases, const yaml_node_t *entry)
{
    int checked = 0;
    put_file("input",
             (char *)((yaml_node_t *)must(value_of(cases, entry, "input")))->data.scalar.value);
    for (int i = 0; i < PROTOCOL_COUNT; i++) {
        const yaml_node_t *fields =
            value_of(cases, must(value_of(cases, entry, "derived")), PROTOCOLS[i]->name);
        if (!fields)
            continue;
        for (yaml_node_pair_t *pair = fields->data.mapping.pairs.start;
             pair < fields->data.mapping.pairs.top; pair++, checked++)
            check_field(cases, PROTOCOLS[i]->name,
                        (char *)yaml_document_get_node(cases, pair->key)->data.scalar.value,
                        yaml_document_get_node(cases, pair->value));
    }
    return checked;
}

static void tables_of_courses_give_their_answers(void **state)
{
    (void)state;
    FILE *file = must(fopen("cases/misread.yml", "r"));
    yaml_parser_t parser;
    yaml_document_t cases;
    yaml_parser_initialize(&parser);
    yaml_parser_set_input_file(&parser, file);
    assert_true(yaml_parser_load(&parser, &cases));
    const yaml_node_t *root = yaml_document_get_root_node(&cases);
    int checked = 0;
    for (yaml_node_pair_t *pair = root->data.mapping.pairs.start;
         pair < root->data.mapping.pairs.top; pair++)
        checked += check_case(&cases, yaml_document_get_node(&cases, pair->value));
    assert_int_equal(checked, 10);
    yaml_document_delete(&cases);
    yaml_parser_delete(&parser);
    fclose(file);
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
        cmocka_unit_test(every_column_of_times_has_a_unit_of_its_own),
        cmocka_unit_test(every_column_has_its_meaning),
        cmocka_unit_test(lius_r_is_the_release_and_a_lettered_resource_is_not_taken_silently),
        cmocka_unit_test(what_is_ambiguous_is_refused_with_its_cause),
        cmocka_unit_test(every_word_of_a_heading_counts),
        cmocka_unit_test(a_column_that_is_not_used_is_named_with_a_better_heading),
        cmocka_unit_test(a_tables_error_speaks_of_the_table),
        cmocka_unit_test(an_ignored_column_stands_beside_every_verdict),
        cmocka_unit_test(freertos_asks_which_way_priorities_count),
        cmocka_unit_test(tables_of_courses_give_their_answers),
        cmocka_unit_test(the_limits_hold)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
