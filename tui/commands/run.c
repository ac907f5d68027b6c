#include "tui/commands/commands.h"
#include "tui/export/export.h"

/* More would look like a hang. */
#define MAX_JOBS 1e10

bool run_is_bearable(const Scenario *scenario, Time horizon)
{
    double jobs = 0;
    for (int i = 0; i < scenario->task_count; i++) {
        const Task *task = &scenario->tasks[i];
        if (task->period && task->release < horizon)
            jobs += (double)(horizon - task->release) / (double)task->period;
    }
    return jobs <= MAX_JOBS ||
           complain("the run is past the limit of 10^10 jobs: shorten its horizon, or use",
                    "run --until", "");
}

int command_run(const Options *options, Setup setup)
{
    Run run = {.setup = setup,
               .horizon = setup.scenario->horizon,
               .out = stdout,
               .ascii = options->display.ascii};
    const char *name = options->given[OPTION_FORMAT];
    const Format *format = format_named(name ? name : "text");
    if (!format)
        complain("unknown format", name, ": use " FORMAT_NAMES);
    if (!format || !option_time(options, OPTION_UNTIL, &run.horizon) ||
        !run_is_bearable(setup.scenario, run.horizon))
        return STATUS_ERROR;
    format->write(&run);
    sim_free(run.sim);
    return options->given[OPTION_CHECK] && run.trouble ? STATUS_CHECK_FAILED : STATUS_OK;
}
