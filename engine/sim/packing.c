#include "engine/sim/packing.h"

#include "engine/sim/stepper.h"

#include <stdlib.h>
#include <string.h>

enum {
    MAX_QUEUED = 20000, /* jobs whose order has to be kept */
    MAX_NUMBER_BYTES = 10,
    NUMBERS_PER_TASK = 20,
    NUMBERS_PER_HOLD = 5,
};

/* The first byte of these is all that most jobs need. */
enum {
    STATE_BITS = 7,
    IS_STARTED = 1 << 3,
    IS_RAISED = 1 << 4,
    IS_EARLY = 1 << 5,
    IS_WAITER = 1 << 6,
    IS_BEHIND = 1 << 7, /* it is late, or has jobs queued */
    IS_DEADLOCKED = 1 << 8,
    IS_TIMED_OUT = 1 << 9,
    HAS_TIMER = 1 << 10,
    HAS_MARK = 1 << 11,
    IS_INSIDE = 1 << 12,
};

/* A pending or a queued job, for the order of releases. */
typedef struct {
    Priority group;
    Time since;
    bool had_turn;
    int task, place;
} Arrival;

typedef struct {
    Job usual;
    bool has_queue_order;
    int64_t first_queued, last_queued; /* instances, in the state that was unpacked */
    int queue_start;                   /* in Packing.queued_since */
} TaskPacking;

struct Packing {
    Sim *sim;
    bool only_equals;
    Time time;
    Time usual_until; /* before this, no task's usual state changes and no window opens */
    Upcoming upcoming;
    TaskPacking *tasks;
    int *near;
    int *unpacked; /* the tasks that were pending in the state that was unpacked */
    int unpacked_count;
    const uint8_t *source; /* the bytes of that state */
    size_t source_size;
    uint8_t *bytes;
    Arrival *arrivals;
    int *ranks;
    Time *queued_since;
};

bool orders_only_equals(Setup setup)
{
    const Protocol *protocol = setup.protocol;
    unsigned features = setup.scenario->features;
    if (protocol->ready_queue || features & (FEATURE_OWN_PROTOCOL | FEATURE_SLICING))
        return false;
    /*
     * A raised job can tie with a higher one. In the lecture's model it is then always the older of
     * the two, because no job starts while a higher one is pending.
     */
    return !protocol->raises_priorities ||
           (protocol->bounding != BOUNDING_DROPS_PRIORITY &&
            !(features & (FEATURE_SLEEP | FEATURE_LIMIT | FEATURE_ABORT | FEATURE_CROSSING |
                          FEATURE_UNITS | FEATURES_OF_THREADS)));
}

bool shares_its_level(const Scenario *scenario, int task)
{
    for (int i = 0; i < scenario->task_count; i++)
        if (i != task && scenario->tasks[i].level == scenario->tasks[task].level)
            return true;
    return false;
}

Packing *packing_new(Sim *sim)
{
    const Scenario *scenario = sim->scenario;
    size_t count = (size_t)scenario->task_count;
    Packing *packing = calloc(1, sizeof *packing);
    if (!packing)
        return NULL;
    *packing =
        (Packing){.sim = sim,
                  .only_equals = orders_only_equals((Setup){scenario, sim->protocol}),
                  .usual_until = -1,
                  .tasks = calloc(count, sizeof(TaskPacking)),
                  .near = calloc(count, sizeof(int)),
                  .unpacked = calloc(count, sizeof(int)),
                  .bytes = malloc(MAX_NUMBER_BYTES *
                                  (count * (NUMBERS_PER_TASK + MAX_NESTING * NUMBERS_PER_HOLD) +
                                   MAX_QUEUED + MAX_SEMAPHORES)),
                  .arrivals = malloc((count + MAX_QUEUED) * sizeof(Arrival)),
                  .ranks = malloc((count + MAX_QUEUED) * sizeof(int)),
                  .queued_since = malloc(MAX_QUEUED * sizeof(Time))};
    if (!packing->tasks || !packing->near || !packing->unpacked || !packing->bytes ||
        !packing->arrivals || !packing->ranks || !packing->queued_since) {
        packing_free(packing);
        return NULL;
    }
    for (int i = 0; i < scenario->task_count; i++) {
        packing->tasks[i].usual = sim->jobs[i];
        packing->tasks[i].has_queue_order =
            !sim->protocol->ready_queue &&
            (!packing->only_equals || scenario->scheduler == SCHEDULER_EDF ||
             shares_its_level(scenario, i));
    }
    sim->now = -1;
    return packing;
}

void packing_free(Packing *packing)
{
    if (!packing)
        return;
    free(packing->tasks);
    free(packing->near);
    free(packing->unpacked);
    free(packing->bytes);
    free(packing->arrivals);
    free(packing->ranks);
    free(packing->queued_since);
    free(packing);
}

/* How many of the task's jobs must be released by now. */
static int64_t usual_count(const Packing *packing, int task)
{
    const Job *usual = &packing->tasks[task].usual;
    Time late = packing->sim->now - usual->due[TIMER_RELEASE];
    Time period = packing->sim->tasks[task].period;
    return usual->released + (late >= 0) + (period && late >= period ? late / period : 0);
}

static void make_usual(Packing *packing, int task)
{
    packing->sim->jobs[task] = packing->tasks[task].usual;
    packing->tasks[task].last_queued = 0;
}

static Time window_start(const Packing *packing, int task)
{
    Time latest = packing->tasks[task].usual.due[TIMER_RELEASE];
    return latest == TIME_NEVER ? TIME_NEVER : latest - packing->sim->tasks[task].jitter;
}

static void catch_up(Packing *packing, int task)
{
    Sim *sim = packing->sim;
    Job *usual = &packing->tasks[task].usual;
    usual->released = usual->finished = usual_count(packing, task);
    usual->due[TIMER_RELEASE] = latest_release(&sim->tasks[task], usual->released + 1);
    make_usual(packing, task);
    job_arm(sim, usual);
}

Upcoming packing_move_to(Packing *packing, Time time)
{
    Sim *sim = packing->sim;
    sim->now = packing->time = time;
    if (time < packing->usual_until)
        return packing->upcoming;
    for (int i = 0; i < packing->upcoming.count; i++)
        catch_up(packing, packing->near[i]);
    Upcoming upcoming = {packing->near, 0, TIME_NEVER};
    packing->usual_until = TIME_NEVER;
    for (int i = 0; i < sim->scenario->task_count; i++) {
        const Time *latest = &packing->tasks[i].usual.due[TIMER_RELEASE];
        if (*latest <= time)
            catch_up(packing, i);
        packing->usual_until = time_min(packing->usual_until, *latest);
        if (window_start(packing, i) > time)
            upcoming.until = time_min(upcoming.until, window_start(packing, i));
    }
    for (int i = 0; i < sim->scenario->task_count; i++)
        if (window_start(packing, i) <= upcoming.until && window_start(packing, i) != TIME_NEVER)
            packing->near[upcoming.count++] = i;
    packing->usual_until = time_min(packing->usual_until, upcoming.until);
    return packing->upcoming = upcoming;
}

Time packing_past_release(const Packing *packing, int task, int64_t instance)
{
    const TaskPacking *of = &packing->tasks[task];
    if (instance < of->first_queued || instance > of->last_queued)
        return packing->sim->now;
    return packing->queued_since[of->queue_start + instance - of->first_queued];
}

static uint8_t *put(uint8_t *at, int64_t number)
{
    return pack_number(at, (uint64_t)number);
}

static int64_t get(const uint8_t **at)
{
    uint64_t number = *(*at)++;
    if (number <= 0x7f)
        return (int64_t)number;
    number &= 0x7f;
    for (int shift = 7;; shift += 7) {
        uint8_t byte = *(*at)++;
        number |= (uint64_t)(byte & 0x7f) << shift;
        if (byte <= 0x7f)
            return (int64_t)number;
    }
}

static int turn_in_line(const Sim *sim, const Job *job)
{
    int turn = 0;
    for (int i = 0; can_run(job) && i < sim->pending_count; i++) {
        const Job *other = pending_job(sim, i);
        turn += can_run(other) && other->current == job->current && other->turn < job->turn;
    }
    return turn;
}

static Time timer_of(const Job *job)
{
    return time_min(job->due[TIMER_WAKE_UP], job->due[TIMER_LIMIT]);
}

/* Among the timers of the same instant. */
static int timers_set_before(const Sim *sim, const Job *job)
{
    int count = 0;
    for (int i = 0; i < sim->pending_count; i++)
        count += timer_of(pending_job(sim, i)) == timer_of(job) &&
                 pending_job(sim, i)->timer_order < job->timer_order;
    return count;
}

static uint8_t *pack_job(const Packing *packing, const Job *job, uint8_t *at)
{
    const Sim *sim = packing->sim;
    int64_t early = job->released - usual_count(packing, job->index);
    int64_t queued = job->released - job->finished - 1;
    int64_t late = time_max(job->last_missed - job->finished, 0);
    Time timer = timer_of(job);
    at = put(put(at, job->index), job->op);
    at = put(at, (int)job->state | (job->started && sim->protocol->holds_back ? IS_STARTED : 0) |
                     (job->current != job->assigned ? IS_RAISED : 0) | (early ? IS_EARLY : 0) |
                     (job->wanted != NO_RESOURCE ? IS_WAITER : 0) |
                     (queued || late ? IS_BEHIND : 0) | (job->deadlocked ? IS_DEADLOCKED : 0) |
                     (job->timed_out ? IS_TIMED_OUT : 0) | (timer != TIME_NEVER ? HAS_TIMER : 0) |
                     (job->mark != TIME_NEVER ? HAS_MARK : 0) | (job->inside ? IS_INSIDE : 0));
    if (early)
        at = put(at, early);
    if (queued || late)
        at = put(put(at, queued), late);
    if (job->current != job->assigned)
        at = put(at, job->current);
    if (job->wanted != NO_RESOURCE)
        at = put(at, job->blocker + 1);
    if (timer != TIME_NEVER)
        at = put(at, timer);
    if (timer != TIME_NEVER && tick_comes_first(sim))
        at = put(at, timers_set_before(sim, job));
    if (job->mark != TIME_NEVER)
        at = put(at, job->mark);
    if (job->inside)
        at = pack_number(at, job->inside);
    if (sim->protocol->ready_queue)
        at = put(put(at, turn_in_line(sim, job)), job->kernel_flags);
    return at;
}

static void set_released(const Sim *sim, Job *job, int64_t released)
{
    job->released = job->finished = released;
    job->due[TIMER_RELEASE] = latest_release(task_of(sim, job), released + 1);
}

static Job *unpack_job(Packing *packing, const uint8_t **at)
{
    Sim *sim = packing->sim;
    int index = (int)get(at);
    Job *job = &sim->jobs[index];
    const Task *task = &sim->tasks[index];
    job->op = (int)get(at);
    job->op_kind = task->body[job->op].kind;
    int64_t flags = get(at);
    job->state = (JobState)(flags & STATE_BITS);
    job->started = flags & IS_STARTED;
    job->deadlocked = flags & IS_DEADLOCKED;
    job->timed_out = flags & IS_TIMED_OUT;
    if (flags & IS_EARLY)
        set_released(sim, job, job->released + get(at));
    job->finished -= 1 + (flags & IS_BEHIND ? get(at) : 0);
    int64_t late = flags & IS_BEHIND ? get(at) : 0;
    job->last_missed = late ? job->finished + late : 0;
    job_watch_deadline(sim, job);
    job->assigned = assigned_priority(sim->scenario, task, job->finished + 1);
    job->current = flags & IS_RAISED ? get(at) : job->assigned;
    if (flags & IS_RAISED)
        sim->raised[sim->raised_count++] = index;
    if (flags & IS_WAITER) {
        job->wanted = task->body[job->op].resource;
        job->blocker = (int)get(at) - 1;
    }
    if (flags & HAS_TIMER)
        job->due[flags & IS_WAITER ? TIMER_LIMIT : TIMER_WAKE_UP] = get(at);
    if (flags & HAS_TIMER && tick_comes_first(sim))
        job->timer_order = get(at);
    if (flags & HAS_MARK)
        job->mark = get(at);
    if (flags & IS_INSIDE)
        job->inside = (SemaphoreSet)get(at);
    if (sim->protocol->ready_queue) {
        job->turn = (int)get(at);
        job->kernel_flags = (uint8_t)get(at);
    }
    return job;
}

static int64_t ordered_queue_length(const Packing *packing, const Job *job)
{
    return packing->tasks[job->index].has_queue_order ? job->released - job->finished - 1 : 0;
}

static int by_arrival(const void *left, const void *right)
{
    const Arrival *a = left;
    const Arrival *b = right;
    if (a->group != b->group)
        return a->group > b->group ? -1 : 1;
    if (a->since != b->since)
        return a->since < b->since ? -1 : 1;
    if (a->had_turn != b->had_turn)
        return a->had_turn - b->had_turn;
    return a->task != b->task ? a->task - b->task : a->place - b->place;
}

/* The times of past releases give way to their ranks. Mostly the list of pending jobs has those. */
static uint8_t *pack_order(Packing *packing, uint8_t *at)
{
    const Sim *sim = packing->sim;
    int64_t queued = 0;
    for (int i = 0; i < sim->pending_count; i++)
        queued += ordered_queue_length(packing, pending_job(sim, i));
    if (queued > MAX_QUEUED)
        return NULL;
    if (!queued && (packing->only_equals || sim->protocol->ready_queue))
        return put(at, 0);
    int count = 0;
    for (int i = 0; i < sim->pending_count; i++) {
        const Job *job = pending_job(sim, i);
        for (int64_t k = 0; k <= ordered_queue_length(packing, job); k++, count++) {
            int64_t instance = job->finished + 1 + k;
            packing->arrivals[count] = (Arrival){
                packing->only_equals ? assigned_priority(sim->scenario, task_of(sim, job), instance)
                                     : 0,
                k ? packing_past_release(packing, job->index, instance) : job->since,
                !k && job->had_turn, job->index, count};
        }
    }
    qsort(packing->arrivals, (size_t)count, sizeof(Arrival), by_arrival);
    for (int i = 0; i < count; i++)
        packing->ranks[packing->arrivals[i].place] = count - i;
    for (int i = 0; i < count; i++)
        at = put(at, packing->ranks[i]);
    return count ? at : put(at, 0);
}

/* Every rank becomes a time before 0, and so before any release that is still to come. */
static const uint8_t *unpack_order(Packing *packing, const uint8_t *at)
{
    const Sim *sim = packing->sim;
    Time group = -(Time)sim->pending_count;
    int queued = 0;
    bool is_listed = *at != 0;
    for (int i = 0; i < sim->pending_count; i++) {
        Job *job = pending_job(sim, i);
        TaskPacking *of = &packing->tasks[job->index];
        group += i && job->assigned != pending_job(sim, i - 1)->assigned;
        job->since = is_listed ? -get(&at) : group * sim->pending_count - i;
        of->queue_start = queued;
        of->first_queued = job->finished + 2;
        of->last_queued = of->has_queue_order ? job->released : 0;
        for (int64_t k = of->first_queued; k <= of->last_queued; k++)
            packing->queued_since[queued++] = -get(&at);
    }
    return at + !is_listed;
}

__attribute__((flatten)) uint8_t *pack(Packing *packing, size_t *size)
{
    const Sim *sim = packing->sim;
    assert(!sim->unsettled); /* every instant ends with the scheduler's choice */
    uint8_t *at = put(packing->bytes, sim->running + 1);
    at = put(at, sim->pending_count);
    for (int i = 0; i < sim->pending_count; i++)
        at = pack_job(packing, pending_job(sim, i), at);
    for (int i = 0; i < packing->upcoming.count; i++) {
        const Job *job = &sim->jobs[packing->near[i]];
        int64_t early =
            job->state == JOB_ABSENT ? job->released - usual_count(packing, job->index) : 0;
        if (early)
            at = put(put(at, early), job->index);
    }
    at = put(put(at, 0), sim->hold_count);
    for (const Hold *hold = sim->holds; hold < sim->holds + sim->hold_count; hold++) {
        at = put(put(at, hold->job), hold->resource);
        at = put(put(at, hold->units << 1 | hold->ceiling_applies), hold->priority);
    }
    at = put(at, sim->waiter_count);
    for (int i = 0; i < sim->waiter_count; i++)
        at = put(at, sim->waiters[i]);
    for (int i = sim->scenario->resource_count; i < named_count(sim->scenario); i++)
        at = put(at, sim->locks[i].free);
    at = pack_order(packing, at);
    *size = at ? (size_t)(at - packing->bytes) : 0;
    return at ? packing->bytes : NULL;
}

uint8_t *pack_after_waiting(Packing *packing, size_t *size)
{
    if (packing->sim->now >= packing->usual_until)
        return pack(packing, size);
    *size = packing->source_size;
    return memcpy(packing->bytes, packing->source, *size);
}

static void unpack_holds(Sim *sim, const uint8_t **at)
{
    for (int i = 0; i < sim->hold_count; i++) {
        Lock *lock = &sim->locks[sim->holds[i].resource];
        lock->free = lock->units;
        lock->ceiling = PRIORITY_OMEGA;
        lock->holder = NOBODY;
    }
    sim->hold_count = (int)get(at);
    for (Hold *hold = sim->holds; hold < sim->holds + sim->hold_count; hold++) {
        hold->job = (int)get(at);
        hold->resource = (int)get(at);
        int64_t units = get(at);
        hold->units = (int)(units >> 1);
        hold->ceiling_applies = (int)(units & 1);
        hold->priority = get(at);
        sim->jobs[hold->job].holds++;
        lock_count_hold(sim, hold);
    }
    sim->ceiling_lock = highest_held(sim);
    sim->waiter_count = (int)get(at);
    for (int i = 0; i < sim->waiter_count; i++)
        sim->waiters[i] = (int)get(at);
}

static void unpack_semaphores(Sim *sim, const uint8_t **at)
{
    for (int i = sim->scenario->resource_count; i < named_count(sim->scenario); i++) {
        sim->locks[i].free = (int)get(at);
        sim->locks[i].inside = 0;
        for (int k = 0; k < sim->pending_count; k++)
            sim->locks[i].inside += is_holder(sim, pending_job(sim, k), i);
    }
}

static void arm_all(Sim *sim, const int *tasks, int count)
{
    for (int i = 0; i < count; i++)
        job_arm(sim, &sim->jobs[tasks[i]]);
}

__attribute__((flatten)) void unpack(Packing *packing, const uint8_t *bytes)
{
    Sim *sim = packing->sim;
    for (int i = 0; i < packing->unpacked_count; i++)
        make_usual(packing, packing->unpacked[i]);
    for (int i = 0; i < packing->upcoming.count; i++)
        make_usual(packing, packing->near[i]);
    sim_resume_at(sim, packing->time);
    packing->source = bytes;
    sim->unsettled = false;
    set_running(sim, job_at(sim, (int)get(&bytes) - 1));
    sim->raised_count = 0;
    sim->pending_count = (int)get(&bytes);
    for (int i = 0; i < sim->pending_count; i++)
        sim->pending[i] = unpack_job(packing, &bytes)->index;
    for (int64_t early; (early = get(&bytes));) {
        Job *job = &sim->jobs[get(&bytes)];
        set_released(sim, job, job->released + early);
    }
    unpack_holds(sim, &bytes);
    unpack_semaphores(sim, &bytes);
    sim->timers_set = sim->pending_count;
    packing->source_size = (size_t)(unpack_order(packing, bytes) - packing->source);
    arm_all(sim, packing->unpacked, packing->unpacked_count);
    arm_all(sim, packing->near, packing->upcoming.count);
    arm_all(sim, sim->pending, sim->pending_count);
    for (int i = 0; i < sim->pending_count; i++)
        packing->unpacked[i] = sim->pending[i];
    packing->unpacked_count = sim->pending_count;
}
