/* Inheritance with a faulty rule 3b, which under nesting drops a priority that is still owed. */
#include "engine/protocols/rules.h"

static const Clause CLAUSES[] = {
    SCHEDULING_CLAUSE,
    FREE_CLAUSE,
    HELD_CLAUSE("2b"),
    INHERIT_CLAUSE,
    {"3b", APPLIES(RESTORE),
     "At an unlock it returns to the priority that it had at that lock, whoever still waits for "
     "it."},
    {0},
};

static void restore(Sim *sim, Job *job, Lock *lock)
{
    set_priority(sim, job, lock->priority_at_lock, RULE_RESTORE, NULL, lock);
}

const Protocol PIP_RESTORE = {
    .name = "pip-restore",
    .title = "inheritance with a faulty restore",
    .clauses = CLAUSES,
    .only_blocking = BLOCKING_NONE,
    .bounding = BOUNDING_DROPS_PRIORITY,
    .request = grant_if_free,
    .after_denial = inherit,
    .after_unlock = restore,
};
