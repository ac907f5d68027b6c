/*
 * There is one thread a job, all on one processor. Time is a counter that whichever thread has the
 * processor advances, and that thread also wakes the jobs that fall due. Only a timeout needs the
 * real clock: the counter then waits at that tick until Linux's timer has gone off.
 */
#include "tests/conformance/linux.h"

#include <pthread.h>
#include <sched.h>
#include <semaphore.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum {
    IDLE_PRIORITY = 1,
    TOP_PRIORITY = 20,
    STATUS_NOT_PERMITTED = 77,
    GIVE_UP_SECONDS = 20,
    /* In nanoseconds. */
    HEAD_START = 4000000,
    REAL_TICK = 100000,
    TIMER_DELAY = 300000,
    SECOND = 1000000000,
};

static struct {
    const Scenario *scenario;
    Trace *trace;
    _Atomic Time now, wakes_at[MOST_TASKS], limit[MOST_TASKS];
    int64_t real_start;
    sem_t started, woken[MOST_TASKS];
    pthread_mutex_t mutexes[MOST_RESOURCES];
    sem_t semaphores[MOST_RESOURCES + MOST_SEMAPHORES]; /* as Scenario.resources */
    Time until;
} kernel;

static void check(int error)
{
    if (error)
        _exit(1);
}

static int linux_priority(Priority level)
{
    return TOP_PRIORITY - (int)(level == PRIORITY_OMEGA ? 1 : level);
}

static int64_t real_now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_REALTIME, &time);
    return time.tv_sec * SECOND + time.tv_nsec;
}

static int64_t real_time_of(Time time)
{
    return kernel.real_start + HEAD_START + time / TICK * REAL_TICK;
}

static void wake_due(Time now)
{
    for (int i = 0; i < kernel.scenario->task_count; i++) {
        while (kernel.limit[i] == now && real_now() < real_time_of(now) + TIMER_DELAY)
            continue;
        if (kernel.wakes_at[i] == now)
            check(sem_post(&kernel.woken[i]));
    }
}

static void tick(char who)
{
    kernel.trace->ticks[kernel.now / TICK] = who;
    Time now = kernel.now + TICK;
    kernel.now = now;
    if (now == kernel.until)
        _exit(0);
    wake_due(now);
}

static bool lock(int index, const Op *op)
{
    pthread_mutex_t *mutex = &kernel.mutexes[op->resource];
    if (op->wait == TIME_NEVER) {
        check(pthread_mutex_lock(mutex));
        return true;
    }
    if (op->wait == 0)
        return pthread_mutex_trylock(mutex) == 0;
    kernel.limit[index] = kernel.now + op->wait;
    int64_t real = real_time_of(kernel.limit[index]);
    bool locked = pthread_mutex_timedlock(mutex, &(struct timespec){(time_t)(real / SECOND),
                                                                    (long)(real % SECOND)}) == 0;
    kernel.limit[index] = TIME_NEVER;
    return locked;
}

static void sleep_until(int index, Time time)
{
    kernel.wakes_at[index] = time;
    if (time > kernel.now)
        check(sem_wait(&kernel.woken[index]));
}

static void run_body(int index, Time *mark)
{
    const Op *body = kernel.scenario->tasks[index].body;
    for (const Op *op = body; op->kind != OP_END; op++) {
        if (is_lock(op->kind) && !lock(index, op))
            op = &body[op->unlock];
        else if (is_unlock(op->kind))
            check(pthread_mutex_unlock(&kernel.mutexes[op->resource]));
        else if (is_sleep(op->kind))
            sleep_until(index, op->kind == OP_SLEEP ? kernel.now + op->wait : (*mark += op->wait));
        else if (op->kind == OP_WAIT)
            check(sem_wait(&kernel.semaphores[op->resource]));
        else if (op->kind == OP_SIGNAL)
            check(sem_post(&kernel.semaphores[op->resource]));
        for (Time done = 0; done < op->duration; done += TICK)
            tick((char)('A' + index));
    }
}

static void *run_job(void *argument)
{
    const Task *task = argument;
    int index = (int)(task - kernel.scenario->tasks);
    check(sem_post(&kernel.started));
    check(sem_wait(&kernel.woken[index]));
    Time mark = kernel.now;
    do
        run_body(index, &mark);
    while (is_loop(task));
    /* Ending a thread takes locks of the C library, which would disturb the others. */
    check(sem_wait(&kernel.woken[index]));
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

static void make_mutex(pthread_mutex_t *mutex, const Resource *resource, const Protocol *protocol)
{
    pthread_mutexattr_t attributes;
    check(pthread_mutexattr_init(&attributes));
    if (resource->is_recursive)
        check(pthread_mutexattr_settype(&attributes, PTHREAD_MUTEX_RECURSIVE));
    if (protocol->lends)
        check(pthread_mutexattr_setprotocol(&attributes, PTHREAD_PRIO_INHERIT));
    if (protocol->uses_ceilings) {
        check(pthread_mutexattr_setprotocol(&attributes, PTHREAD_PRIO_PROTECT));
        check(pthread_mutexattr_setprioceiling(&attributes, linux_priority(resource->ceiling)));
    }
    check(pthread_mutex_init(mutex, &attributes));
}

static void start_thread(int index)
{
    Task *task = &kernel.scenario->tasks[index];
    pthread_t thread;
    pthread_attr_t attributes;
    kernel.wakes_at[index] = task->release;
    kernel.limit[index] = TIME_NEVER;
    check(sem_init(&kernel.woken[index], 0, 0));
    check(pthread_attr_init(&attributes));
    check(pthread_attr_setinheritsched(&attributes, PTHREAD_EXPLICIT_SCHED));
    check(pthread_attr_setschedpolicy(&attributes, SCHED_FIFO));
    check(pthread_attr_setschedparam(&attributes,
                                     &(struct sched_param){linux_priority(task->level)}));
    check(pthread_create(&thread, &attributes, run_job, task));
    check(sem_wait(&kernel.started));
}

/* In a process of its own, since a deadlock's threads never end. */
static void let_linux_decide(Setup setup, Time until)
{
    const Scenario *scenario = kernel.scenario = setup.scenario;
    alarm(GIVE_UP_SECONDS);
    become_idle_thread();
    for (int i = 0; i < scenario->resource_count; i++) {
        const Resource *resource = &scenario->resources[i];
        make_mutex(&kernel.mutexes[i], resource,
                   resource->protocol ? resource->protocol : setup.protocol);
    }
    for (int i = scenario->resource_count; i < named_count(scenario); i++)
        check(sem_init(&kernel.semaphores[i], 0, (unsigned)scenario->resources[i].initial));
    kernel.until = until;
    check(sem_init(&kernel.started, 0, 0));
    for (int i = 0; i < scenario->task_count; i++)
        start_thread(i);
    kernel.real_start = real_now();
    wake_due(0);
    while (kernel.now < until)
        tick('.');
    _exit(0);
}

Trace linux_trace(Setup setup, Time until)
{
    kernel.trace =
        mmap(NULL, sizeof(Trace), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    assert_ptr_not_equal(kernel.trace, MAP_FAILED);
    int status = 0;
    pid_t child = fork();
    if (child == 0)
        let_linux_decide(setup, until);
    assert_int_equal(waitpid(child, &status, 0), child);
    Trace trace = *kernel.trace;
    munmap(kernel.trace, sizeof(Trace));
    if (WIFEXITED(status) && WEXITSTATUS(status) == STATUS_NOT_PERMITTED)
        skip_unless_required("real-time scheduling is not permitted");
    assert_int_equal(status, 0);
    return trace;
}
