/* Linux gives the same schedules, except in the cases that docs/kernels.md lists. */
#include "engine/write/writer.h"
#include "tests/conformance/linux.h"

#include <stdlib.h>
#include <string.h>

enum {
    SCENARIOS = 400,
    ATTEMPTS = 6,
    /* Real timers cannot tell limits apart that are closer than this many ticks. */
    LIMIT_GAP = 8,
};

typedef struct {
    const Sim *sim;
    Trace trace;
    Time until;
    Time last_cause; /* when a duration last ended, or a timer went off */
    Time last_limit;
    bool is_comparable;
    int chains, nestings, timeouts, signal_wakes, rounds, depths;
} Expected;

static void note_time(void *context, const Sim *sim, Time to)
{
    Expected *expected = context;
    const Job *runner = running_job(sim);
    memset(&expected->trace.ticks[sim->now / TICK], runner ? 'A' + runner->index : '.',
           (size_t)((to - sim->now) / TICK));
    expected->until = to;
    if (!runner)
        return;
    expected->last_cause = sim->now + runner->remaining == to ? to : -1;
    expected->nestings += runner->holds > 1;
    for (int i = 0; i < sim->pending_count; i++)
        expected->chains += sim_inversion(sim, pending_job(sim, i)) == BLOCKING_TRANSITIVE;
}

static bool has_ready_equal(const Sim *sim, const Job *job)
{
    for (int i = 0; i < sim->pending_count; i++)
        if (pending_job(sim, i) != job && pending_job(sim, i)->state == JOB_READY &&
            pending_job(sim, i)->current == job->current)
            return true;
    return false;
}

static bool has_raised_waiter(const Sim *sim, int semaphore)
{
    int waiters = 0;
    bool is_raised = false;
    for (const Job *job = sim->jobs; job < sim->jobs + sim->scenario->task_count; job++) {
        waiters += job->wanted == semaphore;
        is_raised |= job->wanted == semaphore && job->holds;
    }
    return waiters > 1 && is_raised && sim->protocol->raises_priorities;
}

static bool meets_known_difference(const Sim *sim, const Event *event)
{
    const Job *job = job_at(sim, event->job.task);
    if (event->kind == EVENT_TIMEOUT)
        return has_ready_equal(sim, job);
    if (event->kind == EVENT_DISPATCH)
        return event->clause == &EARLIER_WAKE_UP_WINS || event->clause == &AHEAD_IN_LINE;
    /* The C library aborts when the kernel reports a deadlock at a recursive mutex. */
    if (event->kind == EVENT_DEADLOCK)
        return sim->protocol->lends && (sim->scenario->features & FEATURE_RECURSION);
    if (event->kind == EVENT_SIGNAL)
        return has_raised_waiter(sim, event->resource);
    return event->kind == EVENT_DENY && protocol_of(sim, event->resource)->uses_ceilings;
}

static void note_event(void *context, const Event *event)
{
    Expected *expected = context;
    expected->signal_wakes += event->clause == &SIGNAL_WAKES_WAITERS;
    expected->depths += event->kind == EVENT_DEPTH;
    expected->rounds += event->clause == &LOOP_BEGINS_AGAIN;
    if ((event->kind == EVENT_RELEASE && !event->clause) || event->kind == EVENT_WAKE_UP ||
        event->kind == EVENT_TIMEOUT) {
        expected->is_comparable &= event->time != expected->last_cause;
        expected->last_cause = event->time;
    }
    if (event->kind == EVENT_TIMEOUT) {
        expected->is_comparable &=
            !expected->timeouts++ || event->time - expected->last_limit >= LIMIT_GAP * TICK;
        expected->last_limit = event->time;
    }
    expected->is_comparable &= !meets_known_difference(expected->sim, event);
}

static Expected expected_of(Setup setup, Outcome *outcome)
{
    Sim *sim = must(sim_start(setup));
    Expected expected = {.sim = sim, .last_cause = -1, .is_comparable = true};
    sim->observer = (Observer){&expected, note_event, note_time, NULL};
    run_checked(sim);
    *outcome = sim->outcome;
    sim_free(sim);
    return expected;
}

/*
 * A page fault can put a thread to sleep, and a lower one then runs out of turn. That does not
 * repeat, as a real disagreement would.
 */
static void assert_linux_gives(Setup setup, const Trace *expected, Time until)
{
    Trace trace;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        trace = linux_trace(setup, until);
        if (strcmp(trace.ticks, expected->ticks) == 0)
            return;
    }
    fail_msg("%s\nLinux    %s\nexpected %s", scenario_text(setup.scenario), trace.ticks,
             expected->ticks);
}

static void compare_with(const char *protocol, Flavour flavour)
{
    int compared = 0;
    int deadlocks = 0;
    int chains = 0;
    int nestings = 0;
    int timeouts = 0;
    unsigned features = 0;
    for (uint64_t seed = 0; compared < SCENARIOS; seed++) {
        Scenario *scenario = random_scenario(seed, flavour);
        Setup setup = {scenario, protocol_find(protocol)};
        Outcome outcome;
        Expected expected = expected_of(setup, &outcome);
        if (expected.is_comparable) {
            assert_linux_gives(setup, &expected.trace, expected.until);
            compared++;
            features |= scenario->features;
            deadlocks += outcome == OUTCOME_DEADLOCK;
            chains += expected.chains > 0;
            nestings += expected.nestings > 0;
            timeouts += expected.timeouts > 0;
        }
        scenario_free(scenario);
    }
    print_message("%s: %d scenarios agree; %d nest, %d have a chain, %d deadlock, %d time out\n",
                  protocol, compared, nestings, chains, deadlocks, timeouts);
    assert_true(nestings > 0);
    if (flavour == LIKE_POSIX)
        assert_int_equal(features, FEATURE_SLEEP | FEATURE_SLEEP_IN_SECTION | FEATURE_LIMIT |
                                       FEATURE_CROSSING | FEATURE_OWN_PROTOCOL);
    else
        assert_int_equal(deadlocks > 0 && chains > 0, !protocol_find(protocol)->uses_ceilings);
}

static void the_lecture_s_model_agrees(void **state)
{
    (void)state;
    compare_with("none", WITHOUT_TIES);
    compare_with("pip", WITHOUT_TIES);
    compare_with("icpp", WITHOUT_TIES);
}

static void crossed_sections_mixed_protocols_sleeps_and_limits_agree(void **state)
{
    (void)state;
    compare_with("none", LIKE_POSIX);
    compare_with("pip", LIKE_POSIX);
    compare_with("icpp", LIKE_POSIX);
}

/* Distinct priorities, times that seldom meet, and semaphores that have no maximum and no limit. */
static Scenario *posix_threads(uint64_t seed)
{
    Scenario *scenario = thread_scenario(seed, FEATURE_TICK | FEATURE_INTERRUPT |
                                                   FEATURE_NONPREEMPTIVE | FEATURE_START_CREATED |
                                                   FEATURE_ABORT | FEATURE_LIMIT | FEATURE_RANGE);
    for (int i = 0; i < scenario->task_count; i++) {
        Task *task = &scenario->tasks[i];
        *task = (Task){.name = task->name,
                       .id = i,
                       .body = task->body,
                       .level = i + 1,
                       .release = task->release + (scenario->task_count - i) * TICK,
                       .recurs = is_loop(task) ? RECURS_AT_END : RECURS_NEVER,
                       .deadline = TIME_NEVER};
        for (Op *op = task->body; op->kind != OP_END; op++) {
            op->duration += op->kind == OP_RUN ? random_below(&seed, 16) * TICK : 0;
            op->wait += is_sleep(op->kind) ? random_below(&seed, 16) * TICK : 0;
            op->wait = op->kind == OP_WAIT ? TIME_NEVER : op->wait;
        }
    }
    for (int i = scenario->resource_count; i < named_count(scenario); i++)
        scenario->resources[i].max = MAX_COUNT;
    assert_true(scenario_derive(scenario));
    return scenario;
}

static void semaphores_recursive_mutexes_and_loops_agree(void **state)
{
    (void)state;
    static const char *const protocols[] = {"none", "pip", "icpp"};
    for (size_t i = 0; i < COUNT(protocols); i++) {
        int compared = 0;
        int woken = 0;
        int looped = 0;
        int recursed = 0;
        for (uint64_t seed = 0; (uint64_t)compared < sample_size(SCENARIOS); seed++) {
            Scenario *scenario = posix_threads(seed);
            Setup setup = {scenario, protocol_find(protocols[i])};
            Outcome outcome;
            Expected expected = expected_of(setup, &outcome);
            if (expected.is_comparable && expected.until) {
                assert_linux_gives(setup, &expected.trace, expected.until);
                compared++;
                woken += expected.signal_wakes > 0;
                looped += expected.rounds > 0;
                recursed += expected.depths > 0;
            }
            scenario_free(scenario);
        }
        print_message("%s: %d scenarios agree; %d wake by a signal, %d loop, %d recurse\n",
                      protocols[i], compared, woken, looped, recursed);
        assert_true(woken >= 20 && looped >= 20 && recursed >= 20);
    }
}

/* Each letter is one unit of time. */
static Trace trace_of(const char *letters)
{
    Trace trace = {""};
    for (size_t i = 0; letters[i / (TIME_UNIT / TICK)]; i++)
        trace.ticks[i] = letters[i / (TIME_UNIT / TICK)];
    return trace;
}

static void the_smallest_known_differences_are_as_the_manual_says(void **state)
{
    (void)state;
    static const struct {
        const char *yaml, *model, *on_linux;
    } cases[] = {
        {"protocol: pip\njobs:\n- {name: A, release: 1, body: 'L(R, timeout=2) 1 U(R) 1'}\n- "
         "{name: B, body: L(R) 4 U(R) 1}",
         "BBBABB", "BBBBAAB"},
        {"protocol: icpp\njobs:\n- {name: A, release: 2, body: L(R) 1 U(R)}\n- {name: B, release: "
         "1, body: L(R) 1 U(R)}\n"
         "- {name: C, body: L(R) sleep(3) 1 U(R)}",
         "...CAB", "...CBA"},
        {"protocol: icpp\nresources: [{name: R, ceiling: 1}, {name: S, ceiling: 2}]\njobs:\n"
         "- {name: A, priority: 2, body: L(R) 1 sleep(1) 1 U(R) 1}\n- {name: B, priority: 3, body: "
         "L(S) 2 U(S)}",
         "ABABA", "ABAAB"},
        {"protocol: pip\nsemaphores: [{name: S}]\njobs:\n"
         "- {name: A, release: 1, body: L(R) 1 U(R)}\n- {name: B, body: wait(S) 1 signal(S)}\n"
         "- {name: C, body: L(R) wait(S) 1 U(R) signal(S)}\n- {name: D, body: 2 signal(S)}",
         "DDCAB", "DDBCA"},
        {"semaphores: [{name: S}]\njobs:\n- {name: A, body: signal(S) signal(S) 1}\n"
         "- {name: B, body: wait(S) 1 wait(S) 1}",
         "AB", "ABB"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        Scenario *scenario = scenario_of(cases[i].yaml);
        Setup setup = {scenario, scenario->protocol};
        Outcome outcome;
        Trace model = trace_of(cases[i].model);
        Trace on_linux = trace_of(cases[i].on_linux);
        assert_string_equal(expected_of(setup, &outcome).trace.ticks, model.ticks);
        assert_linux_gives(setup, &on_linux, (Time)strlen(on_linux.ticks) * TICK);
        scenario_free(scenario);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_lecture_s_model_agrees),
        cmocka_unit_test(crossed_sections_mixed_protocols_sleeps_and_limits_agree),
        cmocka_unit_test(semaphores_recursive_mutexes_and_loops_agree),
        cmocka_unit_test(the_smallest_known_differences_are_as_the_manual_says)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
