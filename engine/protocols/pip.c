/*
 * Priority inheritance.
 *   1. Scheduling: by current priority.
 *   2. Allocation: as with plain semaphores.
 *   3. Inheritance: a job has the highest priority among itself and all that it blocks.
 */
#include "engine/protocols/rules.h"

void inherit(Sim *sim, Job *denied)
{
    /* The count ends the walk round a deadlock's cycle. */
    Job *link = denied->blocker;
    for (int left = sim->waiter_count; link && left > 0; left--, link = link->blocker)
        if (denied->current < link->current)
            set_priority(sim, link, denied->current, RULE_INHERIT, denied, NULL);
}

void disinherit(Sim *sim, Job *job, Lock *lock)
{
    (void)lock;
    const Job *donor = NULL;
    Priority owed = job->assigned;
    for (int i = 0; i < sim->waiter_count; i++) {
        const Job *waiter = sim->waiters[i];
        if (waiter->blocker == job && waiter->current < owed) {
            donor = waiter;
            owed = waiter->current;
        }
    }
    set_priority(sim, job, owed, donor ? RULE_STILL_OWED : RULE_DISINHERIT, donor, NULL);
}

const Protocol PIP = {
    .name = "pip",
    .title = "priority inheritance",
    .only_blocking = BLOCKING_NONE,
    .bounding = BOUNDING_EACH_JOB_AND_RESOURCE,
    .request = grant_if_free,
    .after_denial = inherit,
    .after_unlock = disinherit,
};
