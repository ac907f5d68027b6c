/* What is said of each step, and which rules are marked. All of it is worked out from the rules. */
#include "tests/support/support.h"
#include "tui/present/words/changes.h"
#include "tui/present/words/clauses.h"
#include "tui/present/words/step.h"

#include <stdlib.h>
#include <string.h>

#define PAIR                                                                                       \
    "jobs: [{name: H, release: 1, deadline: 3.5, body: L(R) 1 U(R)},"                              \
    " {name: L, deadline: 9, body: L(R) 3 U(R) 1}]"
#define NESTED                                                                                     \
    "jobs: [{name: H, release: 2, body: L(B) 1 U(B)}, {name: M, release: 1, body: L(A) 1 U(A)},"   \
    " {name: L, body: L(A) L(B) 3 U(B) 1 U(A)}]"
#define CHAIN                                                                                      \
    "jobs: [{name: H, release: 2, body: L(B) 1 U(B)},"                                             \
    " {name: M, release: 1, body: L(B) L(A) 1 U(A) U(B)}, {name: L, body: L(A) 3 U(A)}]"
#define OPPOSITE                                                                                   \
    "jobs: [{name: H, release: 1, body: L(B) L(A) 1 U(A) U(B)},"                                   \
    " {name: L, body: L(A) 2 L(B) 1 U(B) U(A)}]"
#define OUTER_WANTED                                                                               \
    "jobs: [{name: H, release: 1, body: L(A) 1 U(A)}, {name: M, release: 2, body: 1},"             \
    " {name: L, body: L(A) L(B) 3 U(B) 1 U(A)}]"

static const struct {
    const char *protocol, *yaml;
    int step;
    const char *marked, *sentences, *rule;
} STEPS[] = {
    {"none", PAIR, 1, "1", "L is released with priority 2. L runs.",
     "The ready job with the highest current priority runs."},
    {"none", PAIR, 2, "2a", "L locks R.", "A free resource is granted."},
    {"none", PAIR, 3, "1",
     "H is released with priority 1. H runs. H's priority 1 is higher than L's priority 2.", NULL},
    {"none", PAIR, 4, "1 2b", "H asks for R and is denied. L holds R, so it blocks H. L runs.",
     "A held resource is denied, and its holder blocks the job that asks."},
    {"none", PAIR, 7, "", "H misses its deadline, 3.5.",
     "A job that is not finished at its deadline has missed it."},
    {"none", PAIR, 8, "1", "H unlocks R. H finishes, 0.5 after its deadline. L runs.", NULL},
    {"none", PAIR, 9, "", "L finishes. No job can run, so the processor is idle.", NULL},
    {"none", PAIR, 10, "", "All jobs have finished. Deadlines missed: 1.", NULL},
    {"none", "jobs: [{name: J, deadline: 1, body: 1}]", 2, "",
     "J finishes. No job can run, so the processor is idle.", NULL},
    {"none", OUTER_WANTED, 6, "1",
     "M is released with priority 2. M runs. M's priority 2 is higher than L's priority 3. M "
     "delays H, but has nothing to do with its wait: uncontrolled inversion.",
     NULL},
    {"none",
     "resources: [{name: A, units: 2}, {name: B}]\n"
     "jobs: [{name: H, release: 1, body: 'L(A, 2) 1 U(A)'}, {name: M, release: 2, body: 1}, {name: "
     "L, body: L(A) L(B) 3 U(B) 1 U(A)}]",
     6, "1",
     "M is released with priority 2. M runs. M's priority 2 is higher than L's priority 3. M "
     "delays H, but has nothing to do with its wait: uncontrolled inversion.",
     NULL},
    {"none", OPPOSITE, 6, "2b",
     "L asks for B and is denied. H holds B, so it blocks L. Deadlock: L waits for B, "
     "held by H; H waits for A, held by L. No job can run, so the processor is idle.",
     "If each job in a cycle waits for the next one, none of them can go on."},
    {"none", OPPOSITE, 7, "",
     "The run ends in the deadlock that formed at 2. H waits for A, held by L; L waits for B, held "
     "by H.",
     NULL},
    {"none", "jobs: [{name: A, priority: 1, body: 1}, {name: B, priority: 1, body: 1}]", 1, "1",
     "A is released with priority 1. B is released with priority 1. A runs. A and B both have "
     "priority 1, and A is first in the file.",
     "If priority and release are the same, the job that is first in the file runs."},
    {"none", "jobs: [{name: A, priority: 1, release: 1, body: 1}, {name: B, priority: 1, body: 2}]",
     2, "1",
     "A is released with priority 1. B keeps the processor. B and A both have priority 1, and B "
     "was released first.",
     "If two jobs have the same priority, the one that was released first runs."},
    {"none", "horizon: 3\ntasks: [{name: T, period: 2, deadline: 9, body: 4}]", 2, "1",
     "T#2 is released with priority 1. T#2 is queued until T#1 has finished. T#1 keeps the "
     "processor.",
     "The jobs of a task run in order, so a new job waits for the old one."},
    {"none", "horizon: 3\ntasks: [{name: T, period: 2, deadline: 9, body: 4}]", 3, "",
     "The run reaches its horizon.", NULL},
    {"spin", PAIR, 4, "2b",
     "H asks for R and is denied. L holds R, so H spins. Livelock: H spins for R, so its holder L "
     "never gets the processor to unlock it.",
     "A job that finds the resource held keeps the processor and asks again."},
    {"npcs", PAIR, 2, "3", "L locks R.",
     "Every request is granted, because the resource is always free."},
    {"npcs", PAIR, 3, "2",
     "H is released with priority 1. H is held back. L holds R, so H may not preempt it. L keeps "
     "the processor. L is in a critical section, so no job may preempt it.",
     "A job that holds any resource is not preempted."},
    {"pip", PAIR, 4, "1 2b 3a",
     "H asks for R and is denied. L holds R, so it blocks H. L inherits priority 1 from "
     "H. L runs.",
     "A job inherits the current priority of a job that it blocks."},
    {"pip", PAIR, 5, "1 3b",
     "L unlocks R. H may ask for R again. L returns from priority 1 to 2. H runs. H's "
     "priority 1 is higher than L's priority 2.",
     "A job loses an inherited priority when it stops blocking its lender."},
    {"pip", NESTED, 8, "1 3b",
     "L unlocks B. H may ask for B again. L goes from priority 1 to 2, because it still blocks M. "
     "H runs. H's priority 1 is higher than L's raised priority 2.",
     NULL},
    {"pip", CHAIN, 7, "1 2b 3a",
     "H asks for B and is denied. M holds B, so it blocks H. M inherits priority 1 from "
     "H. L inherits priority 1 from H, through M. L runs. H waits for L through a chain of "
     "holders: transitive blocking.",
     NULL},
    {"pip", OUTER_WANTED, 6, "1",
     "M is released with priority 2. L keeps the processor. L's raised priority 1 is higher than "
     "M's priority 2. L's inherited priority 1 goes before M's 2: inheritance blocking.",
     NULL},
    {"pip",
     "jobs: [{name: H, priority: 1, release: 1, body: L(R) 1 U(R)},"
     " {name: X, priority: 1, release: 2, body: 1}, {name: L, priority: 2, body: L(R) 3 U(R)}]",
     5, "1",
     "X is released with priority 1. L keeps the processor. L and X both have priority 1, and L "
     "was released first. L's inherited priority 1 goes before X's 1: inheritance blocking.",
     NULL},
    {"pip", "scheduler: edf\n" PAIR, 3, "1",
     "H is released with deadline 3.5. H runs. H's deadline 3.5 is earlier than L's deadline 9.",
     "The ready job with the earliest deadline runs."},
    {"pip-restore", PAIR, 5, "1 3b",
     "L unlocks R. H may ask for R again. L returns from priority 1 to 2, which it had at the "
     "lock. H runs. H's priority 1 is higher than L's priority 2.",
     "At an unlock, a job returns to the priority that it had at that lock."},
    {"pip-restore", OUTER_WANTED, 7, "1 3b",
     "L unlocks B. L returns from priority 1 to 3, although it still blocks H. M runs. M's "
     "priority 2 is higher than L's priority 3. M delays H, but has nothing to do with its "
     "wait: uncontrolled inversion.",
     NULL},
    {"pcp", OPPOSITE, 2, "2b i",
     "L locks A. L's priority 2 is above the system ceiling Ω. The system ceiling rises to 1.",
     "A free resource is granted to a job strictly above the system ceiling."},
    {"pcp", OPPOSITE, 4, "1 2b ii 3a",
     "H asks for B, which is free, and is denied. H's priority 1 is not above the ceiling 1 of A, "
     "which L holds. L inherits priority 1 from H. L runs.",
     "Even a free resource is denied to a job not above the ceiling."},
    {"pcp", OPPOSITE, 5, "2b ii",
     "L locks B. L itself holds the resource that sets the system ceiling 1.",
     "A free resource is granted to the job that sets the system ceiling."},
    {"pcp", PAIR, 4, "1 2a 3a", NULL, NULL},
    {"pcp", PAIR, 5, "1 3b",
     "L unlocks R. The system ceiling falls to Ω. H may ask for R again. L returns from priority "
     "1 to 2. H runs. H's priority 1 is higher than L's priority 2.",
     "A job loses an inherited priority once it holds no ceiling that high."},
    {"srp", PAIR, 2, "1 3", "L locks R. The system ceiling rises to 1.", NULL},
    {"srp", "scheduler: edf\n" PAIR, 3, "2a",
     "H is released with deadline 3.5. H is held back. H's level 2.5 is not above the ceiling 2.5 "
     "of R, which L holds. L keeps the processor. The system ceiling keeps the more urgent jobs "
     "from starting.",
     "A job starts only when its level is strictly above the system ceiling."},
    {"srp", PAIR, 4, "1 2b", NULL, NULL},
    {"icpp", PAIR, 1, "1", NULL, NULL},
    {"icpp", PAIR, 2, "2 3a",
     "L locks R. The system ceiling rises to 1. L rises from priority 2 to 1, the ceiling of R.",
     "A job rises to the ceiling of a resource as soon as it locks it."},
    {"icpp", PAIR, 4, "1 3b",
     "L unlocks R. The system ceiling falls to Ω. L returns from priority 1 to 2. H runs. H's "
     "priority 1 is higher than L's priority 2.",
     "At an unlock, a job loses the priority that this resource gave it."},
};

static Sim *run_after(const char *yaml, const char *protocol, int steps)
{
    Sim *sim = must(sim_start((Setup){scenario_of(yaml), protocol_find(protocol)}));
    sim_run(sim, steps);
    text_clear(&output);
    return sim;
}

static void free_run(Sim *sim)
{
    scenario_free((Scenario *)sim->scenario);
    sim_free(sim);
}

static void each_step_has_its_sentences_and_its_rules(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(STEPS); i++) {
        Sim *sim = run_after(STEPS[i].yaml, STEPS[i].protocol, STEPS[i].step - 1);
        StepWords words = {0};
        describe_next_step(&words, sim);
        if (STEPS[i].sentences)
            assert_string_equal(text_string(&words.sentences), STEPS[i].sentences);
        for (int rule = 0; rule < MAX_RULES; rule++)
            if (words.applied[rule])
                text_add(&output, "%s%s", output.length ? " " : "",
                         sim->protocol->rules[rule].number);
        assert_string_equal(text_string(&output), STEPS[i].marked);
        text_clear(&output);
        if (STEPS[i].rule) {
            explain_rule(&output, sim->scenario, words.clause);
            assert_string_equal(output.bytes, STEPS[i].rule);
        }
        step_words_free(&words);
        free_run(sim);
    }
}

static void a_job_says_why_it_does_not_run(void **state)
{
    (void)state;
    static const struct {
        const char *protocol, *yaml;
        int steps, task;
        const char *says;
    } cases[] = {
        {"none", PAIR, 1, 0, "H is not released until 1."},
        {"none", PAIR, 1, 1, "L runs with priority 2. Blocking so far: none."},
        {"none", PAIR, 3, 1,
         "L is ready with priority 2, but H has the processor with 1. Blocking so far: none."},
        {"none", PAIR, 4, 0,
         "H waits for R, held by L. The lower job L runs: priority inversion (direct). Blocking so "
         "far: none."},
        {"none", PAIR, 5, 0,
         "H runs with priority 1. It has yet to ask for R again. Blocking so far: 2 direct."},
        {"none", PAIR, 8, 0, "H has finished. Blocking so far: 2 direct."},
        {"none", OUTER_WANTED, 7, 0,
         "H waits for A, held by L. The lower job L runs: priority inversion (direct). Blocking so "
         "far: 1 direct, 1 uncontrolled."},
        {"none", "horizon: 9\ntasks: [{name: T, period: 2, deadline: 9, body: 5}]", 2, 0,
         "T#1 runs with priority 1. Queued behind it: 1. Blocking so far: none."},
        {"spin", PAIR, 5, 0,
         "H spins for R, so its holder L never gets the processor to unlock it. It has spun for "
         "2.5. Blocking so far: none."},
        {"npcs", PAIR, 3, 0,
         "H is held back: L is in a critical section and is not preempted. The lower job L runs: "
         "priority inversion (nonpreemptive). Blocking so far: none."},
        {"pcp", OPPOSITE, 4, 0,
         "H is kept from B by the ceiling of what L holds. The lower job L runs: priority "
         "inversion (ceiling). Blocking so far: none."},
        {"srp", PAIR, 3, 0,
         "H is held back: its priority 1 is not above the system ceiling 1, set by L. The lower "
         "job L runs: priority inversion (ceiling). Blocking so far: none."},
        {"icpp", PAIR, 3, 0,
         "H is ready with priority 1, but L has the processor with 1 and wins the tie. The lower "
         "job L runs: priority inversion (ceiling). Blocking so far: none."},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        Sim *sim = run_after(cases[i].yaml, cases[i].protocol, cases[i].steps);
        explain_job(&output, sim, &sim->jobs[cases[i].task]);
        assert_string_equal(output.bytes, cases[i].says);
        free_run(sim);
    }
}

static void a_change_and_its_effect_are_named(void **state)
{
    (void)state;
    static const char *const fields[] = {"T's priority",     "T's offset",       "T's period",
                                         "T's deadline",     "T's 1st duration", "T's section on A",
                                         "T's 3rd duration", "T's 4th duration"};
    static const struct {
        Shift shift;
        const char *says;
    } shifts[] = {
        {{.before = 1, .after = TIME_NEVER, .stuck = true},
         "T#0 never finishes, instead of at 0.000001."},
        {{.before = 0, .after = TIME_NEVER, .missed_before = true},
         "T#0 does not finish by the horizon, instead of at 0."},
        {{.before = TIME_NEVER, .missed_before = true},
         "T#0 now finishes at 0 and meets its deadline, 0."},
        {{.after = TIME_UNIT, .missed = true},
         "T#0 finishes at 1 instead of 0 and misses its deadline, 0."},
    };
    Scenario *scenario =
        scenario_of("tasks: [{name: T, period: 20, body: 1 L(A) 1 U(A) L(B) 1 U(B) L(B) 1 U(B)}]");
    assert_int_equal(field_count(scenario, 0), COUNT(fields));
    for (int i = 0; i < (int)COUNT(fields); i++) {
        text_clear(&output);
        explain_field(&output, scenario, field_at(scenario, 0, i));
        assert_string_equal(output.bytes, fields[i]);
    }
    for (size_t i = 0; i < COUNT(shifts); i++) {
        text_clear(&output);
        explain_shift(&output, scenario, &shifts[i].shift);
        assert_string_equal(output.bytes, shifts[i].says);
    }
    scenario_free(scenario);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(each_step_has_its_sentences_and_its_rules),
                                       cmocka_unit_test(a_job_says_why_it_does_not_run),
                                       cmocka_unit_test(a_change_and_its_effect_are_named)};
    return cmocka_run_group_tests(tests, make_folder, remove_folder);
}
