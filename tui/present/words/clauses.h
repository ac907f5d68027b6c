/* The rules and reasons that the engine words, with their names and numbers filled in. */
#pragma once

#include "engine/sim/sim.h"
#include "tui/present/text.h"

/* Appends the rule in general. */
void explain_rule(Text *text, const Scenario *scenario, const Clause *clause);
/* The same after "Rule 2a: ". */
void explain_numbered_rule(Text *text, Setup setup, const Clause *clause);
/* Appends why the event's clause applied. False if the clause gives no reason. */
bool explain_reason(Text *text, const Sim *sim, const Event *event);
