/* Inheritance with the lecture's rule 3b. With nested sections it drops a priority too early. */
#include "engine/protocols/rules.h"

static const Clause RESTORES = {
    .rule = "At an unlock, a job returns to the {priority} that it had at that lock.",
    .reason =
        "{job} returns from {priority} {against} to {value}, although it still blocks {other}.",
    .reason_alone = "{job} returns from {priority} {against} to {value}, which it had at the lock.",
    .importance = IMPORTANCE_HIGH,
};

/* 3a. Unlike under pip, nothing is ever worked out afresh. */
static void raise_chain(Sim *sim, Job *denied)
{
    const Job *via = NULL;
    Job *link = blocker_of(sim, denied);
    /* The count ends the walk round a cycle. */
    for (int left = sim->waiter_count; link && left > 0;
         left--, via = link, link = blocker_of(sim, link))
        if (denied->current < link->current)
            set_priority(sim, link, denied->current,
                         (Grounds){via ? &CHAIN_INHERITS : &BLOCKER_INHERITS, denied, via, NULL});
}

/* 3b */
static void restore(Sim *sim, Job *job, const Hold *ended)
{
    const Job *still_blocked = highest_blocked_by(sim, job, ended->priority);
    set_priority(sim, job, ended->priority,
                 (Grounds){&RESTORES, still_blocked, NULL, &sim->locks[ended->resource]});
}

const Protocol protocol_pip_restore = {
    .name = "pip-restore",
    .title = "inheritance with a faulty restore",
    .short_title = "faulty restore",
    .summary = "Like pip, but an unlock restores the priority of the lock.",
    .rules = {{"1", &HIGHEST_RUNS},
              {"2a", &FREE_IS_GRANTED},
              {"2b", &HELD_IS_DENIED},
              {"3a", &BLOCKER_INHERITS},
              {"3b", &RESTORES}},
    .refuses = TAKES_PLAIN_MUTEXES_ONLY,
    .lends = true,
    .raises_priorities = true,
    .only_blocking = BLOCKING_NONE,
    .bounding = BOUNDING_DROPS_PRIORITY,
    .request = grant_if_free,
    .after_denial = raise_chain,
    .after_unlock = restore,
};
