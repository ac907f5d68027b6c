/*
 * The priority ceiling protocol.
 *   1.  Scheduling: by current priority.
 *   2a. A held resource is denied.
 *   2b. A free one is granted (i) to a job strictly above the system ceiling, or (ii) to the job
 *       that holds what sets that ceiling.
 *   3.  The blocker inherits, until it holds nothing with a ceiling at or above the waiter.
 */
#include "engine/protocols/rules.h"

static Verdict request(const Sim *sim, const Job *job, Lock *lock)
{
    if (lock->holder) /* 2a */
        return (Verdict){RULE_HELD, lock};
    if (job->current < sim_ceiling(sim)) /* 2b i */
        return (Verdict){RULE_ABOVE_CEILING, NULL};
    if (sim->ceiling_lock->holder == job) /* 2b ii */
        return (Verdict){RULE_OWNS_CEILING, NULL};
    return (Verdict){RULE_NOT_ABOVE_CEILING, sim->ceiling_lock};
}

/* 3 */
static bool still_blocks(const Job *waiter)
{
    for (const Lock *lock = waiter->blocker->innermost; lock; lock = lock->outer)
        if (lock->ceiling <= waiter->current)
            return true;
    return false;
}

const Protocol PCP = {
    .name = "pcp",
    .title = "priority ceiling",
    .needs_fixed_priorities = true,
    .uses_ceilings = true,
    .only_blocking = BLOCKING_NONE,
    .bounding = BOUNDING_ONE_SECTION,
    .request = request,
    .still_blocks = still_blocks,
    .after_denial = inherit,
    .after_unlock = disinherit,
};
