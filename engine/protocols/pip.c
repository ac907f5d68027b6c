/* Priority inheritance. */
#include "engine/protocols/rules.h"

static const Clause INHERITANCE_ENDS = {
    .rule = "A job loses an inherited {priority} when it stops blocking its lender.",
    DISINHERIT_REASONS,
    .importance = IMPORTANCE_HIGH,
};

/* 3b */
static void after_unlock(Sim *sim, Job *job, const Hold *ended)
{
    (void)ended;
    disinherit(sim, job, &INHERITANCE_ENDS);
}

const Protocol protocol_pip = {
    .name = "pip",
    .title = "priority inheritance",
    .short_title = "inheritance",
    .summary = "A holder runs at the priority of the jobs that it blocks.",
    .other_names = {"inheritance"},
    .rules = {{"1", &HIGHEST_RUNS},
              {"2a", &FREE_IS_GRANTED},
              {"2b", &HELD_IS_DENIED},
              {"3a", &BLOCKER_INHERITS},
              {"3b", &INHERITANCE_ENDS}},
    .refuses = FEATURE_UNITS,
    .lends = true,
    .raises_priorities = true,
    .only_blocking = BLOCKING_NONE,
    .bounding = BOUNDING_EACH_JOB_AND_RESOURCE,
    .request = grant_if_free,
    .after_denial = inherit,
    .after_unlock = after_unlock,
    .after_wait = take_priority_back,
};
