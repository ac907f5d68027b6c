/* The protocols, and the rules that several of them share. */
#pragma once

#include "engine/stepper.h"

extern const Protocol SPIN, NONE, NPCS, PIP, PIP_RESTORE, PCP, SRP, ICPP;

Verdict grant_if_free(const Sim *sim, const Job *job, Lock *lock);
Verdict grant_always(const Sim *sim, const Job *job, Lock *lock);

/* Every job along the denied job's chain rises to its current priority. */
void inherit(Sim *sim, Job *denied);
/* The job keeps only what it owes to those that it still blocks. */
void disinherit(Sim *sim, Job *job, Lock *lock);
