/* The answers of real kernels, and of a second implementation of the rules beyond the lecture. */
#include "engine/search/compare/departure.h"
#include "engine/write/writer.h"
#include "tests/support/recorded.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const json_t *line;
    const Sim *sim;
    Priority now[MAX_TASKS], lasting[MAX_TASKS]; /* each job's, now and when time last passed */
    size_t changes;
    Text failures;
    Text faults;
} Checker;

static bool is_listed(const json_t *changes, Time at, const char *job, Priority priority)
{
    for (size_t i = 0; i < json_array_size(changes); i++) {
        const json_t *change = json_array_get(changes, i);
        if (time_in(json_array_get(change, 0)) == at &&
            strcmp(json_string_value(json_array_get(change, 1)), job) == 0)
            return json_integer_value(json_array_get(change, 2)) == priority;
    }
    return false;
}

static void check_priorities(void *context, const Sim *sim, Time to)
{
    (void)to;
    Checker *checker = context;
    const json_t *changes = json_object_get(checker->line, "priorities");
    for (int i = 0; changes && i < sim->scenario->task_count; i++) {
        const char *name = sim->scenario->tasks[i].name;
        if (checker->now[i] == checker->lasting[i])
            continue;
        checker->lasting[i] = checker->now[i];
        checker->changes++;
        if (!is_listed(changes, sim->now, name, checker->now[i]))
            text_add(&checker->faults, "%s gets priority %d at %s. ", name, (int)checker->now[i],
                     time_text(sim->now).text);
    }
}

static void note_event(void *context, const Event *event)
{
    Checker *checker = context;
    if (event->kind == EVENT_PRIORITY)
        checker->now[event->job.task] = event->value;
    if ((event->kind == EVENT_GIVE_UP || event->kind == EVENT_LOST_SIGNAL) &&
        event->job.task != NOBODY)
        text_add(&checker->failures, "%s %s %s; ", time_text(event->time).text,
                 checker->sim->tasks[event->job.task].name,
                 checker->sim->scenario->resources[event->resource].name);
}

static void check_result(void *context, const JobResult *result)
{
    Checker *checker = context;
    const char *name = checker->sim->scenario->tasks[result->job.task].name;
    const json_t *blocked = json_object_get(json_object_get(checker->line, "blocked"), name);
    const json_t *finish = json_object_get(json_object_get(checker->line, "finish"), name);
    if (!is_loop(&checker->sim->tasks[result->job.task]) &&
        result->finish != (finish ? time_in(finish) : TIME_NEVER))
        text_add(&checker->faults, "%s finishes at %s. ", name, time_text(result->finish).text);
    if (blocked && result->blocked != time_in(blocked))
        text_add(&checker->faults, "%s is blocked for %s. ", name, time_text(result->blocked).text);
}

static void check_slices(Checker *checker, Setup setup)
{
    const json_t *slices = json_object_get(checker->line, "slices");
    Text expected = {0};
    for (size_t i = 0; i < json_array_size(slices); i++) {
        const json_t *slice = json_array_get(slices, i);
        text_add(&expected, "%s%s %s-%s", i ? ", " : "",
                 json_string_value(json_array_get(slice, 2)),
                 time_text(time_in(json_array_get(slice, 0))).text,
                 time_text(time_in(json_array_get(slice, 1))).text);
    }
    char *schedule = schedule_of(setup);
    if (strcmp(schedule, text_string(&expected)) != 0)
        text_add(&checker->faults, "\nit gives  %s\nexpected  %s\n", schedule,
                 text_string(&expected));
    free(schedule);
    text_free(&expected);
}

/* Each lock, wait and signal that has failed. */
static void check_failures(Checker *checker)
{
    const json_t *failed = json_object_get(checker->line, "failed");
    Text expected = {0};
    for (size_t i = 0; i < json_array_size(failed); i++) {
        const json_t *failure = json_array_get(failed, i);
        const char *name = strchr(json_string_value(json_array_get(failure, 2)), '(') + 1;
        text_add(&expected, "%s %s %.*s; ", time_text(time_in(json_array_get(failure, 0))).text,
                 json_string_value(json_array_get(failure, 1)), (int)strcspn(name, ",)"), name);
    }
    if (failed && strcmp(text_string(&checker->failures), text_string(&expected)) != 0)
        text_add(&checker->faults, "\nfailures  %s\nexpected  %s\n",
                 text_string(&checker->failures), text_string(&expected));
    text_free(&expected);
    text_free(&checker->failures);
}

static void check_case(const json_t *line, Scenario *scenario, const void *kernel)
{
    Setup setup = {scenario, kernel ? kernel : scenario->protocol};
    Sim *sim = must(sim_start(setup));
    Checker checker = {.line = line, .sim = sim};
    for (int i = 0; i < scenario->task_count; i++)
        checker.now[i] = checker.lasting[i] = scenario->tasks[i].level;
    sim->observer = (Observer){&checker, note_event, check_priorities, check_result};
    run_checked(sim);
    check_priorities(&checker, sim, TIME_NEVER);
    if (checker.changes != json_array_size(json_object_get(line, "priorities")))
        text_add(&checker.faults, "Only %zu priorities change. ", checker.changes);
    check_slices(&checker, setup);
    check_failures(&checker);
    if (checker.faults.length)
        fail_msg("%s\n%s", checker.faults.bytes, scenario_text(scenario));
    sim_free(sim);
}

/* Where the schedule differs from that of pip, one of the kernel's own rules says why. */
static void check_explanation(const json_t *line, Scenario *scenario, const void *kernel)
{
    (void)line;
    Setup pip = {scenario, protocol_find("pip")};
    Setup setup = {scenario, kernel};
    Difference difference = first_difference(pip, setup, INT64_MAX);
    Setup culprit;
    Event event;
    if (difference.kind == DIFFERENCE_NONE)
        return;
    if (!find_departure(pip, setup, &difference, &culprit, &event))
        fail_msg("no rule explains the difference under %s:\n%s", setup.protocol->name,
                 scenario_text(scenario));
    assert_true(event.time <= difference.at);
    assert_ptr_not_equal(event.clause, &HIGHEST_RUNS);
}

static void kernels_give_their_recorded_answers(void **state)
{
    (void)state;
    for (int i = LECTURE_PROTOCOLS; i < PROTOCOL_COUNT; i++) {
        assert_true(each_recorded_case(PROTOCOLS[i]->name, check_case, PROTOCOLS[i]) >= 60);
        each_recorded_case(PROTOCOLS[i]->name, check_explanation, PROTOCOLS[i]);
    }
}

static void the_rules_beyond_the_lecture_give_their_answers(void **state)
{
    (void)state;
    assert_true(each_recorded_case("beyond", check_case, NULL) >= 70);
}

static void threads_give_their_recorded_answers(void **state)
{
    (void)state;
    static const char *const names[] = {"freertos-slicing", "freertos-signals", "freertos-firmware",
                                        "threads"};
    for (size_t i = 0; i < COUNT(names); i++)
        assert_true(each_recorded_case(names[i], check_case, NULL) >= 50);
    assert_int_equal(each_recorded_case("freertos-small", check_case, NULL), 19);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(kernels_give_their_recorded_answers),
        cmocka_unit_test(threads_give_their_recorded_answers),
        cmocka_unit_test(the_rules_beyond_the_lecture_give_their_answers)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
