/* Busy waiting. */
#include "engine/protocols/rules.h"

static const Clause CLAUSES[] = {
    SCHEDULING_CLAUSE,
    FREE_CLAUSE,
    {"2b", APPLIES(BUSY_WAIT),
     "A job that finds the resource held stays ready and asks again and again, using the processor "
     "all the while."},
    {0},
};

static Verdict request(const Sim *sim, const Job *job, Lock *lock)
{
    return lock->holder ? (Verdict){RULE_BUSY_WAIT, lock} : grant_if_free(sim, job, lock);
}

const Protocol SPIN = {
    .name = "spin",
    .title = "busy waiting",
    .other_names = {"busy-waiting"},
    .clauses = CLAUSES,
    .only_blocking = BLOCKING_NONE,
    .bounding = BOUNDING_LIVELOCK,
    .request = request,
};
