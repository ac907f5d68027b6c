/* The rules that several protocols share. */
#pragma once

#include "engine/sim/stepper.h"

extern const Clause FREE_IS_GRANTED, HELD_IS_DENIED, ALWAYS_GRANTED, BLOCKER_INHERITS;

Verdict grant_if_free(const Sim *sim, const Job *job, Lock *lock);
Verdict grant_always(const Sim *sim, const Job *job, Lock *lock);
/* Every job along the denied job's chain rises to its current priority. */
void inherit(Sim *sim, Job *denied);
/* The job keeps only the priority that it owes to the jobs that it still blocks. */
void disinherit(Sim *sim, Job *job, const Clause *clause);
/* The highest of the jobs that it blocks, if that one is above `priority`; else NULL. */
const Job *highest_blocked_by(const Sim *sim, const Job *job, Priority priority);

/* The reasons of a clause that is given to disinherit(). */
#define DISINHERIT_REASONS                                                                         \
    .reason = "{job} goes from {priority} {against} to {value}, because it still blocks {other}.", \
    .reason_alone = "{job} returns from {priority} {against} to its own, {value}."
