#include "tui/present/words/names.h"
#include "engine/protocols/table.h"
#include "engine/write/writer.h"

#include <stdio.h>
#include <string.h>

JobName job_name(const Scenario *scenario, JobId job)
{
    JobName name;
    const Task *task = job.task == NOBODY ? NULL : &scenario->tasks[job.task];
    char *end = stpcpy(name.text, task ? task->name : "no job");
    if (task && task->recurs)
        stpcpy(stpcpy(end, "#"), number_text(job.instance).text);
    return name;
}

JobName actor_name(const Scenario *scenario, JobId job)
{
    JobName name = job_name(scenario, job);
    if (job.task != NOBODY && is_loop(&scenario->tasks[job.task]))
        *strrchr(name.text, '#') = '\0';
    return name;
}

JobName name_of(const Sim *sim, const Job *job)
{
    return actor_name(sim->scenario, job_id(job));
}

const char *priority_word(const Scenario *scenario)
{
    return scenario->scheduler == SCHEDULER_EDF ? "deadline" : "priority";
}

const char *priority_symbol(const Scenario *scenario)
{
    return scenario->scheduler == SCHEDULER_EDF ? "due " : "p=";
}

const char *level_word(const Scenario *scenario)
{
    return scenario->scheduler == SCHEDULER_EDF ? "level" : "priority";
}

TimeText ceiling_text(const Scenario *scenario, Priority ceiling)
{
    return ceiling == PRIORITY_OMEGA ? (TimeText){"Ω"} : priority_text(scenario, ceiling);
}

void explain_op(Text *text, const Scenario *scenario, const Op *op)
{
    text_add(text, " %s", step_text(scenario, op).text);
}

JobName amount_text(const Scenario *scenario, int resource, int units)
{
    JobName amount;
    const char *name = scenario->resources[resource].name;
    if (scenario->resources[resource].units > 1)
        snprintf(amount.text, sizeof amount.text, "%d unit%s of %s", units, units == 1 ? "" : "s",
                 name);
    else
        snprintf(amount.text, sizeof amount.text, "%s", name);
    return amount;
}

JobName job_priority(const Sim *sim, const Job *job)
{
    const Scenario *scenario = sim->scenario;
    bool pending = job->released > job->finished;
    JobName text = {""};
    if (!pending && scenario->scheduler == SCHEDULER_EDF)
        return text;
    char *end =
        stpcpy(text.text,
               priority_text(scenario, pending ? job->assigned : task_of(sim, job)->level).text);
    if (pending && job->current != job->assigned)
        stpcpy(stpcpy(end, "→"), priority_text(scenario, job->current).text);
    return text;
}

bool is_main_protocol(const Protocol *protocol)
{
    int index = protocol_index(protocol);
    return index < LECTURE_PROTOCOLS && strchr("2467", '1' + index);
}
