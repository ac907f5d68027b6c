/* Rules that random scenarios seldom or never reach. Each answer is worked out from the rules. */
#include "tests/support/support.h"

#include <stdlib.h>

static void assert_schedule(const char *protocol, const char *yaml, const char *expected)
{
    Scenario *scenario = scenario_of(yaml);
    char *schedule = schedule_of((Setup){scenario, protocol_find(protocol)});
    assert_string_equal(schedule, expected);
    free(schedule);
    scenario_free(scenario);
}

/* W is woken at 2, but H takes R again and sleeps. W is denied again, and gives up at 1 + 3. */
static void a_limit_counts_from_the_first_request(void **state)
{
    (void)state;
    const char *yaml = "jobs:\n"
                       "- {name: H, body: L(R) sleep(2) U(R) L(R) sleep(6) 1 U(R)}\n"
                       "- {name: W, release: 1, body: 'L(R, timeout=3) 1 U(R) 1'}";
    assert_schedule("freertos", yaml, "W 4-5, H 8-9");
    assert_schedule("pcp", yaml, "W 4-5, H 8-9");
}

/* H wakes only A at 2, and runs on until A is aborted. */
static void freertos_wakes_the_next_waiter_if_the_woken_one_is_aborted(void **state)
{
    (void)state;
    assert_schedule("freertos",
                    "jobs:\n"
                    "- {name: H, body: L(R) sleep(2) U(R) 3}\n"
                    "- {name: A, deadline: 4, on_miss: abort, body: L(R) 1 U(R)}\n"
                    "- {name: B, body: L(R) 1 U(R)}",
                    "H 2-5, B 5-6");
}

/*
 * With * for the dummy. H is chosen at 0, which leaves "* H". W enters at 1, and B at 2: "* W B H".
 * At 3 Top calls the scheduler: W is chosen and denied, and B runs: "H * B". At 4 Top calls it
 * again, and H runs: "* B H". At 5 H leaves the line, and then wakes W, which enters before B.
 */
static void freertos_takes_an_aborted_job_out_of_its_line_before_it_unlocks(void **state)
{
    (void)state;
    assert_schedule("freertos",
                    "jobs:\n"
                    "- {name: Top, priority: 1, release: 3, body: sleep(1) sleep(9) 1}\n"
                    "- {name: H, priority: 2, deadline: 5, on_miss: abort, body: L(R) 9 U(R)}\n"
                    "- {name: W, priority: 2, release: 1, body: L(R) 1 U(R)}\n"
                    "- {name: B, priority: 2, release: 2, body: 2}",
                    "H 0-3, B 3-4, H 4-5, W 5-6, B 6-7, Top 13-14");
}

/* At 4 X gets A, while W still waits. So X drops only to the priority of W, and stays above M. */
static void threadx_marks_a_mutex_that_is_handed_over_past_a_waiter(void **state)
{
    (void)state;
    assert_schedule("threadx",
                    "jobs:\n"
                    "- {name: H, release: 3, body: L(B) 1 U(B)}\n"
                    "- {name: W, release: 2, body: L(A) 1 U(A)}\n"
                    "- {name: M, release: 4, body: 1}\n"
                    "- {name: X, release: 1, body: L(B) L(A) U(B) 1 U(A)}\n"
                    "- {name: L, body: L(A) sleep(4) U(A) 1}",
                    "H 4-5, X 5-6, W 6-7, M 7-8, L 8-9");
    /* Here W is above M only because T has raised it. */
    assert_schedule("threadx",
                    "jobs:\n"
                    "- {name: H, release: 3, body: L(B) 1 U(B)}\n"
                    "- {name: T, release: 2, body: L(C) 1 U(C)}\n"
                    "- {name: M, release: 4.5, body: 1}\n"
                    "- {name: W, release: 1.5, body: L(C) L(A) 1 U(A) U(C)}\n"
                    "- {name: X, release: 1, body: L(B) L(A) U(B) 1 U(A)}\n"
                    "- {name: L, body: L(A) sleep(4) U(A) 1}",
                    "H 4-5, X 5-6, W 6-7, T 7-8, M 8-9, L 9-10");
}

/* At 2 the ceiling of A rises to that of B. A was locked first. */
static void of_equal_ceilings_the_first_locked_sets_the_system_ceiling(void **state)
{
    (void)state;
    Scenario *scenario = scenario_of("resources: [{name: A, units: 2}, {name: B}]\njobs:\n"
                                     "- {name: H, release: 2, body: L(A) 1 U(A) L(B) 1 U(B)}\n"
                                     "- {name: L, body: L(A) 1 L(B) 3 U(B) U(A)}");
    Sim *sim = must(sim_start((Setup){scenario, protocol_find("none")}));
    sim_run_by(sim, INT64_MAX, TIME_UNIT);
    assert_int_equal(sim->ceiling_lock, 1);
    sim_run_by(sim, INT64_MAX, 2 * TIME_UNIT);
    assert_int_equal(sim->ceiling_lock, 0);
    sim_free(sim);
    scenario_free(scenario);
}

/* Job i holds resource i and waits for the next. The last one holds its own, and works. */
static void zephyr_raises_sixteen_holders_and_no_more(void **state)
{
    (void)state;
    enum {
        HOLDERS = 17
    };
    Text yaml = {0};
    text_add(&yaml, "jobs:\n- {name: Top, release: %d, body: L(R1) 1 U(R1)}\n", HOLDERS);
    for (int i = 1; i < HOLDERS; i++)
        text_add(&yaml, "- {name: J%d, release: %d, body: L(R%d) L(R%d) 1 U(R%d) U(R%d)}\n", i,
                 HOLDERS - i, i, i + 1, i + 1, i);
    text_add(&yaml, "- {name: Last, body: L(R%d) 99 U(R%d)}\n", HOLDERS, HOLDERS);
    Scenario *scenario = scenario_of(yaml.bytes);
    Sim *sim = must(sim_start((Setup){scenario, protocol_find("zephyr-2026")}));
    sim_run_by(sim, INT64_MAX, HOLDERS * TIME_UNIT);
    for (int i = 1; i <= HOLDERS; i++)
        assert_int_equal(sim->jobs[i].current, i < HOLDERS ? 1 : 2);
    sim_free(sim);
    scenario_free(scenario);
    text_free(&yaml);
}

static void check_turn(void *context, const Sim *sim, Time to)
{
    (void)to;
    int *expected = context;
    if (sim->running != *expected)
        fail_msg("the wrong job runs at %s", time_text(sim->now).text);
    *expected = (*expected + 1) % 3;
}

/* Each job that finishes sends its successor to the back, for more turns than are ever counted. */
static void a_line_that_is_never_empty_keeps_its_order(void **state)
{
    (void)state;
    Scenario *scenario = scenario_of("horizon: 1100000\ntasks:\n"
                                     "- {name: A, priority: 1, period: 2, body: 1}\n"
                                     "- {name: B, priority: 1, period: 2, body: 1}\n"
                                     "- {name: C, priority: 1, period: 2, body: 1}");
    Sim *sim = must(sim_start((Setup){scenario, protocol_find("threadx")}));
    int expected = 0;
    sim->observer = (Observer){.context = &expected, .elapse = check_turn};
    sim_run(sim, INT64_MAX);
    sim_free(sim);
    scenario_free(scenario);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_limit_counts_from_the_first_request),
        cmocka_unit_test(freertos_wakes_the_next_waiter_if_the_woken_one_is_aborted),
        cmocka_unit_test(freertos_takes_an_aborted_job_out_of_its_line_before_it_unlocks),
        cmocka_unit_test(threadx_marks_a_mutex_that_is_handed_over_past_a_waiter),
        cmocka_unit_test(of_equal_ceilings_the_first_locked_sets_the_system_ceiling),
        cmocka_unit_test(zephyr_raises_sixteen_holders_and_no_more),
        cmocka_unit_test(a_line_that_is_never_empty_keeps_its_order)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
