/*
 * A bound that is too loose is still safe, so no run can show the fault. Here each figure is
 * computed again from its textbook formula, one unit of time after another.
 */
#include "engine/analysis/analysis.h"
#include "tests/support/random.h"

#include <math.h>

enum {
    SEEDS = 1500,
    LONGEST = 3000, /* in units of time */
};

static Time jobs_within(const Task *task, Time window)
{
    return task->period ? (window + task->period - 1) / task->period : 1;
}

static Time jobs_due_by(const Task *task, Time time)
{
    if (time < task->deadline)
        return 0;
    return task->period ? (time - task->deadline) / task->period + 1 : 1;
}

/* The first time by which `own` work and that of the other tasks at or above the level is done. */
static Time first_idle_time(const Scenario *scenario, int except, Priority level, Time own)
{
    for (Time time = TIME_UNIT; time < LONGEST * TIME_UNIT; time += TIME_UNIT) {
        Time work = own;
        for (int i = 0; i < scenario->task_count; i++)
            if (i != except && scenario->tasks[i].level <= level)
                work += jobs_within(&scenario->tasks[i], time) * task_work(&scenario->tasks[i]);
        if (work <= time)
            return time;
    }
    return TIME_NEVER;
}

/* Lehoczky: the longest response among the jobs of the busy period. */
static Time fixed_response(const Analysis *analysis, int index)
{
    const Task *task = &analysis->setup.scenario->tasks[index];
    Time worst = 0;
    for (Time job = 0;; job++) {
        Time end = first_idle_time(analysis->setup.scenario, index, task->level,
                                   (job + 1) * task_work(task) + analysis->of[index].term);
        if (end == TIME_NEVER)
            return end;
        worst = time_max(worst, end - job * task->period);
        if (!task->period || end <= (job + 1) * task->period)
            return worst;
    }
}

/* The deadline less the least slack from there on, or the busy period if that is shorter. */
static Time edf_response(const Analysis *analysis, int index)
{
    const Scenario *scenario = analysis->setup.scenario;
    Time busy = first_idle_time(scenario, NOBODY, PRIORITY_OMEGA, 0);
    Time deadline = scenario->tasks[index].deadline;
    Time slack = TIME_NEVER;
    for (Time time = deadline; busy != TIME_NEVER && time < 2 * LONGEST * TIME_UNIT;
         time += TIME_UNIT) {
        Time demand = 0;
        int last_due = index;
        for (int i = 0; i < scenario->task_count; i++) {
            const Task *task = &scenario->tasks[i];
            demand += jobs_due_by(task, time) * task_work(task);
            if (task->deadline <= time && task->deadline > scenario->tasks[last_due].deadline)
                last_due = i;
        }
        Time left = time - demand - analysis->of[last_due].term;
        slack = left < slack ? left : slack;
    }
    return busy == TIME_NEVER || busy < deadline - slack ? busy : deadline - slack;
}

static void check_load_test(const Analysis *analysis, int index)
{
    const Scenario *scenario = analysis->setup.scenario;
    const Task *task = &scenario->tasks[index];
    bool edf = scenario->scheduler == SCHEDULER_EDF;
    bool applies = true;
    double load = (double)analysis->of[index].term / (double)(edf ? task->deadline : task->period);
    double count = 0;
    for (const Task *a = scenario->tasks; a < scenario->tasks + scenario->task_count; a++) {
        Time span = a->period && a->period < a->deadline ? a->period : a->deadline;
        load += a->level <= task->level ? (double)task_work(a) / (double)span : 0;
        count += a->level <= task->level;
        applies &= a->period && a->deadline >= a->period;
        for (const Task *b = scenario->tasks; b < scenario->tasks + scenario->task_count; b++)
            applies &= a->level > b->level || a->period <= b->period;
    }
    assert_int_equal(analysis->load_test_applies, edf || applies);
    if (!edf && !applies)
        return;
    assert_true(fabs(analysis->of[index].load - load) < 1e-9);
    assert_true(fabs(analysis->of[index].limit - (edf ? 1 : count * (exp2(1 / count) - 1))) < 1e-9);
}

static void every_figure_is_that_of_its_formula(void **state)
{
    (void)state;
    int compared[2] = {0};
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        Scenario *scenario = random_scenario(seed, ANY_SCENARIO);
        Analysis *analysis = must(analysis_new((Setup){scenario, protocol_find("srp")}));
        bool edf = scenario->scheduler == SCHEDULER_EDF;
        for (int i = 0; i < scenario->task_count; i++) {
            Time expected = (edf ? edf_response : fixed_response)(analysis, i);
            if (expected != TIME_NEVER)
                assert_int_equal(analysis->of[i].response, expected);
            compared[edf] += expected != TIME_NEVER;
            check_load_test(analysis, i);
        }
        analysis_free(analysis);
        scenario_free(scenario);
    }
    assert_true(compared[0] > 1000 && compared[1] > 200);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_figure_is_that_of_its_formula)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
