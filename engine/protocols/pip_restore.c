/* Inheritance with the lecture's rule 3b. With nested sections it drops a priority too early. */
#include "engine/protocols/rules.h"

static const Clause RESTORES = {
    .rule = "At an unlock, a job returns to the {priority} that it had at that lock.",
    .reason =
        "{job} returns from {priority} {against} to {value}, although it still blocks {other}.",
    .reason_alone = "{job} returns from {priority} {against} to {value}, which it had at the lock.",
    .importance = IMPORTANCE_HIGH,
};

/* 3b */
static void restore(Sim *sim, Job *job, Lock *lock)
{
    const Job *still_blocked = highest_blocked_by(sim, job, lock->priority_at_lock);
    set_priority(sim, job, lock->priority_at_lock, (Grounds){&RESTORES, still_blocked, NULL, lock});
}

const Protocol protocol_pip_restore = {
    .name = "pip-restore",
    .title = "inheritance with a faulty restore",
    .summary = "Like pip, but an unlock restores the priority of the lock.",
    .rules = {{"1", &HIGHEST_RUNS},
              {"2a", &FREE_IS_GRANTED},
              {"2b", &HELD_IS_DENIED},
              {"3a", &BLOCKER_INHERITS},
              {"3b", &RESTORES}},
    .only_blocking = BLOCKING_NONE,
    .bounding = BOUNDING_DROPS_PRIORITY,
    .request = grant_if_free,
    .after_denial = inherit,
    .after_unlock = restore,
};
