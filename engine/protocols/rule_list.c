#include "engine/protocols/rule_list.h"

#include "engine/protocols/rules.h"

static void add_rule(RuleList *list, const char *number, const Clause *clause)
{
    for (int i = 0; i < list->count; i++)
        if (list->of[i].clause == clause)
            return;
    assert(list->count < MAX_LISTED_RULES);
    list->of[list->count++] = (Rule){number, clause};
}

static void add_rules_of(RuleList *list, const Scenario *scenario, const Protocol *protocol,
                         bool numbered)
{
    for (const Rule *rule = protocol->rules; rule < protocol->rules + MAX_RULES && rule->clause;
         rule++) {
        const char *number = numbered ? rule->number : "";
        if (rule->clause == &ALWAYS_GRANTED && may_meet_held_resource(scenario)) {
            add_rule(list, number, &FREE_IS_GRANTED);
            add_rule(list, number, &HELD_IS_DENIED);
        } else {
            add_rule(list, number, rule->clause);
        }
    }
}

RuleList rules_of_run(Setup setup)
{
    const Scenario *scenario = setup.scenario;
    RuleList list = {0};
    add_rules_of(&list, scenario, setup.protocol, true);
    for (int i = 0; i < scenario->resource_count; i++)
        if (scenario->resources[i].protocol)
            add_rules_of(&list, scenario, scenario->resources[i].protocol, false);
    if (scenario->features & FEATURE_UNITS)
        add_rule(&list, "",
                 setup.protocol->uses_ceilings ? &CEILING_FOLLOWS_FREE_UNITS : &TOO_FEW_UNITS);
    if (scenario->features & FEATURE_SLEEP)
        add_rule(&list, "", &SLEEPER_KEEPS_LOCKS);
    if (scenario->features & FEATURE_LIMIT) {
        add_rule(&list, "", setup.protocol->timeout ? setup.protocol->timeout : &LIMIT_ENDS_WAIT);
        add_rule(&list, "", &FAILED_LOCK_SKIPS);
    }
    if (scenario->features & FEATURE_ABORT)
        add_rule(&list, "", &LATE_JOB_IS_ABORTED);
    return list;
}

bool clause_belongs_to(const Clause *clause, const Rule *rule)
{
    return clause == rule->clause || clause->part_of == rule->clause;
}
