/* Non-preemptive critical sections: a job that holds any resource keeps the processor. */
#include "engine/protocols/rules.h"

static Rule holds_back(const Sim *sim, const Job *job)
{
    const Job *holder = sim->held_count ? sim->held[0]->holder : NULL;
    return holder && precedes(job, job->current, holder, holder->current) ? RULE_NO_PREEMPTION
                                                                          : RULE_NONE;
}

const Protocol NPCS = {
    .name = "npcs",
    .title = "non-preemptive sections",
    .only_blocking = BLOCKING_NONPREEMPTIVE,
    .bounding = BOUNDING_ANY_SECTION,
    .request = grant_always,
    .holds_back = holds_back,
};
