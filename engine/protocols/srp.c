/* The stack-based priority ceiling protocol. */
#include "engine/protocols/rules.h"

static const Clause STARTS_ABOVE_CEILING = {
    .rule = "A job starts only when its {level} is strictly above the system ceiling.",
    .reason = "{job}'s {level} {value} is not above the ceiling {against} of {cause}, which "
              "{other} holds.",
    .reason_alone = "The system ceiling keeps the more urgent jobs from starting.",
    .importance = IMPORTANCE_TOP,
};

/* 2a */
static const Clause *holds_back(const Sim *sim, const Job *job)
{
    return job->started || task_of(sim, job)->level < sim_ceiling(sim) ? NULL
                                                                       : &STARTS_ABOVE_CEILING;
}

const Protocol protocol_srp = {
    .name = "srp",
    .title = "stack-based priority ceiling",
    .short_title = "stack",
    .summary = "A job may start only above the system ceiling.",
    .other_names = {"stack", "sbpcp"},
    .rules = {{"1", &SYSTEM_CEILING_FOLLOWS},
              {"2a", &STARTS_ABOVE_CEILING},
              {"2b", &HIGHEST_RUNS},
              {"3", &ALWAYS_GRANTED}},
    .refuses = FEATURES_HOLDER_PAUSES | FEATURE_NONPREEMPTIVE | FEATURE_OWN_PROTOCOL,
    .uses_ceilings = true,
    .only_blocking = BLOCKING_CEILING,
    .bounding = BOUNDING_ONE_SECTION,
    .request = grant_always,
    .holds_back = holds_back,
};
