/* The stack-based priority ceiling protocol. */
#include "engine/protocols/rules.h"

static const Clause CLAUSES[] = {
    {"1", APPLIES(SYSTEM_CEILING), "The system ceiling follows every lock and unlock."},
    {"2a", APPLIES(NOT_ABOVE_CEILING) | APPLIES(NO_JOB_STARTS),
     "A job starts only once it is strictly above the system ceiling."},
    {"2b", BY_PRIORITY, "Otherwise the highest priority runs. Priorities never change."},
    {"3", APPLIES(ALWAYS_GRANT), "Every request is granted."},
    {0},
};

/* 2a */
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
    .other_names = {"stack", "sbpcp"},
    .clauses = CLAUSES,
    .uses_ceilings = true,
    .only_blocking = BLOCKING_CEILING,
    .bounding = BOUNDING_ONE_SECTION,
    .request = grant_always,
    .holds_back = holds_back,
};
