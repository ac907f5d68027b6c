#include "tui/cli/commands.h"
#include "tui/host/export.h"
#include "tui/host/load.h"
#include "tui/host/source.h"

#include <errno.h>
#include <string.h>

/* More would look like a hang. */
#define MAX_JOBS 1e10

bool run_is_within_limit(const Scenario *scenario, Time horizon)
{
    if (scenario_interruptions(scenario, horizon) > MAX_JOBS)
        return complain(
            "the run is past the limit of 10^10 turns and interrupts: shorten its horizon, or use",
            "run --until", "");
    return scenario_jobs(scenario, horizon) <= MAX_JOBS ||
           complain("the run is past the limit of 10^10 jobs: shorten its horizon, or use",
                    "run --until", "");
}

static const Format *choose_format(const Options *options)
{
    const char *name = options->given[OPTION_FORMAT];
    const char *path = options->given[OPTION_OUTPUT];
    const Format *format = name || !path || strcmp(path, "-") == 0
                               ? format_named(name ? name : "text")
                               : format_of_file(path);
    if (!format && name)
        complain("unknown format", name, ": use " FORMAT_NAMES);
    else if (!format)
        complain("cannot tell the format of", path,
                 ": end it in " FORMAT_EXTENSIONS ", or give --format");
    return format;
}

static bool read_details(const Options *options, const Format *format, Export *export)
{
    const char *const *given = options->given;
    Figure *figure = &export->figure;
    if (!option_time(options, OPTION_UNTIL, &figure->horizon) ||
        !option_time(options, OPTION_FROM, &figure->window.from) ||
        !option_time(options, OPTION_TO, &figure->window.to))
        return false;
    if ((given[OPTION_FROM] || given[OPTION_TO]) &&
        (format->kind == FORMAT_DATA || format->kind == FORMAT_PAGE))
        return complain("--from and --to choose the window of a chart, and do not go with",
                        format->name, "");
    if (given[OPTION_FROM] &&
        figure->window.from >=
            window_within((Window){0, figure->window.to}, figure->setup.scenario, figure->horizon)
                .to)
        return complain("--from", given[OPTION_FROM],
                        " is not before the end of the window or of the run");
    if (figure->window.to == 0)
        return complain("--to", given[OPTION_TO], " leaves no time to draw");
    if ((given[OPTION_STEPS] || given[OPTION_WORKSHEET] || given[OPTION_WAITS]) &&
        format->kind != FORMAT_FIGURE)
        return complain("--steps, --waits and --worksheet need svg or tikz, not", format->name, "");
    if (given[OPTION_STEPS] && (given[OPTION_WORKSHEET] || !given[OPTION_OUTPUT]))
        return complain("the option", "--steps",
                        " needs -o FILE, and does not go with --worksheet");
    if (given[OPTION_WAITS] && given[OPTION_WORKSHEET])
        return complain("the option", "--waits", " does not go with --worksheet");
    if (given[OPTION_QUESTIONS] &&
        (format->kind != FORMAT_FIGURE || given[OPTION_WAITS] || given[OPTION_STEPS]))
        return complain("the option", "--questions",
                        " needs svg or tikz, without --steps or --waits");
    figure->questions = given[OPTION_QUESTIONS] != NULL;
    figure->waits = given[OPTION_WAITS] != NULL;
    figure->worksheet = given[OPTION_WORKSHEET] != NULL;
    const char *table = given[OPTION_TABLE];
    export->by_job = table && strcmp(table, "jobs") == 0;
    return !table ||
           (format->write == export_csv && (export->by_job || strcmp(table, "slices") == 0)) ||
           complain("--table", table, " must be slices or jobs, and goes with csv");
}

static bool write_out(const Options *options, const Format *format, Export *export)
{
    const char *path = options->given[OPTION_OUTPUT];
    if (!path || (strcmp(path, "-") == 0 && !options->given[OPTION_STEPS])) {
        format->write(export);
        return true;
    }
    if (is_same_file(path, options->operand))
        return complain("-o", path, " is the scenario itself: choose another name");
    if (options->given[OPTION_STEPS] ? export_steps(export, format, path, true) >= 0
                                     : export_file(export, format, path, true))
        return true;
    return refuse_write(path, export_failure(errno));
}

int command_run(const Options *options, Setup setup)
{
    Export export = export_of(setup);
    export.ascii = options->display.ascii;
    const Format *format = choose_format(options);
    if (!format || !read_details(options, format, &export) ||
        !run_is_within_limit(setup.scenario, export.figure.horizon))
        return STATUS_ERROR;
    warn_of_chosen_protocol(options->operand, setup);
    bool written = write_out(options, format, &export);
    if (written && export.warning)
        fprintf(stderr, "lockstep: %s\n", export.warning);
    bool check = options->given[OPTION_CHECK] != NULL;
    /* A figure or a page may show only a part of the run. */
    if (written && check && format->kind >= FORMAT_FIGURE)
        run_observed(&export, (Observer){0});
    sim_free(export.sim);
    if (!written)
        return STATUS_ERROR;
    return check && export.trouble ? STATUS_CHECK_FAILED : STATUS_OK;
}
