/*
 * A run that is packed and unpacked at every instant must give the events of an undisturbed one.
 * Two steppers take turns, so that whatever the bytes lose cannot survive in memory.
 */
#include "engine/sim/packing.h"
#include "tests/support/random.h"

#include <stdlib.h>
#include <string.h>

enum {
    SEEDS = 500, /* for each protocol */
    MOST_EVENTS = 8000,
};

typedef struct {
    Event events[MOST_EVENTS];
    int event_count;
    Time blocking[MOST_TASKS][BLOCKING_KIND_COUNT];
    int64_t misses[MOST_TASKS];
} Log;

typedef struct {
    Sim *sim;
    Packing *packing;
    TimeSource source;
} Stepper;

static void log_event(void *context, const Event *event)
{
    Log *log = context;
    assert_true(log->event_count < MOST_EVENTS);
    log->events[log->event_count++] = *event;
}

static void log_result(void *context, const JobResult *result)
{
    Log *log = context;
    log->misses[result->job.task] += result->missed;
    for (int kind = 0; kind < BLOCKING_KIND_COUNT; kind++)
        log->blocking[result->job.task][kind] += result->blocking[kind];
}

static Observer observer_for(Log *log)
{
    log->event_count = 0;
    memset(log->blocking, 0, sizeof log->blocking);
    memset(log->misses, 0, sizeof log->misses);
    return (Observer){.context = log, .event = log_event, .result = log_result};
}

/* As in `verify`, the stepper expects the latest release, and the true one is brought forward. */
static Time expected_release(void *context, const Task *task, int64_t instance)
{
    const Stepper *stepper = context;
    int index = (int)(task - stepper->sim->tasks);
    if (stepper->packing && instance <= stepper->sim->jobs[index].released)
        return packing_past_release(stepper->packing, index, instance);
    if (stepper->packing && planned_release(task, instance) == stepper->sim->now)
        return stepper->sim->now;
    return latest_release(task, instance);
}

static Time true_duration(void *context, const Task *task, int64_t instance, int op)
{
    (void)context;
    return planned_duration(task, instance, op);
}

static void start_stepper(Stepper *stepper, Setup setup, Observer observer)
{
    *stepper = (Stepper){must(sim_start(setup)), NULL, {stepper, expected_release, true_duration}};
    sim_restart_from(stepper->sim, &stepper->source);
    stepper->sim->observer = observer;
    stepper->packing = must(packing_new(stepper->sim));
}

/* What the bytes are meant to leave out. */
static void copy_statistics(Sim *to, const Sim *from)
{
    for (int i = 0; i < from->scenario->task_count; i++) {
        to->jobs[i].remaining = from->jobs[i].remaining;
        to->stats[i] = from->stats[i];
    }
    to->dispatched = from->dispatched;
    to->outcome = from->outcome;
}

static Time true_release(const Sim *sim, int task)
{
    const Job *job = &sim->jobs[task];
    return job->due[TIMER_RELEASE] == TIME_NEVER
               ? TIME_NEVER
               : planned_release(task_of(sim, job), job->released + 1);
}

/* Returns whether more happened than that time passed. */
static bool take_instant(Sim *sim, Upcoming upcoming)
{
    Time next = time_min(sim_next_instant(sim), upcoming.until);
    for (int i = 0; i < upcoming.count; i++)
        next = time_min(next, true_release(sim, upcoming.tasks[i]));
    for (int i = 0; i < upcoming.count; i++)
        if (true_release(sim, upcoming.tasks[i]) == next)
            sim_set_release(sim, upcoming.tasks[i], next);
    bool happens = sim_next_instant(sim) <= next || sim->scenario->time_slicing;
    sim_run_by(sim, INT64_MAX, next);
    return happens;
}

static void assert_packs_to(Stepper *stepper, const uint8_t *bytes, size_t size)
{
    size_t packed_size = 0;
    const uint8_t *packed = must(pack(stepper->packing, &packed_size));
    if (packed_size != size || memcmp(packed, bytes, size) != 0)
        fail_in(stepper->sim->scenario, "under %s at %s, one state has two forms",
                stepper->sim->protocol->name, time_text(stepper->sim->now).text);
}

static void run_through_bytes(Setup setup, Observer observer)
{
    static uint8_t bytes[1024];
    Stepper steppers[2];
    start_stepper(&steppers[0], setup, observer);
    start_stepper(&steppers[1], setup, observer);
    bool has_only_waited = false;
    for (int turn = 0; !steppers[turn].sim->ended; turn = !turn) {
        Stepper *from = &steppers[turn];
        Stepper *to = &steppers[!turn];
        size_t size = 0;
        const uint8_t *packed = (has_only_waited ? pack_after_waiting : pack)(from->packing, &size);
        assert_in_range(size, 1, sizeof bytes);
        memcpy(bytes, packed, size);
        assert_packs_to(from, bytes, size);
        Upcoming upcoming = packing_move_to(to->packing, from->sim->now);
        unpack(to->packing, bytes);
        copy_statistics(to->sim, from->sim);
        assert_packs_to(to, bytes, size);
        packing_move_to(from->packing, from->sim->now);
        has_only_waited = !take_instant(to->sim, upcoming);
    }
    for (int i = 0; i < 2; i++) {
        packing_free(steppers[i].packing);
        sim_free(steppers[i].sim);
    }
}

/* Of past releases the bytes keep only the order. A finish and a tie tell more than that. */
static bool are_alike(const Event *a, const Event *b)
{
    bool is_tie = a->kind == EVENT_DISPATCH && a->value == a->against;
    return a->time == b->time && a->kind == b->kind && (is_tie || a->clause == b->clause) &&
           same_job(a->job, b->job) && same_job(a->other, b->other) && same_job(a->via, b->via) &&
           a->resource == b->resource && a->cause == b->cause && a->units == b->units &&
           (a->kind == EVENT_FINISH || a->value == b->value) && a->against == b->against;
}

static void compare_runs(Setup setup)
{
    static Log plain;
    static Log packed;
    Sim *sim = must(sim_start(setup));
    sim->observer = observer_for(&plain);
    sim_run(sim, INT64_MAX);
    sim_free(sim);
    run_through_bytes(setup, observer_for(&packed));
    for (int i = 0; i < plain.event_count; i++)
        if (i == packed.event_count || !are_alike(&plain.events[i], &packed.events[i]))
            fail_in(setup.scenario, "under %s at %s, an event of kind %d differs",
                    setup.protocol->name, time_text(plain.events[i].time).text,
                    plain.events[i].kind);
    if (memcmp(plain.blocking, packed.blocking, sizeof plain.blocking) != 0 ||
        memcmp(plain.misses, packed.misses, sizeof plain.misses) != 0)
        fail_in(setup.scenario, "under %s the results differ", setup.protocol->name);
}

static void packing_changes_no_run_under(void **state)
{
    const Protocol *protocol = *state;
    /* With these the order of releases is packed in full. Without them it takes a short cut. */
    const unsigned beyond = FEATURE_SLEEP | FEATURE_LIMIT | FEATURE_ABORT | FEATURE_CROSSING |
                            FEATURE_UNITS | FEATURE_OWN_PROTOCOL;
    for (uint64_t i = 0; i < sample_size(SEEDS); i++) {
        unsigned unwanted = i % 3 || protocol->ready_queue ? 0 : beyond & ~(2U << i / 3 % 7);
        Scenario *scenario = contended_scenario(((uint64_t)protocol_index(protocol) << 32) + i,
                                                protocol->refuses | unwanted);
        compare_runs((Setup){scenario, protocol});
        scenario_free(scenario);
        scenario =
            thread_scenario(((uint64_t)protocol_index(protocol) << 32) + i, protocol->refuses);
        compare_runs((Setup){scenario, protocol});
        scenario_free(scenario);
    }
}

int main(void)
{
    struct CMUnitTest tests[PROTOCOL_COUNT];
    test_each_protocol(tests, packing_changes_no_run_under);
    return cmocka_run_group_tests(tests, NULL, NULL);
}
