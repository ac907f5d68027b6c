/* The priority ceiling protocol. */
#include "engine/protocols/rules.h"

static const Clause CLAUSES[] = {
    SCHEDULING_CLAUSE,
    HELD_CLAUSE("2a"),
    {"2b", APPLIES(ABOVE_CEILING),
     "A free one is granted to a job strictly above the system ceiling,"},
    {"2c", APPLIES(OWNS_CEILING), "or to the job that holds what sets that ceiling."},
    {"2d", APPLIES(NOT_ABOVE_CEILING), "Any other job is denied, and blocked by that holder."},
    INHERIT_CLAUSE,
    {"3b", APPLIES(STILL_OWED) | APPLIES(DISINHERIT),
     "It keeps it until it holds nothing with a ceiling at or above that job."},
    {0},
};

static Verdict request(const Sim *sim, const Job *job, Lock *lock)
{
    if (lock->holder) /* 2a */
        return (Verdict){RULE_HELD, lock};
    if (job->current < sim_ceiling(sim)) /* 2b */
        return (Verdict){RULE_ABOVE_CEILING, NULL};
    if (sim->ceiling_lock->holder == job) /* 2c */
        return (Verdict){RULE_OWNS_CEILING, NULL};
    return (Verdict){RULE_NOT_ABOVE_CEILING, sim->ceiling_lock}; /* 2d */
}

/* 3b */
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
    .other_names = {"ocpp", "opcp"},
    .clauses = CLAUSES,
    .needs_fixed_priorities = true,
    .uses_ceilings = true,
    .only_blocking = BLOCKING_NONE,
    .bounding = BOUNDING_ONE_SECTION,
    .request = request,
    .still_blocks = still_blocks,
    .after_denial = inherit,
    .after_unlock = disinherit,
};
