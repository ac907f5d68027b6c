/*
 * The stack-based priority ceiling protocol.
 *   1. The system ceiling follows every lock and unlock.
 *   2. Scheduling: a job starts only with a level strictly above the system ceiling.
 *   3. Allocation: every request is granted.
 */
#include "engine/protocols/rules.h"

/* 2 */
static Rule holds_back(const Sim *sim, const Job *job)
{
    return job->started || job->task->level < sim_ceiling(sim) ? RULE_NONE : RULE_NOT_ABOVE_CEILING;
}

/* 3 */
Verdict grant_always(const Sim *sim, const Job *job, Lock *lock)
{
    (void)sim;
    (void)job;
    (void)lock;
    return (Verdict){RULE_ALWAYS_GRANT, NULL};
}

const Protocol SRP = {
    .name = "srp",
    .title = "stack-based priority ceiling",
    .uses_ceilings = true,
    .only_blocking = BLOCKING_CEILING,
    .bounding = BOUNDING_ONE_SECTION,
    .request = grant_always,
    .holds_back = holds_back,
};
