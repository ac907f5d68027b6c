#include "engine/sim/invariants.h"

#include "engine/sim/stepper.h"

#define REQUIRE(condition, invariant)                                                              \
    do {                                                                                           \
        if (!(condition))                                                                          \
            return invariant;                                                                      \
    } while (0)

static int count_in(Job *const *jobs, int count, const Job *job)
{
    int found = 0;
    for (int i = 0; i < count; i++)
        found += jobs[i] == job;
    return found;
}

static bool is_in_cycle(const Sim *sim, const Job *job)
{
    const Job *link = job->blocker;
    for (int left = sim->waiter_count; link && link != job && left > 0; left--)
        link = link->blocker;
    return link == job;
}

static const char *check_progress(const Sim *sim, const Job *job)
{
    int open = 0;
    for (const Op *op = job->task->body; op < job->op; op++)
        open += (op->kind == OP_LOCK) - (op->kind == OP_UNLOCK);
    for (const Lock *lock = job->innermost; lock; lock = lock->outer, open--)
        REQUIRE(lock->holder == job, "a job is the holder of all that it holds");
    REQUIRE(open == 0, "a job holds what its body has locked and not unlocked");
    REQUIRE(job->remaining >= 0 && job->remaining <= job->op->duration,
            "the time left is part of the current step");
    REQUIRE(job->current <= job->assigned, "no job is below its assigned priority");
    REQUIRE(job->innermost || job->current == job->assigned, "only a holder has a raised priority");
    Time blocked = 0;
    for (int kind = 0; kind < BLOCKING_KIND_COUNT; kind++)
        blocked += job->blocking[kind];
    REQUIRE(blocked == job->blocked && blocked <= sim->now - job->release,
            "the kinds of blocking add up, and fit in the time since the release");
    return NULL;
}

static const char *check_job(const Sim *sim, const Job *job)
{
    bool pending = job->released > job->finished;
    REQUIRE(job->released >= job->finished, "only a released job finishes");
    REQUIRE(count_in(sim->pending, sim->pending_count, job) == pending,
            "the pending list has each pending job once");
    REQUIRE(count_in(sim->waiters, sim->waiter_count, job) == (job->wanted != NULL),
            "the list of waiters has each waiter once");
    REQUIRE(job->next_release >= sim->now && job->next_deadline >= sim->now,
            "no release or deadline is passed over");
    REQUIRE(pending || (!job->innermost && !job->wanted), "only a pending job holds or waits");
    REQUIRE(!job->wanted || (job->op->kind == OP_LOCK && job->op->resource == job->wanted->index),
            "a waiter is at its request");
    REQUIRE(!job->blocker || (job->wanted && job->blocker != job && job->blocker->innermost),
            "a blocked job is a waiter, and its blocker is another job that holds something");
    REQUIRE(job->deadlocked == is_in_cycle(sim, job), "the deadlocked jobs are those in a cycle");
    REQUIRE(!(job->deadlocked || job->spinning) || sim_is_stuck(sim),
            "the outcome tells of a deadlock or livelock");
    return pending ? check_progress(sim, job) : NULL;
}

static const char *check_locks(const Sim *sim)
{
    Priority ceiling = PRIORITY_OMEGA;
    int held = 0;
    for (const Lock *lock = sim->locks; lock < sim->locks + sim->scenario->resource_count; lock++) {
        held += lock->holder != NULL;
        ceiling = lock->holder && lock->ceiling < ceiling ? lock->ceiling : ceiling;
    }
    REQUIRE(held == sim->held_count, "the list of held resources is complete");
    for (int i = 0; i < held; i++)
        REQUIRE(sim->held[i]->holder, "the list of held resources has no free one");
    REQUIRE(ceiling == sim_ceiling(sim), "the system ceiling is the highest ceiling held");
    return NULL;
}

static const char *check_scheduling(const Sim *sim)
{
    const Job *runner = sim->running;
    REQUIRE(!runner || (runner->released > runner->finished && !runner->blocker),
            "the running job is pending and not blocked");
    bool chosen = !sim->unsettled && !sim->protocol->holds_back;
    for (int i = 0; i < sim->pending_count; i++) {
        const Job *job = sim->pending[i];
        REQUIRE(i == 0 || precedes(job, job->assigned, sim->pending[i - 1],
                                   sim->pending[i - 1]->assigned),
                "the pending list is in the order of assigned priority");
        REQUIRE(!chosen || job->blocker ||
                    (runner && !precedes(job, job->current, runner, runner->current)),
                "the highest job that is not blocked runs");
    }
    return NULL;
}

const char *sim_broken_invariant(const Sim *sim)
{
    REQUIRE(sim->now >= 0 && sim->now <= sim->horizon, "the time is within the horizon");
    const char *broken = check_locks(sim);
    for (int i = 0; !broken && i < sim->scenario->task_count; i++)
        broken = check_job(sim, &sim->jobs[i]);
    return broken ? broken : check_scheduling(sim);
}
