#include "tui/present/format/export.h"

#include "engine/base/progress.h"
#include "tui/present/memory.h"

enum {
    STEPS_BETWEEN_CHECKS = 4096
};

Export export_of(Setup setup)
{
    return (Export){
        .figure = {.setup = setup, .horizon = setup.scenario->horizon, .window.to = TIME_NEVER},
        .out = stdout};
}

static void run_to_end(Export *export, Sim *sim)
{
    /* A failed write should show now, not after a long run. */
    fflush(export->out);
    while (!sim->ended && !ferror(export->out))
        sim_run(sim, STEPS_BETWEEN_CHECKS);
    export->trouble = sim->misses || sim_has_stopped(sim);
}

void run_observed(Export *export, Observer observer)
{
    sim_free(export->sim);
    export->sim = figure_start(&export->figure);
    export->sim->observer = observer;
    run_to_end(export, export->sim);
}

Tally *run_tallied(Export *export, bool count_switches)
{
    Tally *tally = must(tally_new(figure_start(&export->figure), count_switches));
    Sim *sim = tally->sim;
    fflush(export->out);
    while (!ferror(export->out) && !tally_advance(tally, STEPS_BETWEEN_CHECKS))
        progress_report((double)sim->now / (double)sim->horizon);
    progress_finish();
    run_to_end(export, sim);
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
    Slice next = {sim->now, to, job_id(running_job(sim)), sim_spins(sim)};
    if (same_job(next.job, slicer->open.job) && next.spinning == slicer->open.spinning)
        next.from = slicer->open.from;
    else
        close_slice(slicer);
    slicer->open = next;
}

void run_slices(Export *export, void (*take)(void *context, const Slice *slice), void *context)
{
    Slicer slicer = {{.job = job_id(NULL)}, take, context};
    run_observed(export, (Observer){.context = &slicer, .elapse = extend_slice});
    close_slice(&slicer);
}
