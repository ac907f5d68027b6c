/*
 * Linux decides the same scenarios: one SCHED_FIFO thread a job, all on one processor, with pthread
 * mutexes. Time is a counter that whichever thread has the processor advances, and that thread also
 * wakes the jobs that fall due. So nothing depends on a clock.
 */
#include "tests/support/random.h"

#include <pthread.h>
#include <sched.h>
#include <semaphore.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    SCENARIOS = 400,
    MOST_TICKS = 8192,
    IDLE_PRIORITY = 1,
    TOP_PRIORITY = 20,
    STATUS_NOT_PERMITTED = 77,
    GIVE_UP_SECONDS = 20,
    ATTEMPTS = 4,
};

#define TICK (TIME_UNIT / 16)

/* Who ran in each tick, as a letter, or '.' for nobody. */
typedef struct {
    char ticks[MOST_TICKS];
} Trace;

static struct {
    const Scenario *scenario;
    Trace *trace;
    _Atomic Time now;
    sem_t started, released[MOST_TASKS];
    pthread_mutex_t mutexes[MOST_RESOURCES];
} kernel;

static void check(int error)
{
    if (error)
        _exit(1);
}

static int linux_priority(Priority level)
{
    return TOP_PRIORITY - (int)level;
}

static void release_due(Time now)
{
    for (int i = 0; i < kernel.scenario->task_count; i++)
        if (kernel.scenario->tasks[i].release == now)
            check(sem_post(&kernel.released[i]));
}

static void tick(char who)
{
    kernel.trace->ticks[kernel.now / TICK] = who;
    Time now = kernel.now + TICK;
    kernel.now = now;
    release_due(now);
}

static void *run_job(void *argument)
{
    const Task *task = argument;
    int index = (int)(task - kernel.scenario->tasks);
    check(sem_post(&kernel.started));
    check(sem_wait(&kernel.released[index]));
    for (const Op *op = task->body; op->kind != OP_END; op++) {
        if (op->kind == OP_LOCK)
            check(pthread_mutex_lock(&kernel.mutexes[op->resource]));
        else if (op->kind == OP_UNLOCK)
            check(pthread_mutex_unlock(&kernel.mutexes[op->resource]));
        for (Time done = 0; done < op->duration; done += TICK)
            tick((char)('A' + index));
    }
    /* Ending a thread takes locks of the C library, which would disturb the others. */
    check(sem_wait(&kernel.released[index]));
    return NULL;
}

static void become_idle_thread(void)
{
    cpu_set_t processors;
    CPU_ZERO(&processors);
    CPU_SET((size_t)sched_getcpu(), &processors);
    check(sched_setaffinity(0, sizeof processors, &processors));
    if (pthread_setschedparam(pthread_self(), SCHED_FIFO, &(struct sched_param){TOP_PRIORITY}) != 0)
        _exit(STATUS_NOT_PERMITTED);
    check(pthread_setschedparam(pthread_self(), SCHED_FIFO, &(struct sched_param){IDLE_PRIORITY}));
}

/* In a process of its own, since a deadlock's threads never end. */
static void let_linux_decide(const Scenario *scenario, int mutex_protocol)
{
    alarm(GIVE_UP_SECONDS);
    become_idle_thread();
    kernel.scenario = scenario;
    for (int i = 0; i < scenario->resource_count; i++) {
        pthread_mutexattr_t attributes;
        check(pthread_mutexattr_init(&attributes));
        check(pthread_mutexattr_setprotocol(&attributes, mutex_protocol));
        if (mutex_protocol == PTHREAD_PRIO_PROTECT)
            check(pthread_mutexattr_setprioceiling(&attributes,
                                                   linux_priority(scenario->resources[i].ceiling)));
        check(pthread_mutex_init(&kernel.mutexes[i], &attributes));
    }
    Time last_release = 0;
    check(sem_init(&kernel.started, 0, 0));
    for (int i = 0; i < scenario->task_count; i++) {
        pthread_t thread;
        pthread_attr_t attributes;
        check(sem_init(&kernel.released[i], 0, 0));
        check(pthread_attr_init(&attributes));
        check(pthread_attr_setinheritsched(&attributes, PTHREAD_EXPLICIT_SCHED));
        check(pthread_attr_setschedpolicy(&attributes, SCHED_FIFO));
        check(pthread_attr_setschedparam(
            &attributes, &(struct sched_param){linux_priority(scenario->tasks[i].level)}));
        check(pthread_create(&thread, &attributes, run_job, &scenario->tasks[i]));
        check(sem_wait(&kernel.started));
        last_release = time_max(last_release, scenario->tasks[i].release);
    }
    release_due(0);
    while (kernel.now < last_release)
        tick('.');
    _exit(0);
}

typedef struct {
    Trace trace;
    Time duration_ended;
    bool coincides;
    int chains, nestings;
} Expected;

static void note_time(void *context, const Sim *sim, Time to)
{
    Expected *expected = context;
    const Job *runner = sim->running;
    memset(&expected->trace.ticks[sim->now / TICK], runner ? 'A' + runner->index : '.',
           (size_t)((to - sim->now) / TICK));
    if (!runner)
        return;
    expected->duration_ended = sim->now + runner->remaining == to ? to : -1;
    expected->nestings += runner->innermost && runner->innermost->outer;
    for (int i = 0; i < sim->pending_count; i++)
        expected->chains += sim_inversion(sim, sim->pending[i]) == BLOCKING_TRANSITIVE;
}

static void note_event(void *context, const Event *event)
{
    Expected *expected = context;
    expected->coincides |= event->kind == EVENT_RELEASE && event->time == expected->duration_ended;
}

/*
 * A page fault can put a thread to sleep, and a lower one then runs out of turn. That does not
 * repeat, as a real disagreement would. Returns the status of the last attempt.
 */
static int ask_linux(const Scenario *scenario, int mutex_protocol, const Trace *expected)
{
    int status = 0;
    for (int attempt = 1; attempt <= ATTEMPTS && status == 0; attempt++) {
        *kernel.trace = (Trace){""};
        pid_t child = fork();
        if (child == 0)
            let_linux_decide(scenario, mutex_protocol);
        assert_int_equal(waitpid(child, &status, 0), child);
        if (status == 0 && strcmp(kernel.trace->ticks, expected->ticks) == 0)
            break;
        if (status == 0)
            print_message("Attempt %d differs.\n", attempt);
    }
    return status;
}

static void compare_with(const char *protocol, int mutex_protocol)
{
    kernel.trace =
        mmap(NULL, sizeof(Trace), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    assert_ptr_not_equal(kernel.trace, MAP_FAILED);
    int compared = 0;
    int deadlocks = 0;
    int chains = 0;
    int nestings = 0;
    int status = 0;
    for (uint64_t seed = 0; compared < SCENARIOS && status == 0; seed++) {
        Scenario *scenario = random_scenario(seed, WITHOUT_TIES);
        Expected expected = {.duration_ended = -1};
        Sim *sim = must(sim_start((Setup){scenario, protocol_find(protocol)}));
        sim->observer = (Observer){&expected, note_event, note_time, NULL};
        run_checked(sim);
        if (!expected.coincides) {
            status = ask_linux(scenario, mutex_protocol, &expected.trace);
            if (status == 0 && strcmp(kernel.trace->ticks, expected.trace.ticks) != 0)
                fail_msg("seed %d:\nLinux    %s\nlockstep %s", (int)seed, kernel.trace->ticks,
                         expected.trace.ticks);
            compared++;
            deadlocks += sim->outcome == OUTCOME_DEADLOCK;
            chains += expected.chains > 0;
            nestings += expected.nestings > 0;
        }
        sim_free(sim);
        scenario_free(scenario);
    }
    munmap(kernel.trace, sizeof(Trace));
    if (WIFEXITED(status) && WEXITSTATUS(status) == STATUS_NOT_PERMITTED)
        skip_unless_required("real-time scheduling is not permitted");
    assert_int_equal(status, 0);
    print_message("%s: %d scenarios agree; %d nest, %d have a chain, %d deadlock\n", protocol,
                  compared, nestings, chains, deadlocks);
    assert_true(nestings > 0);
    assert_int_equal(deadlocks > 0 && chains > 0, mutex_protocol != PTHREAD_PRIO_PROTECT);
}

static void none_is_prio_none(void **state)
{
    (void)state;
    compare_with("none", PTHREAD_PRIO_NONE);
}

static void pip_is_prio_inherit(void **state)
{
    (void)state;
    compare_with("pip", PTHREAD_PRIO_INHERIT);
}

static void icpp_is_prio_protect(void **state)
{
    (void)state;
    compare_with("icpp", PTHREAD_PRIO_PROTECT);
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(none_is_prio_none),
                                       cmocka_unit_test(pip_is_prio_inherit),
                                       cmocka_unit_test(icpp_is_prio_protect)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
