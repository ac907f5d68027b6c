/* The real program, from a shell. */
#include "tests/support/support.h"

#include <string.h>

static void commands_print_and_exit_as_documented(void **state)
{
    (void)state;
    static const struct {
        const char *arguments;
        int status;
        const char *prints;
    } cases[] = {
        {"--help", 0, "Usage:"},
        {"--version", 0, "lockstep 1."},
        {"list", 0, "\nfive-jobs "},
        {"five-jobs", 0, "completed at 20"},
        {"run five-jobs --check", 0, "2 direct"},
        {"run five-jobs --ascii", 0, "^S"},
        {"run five-jobs --until 6 --format summary", 0, "horizon at 6"},
        {"run five-jobs --format log", 0, "6  J5 inherits priority 2 from J2."},
        {"run cases/anomaly.yaml --check", 1, "Deadlines missed: 1"},
        {"run - -p pip < cases/opposite-nesting.yaml", 0,
         "T2 waits for R2, held by T3; T3 waits for R3, held by T2."},
        {"run cases/restore-bug.yaml -p pip-restore --format log", 0, "still blocks High"},
        {"run cases/chain.yaml -p pip --format log", 0,
         "4  J4 inherits priority 1 from J1, through J3."},
        {"run cases/chain.yaml -p pip --format log", 0,
         "J1 waits for J4 through a chain of holders"},
        {"run five-jobs --format log", 0, "goes before J3's 3: inheritance blocking."},
        {"run five-jobs --format log", 0, "J4's priority 4 is not above the ceiling 2 of Black"},
        {"run inheritance -p icpp --format log", 0,
         "both have priority 1, and J3 was released first"},
        {"run cases/ten-tasks.yaml --until 2000000", 0, "too long to draw"},
        {"run cases/ten-tasks.yaml --until 10000000000000", 2, "--until"},
        {"run cases/edf-stack.yaml -p pcp", 2, "use srp"},
        {"run five-jobs -p nope", 2, "unknown protocol 'nope'"},
        {"run five-jobs -p ppc", 2, "did you mean 'pcp'?"},
        {"run five-jobs -p HLP", 0, "Protocol icpp"},
        {"run five-job", 2, "did you mean the lesson 'five-jobs'?"},
        {"analyse five-jobs", 2, "did you mean 'analyze'?"},
        {"new", 2, "a file's name is missing"},
        {"run deadlock", 0, "Outcome: deadlock at 9."},
        {"run busy-waiting", 0, "Outcome: livelock at 3."},
        {"run - <<END\ntasks: [{name: A, period: 4, deadline: 8, wcet: 5}]\nEND", 0,
         "the utilisation is 1.25"},
        {"run five-jobs --worksheet --format svg", 0, "Each resource has a ceiling"},
        {"worst five-jobs --job j1", 2, "did you mean 'J1'?"},
        {"generate -o x.yaml", 2, "to a file with >"},
        {"help", 0, "Usage:"},
        {"run five-jobs --format nope", 2, "unknown format"},
        {"run five-jobs --nope", 2, "unknown option"},
        {"run five-jobs --form json", 2, "unknown option '--form'"},
        {"run five-jobs --format=summary", 0, "worst response"},
        {"run five-jobs -xy", 2, "unknown option '-x'"},
        {"run five-jobs -p '\033[2J'", 2, "unknown protocol '?[2J'"},
        {"list --check", 2, "do not go with"},
        {"run edf --until 1000000000000", 2, "10^10 jobs"},
        {"run edf --until 10000000000 --format summary > /dev/full", 2, "cannot write"},
        {"run", 2, "scenario is missing"},
        {"run cases", 2, "cannot read 'cases'"},
        {"run /dev/zero", 2, "4 MiB"},
        {"compare contention", 0, "Finish time"},
        {"compare edf", 0, "refused"},
        {"compare contention --format csv", 2, "use text, json, svg or tikz"},
        {"compare contention --check", 2, "--check do not go with 'compare'"},
        {"anomalies contention", 0,
         "J3 now unlocks R at 5.5, so J2 takes it before J1 arrives at 6."},
        {"anomalies - <<END\nhorizon: 13\n$(cat cases/contention.yaml)\nEND", 0,
         "12  after 13  later"},
        {"anomalies conflict -p npcs", 0, "No anomaly found"},
        {"anomolies conflict", 2, "unknown command 'anomolies'"},
        {"run five-jobs --from 6 --to 8", 0, "6.5"},
        {"run five-jobs --from 30", 2, "is not before the end"},
        {"run five-jobs --from 3 --format json", 2, "do not go with 'json'"},
        {"run five-jobs --steps --format svg", 2, "needs -o FILE"},
        {"run five-jobs -o figure.png", 2, "cannot tell the format of 'figure.png'"},
        {"run five-jobs -o no/such/folder.svg", 2, "No such file or directory"},
        {"run anomaly --check --format svg", 1, "</svg>"},
        {"run cases/ten-tasks.yaml --format svg", 0, "too long to draw"},
        {"generate --show deadlock -p pcp", 1, "the protocol prevents deadlock"},
        {"generate --show transitive --jobs 2", 1, "at least three jobs"},
        {"generate --show everything", 2, "is none of direct"},
        {"generate --jobs 1x", 2, "--jobs '1x' is not a whole number from 2 to 10"},
        {"generate --seed -1", 2, "is not a whole number"},
        {"generate --seed 3 --show anomaly | \"$LOCKSTEP\" anomalies -", 0, "victim"},
        {"new $T/own.yaml && \"$LOCKSTEP\" run $T/own.yaml --format json -o $T/./own.yaml 2>&1", 2,
         "is the scenario itself"},
        {"run - <<END\njobs: [{name: J, body: EEQVE}]\nEND", 2, "write 'letters:'"},
        {"run - <<END\njobs: [{name: J, body: 1/3}]\nEND", 2, "six decimal places"},
        {"run - <<END\njobs: [{name: J, body: '1,L(R),2,U(R)'}]\nEND", 2, "only spaces between"},
        {"run - --format tikz <<END\njobs: [{name: 火, body: 1}]\nEND", 0,
         "lockstep: pdfLaTeX prints"},
        {"run - --worksheet --format svg <<END\nresources: [{name: R, ceiling: 0}]\n"
         "jobs: [{name: J, body: L(R) 1 U(R)}]\nEND",
         0, "The ceiling of R is 0."},
        {"run five-jobs > /dev/full", 2, "cannot write"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        int status = shell(&output, "\"$LOCKSTEP\" 2>&1 %s", cases[i].arguments);
        assert_contains(text_string(&output), cases[i].prints);
        assert_int_equal(status, cases[i].status);
    }
}

static void names_stay_text_in_json(void **state)
{
    (void)state;
    shell(&output, "\"$LOCKSTEP\" run - --format json <<'END'\n%s\nEND",
          "jobs: [{name: 'a\"b\\%s火', body: 1}]");
    json_t *run = must(json_loads(text_string(&output), 0, NULL));
    json_t *job = json_array_get(json_object_get(run, "jobs"), 0);
    assert_string_equal(json_string_value(json_object_get(job, "name")), "a\"b\\%s火");
    json_decref(run);
}

static void no_name_turns_the_terminals_line_round(void **state)
{
    (void)state;
    static const char *const cases[][2] = {{"run", "A?B"},
                                           {"run --format log", "A?B"},
                                           {"run --format json", "A\\u202eB"},
                                           {"convert", "A\\u202eB"}};
    put_file("turned.yaml", "jobs: [{name: \"A\\u202eB\", body: 1}]");
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_int_equal(shell(&output, "\"$LOCKSTEP\" %s $T/turned.yaml", cases[i][0]), 0);
        assert_contains(output.bytes, cases[i][1]);
        assert_null(strstr(output.bytes, (char[]){'\xe2', '\x80', '\xae', 0}));
    }
}

static void compare_gives_each_protocol_its_run(void **state)
{
    (void)state;
    json_t *document = json_of("compare cases/five-jobs.yaml");
    const json_t *protocols = json_object_get(document, "protocols");
    assert_int_equal(json_array_size(protocols), LECTURE_PROTOCOLS);
    for (size_t i = 0; i < LECTURE_PROTOCOLS; i++) {
        const json_t *row = json_array_get(protocols, i);
        json_t *run = json_of("run cases/five-jobs.yaml -p %s", string(row, "protocol"));
        assert_true(json_equal(json_object_get(row, "jobs"), json_object_get(run, "jobs")));
        assert_string_equal(string(row, "outcome"), string(run, "outcome"));
        json_decref(run);
    }
    /* The published schedules have 14 slices under pip and 12 under pcp. */
    assert_int_equal(number(json_array_get(protocols, 3), "context_switches"), 13);
    assert_int_equal(number(json_array_get(protocols, 5), "context_switches"), 11);
    json_decref(document);
}

static void an_aborted_job_is_not_counted_as_finished(void **state)
{
    (void)state;
    put_file("late.yaml",
             "horizon: 30\ntasks: [{name: T, period: 10, deadline: 3, on_miss: abort, body: 4}]");
    shell(&output, "\"$LOCKSTEP\" run $T/late.yaml --format summary | tr -s ' '");
    assert_contains(output.bytes,
                    "name released finished missed worst response worst blocking\nT 3 0 3 - 0\n");
}

static void a_file_with_a_commands_name_opens(void **state)
{
    (void)state;
    put_file("compare", "jobs: [{name: J, body: 7}]");
    assert_int_equal(shell(&output, "cd $T && \"$LOCKSTEP\" compare"), 0);
    assert_contains(output.bytes, "completed at 7");
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(commands_print_and_exit_as_documented),
                                       cmocka_unit_test(no_name_turns_the_terminals_line_round),
                                       cmocka_unit_test(compare_gives_each_protocol_its_run),
                                       cmocka_unit_test(an_aborted_job_is_not_counted_as_finished),
                                       cmocka_unit_test(a_file_with_a_commands_name_opens),
                                       cmocka_unit_test(names_stay_text_in_json)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
