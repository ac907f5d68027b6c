/* The protocols, and the rules that several of them share. */
#pragma once

#include "engine/sim/stepper.h"

extern const Protocol SPIN, NONE, NPCS, PIP, PIP_RESTORE, PCP, SRP, ICPP;

Verdict grant_if_free(const Sim *sim, const Job *job, Lock *lock);
Verdict grant_always(const Sim *sim, const Job *job, Lock *lock);

/* Every job along the denied job's chain rises to its current priority. */
void inherit(Sim *sim, Job *denied);
/* The job keeps only what it owes to those that it still blocks. */
void disinherit(Sim *sim, Job *job, Lock *lock);

/* Clauses that several protocols have. */
#define BY_PRIORITY (APPLIES(HIGHEST_PRIORITY) | APPLIES(EARLIER_RELEASE) | APPLIES(FILE_ORDER))
#define SCHEDULING_CLAUSE                                                                          \
    {                                                                                              \
        "1", BY_PRIORITY, "The ready job with the highest current priority runs."                  \
    }
#define FREE_CLAUSE                                                                                \
    {                                                                                              \
        "2a", APPLIES(FREE), "A free resource is granted."                                         \
    }
#define HELD_CLAUSE(number)                                                                        \
    {                                                                                              \
        number, APPLIES(HELD), "A held resource is denied, and its holder blocks the job."         \
    }
#define INHERIT_CLAUSE                                                                             \
    {                                                                                              \
        "3a", APPLIES(INHERIT),                                                                    \
            "A blocker inherits the current priority of the job that it blocks."                   \
    }
