#include "tui/commands/commands.h"
#include "tui/export/export.h"
#include "tui/memory.h"

#include <string.h>

/* More would look like a hang. */
#define MAX_JOBS 1e10

static double jobs_in(const Run *run)
{
    double jobs = 0;
    for (int i = 0; i < run->scenario->task_count; i++) {
        const Task *task = &run->scenario->tasks[i];
        if (task->period && task->release < run->horizon)
            jobs += (double)(run->horizon - task->release) / (double)task->period;
    }
    return jobs;
}

int command_run(const Options *options, const Scenario *scenario)
{
    static const struct {
        const char *name;
        void (*write)(Run *run);
    } formats[] = {{"text", export_text},
                   {"log", export_log},
                   {"summary", export_summary},
                   {"json", export_json}};
    Run run = {.scenario = scenario,
               .protocol = options->protocol ? options->protocol : scenario->protocol,
               .horizon = options->until != TIME_NEVER ? options->until : scenario->horizon,
               .ascii = options->display.ascii};
    if (jobs_in(&run) > MAX_JOBS) {
        complain("the run is past the limit of 10^10 jobs: shorten it with", "--until", "");
        return STATUS_ERROR;
    }
    const char *format = options->format ? options->format : "text";
    for (size_t i = 0; i < COUNT(formats); i++)
        if (strcmp(formats[i].name, format) == 0) {
            formats[i].write(&run);
            sim_free(run.sim);
            return options->check && run.trouble ? STATUS_CHECK_FAILED : STATUS_OK;
        }
    complain("unknown format", format, ": use text, log, summary or json");
    return STATUS_ERROR;
}
