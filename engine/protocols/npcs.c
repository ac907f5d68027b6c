/* Non-preemptive critical sections. */
#include "engine/protocols/rules.h"

static const Clause CLAUSES[] = {
    SCHEDULING_CLAUSE,
    {"2", APPLIES(NO_PREEMPTION), "But a job that holds any resource is not preempted."},
    {"3", APPLIES(ALWAYS_GRANT), "Every request is granted, since no other job can be a holder."},
    {0},
};

static Rule holds_back(const Sim *sim, const Job *job)
{
    const Job *holder = sim->held_count ? sim->held[0]->holder : NULL;
    return holder && precedes(job, job->current, holder, holder->current) ? RULE_NO_PREEMPTION
                                                                          : RULE_NONE;
}

const Protocol NPCS = {
    .name = "npcs",
    .title = "non-preemptive sections",
    .other_names = {"npp", "nonpreemptive"},
    .clauses = CLAUSES,
    .only_blocking = BLOCKING_NONPREEMPTIVE,
    .bounding = BOUNDING_ANY_SECTION,
    .request = grant_always,
    .holds_back = holds_back,
};
