/* What is written, whole or into a user's file, reads back with every value as it was. */
#include "engine/base/random.h"
#include "engine/scenario/change.h"
#include "engine/write/patch.h"
#include "engine/write/retype.h"
#include "engine/write/writer.h"
#include "tests/support/random.h"
#include "tests/support/task_sets.h"

#include <stdlib.h>
#include <string.h>

enum {
    SEEDS = 1000
};

#define SAME(member) assert_int_equal(a->member, b->member)

static void assert_same_body(const Scenario *of_a, const Op *a, const Scenario *of_b, const Op *b)
{
    assert_int_equal(body_length(a), body_length(b));
    for (; a->kind != OP_END; a++, b++) {
        SAME(kind);
        SAME(duration);
        SAME(slack);
        SAME(wait);
        SAME(units);
        if (names_resource(a->kind))
            assert_string_equal(of_a->resources[a->resource].name,
                                of_b->resources[b->resource].name);
    }
}

static void assert_same_task(const Task *a, const Task *b)
{
    assert_string_equal(a->name, b->name);
    SAME(release);
    SAME(period);
    SAME(deadline);
    SAME(level);
    SAME(jitter);
    SAME(blocking);
    SAME(aborts);
    SAME(recurs);
    SAME(is_nonpreemptive);
    SAME(actual_count);
    for (int i = 0; i < a->actual_count; i++) {
        SAME(actuals[i].instance);
        SAME(actuals[i].release);
        for (int op = 0; op < body_length(a->body); op++)
            assert_int_equal(planned_duration(a, a->actuals[i].instance, op),
                             planned_duration(b, a->actuals[i].instance, op));
    }
}

static void assert_same_narration(const Scenario *a, const Scenario *b)
{
    assert_string_equal(a->title, b->title);
    assert_string_equal(a->description, b->description);
    SAME(note_count);
    for (int i = 0; i < a->note_count; i++) {
        SAME(notes[i].at);
        SAME(notes[i].step);
        assert_ptr_equal(a->notes[i].protocol, b->notes[i].protocol);
        assert_string_equal(a->notes[i].text, b->notes[i].text);
    }
    SAME(opening.view);
    SAME(opening.at);
    SAME(opening.job);
    assert_ptr_equal(a->opening.against, b->opening.against);
    SAME(opening.change_count);
    for (int i = 0; i < a->opening.change_count; i++) {
        SAME(opening.changes[i].field.task);
        SAME(opening.changes[i].field.kind);
        SAME(opening.changes[i].field.op);
        SAME(opening.changes[i].value);
    }
}

static void assert_reads_as(const char *text, const Scenario *b)
{
    Scenario *a = scenario_of(text);
    SAME(scheduler);
    SAME(largest_is_highest);
    SAME(horizon);
    SAME(crossing_is_meant);
    SAME(task_count);
    SAME(resource_count);
    SAME(semaphore_count);
    SAME(interrupt_count);
    SAME(tick);
    SAME(time_slicing);
    SAME(starts_as_created);
    assert_ptr_equal(a->protocol, b->protocol);
    assert_ptr_equal(a->unit, b->unit);
    for (int i = 0; i < a->task_count; i++) {
        assert_same_task(&a->tasks[i], &b->tasks[i]);
        assert_same_body(a, a->tasks[i].body, b, b->tasks[i].body);
    }
    for (int i = 0; i < a->interrupt_count; i++) {
        SAME(interrupts[i].at);
        SAME(interrupts[i].period);
        SAME(interrupts[i].semaphore);
    }
    for (int i = 0; i < named_count(a); i++) {
        SAME(resources[i].is_recursive);
        SAME(resources[i].initial);
        SAME(resources[i].max);
        SAME(resources[i].ceiling);
        SAME(resources[i].units);
        assert_ptr_equal(a->resources[i].protocol, b->resources[i].protocol);
    }
    assert_same_narration(a, b);
    scenario_free(a);
}

static void check_whole(Scenario *scenario)
{
    char *text = must(scenario_text(scenario));
    assert_reads_as(text, scenario);
    free(text);
    scenario_free(scenario);
}

/* No two numbers are alike, and each is given here, since reader and writer could err together. */
static void each_key_has_its_meaning(void **state)
{
    (void)state;
    Scenario *scenario = scenario_of(
        "protocol: icpp\nhighest_priority: largest\nhorizon: 90\ncrossed_sections: allowed\n"
        "resources: [{name: P, ceiling: 50, protocol: pip}, {name: Q, units: 4}]\n"
        "jobs: [{name: J, priority: 41, release: 3..5, deadline: 20, wcet: 7, bcet: 6}]\n"
        "tasks:\n- {name: T, priority: 42, period: 30, offset: 8, jitter: 9, deadline: 25,\n"
        "   blocking: 10, on_miss: abort, body: 'L(Q, 3, timeout=11) 12..13 U(Q) sleep(14) 1',\n"
        "   actual: [{instance: 2, release: 40, durations: [12.5, 0.5]}]}\n"
        "notes: [{at: 15, step: 2, protocol: none, text: Look.}]\n"
        "opens: {view: compare, at: 16, job: T, before: [{job: T, step: 2, duration: 17},\n"
        "  {job: J, deadline: 18}, {job: T, priority: 40}, {job: T, period: 31}]}\n");
    const Task *job = &scenario->tasks[0];
    const Task *task = &scenario->tasks[1];
    Scenario *before = must(scenario_before(scenario));
    const Time times[][2] = {{scenario->horizon, 90},
                             {job->release, 3},
                             {job->jitter, 5 - 3},
                             {job->deadline, 20 - 3},
                             {job->body[0].duration, 7},
                             {job->body[0].slack, 7 - 6},
                             {task->period, 30},
                             {task->release, 8},
                             {task->jitter, 9},
                             {task->deadline, 25},
                             {task->blocking, 10},
                             {task->body[0].wait, 11},
                             {task->body[1].duration, 13},
                             {task->body[3].wait, 14},
                             {planned_release(task, 1), 8},
                             {planned_release(task, 2), 40},
                             {2 * planned_duration(task, 2, 1), 25},
                             {2 * planned_duration(task, 2, 4), 1},
                             {scenario->notes[0].at, 15},
                             {scenario->opening.at, 16},
                             {before->tasks[1].body[4].duration, 17},
                             {before->tasks[0].deadline, 18 - 3},
                             {before->tasks[1].period, 31}};
    for (size_t i = 0; i < COUNT(times); i++)
        assert_int_equal(times[i][0], times[i][1] * TIME_UNIT);
    assert_true(job->level == -41 && task->level == -42 && before->tasks[1].level == -40);
    assert_true(scenario->resources[0].ceiling == -50 && scenario->resources[1].units == 4);
    assert_true(task->aborts && !job->aborts && task->body[0].units == 3);
    scenario_free(before);
    check_whole(scenario);
}

static void a_written_scenario_keeps_every_value(void **state)
{
    (void)state;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        TaskSet set = task_set_new(seed, ~0U);
        text_free(&set.yaml);
        set.scenario->protocol = set.setup.protocol;
        check_whole(set.scenario);
        check_whole(seed % 3 == 1
                        ? thread_scenario(seed, 0)
                        : random_scenario(seed, seed % 4 ? BEYOND_THE_LECTURE : ANY_SCENARIO));
    }
}

/* What typing that number into the slot means. The reader may still refuse it. */
static void set_value(Scenario *scenario, Slot slot, int number)
{
    Task *task = &scenario->tasks[slot.index];
    Time time = number * TIME_UNIT;
    if (slot.kind == SLOT_PRIORITY)
        task->level = scenario->largest_is_highest ? -number : number;
    if (slot.kind == SLOT_RELEASE)
        task->release = time;
    if (slot.kind == SLOT_PERIOD)
        task->period = time;
    if (slot.kind == SLOT_PERIOD && !task->deadline_written)
        task->deadline = time;
    if (slot.kind == SLOT_DEADLINE)
        task->deadline = task->period ? time : time - task->release;
    if (slot.kind == SLOT_DURATION)
        task->body[slot.op].duration = time;
    if (slot.kind == SLOT_JITTER)
        task->jitter = time;
    if (slot.kind == SLOT_HORIZON)
        scenario->horizon = time;
    scenario->horizon_written |= slot.kind == SLOT_HORIZON;
    assert_true(scenario_derive(scenario));
}

static bool has_slot(const Scenario *scenario, Slot slot)
{
    const Task *task = &scenario->tasks[slot.index];
    if (slot.kind == SLOT_PRIORITY)
        return scenario->scheduler == SCHEDULER_FIXED;
    if (slot.kind == SLOT_DURATION)
        return task->body[slot.op].kind == OP_RUN;
    return task->period || slot.kind == SLOT_DEADLINE || slot.kind == SLOT_HORIZON;
}

/* Returns whether the value was taken. */
static bool check_change(const TaskSet *set, Slot slot, int number)
{
    Fault fault;
    Scenario *changed = scenario_retype(set->scenario, slot, number_text(number).text, &fault);
    if (!changed)
        return false;
    Scenario *expected = must(scenario_copy(set->scenario));
    set_value(expected, slot, number);
    char *shown = must(slot_text(changed, slot));
    assert_string_equal(shown, number_text(number).text);
    Patched patched =
        scenario_patch("test", set->yaml.bytes, set->yaml.length, set->scenario, changed);
    assert_int_equal(patched.losses & ~(unsigned)LOSS_CEILINGS, 0);
    assert_reads_as(patched.bytes, expected);
    free(patched.bytes);
    free(shown);
    scenario_free(expected);
    scenario_free(changed);
    return true;
}

static void a_typed_value_and_nothing_else_changes_in_the_file(void **state)
{
    (void)state;
    static const SlotKind kinds[] = {SLOT_PRIORITY, SLOT_RELEASE, SLOT_PERIOD, SLOT_DEADLINE,
                                     SLOT_DURATION, SLOT_JITTER,  SLOT_HORIZON};
    int taken = 0;
    for (uint64_t seed = 0; seed < SEEDS; seed++) {
        uint64_t draws = ~seed;
        TaskSet set = task_set_new(seed, ~(unsigned)(FEATURE_ACTUAL | FEATURE_RANGE));
        Slot slot = {kinds[seed % COUNT(kinds)], random_below(&draws, set.scenario->task_count), 0};
        if (slot.kind == SLOT_DURATION)
            slot.op = random_below(&draws, body_length(set.scenario->tasks[slot.index].body));
        if (has_slot(set.scenario, slot))
            taken += check_change(&set, slot, 1 + random_below(&draws, 20));
        task_set_free(&set);
    }
    assert_in_range(taken, SEEDS / 3, SEEDS);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_key_has_its_meaning),
        cmocka_unit_test(a_written_scenario_keeps_every_value),
        cmocka_unit_test(a_typed_value_and_nothing_else_changes_in_the_file)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
