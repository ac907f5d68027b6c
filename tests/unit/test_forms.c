/* The ways in which one scenario can be written and saved. */
#include "engine/write/retype.h"
#include "engine/write/writer.h"
#include "examples/examples.h"
#include "tests/support/random.h"

#include <stdlib.h>
#include <string.h>

#define HEAD "title: test\nprotocol: pip\njobs:\n"
#define JOB(fields) "protocol: pip\njobs: [{name: J, release: 8, " fields "}]"

static const char CLEAN[] = HEAD "  - {name: J, release: 8, body: 1 L(A) 2 L(B) 1.5 U(B) U(A) 1}\n";

static void assert_reads_as(const char *yaml, const char *expected)
{
    Scenario *scenario = scenario_of(yaml);
    char *text = must(scenario_text(scenario));
    assert_string_equal(text, expected);
    free(text);
    scenario_free(scenario);
}

static void every_way_of_typing_it_gives_the_clean_file(void **state)
{
    (void)state;
    static const char *const forms[] = {
        JOB("body: 1 ↑A 2 ↑B 1.5 ↓B ↓A 1"),
        "# pasted\u2028from: a\u2029[slide\xc2\x85here\n" JOB(
            "body: 1 L(A) 2 L(B) 1.5 U(B) U(A) 1") " # the\u2028 end",
        "# every line ends so\u2028protocol: pip\u2028jobs: [{name: J, release: 8, body: 1 L(A) 2 "
        "L(B) 1.5 U(B) U(A) 1}]",
        JOB("body: 1 P(A) 2 lock(B) 1.5 UNLOCK(B) v(A) 1"),
        JOB("body: 1 L ( A ) 2 ↑ B 1.5 U( B) U (A) 1"),
        JOB("body: 1L(A)2L(B)1.5U(B)U(A)1"),
        JOB("body: '01 L(A) 2.0 0 L(B) 1.500000000 U(B) U(A) 1.'"),
        JOB("body: 1\u00a0L(A)\u202f2 L(B) 1.5 U(B)\u200b U(A) 1"),
        JOB("wcet: 5.5, sections: [{resource: B, at: 3, length: 1.5}, {resource: A, at: 1, length: "
            "3.5}]"),
        "\xef\xbb\xbf" JOB("body: 1 L(A) 2 L(B) 1.5 U(B) U(A) 1") "\r\n\x1a",
        "PROTOCOL: Inheritance\rScheduler: FIXED\rJobs:\r- Name: J\r  RELEASE: \"008\"\r  Body: 1 "
        "l(A) 2 L(B) 1.5 u(B) U(A) 1\r",
        "protocol:\u00a0pip\njobs:\n\u00a0\u00a0-\u00a0name: J\u00a0\n    release: 8\n    body: "
        "|\n      1 L(A) 2\n        L(B) 1.5 U(B)\n      U(A) 1\n",
        "---\nprotocol: pip\njobs:\n- name: J # one\n  release: 8\n  body: 1 L(A) 2\n    L(B) 1.5 "
        "U(B)\n    U(A) 1\n...\n",
        "{\"protocol\": \"pip\", \"jobs\": [{\"name\": \"J\", \"release\": 8, \"body\": \"1 L(A) 2 "
        "L(B) 1.5 U(B) U(A) 1\"}]}",
    };
    for (size_t i = 0; i < COUNT(forms); i++)
        assert_reads_as(forms[i], CLEAN);
}

static void letters_sections_and_aliases_become_steps(void **state)
{
    (void)state;
    assert_reads_as(JOB("letters: EEQVE"),
                    HEAD "  - {name: J, release: 8, body: 2 L(Q) 1 U(Q) L(V) 1 U(V) 1}\n");
    assert_reads_as(JOB("letters: Ee ЖЖ Ж"),
                    HEAD "  - {name: J, release: 8, body: 2 L(Ж) 3 U(Ж)}\n");
    assert_reads_as(JOB("wcet: 3"), HEAD "  - {name: J, release: 8, body: 3}\n");
    assert_reads_as(
        JOB("wcet: 2, sections: [{resource: my bus, at: 1, length: 1}, {resource: A, at: 0, "
            "length: 1}, {resource: B, at: 0, length: 1}]"),
        HEAD "  - {name: J, release: 8, body: L(A) L(B) 1 U(B) U(A) L(my bus) 1 U(my bus)}\n");
    assert_reads_as("protocol: pip\njobs:\n- &first {name: J, release: &r 8, wcet: 2, sections: &s "
                    "[{resource: A, at: 1, length: 1}]}\n"
                    "- {<<: *first, name: K}\n- {name: M, release: *r, wcet: 3, sections: *s}",
                    HEAD "  - {name: J, release: 8, body: 1 L(A) 1 U(A)}\n  - {name: K, release: "
                         "8, body: 1 L(A) 1 U(A)}\n"
                         "  - {name: M, release: 8, body: 1 L(A) 1 U(A) 1}\n");
}

static void an_entry_overrides_what_it_merges(void **state)
{
    (void)state;
    assert_reads_as("protocol: pip\njobs:\n"
                    "- &j {name: J, wcet: 2, sections: [{resource: A, at: 1, length: 1}]}\n"
                    "- {<<: *j, name: K, sections: {B: 1}}\n"
                    "- {<<: *j, name: M, sections: [{resource: B, at: 0, length: 2}]}",
                    HEAD "  - {name: J, release: 0, body: 1 L(A) 1 U(A)}\n"
                         "  - {name: K, release: 0, body: L(B) 1 U(B) 1}\n"
                         "  - {name: M, release: 0, body: L(B) 2 U(B)}\n");
    Scenario *scenario =
        scenario_of("jobs:\n- &j {name: J, body: 9, actual: [{instance: 1, release: 1}]}\n"
                    "- {<<: *j, name: K, actual: [{instance: 1, release: 2}]}");
    assert_int_equal(scenario->tasks[1].actuals[0].release, 2 * TIME_UNIT);
    scenario_free(scenario);
}

static void any_character_of_a_title_is_written_back(void **state)
{
    (void)state;
    static const char *const titles[] = {"a\u2028b", "a\u2029b", "a\ufeffb",       "a\ufffeb",
                                         "a\uffffb", "a\u00a0b", "a\u202eb\u202c", "a\\\"b"};
    for (size_t i = 0; i < COUNT(titles); i++) {
        Scenario *scenario = scenario_of(CLEAN);
        free(scenario->title);
        scenario->title = must(strdup(titles[i]));
        char *text = must(scenario_text(scenario));
        Scenario *again = scenario_of(text);
        assert_string_equal(again->title, titles[i]);
        scenario_free(again);
        free(text);
        scenario_free(scenario);
    }
}

static void retype_unchanged(const Scenario *scenario, Slot slot)
{
    char *shown = must(slot_text(scenario, slot));
    Fault fault = {0};
    Scenario *again = scenario_retype(scenario, slot, shown, &fault);
    if (!again || !scenario_runs_alike(scenario, again))
        fail_msg("typing '%s' changes this: %s\n%s", shown, fault.text, scenario_text(scenario));
    scenario_free(again);
    free(shown);
}

static void retype_every_slot(const Scenario *scenario)
{
    for (int i = 0; i < scenario->task_count; i++)
        for (SlotKind kind = SLOT_RELEASE; kind < SLOT_SCHEDULER; kind++)
            if (kind != SLOT_DURATION &&
                kind != (scenario->tasks[i].period ? SLOT_LOOP : SLOT_JITTER))
                retype_unchanged(scenario, (Slot){.kind = kind, .index = i});
    for (SlotKind kind = SLOT_SCHEDULER; kind < SLOT_INITIAL; kind++)
        if (kind < SLOT_UNITS || scenario->resource_count)
            retype_unchanged(scenario, (Slot){.kind = kind});
    for (int i = scenario->resource_count; i < named_count(scenario); i++)
        for (SlotKind kind = SLOT_INITIAL; kind < SLOT_KIND_COUNT; kind++)
            retype_unchanged(scenario, (Slot){.kind = kind, .index = i});
}

static void typing_the_value_that_is_shown_changes_nothing(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < 200; seed++) {
        Scenario *scenario =
            seed >= 100 ? thread_scenario(seed, 0)
                        : random_scenario(seed, seed % 2 ? ANY_SCENARIO : BEYOND_THE_LECTURE);
        for (int i = 0; i < scenario->task_count; i++)
            task_drop_actuals(&scenario->tasks[i]);
        assert_true(scenario_derive(scenario));
        retype_every_slot(scenario);
        scenario_free(scenario);
    }
}

static void priorities_that_are_not_written_count_from_one(void **state)
{
    (void)state;
    static const char *const cases[] = {
        "highest_priority: largest\njobs: [{name: A, body: 1}, {name: B, body: 1}]",
        "highest_priority: largest\nscheduler: rm\ntasks:\n"
        "- {name: A, priority: 1, period: 4, body: 1}\n- {name: B, priority: 9, period: 5, body: "
        "1}"};
    for (size_t i = 0; i < COUNT(cases); i++) {
        Scenario *scenario = scenario_of(cases[i]);
        assert_string_equal(priority_text(scenario, scenario->tasks[0].level).text, "1");
        assert_string_equal(priority_text(scenario, scenario->tasks[1].level).text, "2");
        scenario_free(scenario);
    }
}

static void brackets_lengths_and_units_become_steps(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {JOB("body: [X; 2]"), "body: L(X) 2 U(X)}"},
        {JOB("body: [[X; 2], [Y; 1]]"), "body: L(X) 2 U(X) L(Y) 1 U(Y)}"},
        {JOB("wcet: 8, body: '[X; 2] [Y; 4 [Z; 1]]'"),
         "body: L(X) 2 U(X) L(Y) L(Z) 1 U(Z) 3 U(Y) 2}"},
        {JOB("body: '1 [X;2] 3'"), "body: 1 L(X) 2 U(X) 3}"},
        {"protocol: srp\nresources: [{name: Y, units: 2}]\njobs: [{name: J, sections: [Y, 2; 4]}]",
         "body: \"L(Y, 2) 4 U(Y)\"}"},
        {JOB("wcet: 5, sections: {R1: 2, R2: 0, R3: 1}"), "body: L(R1) 2 U(R1) L(R3) 1 U(R3) 2}"},
        {"jobs: [{name: J, body: 1 ms..3 ms 500 us..1ms}]", "body: 1..3 0.5..1}"},
        {JOB("body: 1/4 3/2"), "body: 0.25 1.5}"},
        {"time_unit: us\n" JOB("body: 2 ms L(A) 500ns U(A) 1..2 ms sleep(1/1000 s) 3"),
         "body: 2000 L(A) 0.5 U(A) 1000..2000 sleep(1000) 3}"},
        {"tasks: [{name: T, period: 2 kHz, offset: 0, body: 10µs..0.1ms}]",
         "time_unit: ms\ntasks:\n  - {name: T, period: 0.5, body: 0.01..0.1}"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        Scenario *scenario = scenario_of(cases[i][0]);
        char *text = must(scenario_text(scenario));
        assert_contains(text, cases[i][1]);
        free(text);
        scenario_free(scenario);
    }
}

static void steps_beyond_the_lecture_are_written_back(void **state)
{
    (void)state;
    assert_reads_as(JOB("body: 'lock(A,TIMEOUT = 2.0) sleep(0) Sleep( 3 ) U(A) L(B, timeout=0) "
                        "U(B) 1..2.5 2..2'"),
                    HEAD "  - {name: J, release: 8, body: \"L(A, timeout=2) sleep(3) U(A) "
                         "trylock(B) U(B) 1..2.5 2\"}\n");
    assert_reads_as(JOB("wcet: 3, bcet: 1"), HEAD "  - {name: J, release: 8, body: 1..3}\n");
    assert_reads_as(JOB("wcet: 6, sections: [{resource: A, at: 1, length: 3}, {resource: B, at: 2, "
                        "length: 3}]"),
                    HEAD "  - {name: J, release: 8, body: 1 L(A) 1 L(B) 2 U(A) 1 U(B) 1}\n");
    for (uint64_t seed = 0; seed < 500; seed++) {
        Scenario *scenario = random_scenario(seed, BEYOND_THE_LECTURE);
        char *text = must(scenario_text(scenario));
        Scenario *again = scenario_of(text);
        assert_true(scenario_runs_alike(scenario, again));
        scenario_free(again);
        free(text);
        scenario_free(scenario);
    }
}

static void sections_that_cross_draw_a_warning_unless_they_are_meant(void **state)
{
    (void)state;
    const char *const meant = "crossed_sections: allowed\n" JOB("body: L(A) L(B) 1 U(A) U(B)");
    const char *const slip = strchr(meant, '\n') + 1;
    char *messages = NULL;
    scenario_free(must(scenario_read("f", meant, strlen(meant), &messages)));
    assert_null(messages);
    scenario_free(must(scenario_read("f", slip, strlen(slip), &messages)));
    assert_contains(messages, "f:2:48: warning: A is unlocked before B");
    free(messages);
}

static void every_encoding_gives_the_same_names(void **state)
{
    (void)state;
    static const char *const encodings[] = {"UTF-8",    "UTF-16", "UTF-16LE",
                                            "UTF-16BE", "UTF-32", "WINDOWS-1252"};
    put_file("clean.yaml",
             "# café\r\ntitle: 5 €\r\njobs:\r\n- {name: Prüfer, body: 1\u00a0L(Maß) 1 U(Maß)}\r\n");
    for (size_t i = 0; i < COUNT(encodings); i++) {
        shell(&output, "iconv -f UTF-8 -t %s $T/clean.yaml | \"$LOCKSTEP\" convert - 2>$T/said",
              encodings[i]);
        assert_string_equal(text_string(&output), "title: 5 €\nprotocol: none\njobs:\n  - {name: "
                                                  "Prüfer, release: 0, body: 1 L(Maß) 1 U(Maß)}\n");
    }
    /* UTF-16 needs two units for this letter. */
    shell(&output,
          "echo 'jobs: [{name: 𝜏, body: 1}]' | iconv -f UTF-8 -t UTF-16 | \"$LOCKSTEP\" convert -");
    assert_contains(output.bytes, "{name: 𝜏,");
    shell(&output, "cat $T/said");
    assert_contains(output.bytes,
                    "stdin:1:6: warning: the file is not UTF-8, and is read as Windows-1252");
}

static void protocols_answer_to_their_other_names(void **state)
{
    (void)state;
    static const char *const names[][2] = {{"inheritance", "pip"},
                                           {"OCPP", "pcp"},
                                           {"hlp", "icpp"},
                                           {"ipcp", "icpp"},
                                           {"Stack", "srp"}};
    for (size_t i = 0; i < COUNT(names); i++)
        assert_string_equal(protocol_find(names[i][0])->name, names[i][1]);
}

/* Frees the scenario. */
static void check_survives(Scenario *scenario)
{
    char *text = must(scenario_text(scenario));
    Scenario *again = scenario_of(text);
    assert_reads_as(text, text);
    assert_string_equal(again->title, scenario->title);
    assert_string_equal(again->description, scenario->description);
    assert_int_equal(again->note_count, scenario->note_count);
    for (int i = 0; i < PROTOCOL_COUNT; i++) {
        if (!scenario_allows(scenario, PROTOCOLS[i]))
            continue;
        char *before = schedule_of((Setup){scenario, PROTOCOLS[i]});
        char *after = schedule_of((Setup){again, PROTOCOLS[i]});
        assert_string_equal(after, before);
        free(before);
        free(after);
    }
    free(text);
    scenario_free(again);
    scenario_free(scenario);
}

static void every_scenario_survives_convert(void **state)
{
    (void)state;
    for (size_t i = 0; i < LESSON_COUNT; i++)
        check_survives(lesson_named(LESSONS[i].name));
    for (uint64_t seed = 0; seed < 200; seed++)
        check_survives(random_scenario(seed, ANY_SCENARIO));
    check_survives(scenario_of("title: Kept:\u00a0so\njobs: [{name: J, body: 1}]"));
    check_survives(scenario_of("title: 'null'\ndescription: \"a: b\\n\\\"c\\\" \\\\ \\u2028 # "
                               "d\"\nhighest_priority: largest\n"
                               "resources: [{name: '*', ceiling: 9}, {name: 'un, used'}]\n"
                               "jobs: [{name: '~', priority: -1, body: 'L(*) 1 U(*)'}, {name: ' - "
                               "[', priority: 2, body: 1}]"));
}

static void the_starter_runs_with_and_without_its_tasks(void **state)
{
    (void)state;
    assert_int_equal(
        shell(&output, "cd $T && \"$LOCKSTEP\" new my.yaml && \"$LOCKSTEP\" run my.yaml 2>&1"), 0);
    assert_contains(output.bytes, "completed at 13");
    assert_int_equal(
        shell(&output, "sed -E 's/^# (tasks:|  -)/\\1/' $T/my.yaml | \"$LOCKSTEP\" convert - 2>&1"),
        0);
    assert_contains(output.bytes, "{name: Logger, period: 20, body: 1 L(R) 2 U(R) 2}");
    put_file("my.yaml", "mine");
    assert_int_equal(shell(&output, "\"$LOCKSTEP\" new $T/my.yaml 2>&1 || cat $T/my.yaml"), 0);
    assert_contains(output.bytes, "it exists, and is left as it is\nmine");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_way_of_typing_it_gives_the_clean_file),
        cmocka_unit_test(letters_sections_and_aliases_become_steps),
        cmocka_unit_test(an_entry_overrides_what_it_merges),
        cmocka_unit_test(any_character_of_a_title_is_written_back),
        cmocka_unit_test(typing_the_value_that_is_shown_changes_nothing),
        cmocka_unit_test(priorities_that_are_not_written_count_from_one),
        cmocka_unit_test(brackets_lengths_and_units_become_steps),
        cmocka_unit_test(steps_beyond_the_lecture_are_written_back),
        cmocka_unit_test(sections_that_cross_draw_a_warning_unless_they_are_meant),
        cmocka_unit_test(every_encoding_gives_the_same_names),
        cmocka_unit_test(protocols_answer_to_their_other_names),
        cmocka_unit_test(every_scenario_survives_convert),
        cmocka_unit_test(the_starter_runs_with_and_without_its_tasks)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
