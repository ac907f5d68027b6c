/* The immediate ceiling protocol. */
#include "engine/protocols/rules.h"

static const Clause CLAUSES[] = {
    SCHEDULING_CLAUSE,
    {"2", APPLIES(ALWAYS_GRANT), "Every request is granted."},
    {"3a", APPLIES(TAKE_CEILING), "A job rises to a resource's ceiling as it locks it."},
    {"3b", APPLIES(LEAVE_CEILING),
     "At the unlock it falls to the highest of its own priority and the ceilings that it still "
     "holds."},
    {0},
};

static void take_ceiling(Sim *sim, Job *job, Lock *lock)
{
    if (lock->ceiling < job->current)
        set_priority(sim, job, lock->ceiling, RULE_TAKE_CEILING, NULL, lock);
}

/* Nothing is inherited, so the priority at the lock is exactly what the outer sections give. */
static void leave_ceiling(Sim *sim, Job *job, Lock *lock)
{
    set_priority(sim, job, lock->priority_at_lock, RULE_LEAVE_CEILING, NULL, lock);
}

const Protocol ICPP = {
    .name = "icpp",
    .title = "immediate priority ceiling",
    .other_names = {"hlp", "ipcp", "immediate"},
    .clauses = CLAUSES,
    .needs_fixed_priorities = true,
    .uses_ceilings = true,
    .only_blocking = BLOCKING_CEILING,
    .bounding = BOUNDING_ONE_SECTION,
    .request = grant_always,
    .after_lock = take_ceiling,
    .after_unlock = leave_ceiling,
};
