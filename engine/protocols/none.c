/* Plain semaphores. */
#include "engine/protocols/rules.h"

static const Clause CLAUSES[] = {
    SCHEDULING_CLAUSE,
    FREE_CLAUSE,
    HELD_CLAUSE("2b"),
    {0},
};

Verdict grant_if_free(const Sim *sim, const Job *job, Lock *lock)
{
    (void)sim;
    (void)job;
    return lock->holder ? (Verdict){RULE_HELD, lock} : (Verdict){RULE_FREE, NULL};
}

const Protocol NONE = {
    .name = "none",
    .title = "plain semaphores",
    .other_names = {"semaphore"},
    .clauses = CLAUSES,
    .only_blocking = BLOCKING_NONE,
    .bounding = BOUNDING_UNCONTROLLED,
    .request = grant_if_free,
};
