/* Plain semaphores: a free resource is granted, and a held one blocks the job. */
#include "engine/protocols/rules.h"

Verdict grant_if_free(const Sim *sim, const Job *job, Lock *lock)
{
    (void)sim;
    (void)job;
    return lock->holder ? (Verdict){RULE_HELD, lock} : (Verdict){RULE_FREE, NULL};
}

const Protocol NONE = {
    .name = "none",
    .title = "plain semaphores",
    .only_blocking = BLOCKING_NONE,
    .bounding = BOUNDING_UNCONTROLLED,
    .request = grant_if_free,
};
