/* Priority inversion: a pending job waits while one of lower assigned priority runs. */
#include "engine/sim/stepper.h"

static BlockingKind kind_of_raise(const Sim *sim, const Job *runner)
{
    return is_raised_by_ceiling(sim, runner) ? BLOCKING_CEILING : BLOCKING_INHERITANCE;
}

static BlockingKind kind_while_blocked(const Sim *sim, const Job *job, const Job *runner)
{
    if (awaits_signal(sim, job))
        return BLOCKING_NONE;
    if (chain_reaches_deadlock(sim, job))
        return BLOCKING_DEADLOCK;
    if (is_blocked_by(sim, job, runner))
        return is_holder(sim, runner, job->wanted) ? BLOCKING_DIRECT : BLOCKING_CEILING;
    if (chain_reaches(sim, job, runner))
        return BLOCKING_TRANSITIVE;
    if (task_of(sim, runner)->is_nonpreemptive)
        return BLOCKING_NONPREEMPTIVE;
    return runner->current <= job->assigned ? kind_of_raise(sim, runner) : BLOCKING_UNCONTROLLED;
}

BlockingKind sim_inversion(const Sim *sim, const Job *job)
{
    const Job *runner = running_job(sim);
    if (!runner || job->state == JOB_ABSENT || job->state == JOB_SLEEPING ||
        runner->assigned <= job->assigned)
        return BLOCKING_NONE;
    if (job->state == JOB_BLOCKED)
        return kind_while_blocked(sim, job, runner);
    /* More is due in this instant, and the scheduler has yet to choose. */
    if (sim->due_kinds && sim->unsettled)
        return BLOCKING_NONE;
    if (sim->protocol->holds_back)
        return sim->protocol->only_blocking;
    return runner->current > job->current || task_of(sim, runner)->is_nonpreemptive
               ? BLOCKING_NONPREEMPTIVE
               : kind_of_raise(sim, runner);
}

void charge_inversion(Sim *sim, Time duration)
{
    Priority level = running_job(sim)->assigned;
    for (int i = sim->pending_count - 1; pending_job(sim, i)->assigned < level; i--) {
        BlockingKind kind = sim_inversion(sim, pending_job(sim, i));
        if (kind == BLOCKING_NONE)
            continue;
        JobStats *stats = &sim->stats[sim->pending[i]];
        stats->blocking[kind] += duration;
        stats->blocked += duration;
    }
}

const char *blocking_kind_name(BlockingKind kind)
{
    static const char *const names[] = {"direct",        "transitive",   "inheritance", "ceiling",
                                        "nonpreemptive", "uncontrolled", "deadlock"};
    return names[kind];
}
