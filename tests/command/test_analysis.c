/* `analyze` and `worst`, on cases whose answers follow from the rules. */
#include "tests/support/support.h"

#define TWO_ORDERS(guard, unguard)                                                                 \
    "jobs:\n- {name: H, body: " guard " L(A) 1 L(B) 1 U(B) U(A) " unguard "}\n"                    \
    "- {name: L, release: 50, body: " guard " L(B) 1 L(A) 1 U(A) U(B) " unguard "}\n"

#define THREE_ORDERS                                                                               \
    "jobs:\n- {name: X, body: L(A) 1 L(B) 1 U(B) U(A)}\n- {name: Y, body: L(B) 1 L(C) 1 U(C) "     \
    "U(B)}\n"                                                                                      \
    "- {name: Z, body: L(C) 1 L(A) 1 U(A) U(C)}\n"

/* M needs A before it reaches B, so L cannot be in A while M is in B. */
#define OUT_OF_REACH                                                                               \
    "jobs:\n- {name: H, body: L(A) 1 U(A) L(B) 1 U(B)}\n- {name: M, body: L(A) 1 U(A) L(B) 5 "     \
    "U(B)}\n"                                                                                      \
    "- {name: L, body: L(A) 4 U(A)}\n"

static void answers_follow_the_rules(void **state)
{
    (void)state;
    static const struct {
        const char *yaml, *arguments;
        int status;
        const char *prints;
    } cases[] = {
        {TWO_ORDERS("", ""), "analyze -p pip --check", 1,
         "Possible: H holds A and asks for B; L holds B and asks for A."},
        {TWO_ORDERS("", ""), "analyze -p pip", 0, "No bound for H, L: a deadlock is possible."},
        {TWO_ORDERS("", ""), "analyze -p pcp --check", 0, "Impossible under priority ceiling"},
        {TWO_ORDERS("", ""), "analyze -p spin --check", 1, "A livelock is possible"},
        {TWO_ORDERS("L(G)", "U(G)"), "analyze -p pip --check", 0, "Impossible: no jobs can hold"},
        {"resources: [{name: G, units: 2}, {name: A}, {name: B}]\n" TWO_ORDERS("L(G)", "U(G)"),
         "analyze --check", 1, "Possible: H holds A"},
        {"jobs: [{name: J, body: L(A) L(B) 1 U(B) U(A) L(B) L(A) 1 U(A) U(B)}]", "analyze", 0,
         "Impossible: no jobs can hold"},
        {TWO_ORDERS("", ""), "worst -p pip --deadlock", 0, "{name: H, release: 0.1,"},
        {TWO_ORDERS("", ""), "worst -p pcp --deadlock", 1, "No deadlock is possible"},
        {THREE_ORDERS, "worst --deadlock", 0, "a deadlock forms at 3"},
        {THREE_ORDERS, "worst --job X --deadlock", 2, "either --job NAME or --deadlock"},
        {THREE_ORDERS, "worst --job Q", 2, "no job or task named 'Q'"},
        {"horizon: 30\n" TWO_ORDERS("", "") "tasks: [{name: C, period: 10, body: 5}]",
         "worst -p pip --job H", 0, "in a run that deadlocks"},
        {"scheduler: edf\njobs:\n- {name: A, release: 0.5, deadline: 5, body: L(A) 1 L(B) 1 U(B) "
         "U(A)}\n"
         "- {name: B, deadline: 9, body: L(B) 1 L(A) 1 U(A) U(B)}\n- {name: V, deadline: 20, body: "
         "L(A) 1 U(A)}\n"
         "- {name: X, release: 19, deadline: 29, body: 3}",
         "worst -p pip --job V", 0, "blocked for at least 3 "},
        {"description: Mine\n" OUT_OF_REACH, "worst -p pcp --job H", 0,
         "no longer true:\n# description: Mine"},
        {"jobs: [{name: J, priority: 2, body: 1}]\ntasks: [{name: T, priority: 1, period: 2, body: "
         "2}]",
         "analyze", 0, "No bound for J: the tasks at or above it fill"},
        {OUT_OF_REACH, "worst -p pip --job H", 0,
         "blocked for 4.9 under priority inheritance; the exact blocking time is 5, and the bound "
         "is 9."},
        {OUT_OF_REACH, "worst -p pcp --job H", 0,
         "blocked for 4.9 under priority ceiling; the bound is 5."},
        /* M waits for L's inner B, then enters its long section while L holds A: 9 + 1. */
        {"jobs:\n- {name: H, body: L(A) 1 U(A)}\n- {name: M, body: L(B) 1 U(B) L(B) 9 U(B)}\n"
         "- {name: L, body: L(B) 1 U(B) L(A) L(B) 1 U(B) L(B) 1 U(B) U(A)}",
         "worst -p pip --job H", 0, "is blocked for 9.9"},
        {"jobs: [{name: H, deadline: 1000000000000, body: L(R) 1 U(R)}, {name: L, body: L(R) 5 "
         "U(R)}]",
         "worst -p pcp --job H", 1, "past the limit of 10^12"},
        {OUT_OF_REACH, "worst -p pcp --job L", 1, "L cannot be blocked"},
        {OUT_OF_REACH, "analyze -p none", 0, "No bound for H, M: a job of medium priority"},
        {OUT_OF_REACH, "analyze -p pip-restore", 0, "lose a priority"},
        {"jobs: [{name: H, body: L(A) 1 U(A)}, {name: M, body: 1}, {name: L, body: L(A) 1 U(A)}]",
         "analyze", 0, "No bound for M: a more urgent job"},
        {"horizon: 1\njobs: [{name: H, body: L(A) 1 U(A)}, {name: L, body: 9 L(A) 5 U(A)}]",
         "worst -p srp --job H", 0, "horizon: 16"},
        /* By the recurrence, B's response times are 114, 102, 116, 104, 118, 106 and 94. */
        {"tasks: [{name: A, period: 70, body: 26}, {name: B, period: 100, deadline: 120, body: "
         "62}]",
         "analyze --check", 0,
         "Job 5 of the busy period has the longest response: R = 518 - 4×100 = 118"},
        {"tasks: [{name: A, period: 2, body: 1}, {name: B, period: 3, body: 2}]", "analyze --check",
         1, "No bound for B: the utilisation is above 1"},
        {"scheduler: edf\ntasks: [{name: A, period: 2, body: 1}, {name: B, period: 3, body: 2}]",
         "analyze --check", 1, "No bound for A, B: the utilisation is above 1"},
        {"scheduler: edf\ntasks: [{name: A, period: 4, body: 2}, {name: B, period: 6, body: 3}]",
         "analyze --check", 0, "The utilisation is 1.000"},
        /* Released at 2, A waits for B until 5, and misses. Its own sum is only 0.5. */
        {"scheduler: edf\njobs: [{name: A, deadline: 4, body: 2}, {name: B, deadline: 5, body: 5}]",
         "analyze", 0, "0.500  1.000  not proved"},
        {"tasks: [{name: A, period: 2, body: L(R) 2 U(R)}, {name: B, period: 9, body: L(R) 1 "
         "U(R)}]",
         "analyze -p pcp --format json", 0, "\"blocking_term\": 1, \"response_bound\": 3,"},
        {"tasks: [{name: A, period: 999999999999.999998, body: 499999999999.999999},"
         " {name: B, period: 999999999999.999994, body: 499999999999.999997}]",
         "analyze --check", 1, "too long to compute"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        put_file("case.yaml", cases[i].yaml);
        int status = shell(&output, "\"$LOCKSTEP\" %s $T/case.yaml 2>&1", cases[i].arguments);
        assert_contains(output.bytes, cases[i].prints);
        assert_int_equal(status, cases[i].status);
    }
}

static void the_iteration_is_written_out(void **state)
{
    (void)state;
    shell(&output, "\"$LOCKSTEP\" analyze cases/blocking-causes-miss.yaml -p icpp");
    assert_contains(output.bytes, "C: R = 3 + 2 + ⌈R/7⌉×2 + ⌈R/8⌉×1\n  R0 = 5\n"
                                  "  R1 = 3 + 2 + 1×2 + 1×1 = 8\n  R2 = 3 + 2 + 2×2 + 1×1 = 10\n"
                                  "  R3 = 3 + 2 + 2×2 + 2×1 = 11\n");
    /* 2/7 + 1/8 + 3/10 + 2/10, against 3 (2^(1/3) - 1). */
    assert_contains(output.bytes, "0.911           0.780  not proved");
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(answers_follow_the_rules),
                                       cmocka_unit_test(the_iteration_is_written_out)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
