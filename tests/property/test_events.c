/* A reader who has only the events must know the state, and each event must name the right things.
 */
#include "engine/sim/stepper.h"
#include "tests/support/random.h"

enum {
    SEEDS = 600 /* for each protocol */
};

/* What the events have told so far. */
typedef struct {
    const Sim *sim;
    Priority ceiling;
    JobId running;
    struct {
        int64_t instance; /* that the rest is about */
        Priority current;
        bool is_blocked, is_held_back;
        Time woke_at;
    } jobs[MOST_TASKS];
    int units[MOST_TASKS][MOST_RESOURCES];
} Reader;

#define INSIST(condition)                                                                          \
    do {                                                                                           \
        if (!(condition))                                                                          \
            fail_in(reader->sim->scenario, "under %s at %s, this is not true: %s",                 \
                    reader->sim->protocol->name, time_text(reader->sim->now).text, #condition);    \
    } while (0)

static void meet_new_jobs(Reader *reader)
{
    const Sim *sim = reader->sim;
    for (int i = 0; i < sim->pending_count; i++) {
        JobId job = job_id(pending_job(sim, i));
        if (reader->jobs[job.task].instance == job.instance)
            continue;
        reader->jobs[job.task].instance = job.instance;
        reader->jobs[job.task].current = pending_job(sim, i)->assigned;
        reader->jobs[job.task].is_blocked = reader->jobs[job.task].is_held_back = false;
        reader->jobs[job.task].woke_at = 0;
    }
}

static void read_release(Reader *reader, const Event *event, const Job *job)
{
    const Scenario *scenario = reader->sim->scenario;
    INSIST(event->value ==
           assigned_priority(scenario, &scenario->tasks[job->index], event->job.instance));
    INSIST(same_job(event->other, job_id(same_job(event->job, job_id(job)) ? NULL : job)));
}

static void read_lock(Reader *reader, const Event *event, const Job *job)
{
    bool is_handed_over = reader->jobs[job->index].is_blocked && reader->sim->protocol->ready_queue;
    INSIST(event->value == reader->jobs[job->index].current && event->against == reader->ceiling);
    INSIST(event->units == hold_of(reader->sim, job, event->resource)->units);
    INSIST((event->other.task != NOBODY) == is_handed_over);
    INSIST(is_handed_over || same_job(event->job, reader->running));
    reader->units[job->index][event->resource] = event->units;
    reader->jobs[job->index].is_blocked = false;
}

static void read_denial(Reader *reader, const Event *event, const Job *job)
{
    const Sim *sim = reader->sim;
    INSIST(same_job(event->job, reader->running) && event->units == op_of(sim, job)->units);
    INSIST(event->value == reader->jobs[job->index].current && event->against == reader->ceiling);
    INSIST(reader->units[event->other.task][event->cause]);
    if (sim->locks[event->resource].free < event->units)
        INSIST(event->cause == event->resource);
    else
        INSIST(sim->scenario->resources[event->cause].ceiling == reader->ceiling);
    reader->jobs[job->index].is_blocked = true;
}

static void read_unlock(Reader *reader, const Event *event, const Job *job)
{
    INSIST(event->units == reader->units[job->index][event->resource]);
    reader->units[job->index][event->resource] = 0;
}

static void read_wake(Reader *reader, const Event *event, const Job *job)
{
    INSIST(event->resource == job->wanted && can_run(job) && event->other.task != job->index);
    reader->jobs[job->index].is_blocked = false;
}

static void read_timeout(Reader *reader, const Event *event, const Job *job)
{
    INSIST(event->resource == job->wanted);
    reader->jobs[job->index].is_blocked = false;
}

static void read_priority(Reader *reader, const Event *event, const Job *job)
{
    INSIST(event->against == reader->jobs[job->index].current && event->value != event->against);
    reader->jobs[job->index].current = event->value;
}

static void read_ceiling(Reader *reader, const Event *event, const Job *job)
{
    (void)job;
    const Lock *lock = lock_at(reader->sim, event->resource);
    INSIST(event->against == reader->ceiling && event->value != event->against);
    INSIST(event->value == (lock ? lock->ceiling : PRIORITY_OMEGA));
    reader->ceiling = event->value;
}

static void read_held_back(Reader *reader, const Event *event, const Job *job)
{
    INSIST(!reader->jobs[job->index].is_held_back);
    INSIST(sim_job_state(reader->sim, job) == JOB_HELD_BACK);
    INSIST(event->value == task_of(reader->sim, job)->level && event->against == reader->ceiling);
    INSIST(reader->units[event->other.task][event->cause]);
    INSIST(reader->sim->locks[event->cause].ceiling == reader->ceiling);
    reader->jobs[job->index].is_held_back = true;
}

static const Clause *reason_to_run(const Reader *reader, const Job *job, const Job *rival)
{
    const ReadyQueue *queue = reader->sim->protocol->ready_queue;
    if (job->current < rival->current)
        return &HIGHEST_RUNS;
    if (queue)
        return job->current == rival->current ? queue->among_equals : queue->late_switch;
    Time woke = reader->jobs[job->index].woke_at;
    Time rival_woke = reader->jobs[rival->index].woke_at;
    if (time_max(woke, release_of(reader->sim, job)) ==
        time_max(rival_woke, release_of(reader->sim, rival)))
        return &FILE_ORDER_WINS;
    return woke || rival_woke ? &EARLIER_WAKE_UP_WINS : &EARLIER_RELEASE_WINS;
}

static void read_dispatch(Reader *reader, const Event *event, const Job *job)
{
    const Job *rival = job_at(reader->sim, event->other.task);
    const Job *next = NULL;
    sim_ready_queue(reader->sim, &next, 1);
    INSIST(same_job(event->via, reader->running) && event->value == job->current);
    INSIST(rival == next || reader->sim->protocol->holds_back);
    if (rival)
        INSIST(event->against == rival->current &&
               event->clause == reason_to_run(reader, job, rival));
    reader->running = event->job;
}

static void read_idle(Reader *reader, const Event *event, const Job *job)
{
    (void)event;
    INSIST(reader->running.task != NOBODY);
    reader->running = job_id(job);
}

static void read_finish(Reader *reader, const Event *event, const Job *job)
{
    const Task *task = task_of(reader->sim, job);
    INSIST(event->value == planned_release(task, event->job.instance));
    INSIST(event->against == task_deadline(task, event->job.instance));
}

static void read_stuck(Reader *reader, const Event *event, const Job *job)
{
    INSIST(is_stuck(job) && reader->units[event->other.task][event->resource]);
}

static void read_sleep(Reader *reader, const Event *event, const Job *job)
{
    INSIST(event->value == event->time + op_of(reader->sim, job)->wait);
    reader->jobs[job->index].woke_at = event->value;
    reader->jobs[job->index].is_held_back = false;
}

static void read_rule(Reader *reader, const Event *event, const Job *holder)
{
    const Job *donor = job_at(reader->sim, event->other.task);
    INSIST(event->value == holder->current && event->against != event->value);
    INSIST((donor != NULL) == (event->against < event->value));
    INSIST(!donor ||
           (is_blocked_by(reader->sim, donor, holder) && donor->current == event->against));
}

static void read_end(Reader *reader, const Event *event, const Job *job)
{
    (void)job;
    INSIST(event->value == reader->sim->outcome);
}

static void read_event(void *context, const Event *event)
{
    static void (*const readers[EVENT_KIND_COUNT])(Reader *, const Event *, const Job *) = {
        [EVENT_RELEASE] = read_release,
        [EVENT_LOCK] = read_lock,
        [EVENT_DENY] = read_denial,
        [EVENT_UNLOCK] = read_unlock,
        [EVENT_WAKE] = read_wake,
        [EVENT_PRIORITY] = read_priority,
        [EVENT_CEILING] = read_ceiling,
        [EVENT_HELD_BACK] = read_held_back,
        [EVENT_DISPATCH] = read_dispatch,
        [EVENT_IDLE] = read_idle,
        [EVENT_FINISH] = read_finish,
        [EVENT_DEADLOCK] = read_stuck,
        [EVENT_LIVELOCK] = read_stuck,
        [EVENT_SLEEP] = read_sleep,
        [EVENT_TIMEOUT] = read_timeout,
        [EVENT_RULE] = read_rule,
        [EVENT_END] = read_end};
    Reader *reader = context;
    meet_new_jobs(reader);
    if (readers[event->kind])
        readers[event->kind](reader, event, job_at(reader->sim, event->job.task));
}

static void compare_with_state(void *context, const Sim *sim, Time to)
{
    (void)to;
    Reader *reader = context;
    meet_new_jobs(reader);
    INSIST(same_job(reader->running, job_id(running_job(sim))));
    INSIST(reader->ceiling == sim_ceiling(sim));
    for (int i = 0; i < sim->pending_count; i++) {
        const Job *job = pending_job(sim, i);
        bool waits = job->state == JOB_BLOCKED || job->state == JOB_SPINNING;
        INSIST(reader->jobs[job->index].current == job->current);
        INSIST(waits || !reader->jobs[job->index].is_blocked);
        INSIST(reader->jobs[job->index].is_held_back || sim_job_state(sim, job) != JOB_HELD_BACK ||
               sim_inversion(sim, job) == BLOCKING_NONE);
    }
}

/* Frees the scenario. */
static void read_run(Scenario *scenario, const Protocol *protocol)
{
    Sim *sim = must(sim_start((Setup){scenario, protocol}));
    Reader reader = {.sim = sim, .ceiling = PRIORITY_OMEGA, .running = job_id(NULL)};
    sim->observer = (Observer){&reader, read_event, compare_with_state, NULL};
    sim_run(sim, INT64_MAX);
    sim_free(sim);
    scenario_free(scenario);
}

static void events_tell_the_state_under(void **state)
{
    const Protocol *protocol = *state;
    for (uint64_t i = 0; i < sample_size(SEEDS); i++)
        read_run(contended_scenario(i, protocol->refuses), protocol);
}

/* When T gives up at 8, C is owed the priority of H round the cycle. But B, its waiter, lacks it.
 */
static void a_kernels_departure_in_a_cycle_names_no_wrong_waiter(void **state)
{
    (void)state;
    read_run(scenario_of("jobs:\n"
                         "- {name: H, release: 6, body: L(X) 1 U(X)}\n"
                         "- {name: A, release: 2, body: L(X) L(Y) 1 U(Y) U(X)}\n"
                         "- {name: B, release: 1, body: L(Y) L(Z) 1 U(Z) U(Y)}\n"
                         "- {name: C, body: L(Z) sleep(5) L(X) 1 U(X) U(Z)}\n"
                         "- {name: T, release: 7, body: 'L(Z, timeout=1) 1 U(Z)'}"),
             protocol_find("zephyr-2025"));
}

int main(void)
{
    struct CMUnitTest tests[PROTOCOL_COUNT + 1] = {
        [PROTOCOL_COUNT] = cmocka_unit_test(a_kernels_departure_in_a_cycle_names_no_wrong_waiter)};
    test_each_protocol(tests, events_tell_the_state_under);
    return cmocka_run_group_tests(tests, NULL, NULL);
}
