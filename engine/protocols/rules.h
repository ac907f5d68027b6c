/* The rules that several protocols share. */
#pragma once

#include "engine/sim/stepper.h"

extern const Clause FREE_IS_GRANTED, HELD_IS_DENIED, ALWAYS_GRANTED, BLOCKER_INHERITS,
    CHAIN_INHERITS, TOO_FEW_UNITS;

/* Only none, pip and icpp can be mixed, and only some protocols count units. */
enum {
    TAKES_PLAIN_MUTEXES_ONLY = FEATURE_OWN_PROTOCOL | FEATURE_UNITS
};

static inline bool may_meet_held_resource(const Scenario *scenario)
{
    return scenario->features & (FEATURES_HOLDER_PAUSES | FEATURE_OWN_PROTOCOL);
}

Verdict grant_if_free(const Sim *sim, const Job *job, Lock *lock);
/* The same, for a protocol under which the lecture's jobs never find a resource held. */
Verdict grant_always(const Sim *sim, const Job *job, Lock *lock);
/* Every job along the denied job's chain rises to its current priority. */
void inherit(Sim *sim, Job *denied);
/* The job keeps only the priority that it is still owed, and so does each job along its chain. */
void disinherit(Sim *sim, Job *job, const Clause *clause);
/* The same for the blocker of a job that has stopped waiting. */
void take_priority_back(Sim *sim, Job *job, Lock *lock, Job *blocker);
/* The highest of the jobs that it blocks, if that one is above `priority`; else NULL. */
const Job *highest_blocked_by(const Sim *sim, const Job *job, Priority priority);

/* The reasons of a clause that is given to disinherit(). */
#define DISINHERIT_REASONS                                                                         \
    .reason = "{job} goes from {priority} {against} to {value}, because it still blocks {other}.", \
    .reason_alone = "{job} returns from {priority} {against} to {value}."
