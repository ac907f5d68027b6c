/*
 * Inheritance with a faulty rule 3: an unlock restores the priority that the job had at the lock.
 * Leaving an inner section so drops a priority that is still owed for the outer one.
 */
#include "engine/protocols/rules.h"

static void restore(Sim *sim, Job *job, Lock *lock)
{
    set_priority(sim, job, lock->priority_at_lock, RULE_RESTORE, NULL, lock);
}

const Protocol PIP_RESTORE = {
    .name = "pip-restore",
    .title = "inheritance with a faulty restore",
    .only_blocking = BLOCKING_NONE,
    .bounding = BOUNDING_DROPS_PRIORITY,
    .request = grant_if_free,
    .after_denial = inherit,
    .after_unlock = restore,
};
