/* Busy waiting: a job that finds the resource held stays ready and burns the processor. */
#include "engine/protocols/rules.h"

static Verdict request(const Sim *sim, const Job *job, Lock *lock)
{
    return lock->holder ? (Verdict){RULE_BUSY_WAIT, lock} : grant_if_free(sim, job, lock);
}

const Protocol SPIN = {
    .name = "spin",
    .title = "busy waiting",
    .only_blocking = BLOCKING_NONE,
    .bounding = BOUNDING_LIVELOCK,
    .request = request,
};
