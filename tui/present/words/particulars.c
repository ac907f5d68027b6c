#include "tui/present/words/particulars.h"

#include "tui/present/words/names.h"

enum {
    MOST_CHOICES_TOLD = 12,
};

void explain_task_body(Text *text, const Scenario *scenario, const Task *task)
{
    for (const Op *op = task->body; op->kind != OP_END; op++)
        explain_op(text, scenario, op);
    if (task->aborts)
        text_put(text, "; aborted at a missed deadline");
    if (is_loop(task))
        text_put(text, "; again and again");
    if (task->is_nonpreemptive)
        text_put(text, "; not preemptible");
}

static void explain_choice(Text *text, const Scenario *scenario, int index, const Actual *actual)
{
    const Op *body = scenario->tasks[index].body;
    JobName job = job_name(scenario, (JobId){index, actual->instance});
    if (actual->release != TIME_NEVER)
        text_add(text, " %s is released at %s.", job.text, time_text(actual->release).text);
    if (!actual->durations)
        return;
    text_add(text, " The durations of %s are", job.text);
    for (int op = 0, told = 0; body[op].kind != OP_END; op++)
        if (body[op].kind == OP_RUN)
            text_add(text, told++ ? ", %s" : " %s", time_text(actual->durations[op]).text);
    text_put(text, ".");
}

/* Which of the runs that the ranges allow is to be drawn. */
static void explain_plain_run(Text *text, const Scenario *scenario)
{
    int choices = 0;
    for (int i = 0; i < scenario->task_count; i++)
        for (int k = 0; k < scenario->tasks[i].actual_count; k++)
            if (choices++ < MOST_CHOICES_TOLD)
                explain_choice(text, scenario, i, &scenario->tasks[i].actuals[k]);
    if (choices > MOST_CHOICES_TOLD)
        text_add(text, " The file has such values for %d more jobs.", choices - MOST_CHOICES_TOLD);
    bool has_slack = false;
    for (int i = 0; i < scenario->task_count; i++)
        for (const Op *op = scenario->tasks[i].body; op->kind != OP_END; op++)
            has_slack |= op->slack != 0;
    if (has_slack)
        text_add(text, " Of %s range such as 1..2, take the longest duration.",
                 choices ? "any other" : "a");
}

void explain_particulars(Text *text, const Scenario *scenario)
{
    for (const Resource *resource = scenario->resources;
         resource < scenario->resources + scenario->resource_count; resource++) {
        if (resource->units > 1)
            text_add(text, " %s has %d units.", resource->name, resource->units);
        if (resource->written_ceiling != PRIORITY_OMEGA)
            text_add(text, " The ceiling of %s is %s.", resource->name,
                     ceiling_text(scenario, resource->ceiling).text);
        if (resource->is_recursive)
            text_add(text, " %s is recursive.", resource->name);
        if (resource->protocol)
            text_add(text, " %s follows %s.", resource->name, resource->protocol->name);
    }
    if (scenario->starts_as_created)
        text_put(text, " Under FreeRTOS, the last job of the top priority runs first.");
    explain_plain_run(text, scenario);
}
