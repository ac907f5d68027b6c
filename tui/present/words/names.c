#include "tui/present/words/names.h"

#include <string.h>

JobName job_name(const Scenario *scenario, JobId job)
{
    JobName name;
    const Task *task = job.task == NOBODY ? NULL : &scenario->tasks[job.task];
    char *end = stpcpy(name.text, task ? task->name : "no job");
    if (task && task->period)
        stpcpy(stpcpy(end, "#"), number_text(job.instance).text);
    return name;
}

JobName name_of(const Sim *sim, const Job *job)
{
    return job_name(sim->scenario, job_id(job));
}

const char *priority_word(const Scenario *scenario)
{
    return scenario->scheduler == SCHEDULER_EDF ? "deadline" : "priority";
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
    if (op->kind == OP_RUN)
        text_add(text, " %s", time_text(op->duration).text);
    else
        text_add(text, op->kind == OP_LOCK ? " L(%s)" : " U(%s)",
                 scenario->resources[op->resource].name);
}

JobName job_priority(const Sim *sim, const Job *job)
{
    const Scenario *scenario = sim->scenario;
    bool pending = job->released > job->finished;
    JobName text = {""};
    if (!pending && scenario->scheduler == SCHEDULER_EDF)
        return text;
    char *end =
        stpcpy(text.text, priority_text(scenario, pending ? job->assigned : job->task->level).text);
    if (pending && job->current != job->assigned)
        stpcpy(stpcpy(end, "→"), priority_text(scenario, job->current).text);
    return text;
}
