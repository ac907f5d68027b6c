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

static void add_rules_for_threads(RuleList *list, Setup setup)
{
    const Scenario *scenario = setup.scenario;
    const ReadyQueue *queue = setup.protocol->ready_queue;
    const Protocol *semaphores =
        setup.protocol->semaphores ? setup.protocol->semaphores : &TEXTBOOK_SEMAPHORES;
    bool cooperates = false;
    bool has_lock_semaphore = false;
    bool has_limited_wait = false;
    for (const Task *task = scenario->tasks; task < scenario->tasks + scenario->task_count;
         task++) {
        cooperates |= is_cooperative(setup, task->level);
        for (const Op *op = task->body; scenario->semaphore_count && op->kind != OP_END; op++) {
            has_lock_semaphore |= op->kind == OP_WAIT && op->unlock;
            has_limited_wait |= op->kind == OP_WAIT && op->wait != TIME_NEVER;
        }
    }
    unsigned features = scenario->features;
    const struct {
        bool applies;
        const Clause *clause;
    } rules[] = {
        {features & FEATURE_LOOP, &LOOP_BEGINS_AGAIN},
        {features & FEATURE_EVERY, &EVERY_KEEPS_PACE},
        {features & FEATURE_TICK &&
             (has_limited_wait || features & (FEATURE_SLEEP | FEATURE_LIMIT)),
         &SLEEP_ENDS_AT_TICK},
        {features & FEATURE_SLICING, queue ? queue->turn_ends : &TICK_ENDS_TURN},
        {features & FEATURE_WAIT, &WAIT_TAKES_ONE},
        {features & FEATURE_SEMAPHORE, &SIGNAL_ADDS_ONE},
        {features & FEATURE_WAIT, semaphores->signal_wakes},
        {has_lock_semaphore, &NOBODY_INHERITS},
        {has_limited_wait, &LIMIT_ENDS_WAIT},
        {has_limited_wait, &FAILED_WAIT_GOES_ON},
        {features & FEATURE_RECURSION, &DEPTH_IS_COUNTED},
        {features & FEATURE_NONPREEMPTIVE, &IS_NOT_PREEMPTIBLE},
        {cooperates, queue ? queue->cooperation : NULL},
    };
    for (size_t i = 0; i < sizeof rules / sizeof *rules; i++)
        if (rules[i].applies)
            add_rule(list, "", rules[i].clause);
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
    add_rules_for_threads(&list, setup);
    return list;
}

bool clause_belongs_to(const Clause *clause, const Rule *rule)
{
    return clause == rule->clause || clause->part_of == rule->clause;
}
