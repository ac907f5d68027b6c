/* The engine against the plain reference, under every protocol and with every feature. */
#include "engine/search/tally.h"
#include "tests/support/reference.h"

#include <string.h>

enum {
    FEWEST_RARITIES = 3,
    THREAD_SEEDS = 1500,
    CONTENDED_SEEDS = 800, /* for each protocol */
    OTHER_SEEDS = 120,
    SEEDS_FOR_PAIRS = 400,
};

#define BIT(number) (1U << (number))

/* Those whose time and order the rules fix. */
static const unsigned COMPARED_EVENTS =
    BIT(EVENT_RELEASE) | BIT(EVENT_LOCK) | BIT(EVENT_DENY) | BIT(EVENT_UNLOCK) | BIT(EVENT_FINISH) |
    BIT(EVENT_MISS) | BIT(EVENT_DEADLOCK) | BIT(EVENT_LIVELOCK) | BIT(EVENT_SLEEP) |
    BIT(EVENT_WAKE_UP) | BIT(EVENT_TIMEOUT) | BIT(EVENT_GIVE_UP) | BIT(EVENT_ABORT) |
    BIT(EVENT_TAKE) | BIT(EVENT_WAIT) | BIT(EVENT_SIGNAL) | BIT(EVENT_LOST_SIGNAL) |
    BIT(EVENT_DEPTH) | BIT(EVENT_NO_SLEEP);

typedef struct {
    Setup setup;
    Record found, expected;
    /* What the sample has had so far. */
    unsigned features, schedulers, events, inversions, outcomes;
    int rarities[RARITY_COUNT]; /* in how many runs */
    bool has_raised;
    int skipped_signals; /* under all protocols together */
} Comparison;

static Comparison comparison;

static JobRecord job_record(const Sim *sim, const Job *job)
{
    JobRecord seen = {.state = sim_job_state(sim, job),
                      .instance = (int)job_id(job).instance,
                      .step = job->op,
                      .current = job->current,
                      .inversion = sim_inversion(sim, job)};
    for (const Hold *hold = NULL; (hold = earlier_hold(sim, job, hold));)
        seen.units[hold->resource] = hold->units;
    for (int i = 0; i < sim->scenario->task_count; i++)
        seen.blockers |= (unsigned)is_blocked_by(sim, job, job_at(sim, i)) << i;
    return seen;
}

static void note_time(void *context, const Sim *sim, Time to)
{
    Record *record = context;
    TickRecord tick = {.ceiling = sim_ceiling(sim), .stack_top = job_id(sim_stack_top(sim)).task};
    const Job *ready[CROWD];
    for (int i = 0; i < sim->scenario->semaphore_count; i++)
        tick.counts[i] = sim->locks[sim->scenario->resource_count + i].free;
    for (int i = 0; i < sim->pending_count; i++)
        tick.jobs[sim->pending[i]] = job_record(sim, pending_job(sim, i));
    for (int i = sim_ready_queue(sim, ready, CROWD); i-- > 0;)
        tick.jobs[ready[i]->index].place = i;
    for (Time time = sim->now; time < to; time += TIME_UNIT)
        record->ticks[time / TIME_UNIT] = tick;
}

static void note_result(void *context, const JobResult *result)
{
    JobResult *kept = &((Record *)context)->results[result->job.task][result->job.instance - 1];
    assert_int_equal(kept->job.instance, 0);
    *kept = *result;
}

static void note_event(void *context, const Event *event)
{
    comparison.has_raised |= event->kind == EVENT_PRIORITY &&
                             !(comparison.setup.scenario->features & FEATURE_OWN_PROTOCOL);
    if (COMPARED_EVENTS & BIT(event->kind))
        record_add(context, (Happening){event->time, event->kind, event->job, event->resource});
}

static void record_engine(Time horizon, bool with_events)
{
    Record *record = &comparison.found;
    Sim *sim = must(sim_new(comparison.setup.scenario, comparison.setup.protocol, horizon));
    record_clear(record);
    sim->observer = (Observer){record, NULL, NULL, note_result};
    if (with_events) {
        sim->observer = (Observer){record, note_event, note_time, note_result};
        run_checked(sim);
    } else {
        sim_run(sim, INT64_MAX);
    }
    for (int task = 0; task < sim->scenario->task_count; task++)
        for (int i = 0; is_loop(&sim->tasks[task]) && i < named_count(sim->scenario); i++) {
            record->loops[task].ran = sim->loops[task].ran;
            record->loops[task].longest_waits[i] = longest_wait(sim, &sim->jobs[task], i);
        }
    record->end = sim->now;
    record->outcome = sim->outcome;
    record->stuck_at = sim_is_stuck(sim) ? sim->stuck_at : TIME_NEVER;
    sim_free(sim);
}

static void insist(int64_t found, int64_t expected, const char *what, int task, Time time)
{
    const Scenario *scenario = comparison.setup.scenario;
    if (found != expected)
        fail_in(scenario, "under %s at %s, %s: %s is %lld, and by the rules %lld",
                comparison.setup.protocol->name, time_text(time).text,
                task == NOBODY ? "the run" : scenario->tasks[task].name, what, (long long)found,
                (long long)expected);
}

#define SAME(field, task, time) insist(found->field, expected->field, #field, task, time)

static void compare_happenings(const Record *of_engine, const Record *of_rules)
{
    for (int i = 0; i < of_engine->happening_count && i < of_rules->happening_count; i++) {
        const Happening *found = &of_engine->happenings[i];
        const Happening *expected = &of_rules->happenings[i];
        Time time = time_min(found->time, expected->time);
        SAME(time, expected->job.task, time);
        SAME(kind, expected->job.task, time);
        SAME(job.task, expected->job.task, time);
        SAME(job.instance, expected->job.task, time);
        SAME(resource, expected->job.task, time);
    }
    insist(of_engine->happening_count, of_rules->happening_count, "the number of events", NOBODY,
           of_rules->end);
}

static void compare_job(const JobRecord *found, const JobRecord *expected, int task, Time time)
{
    SAME(state, task, time);
    SAME(instance, task, time);
    SAME(step, task, time);
    SAME(place, task, time);
    SAME(current, task, time);
    SAME(blockers, task, time);
    SAME(inversion, task, time);
    for (int i = 0; i < MOST_RESOURCES; i++)
        SAME(units[i], task, time);
}

static void compare_ticks(const Record *found, const Record *expected)
{
    for (int i = 0; i < time_min(found->end, expected->end) / TIME_UNIT; i++) {
        for (int task = 0; task < comparison.setup.scenario->task_count; task++)
            compare_job(&found->ticks[i].jobs[task], &expected->ticks[i].jobs[task], task,
                        i * TIME_UNIT);
        SAME(ticks[i].ceiling, NOBODY, i * TIME_UNIT);
        for (int k = 0; k < MOST_SEMAPHORES; k++)
            SAME(ticks[i].counts[k], NOBODY, i * TIME_UNIT);
        if (comparison.setup.protocol->holds_back)
            SAME(ticks[i].stack_top, NOBODY, i * TIME_UNIT);
    }
}

static void compare_result(const JobResult *found, const JobResult *expected, int task)
{
    SAME(job.instance, task, expected->release);
    SAME(release, task, expected->release);
    SAME(deadline, task, expected->release);
    SAME(finish, task, expected->release);
    SAME(missed, task, expected->release);
    SAME(aborted, task, expected->release);
    SAME(blocked, task, expected->release);
    SAME(spun, task, expected->release);
    for (int kind = 0; kind < BLOCKING_KIND_COUNT; kind++)
        SAME(blocking[kind], task, expected->release);
}

static void compare_ends(const Record *found, const Record *expected)
{
    SAME(end, NOBODY, expected->end);
    SAME(outcome, NOBODY, expected->end);
    SAME(stuck_at, NOBODY, expected->end);
    for (int task = 0; task < comparison.setup.scenario->task_count; task++) {
        for (int i = 0; i < MOST_INSTANCES; i++)
            compare_result(&found->results[task][i], &expected->results[task][i], task);
        SAME(loops[task].ran, task, expected->end);
        for (int i = 0; i < MOST_RESOURCES + MOST_SEMAPHORES; i++)
            SAME(loops[task].longest_waits[i], task, expected->end);
    }
}

static void note_coverage(const Scenario *scenario, const Record *record)
{
    comparison.features |= scenario->features;
    comparison.schedulers |= BIT(scenario->scheduler);
    comparison.outcomes |= BIT(record->outcome);
    for (int i = 0; i < record->happening_count; i++)
        comparison.events |= BIT(record->happenings[i].kind);
    for (int i = 0; i < RARITY_COUNT; i++)
        comparison.rarities[i] += record->met[i];
    comparison.skipped_signals += record->met[RARITY_SKIPPED_SIGNAL];
    for (int i = 0; i < record->end / TIME_UNIT; i++)
        for (int task = 0; task < scenario->task_count; task++)
            if (record->ticks[i].jobs[task].instance)
                comparison.inversions |= BIT(record->ticks[i].jobs[task].inversion);
}

static void compare(const Scenario *scenario, const Protocol *protocol)
{
    Time horizon = time_min(scenario->horizon, MOST_TICKS * TIME_UNIT);
    comparison.setup = (Setup){scenario, protocol};
    reference_run(scenario, protocol->name, horizon, &comparison.expected);
    record_engine(horizon, true);
    compare_happenings(&comparison.found, &comparison.expected);
    compare_ticks(&comparison.found, &comparison.expected);
    compare_ends(&comparison.found, &comparison.expected);
    /* A run that nobody watches takes short cuts. */
    record_engine(horizon, false);
    compare_ends(&comparison.found, &comparison.expected);
    note_coverage(scenario, &comparison.expected);
}

/* The rare things that can happen under it. */
static unsigned possible_rarities(const Protocol *protocol)
{
    unsigned rarities = BIT(RARITY_TIE) | BIT(RARITY_QUEUED_JOB) | BIT(RARITY_DELAYED_RELEASE) |
                        BIT(RARITY_SKIPPED_DURATION) | BIT(RARITY_FINISH_AT_DEADLINE) |
                        BIT(RARITY_ABORTED_HOLDER) | BIT(RARITY_CROSSED_UNLOCK);
    if (!is_among(protocol->name, " spin srp freertos threadx "))
        rarities |= BIT(RARITY_KEPT_PROCESSOR);
    if (is_among(protocol->name, " spin npcs srp "))
        return rarities;
    if (!is_among(protocol->name, " threadx zephyr-2025 zephyr-2026 "))
        rarities |= BIT(RARITY_TURN) | BIT(RARITY_STOLEN_SIGNAL);
    rarities |=
        BIT(RARITY_FAILED_TRYLOCK) | BIT(RARITY_ABORTED_WAITER) | BIT(RARITY_ABORTED_SLEEPER);
    if (protocol->raises_priorities)
        rarities |= BIT(RARITY_RAISED_SLEEPER);
    if (!is_among(protocol->name, " threadx zephyr-2025 zephyr-2026 "))
        rarities |= BIT(RARITY_GRANT_AFTER_LIMIT) | BIT(RARITY_ABORTED_WOKEN_WAITER);
    if (is_among(protocol->name, " pcp freertos "))
        rarities |= BIT(RARITY_DENIED_AGAIN_WITH_LIMIT);
    if (!is_among(protocol->name, " pcp icpp "))
        rarities |= BIT(RARITY_CYCLE_WITH_LIMIT) | BIT(RARITY_ABORTED_IN_DEADLOCK);
    if (is_among(protocol->name, " none icpp "))
        rarities |= BIT(RARITY_SEVERAL_BLOCKERS);
    if (is_among(protocol->name, " none pip icpp "))
        rarities |= BIT(RARITY_MIXED_PROTOCOLS);
    return rarities;
}

/* Random scenarios have this too seldom: the cycle is there before the last hope of a signal goes.
 */
static void a_cycle_becomes_a_deadlock_when_the_last_signal_has_gone(void **state)
{
    (void)state;
    Scenario *scenario = scenario_of(
        "horizon: 20\nsemaphores: [{name: S, initial: 1}, {name: T, initial: 1}]\njobs:\n"
        "- {name: Thief, release: 6, body: signal(S) wait(S) 1}\n"
        "- {name: A, release: 1, body: wait(S) 1 wait(T) 1 signal(T) signal(S)}\n"
        "- {name: B, body: wait(T) 2 wait(S) 1 signal(S) signal(T)}");
    compare(scenario, protocol_find("none"));
    compare(scenario, protocol_find("freertos"));
    scenario_free(scenario);
    scenario = scenario_of(
        "horizon: 20\nresources: [{name: M}]\nsemaphores: [{name: S, initial: 1}]\njobs:\n"
        "- {name: A, release: 1, body: L(M) 1 wait(S) 1 signal(S) U(M)}\n"
        "- {name: B, body: wait(S) 2 L(M) 1 U(M) signal(S)}\n"
        "- {name: Helper, body: 2 trylock(M) signal(S) U(M) 1}");
    compare(scenario, protocol_find("none"));
    assert_true(comparison.expected.met[RARITY_LATE_DEADLOCK]);
    assert_int_equal(comparison.found.stuck_at, 5 * TIME_UNIT);
    scenario_free(scenario);
}

/* What the transcripts show of these runs was only read. This is the check of the runs themselves.
 */
static void the_scenarios_of_the_transcripts_agree(void **state)
{
    (void)state;
    static const char *const names[] = {"chain", "dm",      "edf",   "hang",
                                        "lab",   "signals", "tasks", "waits"};
    for (size_t i = 0; i < COUNT(names); i++) {
        assert_int_equal(shell(&output, "cat transcripts/scenarios/%s.yaml", names[i]), 0);
        Scenario *scenario = scenario_of(output.bytes);
        for (int k = 0; k < PROTOCOL_COUNT; k++)
            if (scenario_allows(scenario, PROTOCOLS[k]))
                compare(scenario, PROTOCOLS[k]);
        scenario_free(scenario);
    }
    text_free(&output);
}

static void both_agree_under(void **state)
{
    static const Flavour flavours[] = {ANY_SCENARIO, BEYOND_THE_LECTURE};
    const Protocol *protocol = *state;
    uint64_t first = (uint64_t)protocol_index(protocol) << 32;
    comparison.features = comparison.schedulers = 0;
    memset(comparison.rarities, 0, sizeof comparison.rarities);
    comparison.has_raised = false;
    for (uint64_t i = 0; i < sample_size(CONTENDED_SEEDS); i++) {
        Scenario *scenario = contended_scenario(first + i, protocol->refuses);
        compare(scenario, protocol);
        scenario_free(scenario);
    }
    for (uint64_t i = 0; i < OTHER_SEEDS; i++) {
        Scenario *scenario = random_scenario(first + i, i % 32 ? flavours[i / 2 % 2] : CROWDED);
        if (scenario_allows(scenario, protocol))
            compare(scenario, protocol);
        scenario_free(scenario);
    }
    for (uint64_t i = 0; i < sample_size(THREAD_SEEDS); i++) {
        Scenario *scenario = thread_scenario(first + i, protocol->refuses);
        compare(scenario, protocol);
        scenario_free(scenario);
    }
    unsigned refused = protocol->refuses;
    refused |= refused & FEATURE_SLEEP ? FEATURE_SLEEP_IN_SECTION : 0;
    refused |= refused & FEATURE_TICK ? FEATURE_SLICING : 0;
    refused |= refused & FEATURE_SEMAPHORE ? FEATURE_WAIT | FEATURE_INTERRUPT : 0;
    refused |= refused & FEATURE_WAIT ? FEATURE_WAIT_IN_SECTION : 0;
    assert_int_equal(comparison.features, (2 * FEATURE_START_CREATED - 1) & ~refused);
    assert_int_equal(comparison.schedulers, BIT(SCHEDULER_EDF + !(refused & FEATURE_EDF)) - 1);
    for (int i = 0; i < RARITY_COUNT; i++)
        if (possible_rarities(protocol) & BIT(i) && comparison.rarities[i] < FEWEST_RARITIES)
            fail_msg("rarity %d is in only %d runs", i, comparison.rarities[i]);
    assert_int_equal(comparison.has_raised, protocol->raises_priorities);
}

static void the_samples_had_every_event_inversion_and_outcome(void **state)
{
    (void)state;
    assert_int_equal(comparison.events, COMPARED_EVENTS);
    assert_int_equal(comparison.inversions, BIT(BLOCKING_NONE + 1) - 1);
    assert_true(comparison.skipped_signals >= FEWEST_RARITIES);
    assert_int_equal(comparison.outcomes, BIT(OUTCOME_LIVELOCK + 1) - 1);
}

/* The job on the processor during that tick. */
static JobId runner_in(const Record *record, int tick, bool *spins)
{
    const JobRecord *jobs = record->ticks[tick].jobs;
    for (int i = 0; i < CROWD; i++)
        if ((*spins = jobs[i].state == JOB_SPINNING) || jobs[i].state == JOB_RUNNING)
            return (JobId){i, jobs[i].instance};
    return (JobId){NOBODY, 0};
}

static Totals totals_of(const JobResult *results)
{
    Totals totals = {0};
    for (const JobResult *result = results; result < results + MOST_INSTANCES; result++) {
        totals.missed += result->missed;
        totals.aborted += result->aborted;
        totals.blocked = time_max(totals.blocked, result->blocked);
        totals.spun = time_max(totals.spun, result->spun);
        if (result->finish != TIME_NEVER)
            totals.response = time_max(totals.response, result->finish - result->release);
    }
    return totals;
}

static int64_t switches_in(const Record *record)
{
    int64_t switches = 0;
    JobId last = {NOBODY, 0};
    for (int tick = 0; tick < record->end / TIME_UNIT; tick++) {
        bool spins = false;
        JobId job = runner_in(record, tick, &spins);
        if (job.task == NOBODY)
            continue;
        switches += last.task != NOBODY && !same_job(job, last);
        last = job;
    }
    return switches;
}

static void compare_tally(Setup setup, const Record *record)
{
    Tally *tally = must(tally_new(sim_start(setup), true));
    int64_t jobs = 0;
    comparison.setup = setup;
    assert_true(tally_advance(tally, INT64_MAX));
    for (int task = 0; task < setup.scenario->task_count; task++) {
        Totals totals = totals_of(record->results[task]);
        assert_memory_equal(&tally->totals[task], &totals, sizeof totals);
        for (int i = 0; i < MOST_INSTANCES && record->results[task][i].job.instance; i++, jobs++)
            if (tally_lists_jobs(tally))
                compare_result(&tally->jobs[jobs], &record->results[task][i], task);
    }
    assert_int_equal(tally->job_count, jobs);
    assert_int_equal(tally->switches, switches_in(record));
    tally_free(tally);
}

static void compare_difference(Difference found, const Record *first, const Record *second)
{
    for (int tick = 0; tick < time_min(first->end, second->end) / TIME_UNIT; tick++) {
        bool spins[2] = {false};
        JobId jobs[2] = {runner_in(first, tick, &spins[0]), runner_in(second, tick, &spins[1])};
        if (same_job(jobs[0], jobs[1]) && spins[0] == spins[1])
            continue;
        assert_int_equal(found.kind, DIFFERENCE_FOUND);
        assert_int_equal(found.at, tick * TIME_UNIT);
        for (int i = 0; i < 2; i++)
            assert_true(same_job(found.running[i], jobs[i]) && found.spinning[i] == spins[i]);
        return;
    }
    assert_true(found.kind == DIFFERENCE_NONE || found.at >= time_min(first->end, second->end));
}

static void totals_and_differences_follow_from_the_ticks(void **state)
{
    (void)state;
    Record *records[] = {&comparison.found, &comparison.expected};
    for (uint64_t i = 0, seed = 0; i < SEEDS_FOR_PAIRS; i++) {
        const Protocol *pair[] = {PROTOCOLS[i % PROTOCOL_COUNT],
                                  PROTOCOLS[random_below(&seed, PROTOCOL_COUNT)]};
        Scenario *scenario = contended_scenario(i, pair[0]->refuses | pair[1]->refuses);
        scenario->horizon = time_min(scenario->horizon, MOST_TICKS * TIME_UNIT);
        for (int k = 0; k < 2; k++)
            reference_run(scenario, pair[k]->name, scenario->horizon, records[k]);
        compare_tally((Setup){scenario, pair[0]}, records[0]);
        compare_difference(
            first_difference((Setup){scenario, pair[0]}, (Setup){scenario, pair[1]}, INT64_MAX),
            records[0], records[1]);
        scenario_free(scenario);
    }
}

int main(void)
{
    struct CMUnitTest tests[PROTOCOL_COUNT + 4] = {
        [PROTOCOL_COUNT] = cmocka_unit_test(the_samples_had_every_event_inversion_and_outcome),
        cmocka_unit_test(a_cycle_becomes_a_deadlock_when_the_last_signal_has_gone),
        cmocka_unit_test(the_scenarios_of_the_transcripts_agree),
        cmocka_unit_test(totals_and_differences_follow_from_the_ticks)};
    test_each_protocol(tests, both_agree_under);
    return cmocka_run_group_tests(tests, NULL, NULL);
}
