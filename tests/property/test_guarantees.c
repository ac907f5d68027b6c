/* Each "no" in the table of guarantees has a run that shows it, and no run refutes a "yes". */
#include "engine/scenario/change.h"
#include "engine/search/guarantees/refutation.h"
#include "tests/support/random.h"
#include "tui/host/counterexample.h"

#include <string.h>

enum {
    SCENARIOS = 700,
    OUTSIDE_THE_ASSUMPTIONS = FEATURE_SLEEP | FEATURE_SLEEP_IN_SECTION | FEATURE_LIMIT |
                              FEATURE_ABORT | FEATURE_CROSSING | FEATURE_UNITS |
                              FEATURE_OWN_PROTOCOL | FEATURE_EDF,
};

/* From the lecture's slides on properties, and from Liu's chapter 8 for the other protocols. */
static void the_table_is_the_published_one(void **state)
{
    (void)state;
    static const char *const rows[][2] = {
        {"spin", "-----yy"},        {"none", "------y"}, {"npcs", "yyyy-yy"}, {"pip", "--y---y"},
        {"pip-restore", "------y"}, {"pcp", "yyyy---"},  {"srp", "yyyy-y-"},  {"icpp", "yyyy-y-"}};
    json_t *document = json_of("properties --format json");
    const json_t *cells = json_object_get(document, "properties");
    assert_int_equal(json_array_size(cells), COUNT(rows) * PROPERTY_COUNT);
    for (size_t i = 0; i < json_array_size(cells); i++) {
        const json_t *cell = json_array_get(cells, i);
        bool holds = rows[i / PROPERTY_COUNT][1][i % PROPERTY_COUNT] == 'y';
        assert_string_equal(string(cell, "protocol"), rows[i / PROPERTY_COUNT][0]);
        assert_int_equal(json_is_true(json_object_get(cell, "holds")), holds);
        assert_int_equal(json_is_null(json_object_get(cell, "example")), holds);
        assert_true(strlen(string(cell, "reason")) > 20);
    }
    json_decref(document);
}

static Time finish_of(Setup setup, int task)
{
    Sim *sim = must(sim_start(setup));
    while (!sim->jobs[task].finished && sim_step(sim))
        continue;
    Time finish = sim->jobs[task].finished ? sim->now : TIME_NEVER;
    sim_free(sim);
    return finish;
}

static bool less_work_delays(const Sim *sim, int task)
{
    Scenario *before = must(scenario_before(sim->scenario));
    bool delays = finish_of((Setup){sim->scenario, sim->protocol}, task) >
                  finish_of((Setup){before, sim->protocol}, task);
    for (int i = 0; i < before->task_count; i++)
        assert_true(task_work(&before->tasks[i]) >= task_work(&sim->tasks[i]));
    scenario_free(before);
    return delays;
}

/* What a viewer sees of that job at the step. A spinner waits without end. */
static bool is_seen(const Sim *sim, const Job *job, Property property)
{
    const Job *holder = job->wanted == NO_RESOURCE ? NULL : holder_of(sim, job->wanted);
    bool spins = job->state == JOB_SPINNING;
    switch (property) {
    case DEADLOCK_FREE:
        return spins || job->deadlocked;
    case BLOCKS_ONCE:
        return spins ||
               (sim->stats[job->index].blocked && sim_inversion(sim, job) != BLOCKING_NONE);
    case NO_UNCONTROLLED_INVERSION:
        return spins ||
               (holder && holder != running_job(sim) && job->assigned < running_job(sim)->assigned);
    case NO_TRANSITIVE_BLOCKING:
        return holder && holder->wanted != NO_RESOURCE;
    case ANOMALY_FREE:
        return (job->finished || sim_is_stuck(sim)) && less_work_delays(sim, job->index);
    case SHARES_A_STACK:
        return job->state != JOB_ABSENT && job->started &&
               sim->stats[job->index].started_at > sim->stats[sim->running].started_at;
    default:
        return !job->released && task_of(sim, job)->level == sim_ceiling(sim);
    }
}

static void each_no_has_a_lesson_that_shows_it_at_that_step(void **state)
{
    (void)state;
    for (int cell = 0; cell < LECTURE_PROTOCOLS * PROPERTY_COUNT; cell++) {
        const Protocol *protocol = PROTOCOLS[cell / PROPERTY_COUNT];
        Property property = (Property)(cell % PROPERTY_COUNT);
        Counterexample example = counterexample_for(protocol, property);
        if ((example.lesson != NULL) == (guarantee_argument(protocol, property) != NULL))
            fail_msg("%s, %s: the example and the table disagree", protocol->name,
                     PROPERTY_WORDS[property].name);
        if (!example.lesson)
            continue;
        Scenario *lesson = lesson_named(example.lesson->name);
        Sim *sim = must(sim_start((Setup){lesson, protocol}));
        sim_run(sim, example.step);
        bool shows = false;
        for (int i = 0; i < lesson->task_count; i++)
            shows |= is_seen(sim, &sim->jobs[i], property);
        if (!shows)
            fail_msg("%s, %s: %s does not show it", protocol->name, PROPERTY_WORDS[property].name,
                     example.lesson->name);
        sim_free(sim);
        scenario_free(lesson);
    }
}

static void no_random_scenario_refutes_a_yes(void **state)
{
    (void)state;
    int refuted[PROPERTY_COUNT] = {0};
    for (uint64_t seed = 0; seed < sample_size(SCENARIOS); seed++) {
        Scenario *scenario = seed % 2 ? contended_scenario(seed, OUTSIDE_THE_ASSUMPTIONS)
                                      : random_scenario(seed, ANY_SCENARIO);
        for (int cell = 0; !(scenario->features & OUTSIDE_THE_ASSUMPTIONS) &&
                           cell < LECTURE_PROTOCOLS * PROPERTY_COUNT;
             cell++) {
            const Protocol *protocol = PROTOCOLS[cell / PROPERTY_COUNT];
            Property property = (Property)(cell % PROPERTY_COUNT);
            if (!refuting_step((Setup){scenario, protocol}, property))
                continue;
            refuted[property]++;
            if (guarantee_argument(protocol, property))
                fail_in(scenario, "This refutes %s under %s.", PROPERTY_WORDS[property].name,
                        protocol->name);
        }
        scenario_free(scenario);
    }
    /* The same scenarios do refute the other protocols. */
    for (Property property = 0; property < PROPERTY_COUNT; property++)
        assert_true(property == ANOMALY_FREE || refuted[property] > 20);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_table_is_the_published_one),
        cmocka_unit_test(each_no_has_a_lesson_that_shows_it_at_that_step),
        cmocka_unit_test(no_random_scenario_refutes_a_yes)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
