/* Non-preemptive critical sections. */
#include "engine/protocols/rules.h"

static const Clause HOLDER_IS_NOT_PREEMPTED = {
    .rule = "A job that holds any resource is not preempted.",
    .reason = "{other} holds {cause}, so {job} may not preempt it.",
    .reason_alone = "{job} is in a critical section, so no job may preempt it.",
    .importance = IMPORTANCE_MIDDLE,
};

static const Clause *holds_back(const Sim *sim, const Job *job)
{
    const Job *holder = sim->hold_count ? &sim->jobs[sim->holds[0].job] : NULL;
    return holder && precedes(job, job->current, holder, holder->current) ? &HOLDER_IS_NOT_PREEMPTED
                                                                          : NULL;
}

const Protocol protocol_npcs = {
    .name = "npcs",
    .title = "non-preemptive sections",
    .short_title = "non-preemptive",
    .summary = "A job in a critical section is never preempted.",
    .other_names = {"npp", "nonpreemptive"},
    .rules = {{"1", &HIGHEST_RUNS}, {"2", &HOLDER_IS_NOT_PREEMPTED}, {"3", &ALWAYS_GRANTED}},
    .refuses = FEATURES_HOLDER_PAUSES | FEATURE_OWN_PROTOCOL,
    .only_blocking = BLOCKING_NONPREEMPTIVE,
    .bounding = BOUNDING_ANY_SECTION,
    .request = grant_always,
    .holds_back = holds_back,
};
