/* The immediate ceiling protocol. */
#include "engine/protocols/rules.h"

static const Clause TAKES_CEILING = {
    .rule = "A job rises to the ceiling of a resource as soon as it locks it.",
    .reason_alone = "{job} rises from priority {against} to {value}, the ceiling of {resource}.",
    .importance = IMPORTANCE_HIGH,
};

static const Clause LEAVES_CEILING = {
    .rule = "At an unlock, a job loses the priority that this resource gave it.",
    DISINHERIT_REASONS,
    .importance = IMPORTANCE_HIGH,
};

/* 3a. With several units, it is the ceiling that this lock leaves behind. */
static void take_ceiling(Sim *sim, Job *job, Hold *hold)
{
    const Lock *lock = &sim->locks[hold->resource];
    hold->ceiling_applies = true;
    hold->priority = lock->ceiling;
    if (lock->ceiling < job->current)
        set_priority(sim, job, lock->ceiling, (Grounds){.clause = &TAKES_CEILING, .lock = lock});
}

/* 3b */
static void leave_ceiling(Sim *sim, Job *job, const Hold *ended)
{
    settle_priorities(sim, job,
                      (Grounds){.clause = &LEAVES_CEILING, .lock = &sim->locks[ended->resource]},
                      &LEAVES_CEILING);
}

const Protocol protocol_icpp = {
    .name = "icpp",
    .title = "immediate priority ceiling",
    .short_title = "immediate ceiling",
    .summary = "A holder runs at the ceiling of its resource from the lock on.",
    .other_names = {"hlp", "ipcp", "immediate"},
    .rules = {{"1", &HIGHEST_RUNS},
              {"2", &ALWAYS_GRANTED},
              {"3a", &TAKES_CEILING},
              {"3b", &LEAVES_CEILING}},
    .refuses = FEATURE_EDF,
    .raises_priorities = true,
    .uses_ceilings = true,
    .only_blocking = BLOCKING_CEILING,
    .bounding = BOUNDING_ONE_SECTION,
    .request = grant_always,
    .after_lock = take_ceiling,
    .after_unlock = leave_ceiling,
};
