#include "tui/present/words/clauses.h"

#include "engine/protocols/rule_list.h"
#include "tui/present/memory.h"
#include "tui/present/words/names.h"

#include <assert.h>
#include <string.h>

static bool is_named(const char *blank, const char *name)
{
    size_t length = strlen(name);
    return strncmp(blank + 1, name, length) == 0 && blank[length + 1] == '}';
}

static bool fill_word(Text *text, const Scenario *scenario, const char *blank)
{
    bool edf = scenario->scheduler == SCHEDULER_EDF;
    const char *const words[][2] = {
        {"priority", priority_word(scenario)},
        {"level", level_word(scenario)},
        {"higher", edf ? "earlier" : "higher"},
        {"highest priority", edf ? "earliest deadline" : "highest current priority"}};
    for (size_t i = 0; i < COUNT(words); i++)
        if (is_named(blank, words[i][0])) {
            text_put(text, words[i][1]);
            return true;
        }
    return false;
}

static void add_priority_of(Text *text, const Sim *sim, JobId job, Priority priority)
{
    const Scenario *scenario = sim->scenario;
    const char *raised = scenario->scheduler == SCHEDULER_EDF ? "inherited " : "raised ";
    text_add(text, "%s's %s%s %s", actor_name(scenario, job).text,
             priority < sim->jobs[job.task].assigned ? raised : "", priority_word(scenario),
             priority_text(scenario, priority).text);
}

static void add_units(Text *text, int units)
{
    text_add(text, units == 1 ? "%d unit" : "%d units", units);
}

static void fill_field(Text *text, const Sim *sim, const Event *event, const char *blank)
{
    const Scenario *scenario = sim->scenario;
    if (is_named(blank, "job"))
        text_put(text, actor_name(scenario, event->job).text);
    else if (is_named(blank, "other"))
        text_put(text, actor_name(scenario, event->other).text);
    else if (is_named(blank, "via"))
        text_put(text, actor_name(scenario, event->via).text);
    else if (is_named(blank, "resource"))
        text_put(text, scenario->resources[event->resource].name);
    else if (is_named(blank, "cause"))
        text_put(text, scenario->resources[event->cause].name);
    else if (is_named(blank, "units"))
        add_units(text, event->units);
    else if (is_named(blank, "free"))
        add_units(text, sim->locks[event->resource].free);
    else if (is_named(blank, "count"))
        text_put(text, number_text(event->value).text);
    else if (is_named(blank, "tick"))
        text_put(text, time_text(scenario->tick).text);
    else if (is_named(blank, "value"))
        text_put(text, ceiling_text(scenario, event->value).text);
    else if (is_named(blank, "against"))
        text_put(text, ceiling_text(scenario, event->against).text);
    else if (is_named(blank, "job's value"))
        add_priority_of(text, sim, event->job, event->value);
    else if (is_named(blank, "other's against"))
        add_priority_of(text, sim, event->other, event->against);
    else
        assert(false); /* clause.h does not list this blank */
}

static void fill_in(Text *text, const char *wording, const Scenario *scenario, const Sim *sim,
                    const Event *event)
{
    for (const char *blank; (blank = strchr(wording, '{')); wording = strchr(blank, '}') + 1) {
        text_put_part(text, wording, (size_t)(blank - wording));
        if (fill_word(text, scenario, blank))
            continue;
        assert(event);
        fill_field(text, sim, event, blank);
    }
    text_put(text, wording);
}

void explain_rule(Text *text, const Scenario *scenario, const Clause *clause)
{
    fill_in(text, clause->rule, scenario, NULL, NULL);
}

bool explain_reason(Text *text, const Sim *sim, const Event *event)
{
    const Clause *clause = event->clause;
    if (!clause)
        return false;
    const char *reason = event->other.task == NOBODY ? clause->reason_alone : clause->reason;
    if (reason) {
        text_begin_sentence(text);
        fill_in(text, reason, sim->scenario, sim, event);
    }
    return reason != NULL;
}

void explain_numbered_rule(Text *text, Setup setup, const Clause *clause)
{
    const char *number = "";
    RuleList rules = rules_of_run(setup);
    for (int i = rules.count; i-- > 0;)
        if (clause_belongs_to(clause, &rules.of[i]))
            number = rules.of[i].number;
    text_add(text, "Rule%s%s: ", *number ? " " : "", number);
    explain_rule(text, setup.scenario, clause);
}
