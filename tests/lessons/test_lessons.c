/*
 * Every lesson does what its notes say. The expected figures are those of
 * tests/cases/answers.yml where a lesson shares a case's jobs, and else follow from the rules.
 */
#include "engine/scenario/change.h"
#include "examples/examples.h"
#include "tests/support/support.h"

#include <stdlib.h>
#include <string.h>

/* A run's facts, one a line, in the words that the lessons below use. */
typedef struct {
    const Sim *sim;
    FILE *facts;
} Record;

typedef struct {
    const char *lesson;
    const char *protocol; /* NULL: the one it opens with */
    const char *schedule; /* NULL: not checked */
    const char *facts[7]; /* each is a whole line; after '!', text that no line has */
} Claim;

#define TWO_JOBS "Low 0-2, High 2-3, Low 3-6, High 6-9, Low 9-10"

static const Claim CLAIMS[] = {
    {"busy-waiting",
     NULL,
     "Low 0-2, High 2-3, High 3-12",
     {"3 High is denied R", "livelock", "!finishes"}},
    {"busy-waiting", "none", TWO_JOBS, {"completed"}},
    {"semaphore", NULL, TWO_JOBS, {"3 High is denied R", "6 Low unlocks R", "High direct 3"}},
    {"conflict", NULL, NULL, {"5 Low unlocks R", "6 High locks R", "!denied"}},
    {"uncontrolled",
     NULL,
     "J3 0-2, J1 2-3, J3 3-5, J2 5-10, J3 10-12, J1 12-15, J3 15-16",
     {"J1 uncontrolled 5", "14 J1 misses"}},
    {"contention",
     NULL,
     NULL,
     {"4 J2 is denied R", "8 J1 is denied R", "9 J1 locks R", "12 J1 finishes", "!misses"}},
    {"anomaly", NULL, NULL, {"5.5 J2 locks R", "14 J1 misses", "14.5 J1 finishes"}},
    {"anomaly", "pip", NULL, {"14 J1 misses"}},
    {"anomaly", "pcp", NULL, {"14 J1 misses"}},
    {"deadlock", NULL, NULL, {"4 T2 is denied R2", "deadlock", "!T2 finishes", "!T3 finishes"}},
    {"anomaly-deadlock", NULL, "Low 0-3, High 3-5, Low 5-6", {"5 High is denied A", "deadlock"}},
    {"two-changes",
     NULL,
     "Sensor 0-2, Control 2-5, Logger 5-11",
     {"7 Logger locks Bus", "!misses"}},
    {"anomaly-deadlock", "pcp", NULL, {"completed"}},
    {"anomaly-inheritance",
     NULL,
     NULL,
     {"3 Medium locks B", "9 High is denied B", "12 High misses"}},
    {"anomaly-ceiling", NULL, NULL, {"3 J2 is denied B", "J2 ceiling 3", "7 J2 misses"}},
    {"inheritance-bound", NULL, NULL, {"2 J1 is denied A", "5 J1 is denied B", "J1 direct 5"}},
    {"deadlock", "pip", NULL, {"deadlock"}},
    {"deadlock", "pcp", NULL, {"completed"}},
    {"deadlock", "srp", NULL, {"completed"}},
    {"deadlock", "icpp", NULL, {"completed"}},
    {"nonpreemptive",
     NULL,
     "Low 0-5, High 5-7, Medium 7-10, Low 10-11",
     {"High nonpreemptive 3", "6 High misses", "!denied"}},
    {"nonpreemptive",
     "pcp",
     "Low 0-2, High 2-4, Medium 4-5, Low 5-8, Medium 8-10, Low 10-11",
     {"!misses"}},
    {"inheritance-two-jobs",
     NULL,
     TWO_JOBS,
     {"3 Low has priority 1", "6 Low has priority 2", "High direct 3"}},
    {"inheritance-two-jobs", "none", TWO_JOBS, {"High direct 3"}},
    {"inheritance",
     NULL,
     "J3 0-2, J1 2-3, J3 3-7, J1 7-10, J2 10-15, J3 15-16",
     {"3 J3 has priority 1", "J2 inheritance 2", "!misses"}},
    {"inheritance", "none", NULL, {"14 J1 misses"}},
    {"transitive",
     NULL,
     NULL,
     {"4 J3 has priority 1", "4 J4 has priority 1", "J1 transitive 3", "10 J1 finishes"}},
    {"transitive", "none", NULL, {"13 J1 misses"}},
    {"transitive", "pcp", NULL, {"completed", "!transitive"}},
    {"chained-blocking",
     NULL,
     "Low 0-2, Medium 2-4, High 4-5, Low 5-8, High 8-9, Medium 9-12, High 12-14, Medium 14-15, Low "
     "15-16",
     {"High direct 6", "12 High misses"}},
    {"chained-blocking", "pcp", NULL, {"High direct 1", "!High is denied B"}},
    {"faulty-restore",
     NULL,
     NULL,
     {"4 Low has priority 1", "6 Low unlocks B", "6 Low has priority 3", "High uncontrolled 5",
      "11 High misses"}},
    {"faulty-restore", "pip", NULL, {"8 Low unlocks A", "8 Low has priority 3", "!misses"}},
    {"five-jobs",
     NULL,
     NULL,
     {"3 J4 is denied Shaded", "J4 ceiling 3", "6 J2 is denied Black", "J2 direct 2",
      "J3 inheritance 2", "10 J1 finishes"}},
    {"blocked-once",
     NULL,
     "Low 0-4, High 4-5, Low 5-6, High 6-9, Medium 9-15, Low 15-16",
     {"2 Medium is denied B", "High direct 1", "!misses"}},
    {"blocked-once", "pip", NULL, {"5 High is denied A", "9 High is denied B"}},
    {"ceiling-no-deadlock",
     NULL,
     "T3 0-2, T2 2-3, T3 3-5, T1 5-9, T3 9-12, T2 12-17, T3 17-18",
     {"3 T2 is denied R3", "4 T3 locks R3", "completed"}},
    {"ceiling-no-deadlock", "pip", NULL, {"deadlock"}},
    {"blocking-table", NULL, NULL, {"2 J3 is denied X", "J3 direct 1", "J4 inheritance 1"}},
    {"anomaly", "npcs", NULL, {"14 J1 misses"}},
    {"anomaly", "srp", NULL, {"14 J1 misses"}},
    {"response-time", NULL, NULL, {"C ceiling 1.5", "10.5 C misses", "11 C finishes"}},
    {"shared-stack", NULL, NULL, {"2 J4 is held back", "4 J3 is held back", "!denied", "!buried"}},
    {"shared-stack", "pcp", NULL, {"6 J5 runs buried"}},
    {"shared-stack", "pip", NULL, {"6 J5 runs buried"}},
    {"same-worst-case", NULL, "Low 0-5, High 5-9, Medium 9-11, Low 11-12", {"High ceiling 3.5"}},
    {"same-worst-case",
     "pcp",
     "Low 0-1.5, High 1.5-3.5, Low 3.5-7, High 7-9, Medium 9-11, Low 11-12",
     {"High direct 3.5"}},
    {"pathfinder",
     NULL,
     NULL,
     {"275 data_dist is denied bus", "data_dist uncontrolled 50", "375 data_dist misses"}},
    {"pathfinder", "pip", NULL, {"335 data_dist finishes", "!misses"}},
    {"edf",
     NULL,
     NULL,
     {"0.5 T3 locks R", "T2 ceiling 2.5", "T1 ceiling 1.5", "!misses", "!buried"}},
    {"edf", "none", NULL, {"T1 uncontrolled 1"}},
    {"crossed-unlock",
     NULL,
     NULL,
     {"4 Low has priority 3", "6 High finishes", "11 Medium finishes", "14 Low finishes"}},
    {"sleeping-holder",
     NULL,
     "Low 0-1, Medium 3-5, Low 5-6, High 6-8, Medium 8-10, Low 10-11",
     {"2 Low has priority 1", "High uncontrolled 2"}},
    {"timeout",
     NULL,
     NULL,
     {"3 Low has priority 3", "4 High finishes", "7 Medium finishes", "13 Low finishes"}},
    {"timeout", "freertos", NULL, {"10 High finishes"}},
    {"mixed-mutexes",
     NULL,
     "Low 0-2, Medium 2-5, Low 5-7, High 7-9",
     {"High uncontrolled 3", "!has priority"}},
    {"several-units",
     NULL,
     NULL,
     {"1 Medium is held back", "4 High finishes", "9 Medium finishes", "10 Low finishes"}},
    {"abort",
     NULL,
     "Low 0-5, High 5-7",
     {"5 Low misses", "5 Low unlocks R", "!Low finishes", "!High misses"}},
    {"kernel-last-unlock", "threadx", NULL, {"3 Low has priority 2"}},
    {"kernel-no-chain", "zephyr-2026", NULL, {"3 Low has priority 1"}},
    {"kernel-late-limit", "zephyr-2026", NULL, {"!High locks"}},
    {"kernel-late-switch", "threadx", NULL, {"!nonpreemptive"}},
    {"kernel-hand-over", "freertos", NULL, {"7 High finishes"}},
    {"kernel-kept-boost", "freertos", NULL, {"3 Low has priority 3"}},
    {"kernel-old-mark", "zephyr-2026", NULL, {"8 Medium finishes"}},
    {"kernel-lost-boost", "pip-restore", NULL, {"3 Low has priority 3"}},
    {"kernel-stuck-boost", "zephyr-2026", NULL, {"8 Medium finishes"}},
    {"kernel-runs-on", "threadx", NULL, {"7 High finishes"}},
    {"lab-loops",
     NULL,
     "High 0-9, A 9-10, B 10-20, High 20-29, A 29-30, B 30-40, High 40-49, A 49-50, B 50-60",
     {"horizon"}},
    {"lab-semaphore",
     NULL,
     "Low 0-2, Medium 2-11, Low 11-12, High 12-14, Low 14-15, Low 16-19, High 19-21, Medium 21-30, "
     "Low 30-31",
     {"High uncontrolled 9", "High direct 4", "17 Low has priority 3", "!1 Low has priority"}},
    {"lab-semaphore", "pcp", NULL, {"High uncontrolled 9"}},
    {"lab-slicing", NULL, "A 0-10, B 10-11, A 11-12", {"deadlock", "!has priority"}},
    {"lab-slicing", "pcp", NULL, {"10 B is denied Y", "completed"}},
    {"lab-relock",
     NULL,
     "A 0-40, B 40-42, A 42-43",
     {"13 A locks M", "20 B is denied M", "30 B is denied M"}},
    {"lab-lost-signal", NULL, "High 1-2, Low 2-3", {"horizon", "!Low finishes"}},
    {"lab-interrupt", NULL, NULL, {"4 Reader is denied Bus", "Reader direct 3"}},
    /* These were recorded from the kernels: see tests/recorded/README.md. */
    {"kernel-last-unlock",
     "freertos",
     "Low 0-7, High 7-9, Low 9-10",
     {"2 Low has priority 1", "7 Low has priority 2"}},
    {"kernel-last-unlock", "pip", "Low 0-3, High 3-5, Low 5-10", {"completed"}},
    {"kernel-no-chain",
     "freertos",
     "Low 0-1, Medium 1-2, Low 2-4, Other 4-7, Low 7-10, Medium 10-12, High 12-14, Medium 14-15, "
     "Low 15-16",
     {"2 Low has priority 3", "3 Medium has priority 1", "10 Low has priority 4",
      "12 Medium has priority 3"}},
    {"kernel-no-chain",
     "pip",
     "Low 0-1, Medium 1-2, Low 2-7, Medium 7-9, High 9-11, Other 11-14, Medium 14-15, Low 15-16",
     {"completed"}},
    {"kernel-no-chain",
     "threadx",
     "Low 0-1, Medium 1-2, Low 2-4, Other 4-7, Low 7-10, Medium 10-12, High 12-14, Medium 14-15, "
     "Low 15-16",
     {"2 Low has priority 3", "3 Medium has priority 1", "10 Low has priority 4",
      "12 Medium has priority 3"}},
    {"kernel-no-chain",
     "zephyr-2025",
     "Low 0-1, Medium 1-2, Low 2-4, Other 4-7, Low 7-10, Medium 10-12, High 12-14, Medium 14-15, "
     "Low 15-16",
     {"2 Low has priority 3", "3 Medium has priority 1", "10 Low has priority 4",
      "12 Medium has priority 3"}},
    {"kernel-late-limit",
     "freertos",
     "Low 0-6, High 6-8, Low 8-9",
     {"1 Low has priority 1", "6 Low has priority 2"}},
    {"kernel-late-switch",
     "freertos",
     "Medium 3-9, High 9-11, Low 11-13",
     {"2 Medium has priority 1", "5 Medium has priority 2"}},
    {"kernel-hand-over",
     "threadx",
     "Low 0-3, High 3-5, Medium 5-8, High 8-10, Medium 10-11, Low 11-12",
     {"1 Low has priority 2", "2 Low has priority 1", "3 Low has priority 3",
      "5 Medium has priority 1", "8 Medium has priority 2"}},
    {"kernel-hand-over", "pip", "Low 0-3, High 3-7, Medium 7-11, Low 11-12", {"completed"}},
    {"kernel-hand-over",
     "zephyr-2025",
     "Low 0-3, High 3-5, Medium 5-8, High 8-10, Medium 10-11, Low 11-12",
     {"1 Low has priority 2", "2 Low has priority 1", "3 Low has priority 3",
      "5 Medium has priority 1", "8 Medium has priority 2"}},
    {"kernel-hand-over",
     "zephyr-2026",
     "Low 0-3, High 3-5, Medium 5-8, High 8-10, Medium 10-11, Low 11-12",
     {"1 Low has priority 2", "2 Low has priority 1", "3 Low has priority 3",
      "5 Medium has priority 1", "8 Medium has priority 2"}},
    {"kernel-kept-boost",
     "threadx",
     "High 3-4, Low 5-9, Medium 9-10, Low 10-11",
     {"1 Low has priority 1", "9 Low has priority 3"}},
    {"kernel-old-mark",
     "threadx",
     "High 3-4, Low 5-9, Medium 9-10, Low 10-11",
     {"1 Low has priority 1", "9 Low has priority 3"}},
    {"kernel-lost-boost",
     "zephyr-2025",
     "Low 0-4, Medium 4-7, Low 7-9, High 9-11, Low 11-12",
     {"2 Low has priority 1", "3 Low has priority 3"}},
    {"kernel-lost-boost", "pip", "Low 0-6, High 6-8, Medium 8-11, Low 11-12", {"completed"}},
    {"kernel-stuck-boost",
     "zephyr-2025",
     "Low 0-3, High 3-5, Low 5-10, Medium 10-11",
     {"1 Low has priority 1", "3 Low has priority 3", "6 Low has priority 1"}},
    {"kernel-runs-on",
     "zephyr-2026",
     "Low 0-8, High 8-9",
     {"1 Low has priority 1", "6 Low has priority 2"}},
    {"kernel-chain-limit",
     "zephyr-2026",
     "High 4-5, Low 6-10, Other 10-11, Medium 11-14, Low 14-15",
     {"1 Low has priority 3", "2 Medium has priority 1", "2 Low has priority 1",
      "4 Medium has priority 3", "10 Low has priority 4"}},
};

static void record_event(void *context, const Event *event)
{
    static const char *const verbs[EVENT_KIND_COUNT] = {
        [EVENT_LOCK] = "locks",
        [EVENT_DENY] = "is denied",
        [EVENT_UNLOCK] = "unlocks",
        [EVENT_PRIORITY] = "has priority",
        [EVENT_HELD_BACK] = "is held back",
        [EVENT_FINISH] = "finishes",
        [EVENT_MISS] = "misses",
    };
    const Record *record = context;
    const Scenario *scenario = record->sim->scenario;
    if (!verbs[event->kind])
        return;
    fprintf(record->facts, "\n%s %s %s", time_text(event->time).text,
            scenario->tasks[event->job.task].name, verbs[event->kind]);
    if (event->kind == EVENT_PRIORITY)
        fprintf(record->facts, " %s", priority_text(scenario, event->value).text);
    else if (event->resource != NO_RESOURCE)
        fprintf(record->facts, " %s", scenario->resources[event->resource].name);
}

static void record_time(void *context, const Sim *sim, Time to)
{
    (void)to;
    const Record *record = context;
    if (running_job(sim) && running_job(sim) != sim_stack_top(sim))
        fprintf(record->facts, "\n%s %s runs buried", time_text(sim->now).text,
                task_of(sim, running_job(sim))->name);
}

static void record_result(void *context, const JobResult *result)
{
    const Record *record = context;
    for (BlockingKind kind = 0; kind < BLOCKING_KIND_COUNT; kind++)
        if (result->blocking[kind])
            fprintf(record->facts, "\n%s %s %s",
                    record->sim->scenario->tasks[result->job.task].name, blocking_kind_name(kind),
                    time_text(result->blocking[kind]).text);
}

static void check_fact(const Claim *claim, const char *facts, const char *fact)
{
    char line[80];
    snprintf(line, sizeof line, "\n%s\n", fact);
    bool holds = fact[0] == '!' ? strstr(facts, fact + 1) == NULL : strstr(facts, line) != NULL;
    if (!holds)
        fail_msg("%s: expected \"%s\" of:%s", claim->lesson, fact, facts);
}

static void check_claim(const Claim *claim)
{
    Scenario *scenario = lesson_named(claim->lesson);
    const Protocol *protocol =
        claim->protocol ? protocol_find(claim->protocol) : scenario->protocol;
    Sim *sim = sim_new(scenario, protocol, scenario->horizon);
    char *facts = NULL;
    size_t size = 0;
    Record record = {sim, must(open_memstream(&facts, &size))};
    sim->observer = (Observer){&record, record_event, record_time, record_result};
    run_checked(sim);
    fprintf(record.facts, "\n%s\n", outcome_name(sim->outcome));
    fclose(record.facts);

    char *schedule = schedule_of((Setup){scenario, protocol});
    if (claim->schedule)
        assert_string_equal(schedule, claim->schedule);
    for (const char *const *fact = claim->facts; *fact; fact++)
        check_fact(claim, facts, *fact);
    free(facts);
    free(schedule);
    sim_free(sim);
    scenario_free(scenario);
}

static void every_claim_holds(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(CLAIMS); i++)
        check_claim(&CLAIMS[i]);
}

static void every_lesson_has_a_claim(void **state)
{
    (void)state;
    for (size_t i = 0; i < LESSON_COUNT; i++) {
        size_t claim = 0;
        while (claim + 1 < COUNT(CLAIMS) && strcmp(CLAIMS[claim].lesson, LESSONS[i].name) != 0)
            claim++;
        assert_string_equal(CLAIMS[claim].lesson, LESSONS[i].name);
    }
}

static void every_lesson_fits_a_small_screen(void **state)
{
    (void)state;
    for (size_t i = 0; i < LESSON_COUNT; i++) {
        Scenario *scenario = lesson_named(LESSONS[i].name);
        assert_in_range(strlen(LESSONS[i].name), 1, 20);
        assert_in_range(strlen(LESSONS[i].shows), 1, 54);
        assert_in_range(strlen(scenario->title), 1, 48);
        assert_in_range(strlen(scenario->description), 1, 290);
        for (int task = 0; task < scenario->task_count; task++)
            assert_in_range(strlen(scenario->tasks[task].name), 1, 10);
        scenario_free(scenario);
    }
}

static void every_note_stands_at_an_event_and_the_last_says_what_to_try(void **state)
{
    (void)state;
    for (size_t i = 0; i < LESSON_COUNT; i++) {
        Scenario *scenario = lesson_named(LESSONS[i].name);
        Sim *sim = must(sim_start((Setup){scenario, scenario->protocol}));
        assert_true(scenario->note_count >= 3);
        for (const Note *note = scenario->notes; note < scenario->notes + scenario->note_count;
             note++) {
            while (sim->now < note->at && sim_step(sim))
                continue;
            assert_int_equal(sim->now, note->at);
            assert_ptr_equal(note->protocol, scenario->protocol);
        }
        const Note *last = &scenario->notes[scenario->note_count - 1];
        run_checked(sim);
        assert_int_equal(sim->now, last->at);
        assert_contains(last->text, "Try next");
        sim_free(sim);
        scenario_free(scenario);
    }
}

static void the_run_before_each_change_is_free_of_trouble(void **state)
{
    (void)state;
    int pairs = 0;
    for (size_t i = 0; i < LESSON_COUNT; i++) {
        Scenario *scenario = lesson_named(LESSONS[i].name);
        Scenario *before = must(scenario_before(scenario));
        Sim *sim = must(sim_start((Setup){before, before->protocol}));
        run_checked(sim);
        pairs += scenario->opening.change_count > 0;
        assert_true(!scenario->opening.change_count ||
                    (!sim->misses && sim->outcome == OUTCOME_COMPLETED));
        sim_free(sim);
        scenario_free(before);
        scenario_free(scenario);
    }
    assert_true(pairs >= 4);
}

static void without_contention_all_protocols_agree(void **state)
{
    (void)state;
    for (int i = 0; i < PROTOCOL_COUNT; i++)
        check_claim(
            &(Claim){"conflict", PROTOCOLS[i]->name, "Low 0-5, High 5-9, Low 9-10", {"completed"}});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_claim_holds),
        cmocka_unit_test(every_lesson_has_a_claim),
        cmocka_unit_test(every_lesson_fits_a_small_screen),
        cmocka_unit_test(every_note_stands_at_an_event_and_the_last_says_what_to_try),
        cmocka_unit_test(the_run_before_each_change_is_free_of_trouble),
        cmocka_unit_test(without_contention_all_protocols_agree),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
