/*
 * A job that passes a test of the analysis never misses its deadline. A test is most likely to be
 * wrong at its boundary, so each set's durations grow until one more step would fail the test.
 */
#include "engine/analysis/analysis.h"
#include "engine/base/random.h"
#include "engine/write/writer.h"
#include "tests/support/task_sets.h"

#include <stdlib.h>
#include <string.h>

enum {
    SEEDS = 1200,
    RUNS = 12,
    JOBS_WITH_JITTER = 30,
    HORIZON = 130,
};

typedef bool Test(const Analysis *analysis, int task);

static bool passes(Setup setup, Test *test, int task)
{
    Analysis *analysis = must(analysis_new(setup));
    bool passed = test(analysis, task);
    analysis_free(analysis);
    return passed;
}

static void grow_to_the_boundary(TaskSet *set, Test *test, int task, uint64_t *seed)
{
    for (Time step = 4 * TIME_UNIT, tries = 0; step >= TIME_UNIT / 16 && tries < 40; tries++) {
        Op *body = set->scenario->tasks[random_below(seed, set->scenario->task_count)].body;
        Op *op = &body[random_below(seed, body_length(body))];
        if (op->kind != OP_RUN)
            continue;
        op->duration += step;
        if (passes(set->setup, test, task))
            continue;
        op->duration -= step;
        step /= 2;
    }
}

/* The first job comes as late as it can, at `start`, and the others as early: that crowds them. */
static void release_from(Task *task, Time start)
{
    task_drop_actuals(task);
    task->release = start - task->jitter;
    task->actuals = must(calloc(JOBS_WITH_JITTER, sizeof(Actual)));
    for (int i = 1; i <= (task->period ? JOBS_WITH_JITTER : 1); i++)
        task->actuals[task->actual_count++] =
            (Actual){i, time_max(start, task_release(task, i)), NULL};
}

typedef struct {
    const Scenario *scenario;
    Time longest[MOST_IN_A_SET]; /* from the arrival */
    bool missed[MOST_IN_A_SET];
} Responses;

static void note_response(void *context, const Event *event)
{
    Responses *responses = context;
    int task = event->job.task;
    if (event->kind == EVENT_MISS)
        responses->missed[task] = true;
    if (event->kind == EVENT_FINISH)
        responses->longest[task] = time_max(
            responses->longest[task],
            event->time - task_release(&responses->scenario->tasks[task], event->job.instance));
}

/* Each task starts up to `spread` quarters of a unit after the common instant. */
static Responses simulate(TaskSet *set, int spread, uint64_t *seed)
{
    Scenario *scenario = set->scenario;
    for (Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count; task++)
        release_from(task, 20 * TIME_UNIT + random_below(seed, spread + 1) * TIME_UNIT / 4);
    scenario->features |= FEATURE_ACTUAL;
    Responses responses = {.scenario = scenario};
    Sim *sim = must(sim_new(scenario, set->setup.protocol, HORIZON * TIME_UNIT));
    sim->observer = (Observer){.context = &responses, .event = note_response};
    sim_run(sim, INT64_MAX);
    sim_free(sim);
    return responses;
}

/* Few drawn sets would fit the Liu-Layland test. Some keep one thing that it does not allow. */
static void vary_deadlines_and_jitter(Scenario *scenario, uint64_t *seed)
{
    bool has_jitter = scenario->features & FEATURE_JITTER;
    bool has_short_deadlines = random_below(seed, 4) == 0;
    for (Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count; task++) {
        if (scenario->scheduler == SCHEDULER_RM && !has_short_deadlines)
            task->deadline = time_max(task->deadline, task->period);
        if (has_jitter && task->period && random_below(seed, 2))
            task->jitter = time_min(task->period, task->deadline) * random_below(seed, 4) / 8;
    }
}

/* By `preemptible: false`, or under Zephyr by a negative priority. */
static void let_some_keep_the_processor(TaskSet *set, uint64_t *seed)
{
    Scenario *scenario = set->scenario;
    bool is_zephyr = strstr(set->setup.protocol->name, "zephyr") && scenario->priorities_written;
    Priority shift = random_below(seed, scenario->task_count + 2);
    for (Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count; task++) {
        if (is_zephyr)
            task->level -= shift;
        else if (!(set->setup.protocol->refuses & FEATURE_NONPREEMPTIVE))
            task->is_nonpreemptive = random_below(seed, 2);
    }
    assert_true(scenario_derive(scenario));
}

/* Returns how many sets passed. */
static int hold_against_runs(Test *test)
{
    int count = 0;
    for (uint64_t seed = 0; seed < 4 * SEEDS && count < SEEDS; seed++) {
        uint64_t draws = ~seed;
        TaskSet set = task_set_new(seed, ~(unsigned)FEATURE_RANGE);
        int task = random_below(&draws, set.scenario->task_count);
        vary_deadlines_and_jitter(set.scenario, &draws);
        if (seed % 3 == 2)
            let_some_keep_the_processor(&set, &draws);
        if (set.scenario->tasks[task].deadline != TIME_NEVER && passes(set.setup, test, task)) {
            count++;
            grow_to_the_boundary(&set, test, task, &draws);
            for (int run = 0; run < RUNS; run++)
                if (simulate(&set, run * run / 2, &draws).missed[task])
                    fail_msg("%s passes under %s, and misses:\n%s", set.scenario->tasks[task].name,
                             set.setup.protocol->name, scenario_text(set.scenario));
        }
        task_set_free(&set);
    }
    return count;
}

static void a_job_within_its_response_bound_never_misses(void **state)
{
    (void)state;
    assert_in_range(hold_against_runs(analysis_meets_deadline), SEEDS / 2, SEEDS);
}

static void a_job_that_passes_the_load_test_never_misses(void **state)
{
    (void)state;
    assert_in_range(hold_against_runs(analysis_passes_load_test), SEEDS / 4, SEEDS);
}

static bool has_equal(const Scenario *scenario, int task)
{
    for (int i = 0; i < scenario->task_count; i++)
        if (i != task && scenario->tasks[i].level == scenario->tasks[task].level)
            return true;
    return false;
}

static bool locks(const Task *task)
{
    const Op *op = task->body;
    while (op->kind != OP_END && op->kind != OP_LOCK)
        op++;
    return op->kind == OP_LOCK;
}

/* With fixed priorities the bound is exact for a job that is not blocked and blocks nobody. */
static void the_critical_instant_reaches_the_response_bound(void **state)
{
    (void)state;
    int reached = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        uint64_t draws = ~seed;
        TaskSet set = task_set_new(seed, FEATURE_JITTER);
        set.setup.protocol = protocol_find("srp");
        vary_deadlines_and_jitter(set.scenario, &draws);
        Analysis *analysis = must(analysis_new(set.setup));
        Responses responses = simulate(&set, 0, &draws);
        for (int i = 0; i < set.scenario->task_count; i++) {
            const Bounds *bounds = &analysis->of[i];
            Time end =
                time_sum(bounds->response, bounds->worst_job * set.scenario->tasks[i].period);
            if (set.scenario->scheduler == SCHEDULER_EDF || bounds->term ||
                has_equal(set.scenario, i) || locks(&set.scenario->tasks[i]) ||
                end > (HORIZON - 20) * TIME_UNIT)
                continue;
            if (responses.longest[i] != bounds->response)
                fail_msg("%s reaches %s, not %s, in set %d", set.scenario->tasks[i].name,
                         time_text(responses.longest[i]).text, time_text(bounds->response).text,
                         (int)seed);
            reached++;
        }
        analysis_free(analysis);
        task_set_free(&set);
    }
    assert_true(reached > SEEDS / 6);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_job_within_its_response_bound_never_misses),
        cmocka_unit_test(a_job_that_passes_the_load_test_never_misses),
        cmocka_unit_test(the_critical_instant_reaches_the_response_bound)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
