/*
 * A bound that is too loose is still safe, so no run can show the fault. Here each figure is
 * computed again from its textbook formula, one moment after another, or by trying every choice.
 */
#include "engine/analysis/analysis.h"
#include "tests/support/random.h"
#include "tests/support/task_sets.h"

#include <math.h>

enum {
    SEEDS = 1500,
    LONGEST = 1500, /* in units of time */
};

static Time jobs_within(const Task *task, Time window)
{
    return task->period ? (window + task->jitter + task->period - 1) / task->period : 1;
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
    for (Time time = SET_GRAIN; time < LONGEST * TIME_UNIT; time += SET_GRAIN) {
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
static Time fixed_response(const Analysis *analysis, int index, int64_t *worst_job)
{
    const Task *task = &analysis->setup.scenario->tasks[index];
    Time worst = 0;
    for (Time job = 0;; job++) {
        Time end = first_idle_time(analysis->setup.scenario, index, task->level,
                                   (job + 1) * task_work(task) + analysis->of[index].term);
        if (end == TIME_NEVER)
            return end;
        Time response = end - job * task->period + task->jitter;
        if (response > worst)
            *worst_job = job;
        worst = time_max(worst, response);
        if (!task->period || response <= task->period)
            return worst;
    }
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
        applies &= a->period && a->deadline >= a->period && !a->jitter;
        for (const Task *b = scenario->tasks; b < scenario->tasks + scenario->task_count; b++)
            applies &= a->level > b->level || a->period <= b->period;
    }
    assert_int_equal(analysis->load_test_applies, edf || applies);
    if ((!edf && !applies) || analysis->of[index].term == TIME_NEVER)
        return;
    assert_true(fabs(analysis->of[index].load - load) < 1e-9);
    assert_true(fabs(analysis->of[index].limit - (edf ? 1 : count * (exp2(1 / count) - 1))) < 1e-9);
}

static Time baker_term_at(const Analysis *analysis, Time time)
{
    const Scenario *scenario = analysis->setup.scenario;
    Time last = 0;
    Time term = 0;
    for (int i = 0; i < scenario->task_count; i++)
        if (scenario->tasks[i].deadline <= time)
            last = time_max(last, scenario->tasks[i].deadline);
    for (int i = 0; i < scenario->task_count; i++)
        if (scenario->tasks[i].deadline == last)
            term = time_max(term, analysis->of[i].term);
    return term;
}

static Time demand_by(const Scenario *scenario, Time time)
{
    Time demand = 0;
    for (int i = 0; i < scenario->task_count; i++)
        demand += jobs_due_by(&scenario->tasks[i], time) * task_work(&scenario->tasks[i]);
    return demand;
}

/* The deadline less the least slack from there on, or the busy period if that is shorter. */
static Time edf_response(const Analysis *analysis, int index)
{
    const Scenario *scenario = analysis->setup.scenario;
    Time busy = first_idle_time(scenario, NOBODY, PRIORITY_OMEGA, 0);
    Time deadline = scenario->tasks[index].deadline;
    Time slack = TIME_NEVER;
    for (Time time = deadline; busy != TIME_NEVER && time < 2 * LONGEST * TIME_UNIT;
         time += SET_GRAIN)
        slack = time_min(slack, time - demand_by(scenario, time) - baker_term_at(analysis, time));
    return busy == TIME_NEVER || busy < deadline - slack ? busy : deadline - slack;
}

static void check_demands(const Analysis *analysis)
{
    const Scenario *scenario = analysis->setup.scenario;
    Time busy = first_idle_time(scenario, NOBODY, PRIORITY_OMEGA, 0);
    if (!analysis->demand_count || busy == TIME_NEVER)
        return;
    assert_int_equal(analysis->busy_period, busy);
    Demand tightest = {TIME_NEVER, 0, 0};
    for (Time time = 0, count = 0; count < analysis->demand_count; time += SET_GRAIN) {
        Demand due = {time, demand_by(scenario, time), baker_term_at(analysis, time)};
        if (due.demand == demand_by(scenario, time - 1))
            continue;
        if (count < MAX_DEMANDS_KEPT)
            assert_memory_equal(&analysis->demands[count], &due, sizeof due);
        if (time - due.demand - due.blocking < tightest.at - tightest.demand - tightest.blocking)
            tightest = due;
        count++;
    }
    assert_memory_equal(&analysis->tightest, &tightest, sizeof tightest);
}

static bool has_step(const Task *task, OpKind kind)
{
    for (const Op *op = task->body; op->kind != OP_END; op++)
        if (op->kind == kind)
            return true;
    return false;
}

static NoBoundReason broken_assumption(const Scenario *scenario, int index)
{
    bool edf = scenario->scheduler == SCHEDULER_EDF;
    bool jitters = false;
    for (const Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count;
         task++) {
        if (has_step(task, OP_SLEEP) && (edf || task->level <= scenario->tasks[index].level))
            return NO_BOUND_SLEEP;
        jitters |= task->jitter > 0;
    }
    if (scenario->features & FEATURE_LIMIT)
        return NO_BOUND_LIMIT;
    return edf && jitters ? NO_BOUND_EDF_JITTER : HAS_BOUND;
}

/* Returns whether there was a bound to compare. */
static bool check_response(const Analysis *analysis, int index)
{
    const Scenario *scenario = analysis->setup.scenario;
    const Bounds *bounds = &analysis->of[index];
    if (broken_assumption(scenario, index)) {
        assert_int_equal(bounds->no_bound, broken_assumption(scenario, index));
        assert_int_equal(bounds->response, TIME_NEVER);
        return false;
    }
    int64_t worst_job = 0;
    Time expected = scenario->scheduler == SCHEDULER_EDF
                        ? edf_response(analysis, index)
                        : fixed_response(analysis, index, &worst_job);
    if (expected == TIME_NEVER)
        return false;
    assert_int_equal(bounds->response, expected);
    assert_int_equal(bounds->worst_job, worst_job);
    assert_int_equal(analysis_response_from_release(analysis, index),
                     expected - scenario->tasks[index].jitter);
    assert_int_equal(analysis_meets_deadline(analysis, index),
                     expected <= scenario->tasks[index].deadline);
    return true;
}

/* Half of them have jitter, sleeps, written blocking terms, and jobs among tasks. */
static Scenario *scenario_for(uint64_t seed, unsigned features)
{
    if (seed % 2)
        return random_scenario(seed, ANY_SCENARIO);
    TaskSet set = task_set_new(seed, features);
    text_free(&set.yaml);
    return set.scenario;
}

static void every_response_is_that_of_its_formula(void **state)
{
    (void)state;
    int compared[2] = {0};
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        Scenario *scenario = scenario_for(seed, ~0U);
        Analysis *analysis = must(analysis_new((Setup){scenario, protocol_find("srp")}));
        for (int i = 0; i < scenario->task_count; i++) {
            compared[scenario->scheduler == SCHEDULER_EDF] += check_response(analysis, i);
            check_load_test(analysis, i);
        }
        check_demands(analysis);
        analysis_free(analysis);
        scenario_free(scenario);
    }
    assert_true(compared[0] > 1000 && compared[1] > 200);
}

/* The sections of a scenario, read from its bodies. Sets of resources and of tasks are bits. */
typedef struct {
    const Scenario *scenario;
    Time longest[MOST_TASKS][MOST_RESOURCES];
    /* Each set that the task holds as it asks for the resource is one bit. */
    unsigned held_at_lock[MOST_TASKS][MOST_RESOURCES];
} Uses;

static Uses uses_of(const Scenario *scenario)
{
    Uses uses = {.scenario = scenario};
    for (int task = 0; task < scenario->task_count; task++) {
        Time executed = 0;
        Time locked_at[MOST_RESOURCES] = {0};
        unsigned held = 0;
        for (const Op *op = scenario->tasks[task].body; op->kind != OP_END; op++) {
            executed += op->duration;
            if (op->kind == OP_LOCK) {
                uses.held_at_lock[task][op->resource] |= 1U << held;
                locked_at[op->resource] = executed;
            } else if (op->kind == OP_UNLOCK) {
                Time *longest = &uses.longest[task][op->resource];
                *longest = time_max(*longest, executed - locked_at[op->resource]);
            } else {
                continue;
            }
            held ^= 1U << op->resource;
        }
    }
    return uses;
}

static Priority level_of(const Uses *uses, int task)
{
    return uses->scenario->tasks[task].level;
}

static Priority highest_user(const Uses *uses, int resource)
{
    Priority highest = PRIORITY_OMEGA;
    for (int task = 0; task < uses->scenario->task_count; task++)
        if (uses->longest[task][resource])
            highest = time_min(highest, level_of(uses, task));
    return highest;
}

static Priority ceiling_of(const Uses *uses, int resource)
{
    return time_min(highest_user(uses, resource),
                    uses->scenario->resources[resource].written_ceiling);
}

static unsigned resources_at_or_above(const Uses *uses, Priority level)
{
    unsigned set = 0;
    for (int resource = 0; resource < uses->scenario->resource_count; resource++)
        set |= (unsigned)(ceiling_of(uses, resource) <= level) << resource;
    return set;
}

static unsigned with_nested(const Uses *uses, Priority level, unsigned set)
{
    for (int round = 0; round < MOST_RESOURCES * MOST_RESOURCES; round++)
        for (int task = 0; task < uses->scenario->task_count; task++)
            for (unsigned held = 0; held < 1U << MOST_RESOURCES; held++)
                if (level_of(uses, task) > level && held & set &&
                    uses->held_at_lock[task][round % MOST_RESOURCES] & 1U << held)
                    set |= 1U << round % MOST_RESOURCES;
    return set;
}

static Time longest_in(const Uses *uses, int task, unsigned set)
{
    Time longest = 0;
    for (int resource = 0; resource < MOST_RESOURCES; resource++)
        if (set & 1U << resource)
            longest = time_max(longest, uses->longest[task][resource]);
    return longest;
}

static Time longest_below(const Uses *uses, Priority level, unsigned set)
{
    Time longest = 0;
    for (int task = 0; task < uses->scenario->task_count; task++)
        if (level_of(uses, task) > level)
            longest = time_max(longest, longest_in(uses, task, set));
    return longest;
}

/* At most one section for each lower task from `task` on, and for each resource of the set. */
// NOLINTNEXTLINE(misc-no-recursion): as deep as there are tasks
static Time best_choice(const Uses *uses, Priority level, int task, unsigned set)
{
    if (task == uses->scenario->task_count)
        return 0;
    Time best = best_choice(uses, level, task + 1, set);
    for (int resource = 0; level_of(uses, task) > level && resource < MOST_RESOURCES; resource++)
        if (set & 1U << resource)
            best = time_max(best, uses->longest[task][resource] +
                                      best_choice(uses, level, task + 1, set ^ 1U << resource));
    return best;
}

static void check_textbook_sums(const Uses *uses, Priority level, unsigned set,
                                const Blocking *blocking)
{
    Time by_job = 0;
    Time by_resource = 0;
    for (int task = 0; task < uses->scenario->task_count; task++)
        by_job += level_of(uses, task) > level ? longest_in(uses, task, set) : 0;
    for (int resource = 0; resource < MOST_RESOURCES; resource++)
        by_resource += longest_below(uses, level, set & 1U << resource);
    assert_int_equal(blocking->sum_by_job, by_job);
    assert_int_equal(blocking->sum_by_resource, by_resource);
    assert_int_equal(textbook_bound(blocking), time_min(by_job, by_resource));
}

/* Under edf, any section of a lower job that can hold back some job above that one. */
static Time longest_that_blocks_anyone(const Uses *uses, Priority level)
{
    Time longest = 0;
    for (int task = 0; task < uses->scenario->task_count; task++)
        if (level_of(uses, task) > level)
            longest = time_max(
                longest,
                longest_in(uses, task, resources_at_or_above(uses, level_of(uses, task) - 1)));
    return longest;
}

static void check_blocking(const Analysis *analysis, const Uses *uses, int index)
{
    const Task *task = &uses->scenario->tasks[index];
    const Bounds *bounds = &analysis->of[index];
    const Protocol *protocol = analysis->setup.protocol;
    bool edf = uses->scenario->scheduler == SCHEDULER_EDF;
    unsigned set =
        protocol == protocol_find("npcs") ? ~0U : resources_at_or_above(uses, task->level);
    Time term = longest_below(uses, task->level, set);
    if (protocol == protocol_find("pip")) {
        set = with_nested(uses, task->level, set);
        term = best_choice(uses, task->level, 0, set);
        if (!edf)
            check_textbook_sums(uses, task->level, set, &bounds->sections);
    }
    assert_int_equal(bounds->term, time_max(term, task->blocking));
    if (edf && protocol == protocol_find("srp"))
        term = longest_that_blocks_anyone(uses, task->level);
    if (!edf || protocol != protocol_find("pip"))
        assert_int_equal(bounds->sections.total, term);
    assert_int_equal(bounds->blocking, time_max(bounds->sections.total, task->blocking));
    Time sum = 0;
    for (int i = 0; i < bounds->sections.count; i++) {
        const Section *section = bounds->sections.sections[i];
        assert_true(level_of(uses, section->task) > task->level);
        sum += uses->longest[section->task][section->resource];
    }
    assert_int_equal(sum, bounds->sections.total);
}

static void check_table_row(const Analysis *analysis, const Uses *uses, int task)
{
    unsigned own = 0;
    unsigned above = 0;
    for (int resource = 0; resource < uses->scenario->resource_count; resource++) {
        own |= (unsigned)(uses->longest[task][resource] > 0) << resource;
        above |= (unsigned)(highest_user(uses, resource) < level_of(uses, task)) << resource;
        assert_int_equal(uses->scenario->resources[resource].ceiling, ceiling_of(uses, resource));
        const Section *section = longest_section(analysis->sections, task, resource);
        assert_int_equal(section ? section->length : 0, uses->longest[task][resource]);
    }
    TableCell row[MOST_TASKS];
    blocking_table_row(analysis->sections, task, row);
    for (int by = 0; by < uses->scenario->task_count; by++) {
        bool is_lower = level_of(uses, by) > level_of(uses, task);
        assert_int_equal(row[by].direct, is_lower ? longest_in(uses, by, own) : 0);
        assert_int_equal(row[by].inheritance, is_lower ? longest_in(uses, by, above) : 0);
        assert_int_equal(row[by].ceiling, own ? row[by].inheritance : 0);
    }
}

/* Whether other tasks, which hold nothing of `taken`, can wait in a chain back to `first`. */
// NOLINTNEXTLINE(misc-no-recursion): as deep as there are resources
static bool can_close_cycle(const Uses *uses, unsigned tasks, unsigned first, unsigned taken,
                            unsigned wanted)
{
    if (wanted & first)
        return true;
    for (int task = 0; task < uses->scenario->task_count; task++)
        for (int resource = 0; !(tasks & 1U << task) && resource < MOST_RESOURCES; resource++)
            for (unsigned held = 1; held < 1U << MOST_RESOURCES; held++)
                if (uses->held_at_lock[task][resource] & 1U << held && held & wanted &&
                    !(held & taken) &&
                    can_close_cycle(uses, tasks | 1U << task, first ? first : held, taken | held,
                                    1U << resource))
                    return true;
    return false;
}

static void every_blocking_term_and_cycle_is_that_of_its_rule(void **state)
{
    (void)state;
    static const char *const protocols[] = {"npcs", "pip", "pcp", "srp", "icpp"};
    int cycles = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        Scenario *scenario = scenario_for(seed, FEATURE_RANGE | FEATURE_ABORT);
        Uses uses = uses_of(scenario);
        bool has_cycle = can_close_cycle(&uses, 0, 0, 0, ~0U);
        cycles += has_cycle;
        for (size_t p = 0; p < COUNT(protocols); p++) {
            Setup setup = {scenario, protocol_find(protocols[p])};
            if (!scenario_allows(scenario, setup.protocol))
                continue;
            Analysis *analysis = must(analysis_new(setup));
            assert_int_equal(analysis->cycles != CYCLES_NONE, has_cycle);
            assert_int_equal(analysis->deadlock_possible,
                             has_cycle && setup.protocol == protocol_find("pip"));
            for (int i = 0; !analysis->deadlock_possible && i < scenario->task_count; i++) {
                check_blocking(analysis, &uses, i);
                check_table_row(analysis, &uses, i);
            }
            analysis_free(analysis);
        }
        scenario_free(scenario);
    }
    assert_true(cycles > 50);
}

#define SHARED_BY_THE_MIDDLE                                                                       \
    "jobs: [{name: A, body: 1}, {name: B, body: L(R) 1 U(R)}, {name: C, body: 1},"                 \
    " {name: D, body: L(R) 1 U(R)}, {name: E, body: 1}]"
#define TWO_ORDERS_IN_THE_MIDDLE(second)                                                           \
    "jobs: [{name: A, body: 1}, {name: B, body: L(R) 1 L(S) 1 U(S) U(R)},"                         \
    " {name: C, body: 'L(S) 1 " second " 1 U(R) U(S)'}, {name: D, body: 1}]"

/* No run can show that a bound is withheld without need, or for the wrong reason. */
static void a_bound_is_withheld_only_from_the_jobs_at_risk(void **state)
{
    (void)state;
    static const struct {
        const char *yaml, *protocol;
        NoBoundReason reasons[5];
        bool is_safe;
    } cases[] = {
        {SHARED_BY_THE_MIDDLE, "none", {0, NO_BOUND_UNCONTROLLED, NO_BOUND_DEFERRED}, true},
        {SHARED_BY_THE_MIDDLE,
         "pip-restore",
         {0, NO_BOUND_DROPPED_PRIORITY, NO_BOUND_DROPPED_PRIORITY},
         true},
        {SHARED_BY_THE_MIDDLE,
         "freertos",
         {0, NO_BOUND_KERNEL, NO_BOUND_KERNEL, NO_BOUND_KERNEL},
         true},
        {SHARED_BY_THE_MIDDLE,
         "spin",
         {0, NO_BOUND_LIVELOCK, NO_BOUND_LIVELOCK, NO_BOUND_LIVELOCK, NO_BOUND_LIVELOCK},
         false},
        {TWO_ORDERS_IN_THE_MIDDLE("L(R)"),
         "pip",
         {0, NO_BOUND_DEADLOCK, NO_BOUND_DEADLOCK, NO_BOUND_DEADLOCK},
         false},
        {TWO_ORDERS_IN_THE_MIDDLE("L(R, timeout=2)"),
         "pip",
         {NO_BOUND_LIMIT, NO_BOUND_LIMIT, NO_BOUND_LIMIT, NO_BOUND_LIMIT},
         true},
        {TWO_ORDERS_IN_THE_MIDDLE("sleep(1) L(R)"),
         "icpp",
         {NO_BOUND_SLEEP, NO_BOUND_DEADLOCK, NO_BOUND_DEADLOCK, NO_BOUND_DEADLOCK},
         false},
        {"resources: [{name: R, protocol: none}]\njobs: [{name: A, body: L(R) 1 U(R)}]",
         "pip",
         {NO_BOUND_MIXED},
         true},
        {"resources: [{name: R, protocol: pip}]\njobs: [{name: A, body: L(R) 1 U(R)}]",
         "pip",
         {HAS_BOUND},
         true},
        {"jobs: [{name: A, deadline: 9, body: L(R) 1 L(S) 1 U(R) 1 U(S)}]",
         "pcp",
         {NO_BOUND_CROSSING},
         false},
        {"jobs: [{name: A, body: 1 L(R) U(R)}, {name: B, body: 1}]",
         "pcp",
         {NO_BOUND_ENDS_WITH_LOCK},
         true},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        Scenario *scenario = scenario_of(cases[i].yaml);
        Analysis *analysis =
            must(analysis_new((Setup){scenario, protocol_find(cases[i].protocol)}));
        for (int task = 0; task < scenario->task_count; task++)
            if (analysis->of[task].no_bound != cases[i].reasons[task])
                fail_msg("job %d under %s of %s", task + 1, cases[i].protocol, cases[i].yaml);
        assert_int_equal(analysis_is_safe(analysis), cases[i].is_safe);
        analysis_free(analysis);
        scenario_free(scenario);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_response_is_that_of_its_formula),
        cmocka_unit_test(every_blocking_term_and_cycle_is_that_of_its_rule),
        cmocka_unit_test(a_bound_is_withheld_only_from_the_jobs_at_risk)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
