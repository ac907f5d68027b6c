/* Priority inheritance. */
#include "engine/protocols/rules.h"

static const Clause CLAUSES[] = {
    SCHEDULING_CLAUSE,
    FREE_CLAUSE,
    HELD_CLAUSE("2b"),
    INHERIT_CLAUSE,
    {"3b", APPLIES(STILL_OWED) | APPLIES(DISINHERIT),
     "After an unlock it keeps only the highest priority among itself and the jobs that it still "
     "blocks."},
    {0},
};

/* 3a */
void inherit(Sim *sim, Job *denied)
{
    /* The count ends the walk round a deadlock's cycle. */
    Job *link = denied->blocker;
    for (int left = sim->waiter_count; link && left > 0; left--, link = link->blocker)
        if (denied->current < link->current)
            set_priority(sim, link, denied->current, RULE_INHERIT, denied, NULL);
}

/* 3b */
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
    .other_names = {"inheritance"},
    .clauses = CLAUSES,
    .only_blocking = BLOCKING_NONE,
    .bounding = BOUNDING_EACH_JOB_AND_RESOURCE,
    .request = grant_if_free,
    .after_denial = inherit,
    .after_unlock = disinherit,
};
