/* Priority inversion: a pending job waits while one of lower assigned priority runs. */
#include "engine/sim/stepper.h"

BlockingKind sim_inversion(const Sim *sim, const Job *job)
{
    const Job *runner = sim->running;
    if (!runner || job->released == job->finished || runner->assigned <= job->assigned)
        return BLOCKING_NONE;
    if (sim->protocol->only_blocking != BLOCKING_NONE)
        return sim->protocol->only_blocking;
    if (!job->blocker)
        return BLOCKING_INHERITANCE;
    if (job->blocker == runner)
        return job->wanted->holder == runner ? BLOCKING_DIRECT : BLOCKING_CEILING;
    for (const Job *link = job->blocker; link; link = link->blocker) {
        if (link->deadlocked)
            return BLOCKING_DEADLOCK;
        if (link == runner)
            return BLOCKING_TRANSITIVE;
    }
    return runner->current <= job->assigned ? BLOCKING_INHERITANCE : BLOCKING_UNCONTROLLED;
}

void charge_inversion(Sim *sim, Time duration)
{
    for (int i = sim->pending_count - 1; sim->pending[i]->assigned < sim->running->assigned; i--) {
        BlockingKind kind = sim_inversion(sim, sim->pending[i]);
        if (kind == BLOCKING_NONE)
            continue;
        sim->pending[i]->blocking[kind] += duration;
        sim->pending[i]->blocked += duration;
    }
}

const char *blocking_kind_name(BlockingKind kind)
{
    static const char *const names[] = {"direct",        "transitive",   "inheritance", "ceiling",
                                        "nonpreemptive", "uncontrolled", "deadlock"};
    return names[kind];
}
