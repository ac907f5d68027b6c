/* The search over all runs, against recorded answers and against trying every combination. */
#include "engine/base/progress.h"
#include "engine/search/verify/extreme_run.h"
#include "engine/search/verify/refinement.h"
#include "engine/write/writer.h"
#include "tests/support/random.h"
#include "tests/support/recorded.h"

#include <stdlib.h>

enum {
    SCENARIOS = 2600,
    MOST_COMBINATIONS = 300,
    MOST_JOBS = 400,
    MOST_VARIABLES = 64,
};

static void check_recorded(const json_t *line, Scenario *scenario, const void *context)
{
    (void)context;
    Verification *verification =
        must(verify(ranges_of((Setup){scenario, scenario->protocol}, false)));
    assert_true(is_complete(verification));
    assert_int_equal(verification->can_deadlock,
                     json_is_true(json_object_get(line, "deadlock_reachable")));
    for (int i = 0; i < scenario->task_count; i++) {
        const json_t *job = json_object_get(json_object_get(line, "jobs"), scenario->tasks[i].name);
        const Extremes *found = extremes_of(verification, (JobId){i, 1});
        assert_int_equal(found->earliest, time_in(json_object_get(job, "earliest_finish")));
        assert_int_equal(found->latest, time_in(json_object_get(job, "latest_finish")));
        if (json_object_get(job, "most_blocked"))
            assert_int_equal(found->most_blocked, time_in(json_object_get(job, "most_blocked")));
    }
    verification_free(verification);
}

static void the_recorded_answers_are_reproduced(void **state)
{
    (void)state;
    assert_int_equal(each_recorded_case("ranges", check_recorded, NULL), 28);
    assert_int_equal(each_recorded_case("nonpreemptive", check_recorded, NULL), 9);
}

/* One release or duration of one job, which goes through its range. */
typedef struct {
    JobId job;
    int op;
    Time least, most, plain, value;
} Variable;

typedef struct {
    const Verification *verification; /* for its numbering of the jobs */
    Variable variables[MOST_VARIABLES];
    int count;
    double combinations;
    Extremes jobs[MOST_JOBS];
    int fewest_for_latest[MOST_JOBS];
    JobResult results[MOST_JOBS];
    bool can_deadlock, can_livelock, can_hang;
} Trial;

static void add_variable(Trial *trial, const Ranges *ranges, Variable variable)
{
    if (variable.least == variable.most)
        return;
    int64_t values = 1 + (variable.most - variable.least + ranges->step - 1) / ranges->step;
    trial->combinations *= (double)values;
    variable.value = variable.least;
    if (trial->count < MOST_VARIABLES)
        trial->variables[trial->count++] = variable;
}

static void list_variables(Trial *trial, const Ranges *ranges)
{
    const Scenario *scenario = ranges->setup.scenario;
    trial->count = 0;
    trial->combinations = 1;
    for (JobId job = {0}; job.task < scenario->task_count; job.task++) {
        const Task *task = &scenario->tasks[job.task];
        for (job.instance = 1; job.instance <= most_jobs_before(ranges, task, scenario->horizon);
             job.instance++) {
            Time release = task_release(task, job.instance);
            add_variable(
                trial, ranges,
                (Variable){job, -1, release,
                           is_loop(task) && job.instance > 1 ? release : release + task->jitter,
                           release, 0});
            for (int op = 0; task->body[op].kind != OP_END; op++) {
                Time most = task->body[op].duration;
                bool shrinks = ranges->shorter && !task->body[op].slack && most > ranges->step;
                add_variable(trial, ranges,
                             (Variable){job, op,
                                        shrinks ? ranges->step : most - task->body[op].slack, most,
                                        most, 0});
            }
        }
    }
}

static Time value_of(const Trial *trial, const Task *task, int64_t instance, int op, Time plain)
{
    JobId job = {(int)(task - trial->verification->ranges.setup.scenario->tasks), instance};
    for (int i = 0; i < trial->count; i++)
        if (same_job(trial->variables[i].job, job) && trial->variables[i].op == op)
            return trial->variables[i].value;
    return plain;
}

static Time tried_release(void *context, const Task *task, int64_t instance)
{
    Time release = 0;
    for (; instance > 0; instance--)
        release =
            time_max(release, value_of(context, task, instance, -1, task_release(task, instance)));
    return release;
}

static Time tried_duration(void *context, const Task *task, int64_t instance, int op)
{
    return value_of(context, task, instance, op, task->body[op].duration);
}

static void keep_result(void *context, const JobResult *result)
{
    Trial *trial = context;
    trial->results[extremes_of(trial->verification, result->job) - trial->verification->jobs] =
        *result;
}

static int job_total(const Verification *verification)
{
    return (int)verification->first[verification->ranges.setup.scenario->task_count];
}

static void observe_run(Trial *trial, Sim *sim)
{
    for (int i = 0; i < job_total(trial->verification); i++)
        trial->results[i] = (JobResult){.finish = TIME_NEVER};
    sim->observer = (Observer){.context = trial, .result = keep_result};
    while (sim_step(sim)) {
        trial->can_deadlock |= sim->outcome == OUTCOME_DEADLOCK;
        trial->can_livelock |= sim->outcome == OUTCOME_LIVELOCK;
        trial->can_hang |= sim->ended && sim_hangs(sim);
    }
}

static bool next_combination(Trial *trial, Time step)
{
    for (Variable *at = trial->variables; at < trial->variables + trial->count; at++) {
        bool wraps = at->value == at->most;
        at->value = wraps ? at->least : time_min(at->value + step, at->most);
        if (!wraps)
            return true;
    }
    return false;
}

static void try_every_combination(Trial *trial, const Ranges *ranges)
{
    TimeSource source = {trial, tried_release, tried_duration};
    Sim *sim = must(sim_start(ranges->setup));
    for (int i = 0; i < job_total(trial->verification); i++)
        trial->jobs[i] = (Extremes){.earliest = TIME_NEVER};
    do {
        int changes = 0;
        for (int i = 0; i < trial->count; i++)
            changes += trial->variables[i].value != trial->variables[i].plain;
        sim_restart_from(sim, &source);
        observe_run(trial, sim);
        for (int i = 0; i < job_total(trial->verification); i++) {
            const JobResult *result = &trial->results[i];
            Extremes *job = &trial->jobs[i];
            if (result->finish > job->latest ||
                (result->finish == job->latest && changes < trial->fewest_for_latest[i]))
                trial->fewest_for_latest[i] = changes;
            *job = (Extremes){
                time_min(job->earliest, result->finish), time_max(job->latest, result->finish),
                time_max(job->latest_known, result->finish == TIME_NEVER ? 0 : result->finish),
                time_max(job->most_blocked, result->blocked),
                .can_miss = job->can_miss || result->missed};
        }
    } while (next_combination(trial, ranges->step));
    sim_free(sim);
}

/* Few short tasks with too much work, so that jobs queue, tie and arrive together. */
static Scenario *overloaded(uint64_t *seed)
{
    static const char *const bodies[] = {"1",
                                         "2",
                                         "L(A) 2 U(A)",
                                         "1 L(A) 1 U(A)",
                                         "L(B) 1 L(A) 1 U(A) U(B)",
                                         "L(A) 1 L(B) 1 U(B) U(A) 1",
                                         "1 sleep(1) 1"};
    Text yaml = {0};
    text_add(&yaml, "scheduler: %s\nhorizon: %d\ntasks:\n", random_below(seed, 3) ? "fixed" : "edf",
             8 + random_below(seed, 8));
    for (int i = 2 + random_below(seed, 2); i > 0; i--)
        text_add(&yaml,
                 "- {name: T%d, priority: %d, offset: %d, period: %d, deadline: %d, body: %s}\n", i,
                 random_below(seed, 3), random_below(seed, 4), 2 + random_below(seed, 6),
                 5 + random_below(seed, 4), bodies[random_below(seed, COUNT(bodies))]);
    Scenario *scenario = scenario_of(yaml.bytes);
    text_free(&yaml);
    return scenario;
}

/* Widens one value after another, for as long as all combinations can still be tried. */
static void add_ranges(Scenario *scenario, const Ranges *ranges, Trial *trial, uint64_t *seed)
{
    for (int tries = 0; tries < 12; tries++) {
        Task *task = &scenario->tasks[random_below(seed, scenario->task_count)];
        Op *op = &task->body[random_below(seed, body_length(task->body))];
        bool of_release = random_below(seed, 2);
        Time *width = of_release ? &task->jitter : &op->slack;
        Time before = *width;
        if (of_release && scenario->starts_as_created)
            continue;
        *width = time_min((1 + random_below(seed, 4)) * TIME_UNIT,
                          of_release ? task->deadline - TIME_UNIT
                                     : time_max(op->duration - (is_loop(task) ? TIME_UNIT : 0), 0));
        list_variables(trial, ranges);
        *width = trial->combinations > MOST_COMBINATIONS ? before : *width;
    }
    assert_true(scenario_derive(scenario));
    list_variables(trial, ranges);
}

static Scenario *drawn_scenario(uint64_t *seed)
{
    int kind = random_below(seed, 7);
    unsigned unwanted = PROTOCOLS[random_below(seed, PROTOCOL_COUNT)]->refuses;
    if (kind > 4)
        return thread_scenario(*seed, unwanted);
    if (kind > 2)
        return contended_scenario(*seed, unwanted);
    return kind ? random_scenario(*seed % 1000003, kind == 1 ? ANY_SCENARIO : BEYOND_THE_LECTURE)
                : overloaded(seed);
}

static Scenario *small_scenario(uint64_t *seed)
{
    Scenario *scenario = drawn_scenario(seed);
    scenario_drop_ranges(scenario);
    for (int i = 0; i < scenario->task_count; i++)
        task_drop_actuals(&scenario->tasks[i]);
    if (scenario->horizon != TIME_NEVER) {
        scenario->horizon = time_min(scenario->horizon, 40 * TIME_UNIT);
        scenario->horizon_written = true;
    }
    return scenario;
}

static void insist(bool holds, const char *what, const Ranges *ranges, int job)
{
    if (!holds)
        fail_in(ranges->setup.scenario, "%s of job %d under %s, step %s", what, job,
                ranges->setup.protocol->name, time_text(ranges->step).text);
}

/* One late release then delays the next, which can count as one change or as two. */
static bool can_drag_a_release(const Scenario *scenario)
{
    bool can = false;
    for (const Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count; task++)
        can |= task->period && task->jitter > task->period;
    return can;
}

/* The witness goes through a file, as it does for a user. */
static void check_witness(Trial *trial, JobId job, Extreme extreme)
{
    const Verification *verification = trial->verification;
    const Ranges *ranges = &verification->ranges;
    Goal goal = goal_for(verification, job, extreme);
    int number = (int)(extremes_of(verification, job) - verification->jobs);
    size_t changes = 0;
    Scenario *witness = find_extreme_run(goal, &changes);
    insist(witness, "no witness", ranges, number);
    scenario_drop_ranges(must(witness));
    char *text = must(scenario_text(witness));
    Scenario *read = scenario_of(text);
    assert_false(has_ranges(read));
    Sim *sim = must(sim_start((Setup){read, ranges->setup.protocol}));
    observe_run(trial, sim);
    const JobResult *result = &trial->results[number];
    insist(extreme == EXTREME_STUCK
               ? sim_is_stuck(sim)
               : goal.value == (extreme == EXTREME_BLOCKING ? result->blocked : result->finish),
           "a wrong witness", ranges, number);
    insist(extreme != EXTREME_LATEST || can_drag_a_release(ranges->setup.scenario) ||
               (int)changes == trial->fewest_for_latest[number],
           "needless changes", ranges, number);
    sim_free(sim);
    scenario_free(read);
    free(text);
    scenario_free(witness);
}

static void check_verdict(const Trial *trial)
{
    const Verification *verification = trial->verification;
    const Ranges *ranges = &verification->ranges;
    bool can_miss = false;
    for (int i = 0; i < job_total(verification); i++)
        can_miss |= trial->jobs[i].can_miss;
    bool fails = can_miss || trial->can_deadlock || trial->can_livelock || trial->can_hang;
    insist(verification->can_miss == can_miss && can_fail(verification) == fails, "the verdict",
           ranges, 0);
    insist(passes_check(verification) == (!fails && ranges->step == TIME_UNIT), "the proof", ranges,
           0);
}

/* No other job of the task is blocked for longer, or responds sooner. */
static void check_most_extreme_jobs(const Trial *trial, int task)
{
    const Verification *verification = trial->verification;
    const Task *of = &verification->ranges.setup.scenario->tasks[task];
    const Extremes *jobs = &trial->jobs[verification->first[task]];
    int64_t blocked = most_extreme_job(verification, task, EXTREME_BLOCKING).instance - 1;
    int64_t soonest = most_extreme_job(verification, task, EXTREME_EARLIEST).instance - 1;
    int64_t latest = most_extreme_job(verification, task, EXTREME_LATEST).instance - 1;
    for (int64_t i = 0; i < verified_job_count(verification, task); i++) {
        assert_true(jobs[i].most_blocked <= jobs[blocked].most_blocked);
        if (is_loop(of))
            continue;
        assert_true(jobs[i].earliest - i * of->period >=
                    jobs[soonest].earliest - soonest * of->period);
        assert_true(jobs[i].can_miss <= jobs[latest].can_miss);
        if (jobs[i].latest != TIME_NEVER && jobs[latest].latest != TIME_NEVER)
            assert_true(jobs[i].latest - i * of->period <=
                        jobs[latest].latest - latest * of->period);
    }
}

static void compare_with_trial(Trial *trial, const Ranges *ranges, uint64_t *seed)
{
    Verification *verification = must(verify(*ranges));
    trial->verification = verification;
    assert_true(is_complete(verification) && job_total(verification) <= MOST_JOBS);
    try_every_combination(trial, ranges);
    insist(verification->can_deadlock == trial->can_deadlock, "the deadlock", ranges, 0);
    insist(verification->can_livelock == trial->can_livelock, "the livelock", ranges, 0);
    for (int i = 0; i < job_total(verification); i++) {
        const Extremes *found = &verification->jobs[i];
        insist(found->earliest == trial->jobs[i].earliest, "the earliest finish", ranges, i);
        insist(found->latest == trial->jobs[i].latest, "the latest finish", ranges, i);
        insist(found->latest_known == trial->jobs[i].latest_known, "the latest real finish", ranges,
               i);
        insist(found->most_blocked == trial->jobs[i].most_blocked, "the blocking", ranges, i);
        insist(found->can_miss == trial->jobs[i].can_miss, "the miss", ranges, i);
    }
    check_verdict(trial);
    int task = random_below(seed, ranges->setup.scenario->task_count);
    check_most_extreme_jobs(trial, task);
    int jobs = (int)verified_job_count(verification, task);
    Extreme last = trial->can_deadlock || trial->can_livelock ? EXTREME_STUCK : EXTREME_BLOCKING;
    for (Extreme extreme = 0; jobs && extreme <= last; extreme++)
        check_witness(trial, (JobId){task, 1 + random_below(seed, jobs)}, extreme);
    verification_free(verification);
}

static void it_agrees_with_trying_every_combination(void **state)
{
    (void)state;
    for (uint64_t number = 0; number < sample_size(SCENARIOS); number++) {
        uint64_t seed = number;
        Trial *trial = must(calloc(1, sizeof *trial));
        Scenario *scenario = small_scenario(&seed);
        Ranges ranges = {{scenario, NULL}, TIME_UNIT, random_below(&seed, 4) == 0};
        ranges.step += random_below(&seed, 6) ? 0 : TIME_UNIT * 3 / 4;
        do
            ranges.setup.protocol = PROTOCOLS[random_below(&seed, PROTOCOL_COUNT)];
        while (!scenario_allows(scenario, ranges.setup.protocol) && random_below(&seed, 50));
        list_variables(trial, &ranges);
        ranges.shorter &= trial->combinations <= 4 * MOST_COMBINATIONS;
        add_ranges(scenario, &ranges, trial, &seed);
        if (scenario_allows(scenario, ranges.setup.protocol))
            compare_with_trial(trial, &ranges, &seed);
        scenario_free(scenario);
        free(trial);
    }
}

static bool stop_at_once(void *context, double done)
{
    (void)context;
    return done < 0;
}

static void a_search_that_stops_early_proves_nothing(void **state)
{
    (void)state;
    Scenario *scenario =
        scenario_of("tasks: [{name: A, period: 100, jitter: 20, body: 1..20},"
                    "{name: B, period: 700, jitter: 50, body: 10 L(R) 1..90 U(R)}]");
    Ranges ranges = ranges_of((Setup){scenario, scenario->protocol}, false);
    Verification *whole = must(verify(ranges));
    Verification *small = must(verify_within(ranges, 2000, INT64_MAX));
    Verification *brief = must(verify_within(ranges, 1 << 20, 100));
    progress_listen(stop_at_once, NULL);
    Verification *stopped = must(verify(ranges));
    progress_listen(NULL, NULL);
    assert_true(passes_check(whole));
    assert_int_equal(small->explored.extent, EXPLORED_TO_MEMORY_LIMIT);
    assert_int_equal(brief->explored.extent, EXPLORED_TO_WORK_LIMIT);
    assert_int_equal(stopped->explored.extent, EXPLORED_UNTIL_STOPPED);
    ranges.step = 7 * TIME_UNIT;
    Verification *all[] = {small, brief, stopped, must(verify(ranges))};
    for (size_t i = 0; i < COUNT(all); i++) {
        assert_false(passes_check(all[i]) || can_fail(all[i]));
        verification_free(all[i]);
    }
    verification_free(whole);
    scenario_free(scenario);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_recorded_answers_are_reproduced),
        cmocka_unit_test(it_agrees_with_trying_every_combination),
        cmocka_unit_test(a_search_that_stops_early_proves_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
