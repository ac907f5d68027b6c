#include "engine/sim/invariants.h"

#include "engine/sim/stepper.h"

#define REQUIRE(condition, invariant)                                                              \
    do {                                                                                           \
        if (!(condition))                                                                          \
            return invariant;                                                                      \
    } while (0)

static int count_in(const int *list, int count, const Job *job)
{
    int found = 0;
    for (int i = 0; i < count; i++)
        found += list[i] == job->index;
    return found;
}

static const char *check_progress(const Sim *sim, const Job *job)
{
    const JobStats *stats = &sim->stats[job->index];
    Holdings holdings = {0};
    for (const Op *op = task_of(sim, job)->body; op < op_of(sim, job); op++)
        holdings_follow(&holdings, op);
    REQUIRE(holdings.count == job->holds,
            "a job holds as much as its body has locked and not unlocked");
    for (const Hold *hold = NULL; (hold = earlier_hold(sim, job, hold));)
        REQUIRE(holdings.count > 0 && holdings.resources[--holdings.count] == hold->resource,
                "a job's holds are those of its body, in the order of locking");
    REQUIRE(job->remaining >= 0 &&
                job->remaining <= planned_duration(task_of(sim, job), job->finished + 1, job->op),
            "the time left is part of the current step");
    REQUIRE(job->current <= job->assigned, "no job is below its assigned priority");
    REQUIRE(sim->protocol->bounding == BOUNDING_DROPS_PRIORITY ||
                sim->protocol->bounding == BOUNDING_KERNEL ||
                job->current == owed_priority(sim, job).priority,
            "by the book, a job has the priority that it is owed");
    Time blocked = 0;
    for (int kind = 0; kind < BLOCKING_KIND_COUNT; kind++)
        blocked += stats->blocking[kind];
    REQUIRE(blocked == stats->blocked && blocked <= sim->now - release_of(sim, job),
            "the kinds of blocking add up, and fit in the time since the release");
    return NULL;
}

static const char *check_waiting(const Sim *sim, const Job *job)
{
    bool waits = job->wanted != NO_RESOURCE;
    REQUIRE(count_in(sim->waiters, sim->waiter_count, job) == waits,
            "the list of waiters has each waiter once");
    REQUIRE(!waits || ((job->op_kind == OP_LOCK || job->op_kind == OP_WAIT) &&
                       op_of(sim, job)->resource == job->wanted),
            "a waiter is at its request");
    REQUIRE(waits || (job->state != JOB_BLOCKED && job->state != JOB_SPINNING && !job->timed_out &&
                      job->due[TIMER_LIMIT] == TIME_NEVER),
            "only a waiter is blocked, spins or has a limit");
    REQUIRE(job->blocker == NOBODY || (job->state == JOB_BLOCKED && job->blocker != job->index &&
                                       blocker_of(sim, job)->holds),
            "only a blocked job has a blocker, and that is another job that holds something");
    REQUIRE(job->state != JOB_BLOCKED || job->blocker != NOBODY ||
                sim->protocol->wakes_waiters_itself ||
                (job->op_kind == OP_WAIT && !sim->locks[job->wanted].free),
            "by the book, a blocked job has a blocker or waits at a count of 0");
    REQUIRE(!job->deadlocked ||
                (chain_reaches(sim, job, job) && job->due[TIMER_LIMIT] == TIME_NEVER),
            "a deadlocked job is in a cycle, and has no limit");
    REQUIRE(job->deadlocked ||
                sim->scenario->features & (FEATURE_LIMIT | FEATURE_UNITS | FEATURE_WAIT) ||
                !chain_reaches(sim, job, job),
            "without limits, units and semaphores, every job in a cycle is deadlocked");
    REQUIRE(!(job->deadlocked || job->state == JOB_SPINNING) || sim_is_stuck(sim),
            "the outcome tells of a deadlock or livelock");
    return NULL;
}

/* Some waiter must be on its way to a free mutex, or the others would sleep for ever. */
static bool is_forgotten(const Sim *sim, const Job *job)
{
    if (job->state != JOB_BLOCKED || job->blocker != NOBODY || !sim->locks[job->wanted].free)
        return false;
    for (int i = 0; i < sim->waiter_count; i++)
        if (waiter_at(sim, i)->wanted == job->wanted && can_run(waiter_at(sim, i)))
            return false;
    return true;
}

static const char *check_job(const Sim *sim, const Job *job)
{
    bool pending = job->released > job->finished;
    REQUIRE(job->released >= job->finished, "only a released job finishes");
    REQUIRE(pending == (job->state != JOB_ABSENT), "a job is absent unless it is pending");
    REQUIRE(count_in(sim->pending, sim->pending_count, job) == pending,
            "the pending list has each pending job once");
    REQUIRE(count_in(sim->raised, sim->raised_count, job) == (job->current != job->assigned),
            "the raised list has each raised job once");
    for (TimerKind kind = 0; kind < TIMER_KIND_COUNT; kind++)
        REQUIRE(job->due[kind] >= sim->now, "no timer is passed over");
    REQUIRE((job->state == JOB_SLEEPING) == (job->due[TIMER_WAKE_UP] != TIME_NEVER),
            "a sleeper wakes up");
    REQUIRE(pending || (!job->holds && !job->inside && job->wanted == NO_RESOURCE),
            "only a pending job holds or waits");
    REQUIRE(!is_forgotten(sim, job), "no job waits for a free mutex that nobody is woken to take");
    const char *broken = check_waiting(sim, job);
    return broken || !pending ? broken : check_progress(sim, job);
}

static const char *check_locks(const Sim *sim)
{
    Priority ceiling = PRIORITY_OMEGA;
    for (const Lock *lock = sim->locks; lock < sim->locks + sim->scenario->resource_count; lock++) {
        const Resource *resource = &sim->scenario->resources[lock->index];
        int free = resource->units;
        int holder = NOBODY;
        for (const Hold *hold = sim->holds; hold < sim->holds + sim->hold_count; hold++) {
            free -= hold->resource == lock->index ? hold->units : 0;
            holder = hold->resource == lock->index ? hold->job : holder;
        }
        REQUIRE(free >= 0 && free == lock->free && holder == lock->holder,
                "the holds add up to what a resource has given out");
        ceiling = time_min(ceiling, resource_ceiling(resource, free));
    }
    REQUIRE(ceiling == sim_ceiling(sim), "the system ceiling is the highest ceiling held");
    REQUIRE(sim->ceiling_lock == highest_held(sim),
            "of equal ceilings, the one that was locked first sets the system ceiling");
    return NULL;
}

static const char *check_semaphores(const Sim *sim)
{
    const Scenario *scenario = sim->scenario;
    for (int i = scenario->resource_count; i < named_count(scenario); i++) {
        int inside = 0;
        for (const Job *job = sim->jobs; job < sim->jobs + scenario->task_count; job++) {
            inside += is_holder(sim, job, i);
            REQUIRE(!job->inside || (job->inside & ~op_of(sim, job)->signals_ahead) == 0,
                    "a job is inside only a semaphore that it has yet to signal");
        }
        REQUIRE(inside == sim->locks[i].inside, "a semaphore counts the jobs that are inside");
        REQUIRE(sim->locks[i].free >= 0 && sim->locks[i].free <= scenario->resources[i].max,
                "a count is between 0 and its maximum");
    }
    REQUIRE(sim->next_interrupt >= sim->now, "no interrupt is passed over");
    return NULL;
}

static const char *check_scheduling(const Sim *sim)
{
    const Job *runner = running_job(sim);
    const ReadyQueue *queue = sim->protocol->ready_queue;
    REQUIRE(!runner || can_run(runner), "the running job is pending, awake and not blocked");
    bool chosen = !sim->unsettled && !sim->due_kinds && !sim->protocol->holds_back &&
                  !(runner && keeps_processor(sim, runner)) &&
                  !(sim->scenario->time_slicing && (sim->tick_is_due || sim->now == sim->horizon));
    for (int i = 0; i < sim->pending_count; i++) {
        const Job *job = pending_job(sim, i);
        REQUIRE(i == 0 || precedes(job, job->assigned, pending_job(sim, i - 1),
                                   pending_job(sim, i - 1)->assigned),
                "the pending list is in the order of assigned priority");
        if (!chosen || !can_run(job))
            continue;
        REQUIRE(runner, "the processor is idle only when no job can run");
        REQUIRE(queue ? queue->late_switch || runner->current <= job->current
                      : !precedes(job, job->current, runner, runner->current),
                "the highest job that is not blocked runs");
    }
    return NULL;
}

const char *sim_broken_invariant(const Sim *sim)
{
    REQUIRE(sim->now >= 0 && sim->now <= sim->horizon, "the time is within the horizon");
    const char *broken = check_locks(sim);
    broken = broken ? broken : check_semaphores(sim);
    for (int i = 0; !broken && i < sim->scenario->task_count; i++)
        broken = check_job(sim, &sim->jobs[i]);
    return broken ? broken : check_scheduling(sim);
}
