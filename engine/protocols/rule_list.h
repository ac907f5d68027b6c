/* The rules that can apply in a run. */
#pragma once

#include "engine/sim/protocol.h"

enum {
    MAX_LISTED_RULES = 3 * MAX_RULES
};

/* The protocol's numbered rules, then those without a number for what the scenario adds. */
typedef struct {
    Rule of[MAX_LISTED_RULES];
    int count;
} RuleList;

RuleList rules_of_run(Setup setup);
/* Whether the clause is that rule, or a case of it. */
bool clause_belongs_to(const Clause *clause, const Rule *rule);
