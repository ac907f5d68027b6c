/* With fixed priorities: w = (q + 1) C + B + the sum of ceil((w + J) / T) C over the jobs at or
 * above. */
#include "engine/analysis/response.h"
#include "engine/base/progress.h"

#include <math.h>

enum {
    /* Terms of that sum, for all tasks together. */
    MAX_TERMS = 200000000,
    MAX_ROUNDS = 5000000,
    LEAST_ROUNDS = 200,
};

bool interferes(const Scenario *scenario, int other, int task)
{
    return other != task && scenario->tasks[other].level <= scenario->tasks[task].level;
}

Time next_window(const Analysis *analysis, int task, int64_t job, Time window)
{
    const Scenario *scenario = analysis->setup.scenario;
    Time next = time_sum(time_product(analysis->of[task].work, job + 1), analysis->of[task].term);
    for (int i = 0; i < scenario->task_count; i++)
        if (interferes(scenario, i, task))
            next = time_sum(
                next, time_product(analysis->of[i].work, releases_in(&scenario->tasks[i], window)));
    return next;
}

int compare_load(const Analysis *analysis, Priority level, Time *hyperperiod)
{
    const Scenario *scenario = analysis->setup.scenario;
    double utilisation = 0;
    *hyperperiod = 1;
    for (int i = 0; i < scenario->task_count; i++)
        if (scenario->tasks[i].period && scenario->tasks[i].level <= level) {
            *hyperperiod = time_lcm(*hyperperiod, scenario->tasks[i].period);
            utilisation += (double)analysis->of[i].work / (double)scenario->tasks[i].period;
        }
    /* Too close to tell is harmless: the iteration then runs into its limit. */
    if (*hyperperiod == TIME_NEVER)
        return utilisation > 1 + 1e-12 ? 1 : -1;
    Time demand = 0;
    for (int i = 0; i < scenario->task_count; i++)
        if (scenario->tasks[i].period && scenario->tasks[i].level <= level)
            demand = time_sum(demand, time_product(analysis->of[i].work,
                                                   *hyperperiod / scenario->tasks[i].period));
    return (demand > *hyperperiod) - (demand < *hyperperiod);
}

static NoBoundReason bound_response(Analysis *analysis, int index, int64_t *rounds)
{
    const Task *task = &analysis->setup.scenario->tasks[index];
    Bounds *bounds = &analysis->of[index];
    Time hyperperiod = 0;
    int load = compare_load(analysis, task->level, &hyperperiod);
    if (load > 0 || (load == 0 && !task->period))
        return load ? NO_BOUND_OVERLOAD : NO_BOUND_STARVED;
    Time worst = 0;
    Time window = bounds->work;
    for (int64_t job = 0;; job++) {
        for (Time last = 0; window != last;) {
            last = window;
            window = next_window(analysis, index, job, last);
            if (window == TIME_NEVER || --*rounds == 0 ||
                (*rounds % 16 == 0 && !progress_goes_on()))
                return NO_BOUND_TOO_LONG;
        }
        Time response = time_sum(window - job * task->period, task->jitter);
        if (response > worst) {
            worst = response;
            bounds->worst_job = job;
        }
        /* A job one hyperperiod later fares no worse, even if the processor is never idle. */
        if (!task->period || response <= task->period ||
            (hyperperiod != TIME_NEVER && job + 1 == hyperperiod / task->period))
            break;
    }
    bounds->response = worst;
    return HAS_BOUND;
}

void bound_fixed_responses(Analysis *analysis)
{
    int tasks = analysis->setup.scenario->task_count;
    int64_t left = MAX_TERMS / tasks < MAX_ROUNDS ? MAX_TERMS / tasks : MAX_ROUNDS;
    for (int i = 0; i < tasks && progress_report(0.8 + 0.2 * i / tasks); i++) {
        /* Most tasks need a handful of rounds, so one may take far more than an equal share. */
        int64_t rounds = left / 4 + LEAST_ROUNDS;
        left -= left / 4;
        if (!analysis->of[i].no_bound)
            analysis->of[i].no_bound = bound_response(analysis, i, &rounds);
        left += time_max(rounds - LEAST_ROUNDS, 0);
    }
}

/* Liu and Layland assume periodic tasks in rate-monotonic order, with no deadline before the
 * period. */
static bool fits_liu_layland(const Scenario *scenario, int index)
{
    const Task *task = &scenario->tasks[index];
    for (int i = 0; i < scenario->task_count; i++)
        if (interferes(scenario, i, index) && scenario->tasks[i].period > task->period)
            return false;
    return task->period && task->deadline >= task->period && !task->jitter;
}

void test_loads(Analysis *analysis)
{
    const Scenario *scenario = analysis->setup.scenario;
    bool edf = scenario->scheduler == SCHEDULER_EDF;
    analysis->utilisation = scenario_utilisation(scenario);
    analysis->load_test_applies = true;
    for (int i = 0; i < scenario->task_count; i++) {
        const Task *task = &scenario->tasks[i];
        Bounds *bounds = &analysis->of[i];
        analysis->load_test_applies &= edf || fits_liu_layland(scenario, i);
        int count = 0;
        for (int k = 0; k < scenario->task_count; k++) {
            const Task *other = &scenario->tasks[k];
            Time span =
                other->period && other->period < other->deadline ? other->period : other->deadline;
            if (other->level <= task->level) {
                bounds->load += (double)analysis->of[k].work / (double)span;
                count++;
            }
        }
        bounds->load +=
            (double)bounds->term / (double)(edf || !task->period ? task->deadline : task->period);
        bounds->limit = edf ? 1 : count * (pow(2, 1.0 / count) - 1);
    }
}
