/* Totals and worst cases, one row a task. */
#include "tui/export/export.h"
#include "tui/memory.h"

#include <inttypes.h>
#include <stdlib.h>

typedef struct {
    int64_t missed;
    Time response, blocked;
} Totals;

static void add_result(void *context, const JobResult *result)
{
    Totals *totals = (Totals *)context + result->job.task;
    totals->missed += result->missed;
    if (result->finish != TIME_NEVER && result->finish - result->release > totals->response)
        totals->response = result->finish - result->release;
    if (result->blocked > totals->blocked)
        totals->blocked = result->blocked;
}

void write_totals(Run *run)
{
    const Scenario *scenario = run->scenario;
    Totals *totals = must(calloc((size_t)scenario->task_count, sizeof(Totals)));
    run_observed(run, (Observer){.context = totals, .result = add_result});
    Text line = {0};
    int column = name_column(run);
    text_add(&line, "%-*s%10s %10s %8s %15s %15s", column, "name", "released", "finished", "missed",
             "worst response", "worst blocking");
    write_line(run, &line);
    for (int i = 0; i < scenario->task_count; i++) {
        const Job *job = &run->sim->jobs[i];
        text_add(&line, "%s", job->task->name);
        pad_to(run, &line, column);
        text_add(&line, "%10" PRId64 " %10" PRId64 " %8" PRId64 " %15s %15s", job->released,
                 job->finished, totals[i].missed,
                 job->finished ? time_text(totals[i].response).text : "-",
                 time_text(totals[i].blocked).text);
        write_line(run, &line);
    }
    text_free(&line);
    free(totals);
}

void export_summary(Run *run)
{
    write_heading(run);
    write_totals(run);
    write_outcome(run);
}
