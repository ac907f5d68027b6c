/* Programs as labs write them: how they are read, and what is reported about loops. */
#include "tests/support/headless.h"

#include <stdlib.h>
#include <string.h>

#define JOB(fields) "jobs:\n- {name: J, " fields "}\n"
#define WITH_S "semaphores: [{name: S}]\n"

static void assert_refusals(const char *const cases[][2], size_t count)
{
    for (size_t i = 0; i < count; i++) {
        char *messages = NULL;
        if (scenario_read("f", cases[i][0], strlen(cases[i][0]), &messages))
            fail_msg("this is not refused: %s", cases[i][0]);
        assert_contains(messages, cases[i][1]);
        free(messages);
    }
}

static void what_cannot_run_is_refused_at_its_place(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"time_slicing: true\n" JOB("body: 1"), "f:1:15: time slicing needs a tick"},
        {"scheduler: rr\n" JOB("body: 1"), "write 'tick' and 'time_slicing: true'"},
        {JOB("loop: true, body: L(R) U(R)"), "f:2:31: this loop could go round for ever"},
        {"tick: 5\n" JOB("loop: true, body: sleep(4)"), "of at least a tick"},
        {JOB("loop: true, body: trylock(R) 1 U(R)"), "that no failed lock skips"},
        {JOB("loop: true, deadline: 4, body: 1"), "f:2:35: a loop has no deadline"},
        {"scheduler: edf\n" JOB("loop: true, body: 1"), "needs the scheduler fixed"},
        {"start: created\n" JOB("release: 1, body: 1"), "f:3:22: with 'start: created'"},
        {JOB("body: L(R) L(R) 1 U(R) U(R)"), "recursive"},
        {"semaphores: [{name: S, initial: 2}]\n" JOB("body: wait(S)"), "above the maximum 1"},
        {WITH_S "interrupts: [{signal: S}]\n" JOB("body: wait(S)"), "a time under 'at'"},
        {WITH_S "interrupts: [{at: 1, period: 2, signal: S}]\n" JOB("body: wait(S)"),
         "keep one of the two"},
        {WITH_S "protocol: spin\n" JOB("body: wait(S)"), "spin"},
        {WITH_S "protocol: threadx\n" JOB("body: wait(S)"), "semaphore"},
        {"protocol: srp\ntick: 1\ntime_slicing: true\n" JOB("body: 1"), "time slicing"},
        {"protocol: freertos\n" JOB("preemptible: false, body: 1"), "preempt"},
    };
    assert_refusals(cases, COUNT(cases));
}

static void a_call_of_a_kernel_is_answered_with_the_step_to_write(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {JOB("body: 1 vTaskDelay(100)"), "write the step sleep(100), if one tick is one unit"},
        {"tick: 10\n" JOB("body: 1 vTaskDelay(3)"), "write the step sleep(30)\n"},
        {JOB("body: vTaskDelay(pdMS_TO_TICKS(20))"), "write the step sleep(20ms)"},
        {JOB("body: vTaskDelay(500 / portTICK_PERIOD_MS)"), "write the step sleep(500ms)"},
        {JOB("body: 'vTaskDelayUntil(&last, 10)'"), "write the step every(10)"},
        {JOB("body: 'xSemaphoreTake(M, portMAX_DELAY)'"), "write the step take(M)\n"},
        {JOB("body: 'xSemaphoreTake(M, 5)'"), "write the step take(M, timeout=5)"},
        {JOB("body: 'k_mutex_lock(&m, K_NO_WAIT)'"), "write the step L(m, timeout=0)"},
        {JOB("body: pthread_mutex_unlock(&m)"), "write the step U(m)"},
        {JOB("body: sem_post(&s)"), "write the step signal(s)"},
        {JOB("body: usleep(250)"), "write the step sleep(250us)"},
        {JOB("body: while(1) 2"), "give the job 'loop: true'"},
        {JOB("body: xQueueSend(q)"), "queues are outside the model"},
        {JOB("body: pthread_cond_wait(c)"), "condition variables are outside the model"},
        {JOB("body: pthread_rwlock_rdlock(r)"), "reader-writer locks are outside the model"},
        {JOB("body: vTaskPrioritySet(2)"), "changing priorities is outside the model"},
        {JOB("body: xTaskCreate(f)"), "creating jobs is outside the model"},
        {JOB("body: 1, preemption_threshold: 2"), "preemption thresholds are outside the model"},
    };
    assert_refusals(cases, COUNT(cases));
}

static void take_and_give_follow_the_kind_of_their_name(void **state)
{
    (void)state;
    Scenario *a = scenario_of(WITH_S JOB("body: take(M) P(S) delay(2) V(S) give(S) give(M)"));
    Scenario *b = scenario_of(WITH_S JOB("body: L(M) wait(S) sleep(2) signal(S) signal(S) U(M)"));
    assert_true(scenario_runs_alike(a, b));
    scenario_free(a);
    scenario_free(b);
}

/* A round takes 2 + 8, and four are shown. */
static void a_loop_without_a_horizon_shows_a_few_rounds_and_says_so(void **state)
{
    (void)state;
    put_file("loop.yaml", JOB("loop: true, body: 2 sleep(8)"));
    assert_int_equal(shell(&output, "$LOCKSTEP run $T/loop.yaml 2>&1"), 0);
    assert_contains(output.bytes, "a few rounds");
    assert_contains(output.bytes, "horizon at 40");
}

static const json_t *loop_of(const json_t *run, size_t index)
{
    return json_array_get(json_object_get(run, "loops"), index);
}

/* A and B have M in turn, each for 3. B still holds it for 1 whenever A wakes. C never runs. */
static void a_loop_reports_rounds_share_waits_and_starving(void **state)
{
    (void)state;
    put_file("loops.yaml", "protocol: pip\nhorizon: 24\njobs:\n"
                           "- {name: A, loop: true, body: L(M) 3 U(M) sleep(2)}\n"
                           "- {name: B, loop: true, body: L(M) 3 U(M)}\n"
                           "- {name: C, loop: true, body: 1}");
    json_t *run = json_of("run $T/loops.yaml");
    /* So A's rounds end at 5, 11, 17 and 23, and B's at 6, 12, 18 and 24. */
    static const double rounds[] = {4, 4, 0};
    static const double shares[] = {0.5, 0.5, 0};
    for (size_t i = 0; i < COUNT(rounds); i++) {
        assert_true(number(loop_of(run, i), "rounds") == rounds[i]);
        assert_true(number(loop_of(run, i), "share") == shares[i]);
        assert_int_equal(json_is_true(json_object_get(loop_of(run, i), "starves")), i == 2);
    }
    const json_t *wait = json_array_get(json_object_get(loop_of(run, 0), "longest_waits"), 0);
    assert_string_equal(string(wait, "resource"), "M");
    assert_true(number(wait, "time") == 1);
    json_decref(run);
}

static void verify_does_not_call_a_loop_safe(void **state)
{
    (void)state;
    put_file("loop.yaml", "horizon: 12\njobs:\n- {name: A, loop: true, body: 2..3}\n"
                          "- {name: B, loop: true, body: 1}");
    assert_int_equal(shell(&output, "$LOCKSTEP verify $T/loop.yaml | tr '\\n' ' '"), 0);
    assert_null(strstr(output.bytes, "Safe"));
    assert_contains(output.bytes, "Whether a loop runs often enough is not judged");
    assert_contains(output.bytes, "B starves in the plain run");
    json_t *answer = json_of("verify $T/loop.yaml");
    assert_true(number(loop_of(answer, 0), "fewest_rounds") == 4);
    assert_true(number(loop_of(answer, 0), "most_rounds") == 6);
    json_decref(answer);
}

static void a_waiter_that_nobody_signals_is_no_deadlock(void **state)
{
    (void)state;
    put_file("wait.yaml", WITH_S JOB("body: 1 wait(S) 1"));
    assert_int_equal(shell(&output, "$LOCKSTEP run $T/wait.yaml | tr '\\n' ' '"), 0);
    assert_contains(output.bytes, "Outcome: horizon");
    assert_contains(output.bytes, "never comes");
}

/* The producer holds M and waits for a free place, which the consumer can make only with M. */
static void jobs_that_wait_for_each_other_s_signals_fail_every_check(void **state)
{
    (void)state;
    put_file("hang.yaml",
             "horizon: 20\nsemaphores: [{name: Free, initial: 2, max: 2}, {name: Full, max: 2}]\n"
             "jobs:\n- {name: Put, loop: true, body: 1 L(M) wait(Free) 1 U(M) signal(Full)}\n"
             "- {name: Get, loop: true, body: wait(Full) L(M) 1 U(M) signal(Free) 2}");
    assert_int_equal(shell(&output, "$LOCKSTEP run $T/hang.yaml --check"), 1);
    assert_contains(output.bytes, "as in a deadlock");
    assert_contains(output.bytes, "Get waits for M, which is never unlocked");
    assert_int_equal(shell(&output, "$LOCKSTEP verify $T/hang.yaml --check"), 1);
    assert_contains(output.bytes, "Not safe: jobs can wait for one another for ever");
    /* The run that verify offers as its evidence hangs too. */
    assert_int_equal(shell(&output, "$LOCKSTEP verify $T/hang.yaml --deadlock >$T/stuck.yaml"), 0);
    assert_int_equal(shell(&output, "$LOCKSTEP run $T/stuck.yaml --check"), 1);
    /* Put runs from 0 to 5, and nobody from there to the horizon. */
    assert_int_equal(shell(&output, "$LOCKSTEP run $T/hang.yaml | tr -s ' '"), 0);
    assert_contains(output.bytes, "Put 2 25% hangs endless for Free\nGet 0 0% hangs endless for M");
    assert_int_equal(shell(&output, "$LOCKSTEP compare $T/hang.yaml"), 0);
    assert_contains(output.bytes, "hangs");
    /* A chain of threads that have run out of work is no cycle. */
    put_file("idle.yaml", "horizon: 20\nsemaphores: [{name: S, initial: 1}, {name: T}]\njobs:\n"
                          "- {name: A, loop: true, body: wait(S) 1 signal(T)}\n"
                          "- {name: B, loop: true, body: wait(T) 1}");
    assert_int_equal(shell(&output, "$LOCKSTEP run $T/idle.yaml --check"), 0);
    assert_int_equal(shell(&output, "$LOCKSTEP verify $T/idle.yaml --check"), 0);
}

static void a_tick_that_changes_nothing_is_no_step(void **state)
{
    (void)state;
    Scenario *scenario = scenario_of("tick: 1000 Hz\ntime_slicing: true\nhorizon: 3600 s\njobs:\n"
                                     "- {name: Busy, loop: true, body: 3600 s}\n"
                                     "- {name: Below, loop: true, body: 1 ms}");
    static const char *const protocols[] = {"pip", "freertos"};
    for (size_t i = 0; i < COUNT(protocols); i++) {
        Sim *sim = must(sim_start((Setup){scenario, protocol_find(protocols[i])}));
        run_checked(sim);
        assert_int_equal(sim->now, 3600000 * TIME_UNIT);
        assert_in_range(sim->steps, 1, 9);
        sim_free(sim);
    }
    scenario_free(scenario);
}

static void the_editor_shows_the_values_of_threads_only_on_request(void **state)
{
    (void)state;
    App *app = headless_open(scenario_of(JOB("body: 1 L(R) 1 U(R)")), "f");
    headless_type(app, "wO");
    assert_null(strstr(headless_screen(app), "tick"));
    headless_type(app, "X");
    assert_contains(headless_screen(app), "tick");
    headless_close(app);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_cannot_run_is_refused_at_its_place),
        cmocka_unit_test(a_call_of_a_kernel_is_answered_with_the_step_to_write),
        cmocka_unit_test(take_and_give_follow_the_kind_of_their_name),
        cmocka_unit_test(a_loop_without_a_horizon_shows_a_few_rounds_and_says_so),
        cmocka_unit_test(a_loop_reports_rounds_share_waits_and_starving),
        cmocka_unit_test(verify_does_not_call_a_loop_safe),
        cmocka_unit_test(a_waiter_that_nobody_signals_is_no_deadlock),
        cmocka_unit_test(jobs_that_wait_for_each_other_s_signals_fail_every_check),
        cmocka_unit_test(a_tick_that_changes_nothing_is_no_step),
        cmocka_unit_test(the_editor_shows_the_values_of_threads_only_on_request)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
