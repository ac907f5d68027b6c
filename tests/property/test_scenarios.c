/* What follows from a scenario must be right when it is read, and again after every change. */
#include "engine/scenario/change.h"
#include "engine/scenario/structure.h"
#include "tests/support/reference.h"

enum {
    SEEDS = 600,
    MOST_VALUES = 1000,
};

static Scenario *drawn_scenario(uint64_t seed)
{
    return seed % 4 ? contended_scenario(seed, 0) : random_scenario(seed, ANY_SCENARIO);
}

static void check_derived(const Scenario *scenario)
{
    for (int i = 0; i < scenario->task_count; i++)
        assert_int_equal(scenario->tasks[i].level, reference_level(scenario, i));
    for (int i = 0; i < scenario->resource_count; i++)
        for (int units = 0; units <= scenario->resources[i].units; units++)
            assert_int_equal(resource_ceiling(&scenario->resources[i], units),
                             reference_ceiling(scenario, i, units));
    for (int i = 0; i < PROTOCOL_COUNT; i++)
        assert_int_equal(scenario_allows(scenario, PROTOCOLS[i]),
                         !reference_refuses(scenario, PROTOCOLS[i]->name));
    if (!scenario->horizon_written)
        assert_int_equal(scenario->horizon, reference_horizon(scenario));
}

static void levels_ceilings_horizons_and_refusals_follow_the_rules(void **state)
{
    (void)state;
    int cut_short = 0;
    for (uint64_t seed = 0; seed < 4 * SEEDS; seed++) {
        Scenario *scenario = drawn_scenario(seed);
        check_derived(scenario);
        for (int i = 0; seed % 3 == 0 && i < scenario->task_count; i++) {
            scenario->tasks[i].release = 0;
            task_drop_actuals(&scenario->tasks[i]);
        }
        scenario->horizon_written = false;
        assert_true(scenario_derive(scenario));
        check_derived(scenario);
        cut_short += scenario->horizon_cut_short;
        scenario_free(scenario);
    }
    assert_in_range(cut_short, 1, SEEDS);
}

/* Changes the field of a copy, and compares all the values of the two. */
static void check_change(const Scenario *scenario, Field field, int64_t value)
{
    Scenario *changed = must(scenario_copy(scenario));
    const Task *task = &scenario->tasks[field.task];
    assert_true(scenario_runs_alike(scenario, changed));
    if (field_set(changed, field, value)) {
        assert_true(changed->tasks[field.task].deadline <= task->jitter);
        scenario_free(changed);
        return;
    }
    assert_true(changed->tasks[field.task].deadline > task->jitter);
    for (int i = 0; i < field_count(scenario, field.task); i++) {
        Field other = field_at(scenario, field.task, i);
        bool follows =
            field.kind == FIELD_PERIOD && other.kind == FIELD_DEADLINE && !task->deadline_written;
        bool is_it = other.kind == field.kind && other.op == field.op;
        assert_int_equal(field_value(changed, other),
                         is_it || follows ? value : field_value(scenario, other));
    }
    const Op *was = &task->body[field.op];
    const Op *is = &changed->tasks[field.task].body[field.op];
    assert_int_equal(is->duration - is->slack,
                     was->slack ? time_min(was->duration - was->slack, is->duration)
                                : is->duration);
    if (field.kind != FIELD_DEADLINE)
        assert_int_equal(changed->tasks[field.task].actual_count,
                         field.kind == FIELD_PRIORITY ? task->actual_count : 0);
    assert_true(field.kind != FIELD_DEADLINE || changed->tasks[field.task].deadline_written);
    assert_false(scenario_runs_alike(scenario, changed));
    assert_true(have_same_shape(scenario, changed));
    check_derived(changed);
    scenario_free(changed);
}

static void a_change_sets_one_value_and_all_that_follows(void **state)
{
    (void)state;
    for (uint64_t i = 0, seed = 0; i < SEEDS; i++) {
        Scenario *scenario = drawn_scenario(i);
        int task = random_below(&seed, scenario->task_count);
        scenario->horizon_written = i % 2 && scenario->horizon_written;
        assert_true(scenario_derive(scenario));
        for (int k = 0; k < field_count(scenario, task); k++) {
            Field field = field_at(scenario, task, k);
            int64_t value =
                (1 + random_below(&seed, 12)) * (field.kind == FIELD_PRIORITY ? 1 : TIME_UNIT);
            if (value != field_value(scenario, field))
                check_change(scenario, field, value);
        }
        check_derived(scenario);
        scenario_free(scenario);
    }
}

/* Returns how many there are. */
static int list_times(Scenario *scenario, Time **times)
{
    int count = 0;
    for (Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count; task++) {
        times[count++] = &task->release;
        times[count++] = &task->period;
        times[count++] = &task->deadline;
        times[count++] = &task->jitter;
        for (Op *op = task->body; op->kind != OP_END; op++) {
            times[count++] = &op->duration;
            times[count++] = &op->slack;
            times[count++] = &op->wait;
            for (int i = 0; i < task->actual_count; i++)
                if (task->actuals[i].durations)
                    times[count++] = &task->actuals[i].durations[op - task->body];
        }
        for (int i = 0; i < task->actual_count; i++)
            times[count++] = &task->actuals[i].release;
    }
    return count;
}

static void every_time_counts_for_the_grain_and_for_likeness(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < SEEDS / 4; seed++) {
        Scenario *scenario = contended_scenario(seed, 0);
        Scenario *changed = must(scenario_copy(scenario));
        Time *times[MOST_VALUES];
        assert_int_equal(scenario_grain(scenario) % TIME_UNIT, 0);
        for (int i = list_times(changed, times); i-- > 0;) {
            Time written = *times[i];
            if (written == 0 || written == TIME_NEVER)
                continue;
            /* Late enough that no release before it can hide the change. */
            *times[i] += 8 * TIME_UNIT + 1;
            assert_int_equal(scenario_grain(changed) % 2, 1);
            assert_false(scenario_runs_alike(scenario, changed));
            *times[i] = written;
        }
        assert_true(scenario_runs_alike(scenario, changed));
        scenario_free(changed);
        scenario_free(scenario);
    }
}

static Scenario *variant(size_t number)
{
    /* Of the file, of the resource R, and of the job. */
    static const char *const parts[][3] = {{"", "", "body: L(R) L(S) 1 U(S) U(R)"},
                                           {"", "", "body: L(S) L(R) 1 U(R) U(S)"},
                                           {"", "", "body: L(R) L(S) 1 U(S) U(R), on_miss: abort"},
                                           {"", "", "body: L(R) L(S) 1 U(S) U(R), blocking: 1"},
                                           {"horizon: 5", "", "body: L(R) L(S) 1 U(S) U(R)"},
                                           {"scheduler: dm", "", "body: L(R) L(S) 1 U(S) U(R)"},
                                           {"", "ceiling: 0", "body: L(R) L(S) 1 U(S) U(R)"},
                                           {"", "protocol: pip", "body: L(R) L(S) 1 U(S) U(R)"},
                                           {"", "units: 2", "body: L(R) L(S) 1 U(S) U(R)"},
                                           {"", "units: 2", "body: 'L(R, 2) L(S) 1 U(S) U(R)'"}};
    if (number == COUNT(parts))
        return NULL;
    char yaml[200];
    snprintf(yaml, sizeof yaml,
             "%s\nresources: [{name: R, %s}, {name: S}]\njobs: [{name: A, deadline: 9, %s}]",
             parts[number][0], parts[number][1], parts[number][2]);
    return scenario_of(yaml);
}

static void any_other_difference_makes_two_scenarios_unlike(void **state)
{
    (void)state;
    Scenario *a = NULL;
    for (size_t i = 0; (a = variant(i)); i++) {
        for (size_t k = 0; k <= i; k++) {
            Scenario *b = variant(k);
            assert_int_equal(scenario_runs_alike(a, b), i == k);
            scenario_free(b);
        }
        scenario_free(a);
    }
}

/* Returns the id of a task that is gone, or NOBODY. */
static int change_the_list(Scenario *scenario, int task, int how, int new_id)
{
    Task before = scenario->tasks[task];
    int place = NOBODY;
    switch (how) {
    case 0:
        place = scenario_add_task(scenario, task, new_id);
        for (int i = 0; i < scenario->task_count; i++)
            assert_true(i == place || scenario->tasks[i].level < scenario->tasks[place].level);
        assert_int_equal(scenario->tasks[place].period, before.period);
        break;
    case 1:
        place = scenario_copy_task(scenario, task, new_id);
        assert_int_equal(place, task + 1);
        assert_true(have_same_steps(scenario, &before, scenario, &scenario->tasks[place]));
        break;
    case 2:
        place = scenario_move_task(scenario, task, new_id % 2 ? 1 : -1);
        assert_true(place == NOBODY || place == task + (new_id % 2 ? 1 : -1));
        break;
    case 3:
        place = scenario_set_recurrence(scenario, task,
                                        !before.period ? RECURS_BY_PERIOD : RECURS_NEVER);
        assert_int_equal(!scenario->tasks[place].period, before.period > 0);
        break;
    default:
        scenario_remove_task(scenario, task);
        return before.id;
    }
    if (place != NOBODY)
        assert_int_equal(scenario->tasks[place].id, how < 2 ? new_id : before.id);
    return NOBODY;
}

static void changing_the_list_keeps_the_tasks_and_what_points_to_them(void **state)
{
    (void)state;
    for (uint64_t i = 0, seed = 0; i < SEEDS; i++) {
        Scenario *before = contended_scenario(i, 0);
        Scenario *scenario = must(scenario_copy(before));
        Opening *opening = &scenario->opening;
        int marked = random_below(&seed, scenario->task_count);
        opening->job = marked + 1;
        opening->changes[opening->change_count++].field.task = marked;
        int gone = change_the_list(scenario, random_below(&seed, scenario->task_count),
                                   (int)(i % 5), MOST_TASKS + random_below(&seed, 2));
        for (const Task *task = before->tasks; task < before->tasks + before->task_count; task++) {
            int place = task_with_id(scenario, task->id);
            assert_int_equal(place == NOBODY, task->id == gone);
            assert_int_equal(place, task_named(scenario, task->name));
        }
        for (int k = 1; k < scenario->task_count; k++)
            assert_true(scenario->tasks[k].period || !scenario->tasks[k - 1].period);
        int place = task_with_id(scenario, before->tasks[marked].id);
        assert_int_equal(opening->job, place + 1);
        assert_int_equal(opening->change_count ? opening->changes[0].field.task : NOBODY, place);
        scenario_free(scenario);
        scenario_free(before);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(levels_ceilings_horizons_and_refusals_follow_the_rules),
        cmocka_unit_test(a_change_sets_one_value_and_all_that_follows),
        cmocka_unit_test(every_time_counts_for_the_grain_and_for_likeness),
        cmocka_unit_test(any_other_difference_makes_two_scenarios_unlike),
        cmocka_unit_test(changing_the_list_keeps_the_tasks_and_what_points_to_them)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
