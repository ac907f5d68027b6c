/* What must hold in every run, on seeded random scenarios. */
#include "engine/sim/history.h"
#include "tests/support/random.h"

#include <stdlib.h>
#include <string.h>

enum {
    SEEDS = 1500
};

typedef struct {
    Sim *sim;
    bool stacked, blocks_once, inherits;
    Time executed[MOST_TASKS];
    int holder[MOST_RESOURCES];   /* task + 1 */
    int64_t sections[MOST_TASKS]; /* numbers each task's outermost section */
    int64_t blocked_by[MOST_TASKS];
    int64_t section_count;
} Checker;

static bool is_one_of(const Sim *sim, const char *names)
{
    char name[20];
    snprintf(name, sizeof name, " %s ", sim->protocol->name);
    return strstr(names, name) != NULL;
}

static void watch_event(void *context, const Event *event)
{
    Checker *checker = context;
    if (event->kind == EVENT_LOCK) {
        assert_int_equal(checker->holder[event->resource], 0);
        checker->holder[event->resource] = event->job.task + 1;
        if (checker->sim->jobs[event->job.task].holds == 1)
            checker->sections[event->job.task] = ++checker->section_count;
    } else if (event->kind == EVENT_UNLOCK) {
        assert_int_equal(checker->holder[event->resource], event->job.task + 1);
        checker->holder[event->resource] = 0;
    }
    if (event->kind == EVENT_WAKE && is_one_of(checker->sim, " pcp "))
        for (const Hold *hold = NULL;
             (hold = earlier_hold(checker->sim, &checker->sim->jobs[event->other.task], hold));)
            assert_true(checker->sim->locks[hold->resource].ceiling >
                        checker->sim->jobs[event->job.task].current);
    assert_false(checker->stacked && event->kind == EVENT_DENY);
    assert_false(checker->blocks_once && event->kind == EVENT_DEADLOCK);
}

/* Inheritance by its definition: the highest among a job and all whose chain reaches it. */
static Priority owed_by_definition(const Sim *sim, const Job *job)
{
    Priority owed = job->assigned;
    for (int i = 0; i < sim->pending_count; i++) {
        const Job *link = pending_job(sim, i);
        for (int hops = 0; link && link != job && hops < MOST_TASKS; hops++)
            link = blocker_of(sim, link);
        if (link == job && pending_job(sim, i)->assigned < owed)
            owed = pending_job(sim, i)->assigned;
    }
    return owed;
}

static void watch_time(void *context, const Sim *sim, Time to)
{
    Checker *checker = context;
    const Job *runner = running_job(sim);
    if (runner && !sim_spins(sim))
        checker->executed[runner->index] += to - sim->now;
    if (checker->stacked)
        assert_ptr_equal(runner, sim_stack_top(sim));
    for (int i = 0; i < sim->pending_count; i++) {
        const Job *job = pending_job(sim, i);
        assert_true(runner || job->blocker != NOBODY);
        assert_int_equal(sim_inversion(sim, job) != BLOCKING_NONE,
                         runner && runner->assigned > job->assigned);
        if (checker->inherits)
            assert_int_equal(job->current, owed_by_definition(sim, job));
        if (runner && job->state != JOB_BLOCKED && !sim->protocol->holds_back &&
            !sim->protocol->ready_queue)
            assert_true(runner->current <= job->current);
        if (runner && checker->blocks_once && sim->scenario->scheduler != SCHEDULER_EDF &&
            runner->assigned > job->assigned) {
            int64_t *section = &checker->blocked_by[job->index];
            assert_true(runner->holds);
            assert_true(*section == 0 || *section == checker->sections[runner->index]);
            *section = checker->sections[runner->index];
        }
    }
}

static void watch_result(void *context, const JobResult *result)
{
    Checker *checker = context;
    int task = result->job.task;
    for (const Op *op = checker->sim->scenario->tasks[task].body; op->kind != OP_END; op++)
        checker->executed[task] -= op->duration;
    assert_true(result->finish == TIME_NEVER
                    ? checker->executed[task] < (checker->sim->protocol->ready_queue != NULL)
                    : checker->executed[task] == 0);
    assert_int_equal(result->missed,
                     result->deadline < result->finish && result->deadline <= checker->sim->now);
    assert_false(checker->inherits && result->blocking[BLOCKING_UNCONTROLLED]);
    assert_false(checker->blocks_once && result->blocking[BLOCKING_TRANSITIVE]);
    checker->executed[task] = checker->blocked_by[task] = 0;
}

static void runs_keep_the_invariants(void **state)
{
    (void)state;
    int deadlocks = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        Scenario *scenario = random_scenario(seed, ANY_SCENARIO);
        for (int i = 0; i < PROTOCOL_COUNT; i++) {
            if (!scenario_allows(scenario, PROTOCOLS[i]))
                continue;
            Sim *sim = must(sim_new(scenario, PROTOCOLS[i], scenario->horizon));
            Checker checker = {.sim = sim,
                               .stacked = is_one_of(sim, " npcs srp icpp "),
                               .blocks_once = is_one_of(sim, " npcs pcp srp icpp "),
                               .inherits = is_one_of(sim, " pip pcp ")};
            sim->observer = (Observer){&checker, watch_event, watch_time, watch_result};
            run_checked(sim);
            deadlocks += sim->outcome == OUTCOME_DEADLOCK;
            sim_free(sim);
        }
        if (scenario->scheduler != SCHEDULER_EDF)
            assert_int_equal(first_difference((Setup){scenario, protocol_find("srp")},
                                              (Setup){scenario, protocol_find("icpp")}, INT64_MAX)
                                 .kind,
                             DIFFERENCE_NONE);
        scenario_free(scenario);
    }
    assert_true(deadlocks > 0);
}

static void check_priorities(void *context, const Sim *sim, Time to)
{
    (void)context;
    (void)to;
    for (int i = 0; i < sim->pending_count; i++) {
        const Job *job = pending_job(sim, i);
        if (is_one_of(sim, " pip pcp ") && !(sim->scenario->features & FEATURE_OWN_PROTOCOL))
            assert_int_equal(job->current, owed_by_definition(sim, job));
        assert_false(is_one_of(sim, " npcs srp ") && job->state == JOB_BLOCKED);
        assert_false(job->state == JOB_SLEEPING && sim_inversion(sim, job) != BLOCKING_NONE);
    }
}

/* Every sentence can be made, and has no blank left in it. */
static void check_words(void *context, const Event *event)
{
    Text sentence = {0};
    explain_event(&sentence, context, event);
    assert_true(sentence.length > 0);
    assert_null(strchr(sentence.bytes, '{'));
    assert_true(!strstr(sentence.bytes, "no job") || strstr(sentence.bytes, "no job may"));
    text_free(&sentence);
}

static void runs_beyond_the_lecture_keep_the_invariants(void **state)
{
    (void)state;
    unsigned features = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        Scenario *scenario =
            seed % 3 ? random_scenario(seed, BEYOND_THE_LECTURE)
                     : contended_scenario(seed, PROTOCOLS[seed / 3 % PROTOCOL_COUNT]->refuses);
        features |= scenario->features;
        for (int i = 0; i < PROTOCOL_COUNT; i++) {
            if (!scenario_allows(scenario, PROTOCOLS[i]))
                continue;
            Sim *sim = must(sim_start((Setup){scenario, PROTOCOLS[i]}));
            sim->observer = (Observer){sim, check_words, check_priorities, NULL};
            run_checked(sim);
            sim_free(sim);
        }
        scenario_free(scenario);
    }
    assert_int_equal(features, 2 * FEATURE_ACTUAL - 1);
}

/* Leaves the run at a random step, wanders off both ways, and comes back. */
static void check_return(History *history, uint64_t *seed, int steps)
{
    Sim *sim = history_sim(history);
    history_seek_step(history, random_below(seed, steps));
    void *before = must(malloc(sim->size));
    sim_save(sim, before);
    int64_t step = sim->steps;
    history_seek_time(history, random_below(seed, steps) * TIME_UNIT / 2, INT64_MAX);
    history_seek_step(history, random_below(seed, steps));
    history_seek_step(history, step);
    const Sim *saved = before;
    assert_int_equal(sim->now, saved->now);
    assert_int_equal(sim->phase, saved->phase);
    assert_int_equal(sim->running, saved->running);
    assert_memory_equal(sim->jobs, saved + 1, (size_t)sim->scenario->task_count * sizeof(Job));
    free(before);
}

/* Wherever it has been, it must stand where a fresh run stands after the same time. */
static void check_seeking_time(History *history, Time time)
{
    const Sim *sim = history_sim(history);
    Sim *fresh = must(sim_new(sim->scenario, sim->protocol, sim->horizon));
    sim_run_by(fresh, INT64_MAX, time);
    while (!history_seek_time(history, time, 7))
        continue;
    assert_int_equal(sim->now, fresh->now);
    assert_int_equal(sim->steps, fresh->steps);
    for (int i = 0; i < sim->scenario->task_count; i++) {
        assert_int_equal(sim->jobs[i].remaining, fresh->jobs[i].remaining);
        assert_int_equal(sim->stats[i].blocked, fresh->stats[i].blocked);
    }
    sim_free(fresh);
}

static void stepping_back_and_forward_restores_the_state(void **state)
{
    (void)state;
    for (uint64_t i = 0; i < SEEDS / 10; i++) {
        uint64_t seed = i;
        const Protocol *protocol = PROTOCOLS[i % PROTOCOL_COUNT];
        Scenario *scenario = i % 5 ? random_scenario(seed, ANY_SCENARIO)
                                   : contended_scenario(seed, protocol->refuses);
        /* One run is long enough that the checkpoints are thinned. */
        bool is_long = i == 0;
        if (is_long) {
            scenario_free(scenario);
            scenario = scenario_of("horizon: 9000000\ntasks: [{name: T, period: 2, body: 1}]");
        }
        History *history = must(history_new(
            scenario, scenario_allows(scenario, protocol) ? protocol : scenario->protocol));
        history_seek_step(history, INT64_MAX);
        int steps = (int)history_sim(history)->steps;
        for (int visit = 0; visit < 10; visit++) {
            check_return(history, &seed, steps);
            check_seeking_time(history, random_below(&seed, is_long ? 9000 : 300) * TIME_UNIT / 2);
        }
        history_free(history);
        scenario_free(scenario);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(runs_keep_the_invariants),
        cmocka_unit_test(runs_beyond_the_lecture_keep_the_invariants),
        cmocka_unit_test(stepping_back_and_forward_restores_the_state)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
