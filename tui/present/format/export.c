/* What the formats share. */
#include "tui/present/format/export.h"

#include "tui/present/memory.h"

#include <string.h>

enum {
    STEPS_BETWEEN_CHECKS = 4096
};

static const Format FORMATS[] = {
    {"text", ".txt", FORMAT_CHART, export_text},    {"log", ".log", FORMAT_DATA, export_log},
    {"summary", NULL, FORMAT_DATA, export_summary}, {"json", ".json", FORMAT_DATA, export_json},
    {"csv", ".csv", FORMAT_DATA, export_csv},       {"svg", ".svg", FORMAT_FIGURE, export_svg},
    {"tikz", ".tex", FORMAT_FIGURE, export_tikz},   {"tikz", ".tikz", FORMAT_FIGURE, export_tikz},
};

const Format *format_named(const char *name)
{
    for (size_t i = 0; i < COUNT(FORMATS); i++)
        if (strcmp(FORMATS[i].name, name) == 0)
            return &FORMATS[i];
    return NULL;
}

const Format *format_of_file(const char *path)
{
    const char *dot = strrchr(path, '.');
    for (size_t i = 0; dot && i < COUNT(FORMATS); i++)
        if (FORMATS[i].extension && strcasecmp(FORMATS[i].extension, dot) == 0)
            return &FORMATS[i];
    return NULL;
}

Run run_of(Setup setup)
{
    return (Run){
        .figure = {.setup = setup, .horizon = setup.scenario->horizon, .window.to = TIME_NEVER},
        .out = stdout};
}

static void run_to_end(Run *run, Sim *sim)
{
    /* A failed write should show now, not after a long run. */
    fflush(run->out);
    while (!sim->ended && !ferror(run->out))
        sim_run(sim, STEPS_BETWEEN_CHECKS);
    run->trouble = sim->misses || sim_is_stuck(sim);
}

void run_observed(Run *run, Observer observer)
{
    sim_free(run->sim);
    run->sim = figure_start(&run->figure);
    run->sim->observer = observer;
    run_to_end(run, run->sim);
}

Tally *run_tallied(Run *run, bool count_switches)
{
    Tally *tally = must(tally_new(figure_start(&run->figure), count_switches));
    run_to_end(run, tally->sim);
    return tally;
}

typedef struct {
    Slice open;
    void (*take)(void *context, const Slice *slice);
    void *context;
} Slicer;

static void close_slice(const Slicer *slicer)
{
    if (slicer->open.job.task != NOBODY)
        slicer->take(slicer->context, &slicer->open);
}

static void extend_slice(void *context, const Sim *sim, Time to)
{
    Slicer *slicer = context;
    Slice next = {sim->now, to, job_id(sim->running), sim->running && sim->running->spinning};
    if (same_job(next.job, slicer->open.job) && next.spinning == slicer->open.spinning)
        next.from = slicer->open.from;
    else
        close_slice(slicer);
    slicer->open = next;
}

void run_slices(Run *run, void (*take)(void *context, const Slice *slice), void *context)
{
    Slicer slicer = {{.job = job_id(NULL)}, take, context};
    run_observed(run, (Observer){.context = &slicer, .elapse = extend_slice});
    close_slice(&slicer);
}
