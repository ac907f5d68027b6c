/* The priority ceiling protocol. */
#include "engine/protocols/rules.h"

static const Clause ABOVE_CEILING = {
    .rule = "A free resource is granted to a job strictly above the system ceiling.",
    .reason_alone = "{job's value} is above the system ceiling {against}.",
    .importance = IMPORTANCE_LOW,
};

static const Clause ONLY_TO_CEILING_SETTER = {
    .rule = "A job not above the system ceiling may lock only if it set that ceiling.",
};

static const Clause SETS_CEILING = {
    .rule = "A free resource is granted to the job that sets the system ceiling.",
    .reason_alone = "{job} itself holds the resource that sets the system ceiling {against}.",
    .importance = IMPORTANCE_MIDDLE,
    .part_of = &ONLY_TO_CEILING_SETTER,
};

static const Clause NOT_ABOVE_CEILING = {
    .rule = "Even a free resource is denied to a job not above the ceiling.",
    .reason = "{job's value} is not above the ceiling {against} of {cause}, which {other} holds.",
    .importance = IMPORTANCE_TOP,
    .part_of = &ONLY_TO_CEILING_SETTER,
};

static const Clause INHERITANCE_ENDS = {
    .rule = "A job loses an inherited priority once it holds no ceiling that high.",
    DISINHERIT_REASONS,
    .importance = IMPORTANCE_HIGH,
};

static Verdict request(const Sim *sim, const Job *job, Lock *lock)
{
    if (!lock->free) /* 2a */
        return (Verdict){.clause = &HELD_IS_DENIED, .obstacle = lock};
    if (job->current < sim_ceiling(sim)) /* 2b i */
        return (Verdict){.clause = &ABOVE_CEILING};
    if (holder_of(sim, sim->ceiling_lock) == job) /* 2b ii */
        return (Verdict){.clause = &SETS_CEILING};
    return (Verdict){.clause = &NOT_ABOVE_CEILING, .obstacle = lock_at(sim, sim->ceiling_lock)};
}

/* 3b */
static bool still_blocks(const Sim *sim, const Job *waiter)
{
    for (const Hold *hold = NULL; (hold = earlier_hold(sim, blocker_of(sim, waiter), hold));)
        if (sim->locks[hold->resource].ceiling <= waiter->current)
            return true;
    return false;
}

static void after_unlock(Sim *sim, Job *job, const Hold *ended)
{
    (void)ended;
    disinherit(sim, job, &INHERITANCE_ENDS);
}

const Protocol protocol_pcp = {
    .name = "pcp",
    .title = "priority ceiling",
    .short_title = "ceiling",
    .summary = "A job may lock only above the system ceiling. Holders inherit.",
    .other_names = {"ocpp", "opcp"},
    .rules = {{"1", &HIGHEST_RUNS},
              {"2a", &HELD_IS_DENIED},
              {"2b i", &ABOVE_CEILING},
              {"2b ii", &ONLY_TO_CEILING_SETTER},
              {"3a", &BLOCKER_INHERITS},
              {"3b", &INHERITANCE_ENDS}},
    .refuses = TAKES_PLAIN_MUTEXES_ONLY | FEATURE_EDF,
    .lends = true,
    .raises_priorities = true,
    .uses_ceilings = true,
    .only_blocking = BLOCKING_NONE,
    .bounding = BOUNDING_ONE_SECTION,
    .request = request,
    .still_blocks = still_blocks,
    .after_denial = inherit,
    .after_unlock = after_unlock,
    .after_wait = take_priority_back,
};
