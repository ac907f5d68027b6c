/* The results of one run. */
#include "tui/present/report/reports.h"
#include "tui/present/words/events.h"
#include "tui/present/words/threads.h"

#include <inttypes.h>

TimeText or_dash(Time time)
{
    return time == TIME_NEVER ? (TimeText){"-"} : time_text(time);
}

TimeText or_unknown(Time time)
{
    return time == TIME_NEVER ? (TimeText){"unknown"} : time_text(time);
}

TimeText blocked_or_spins(const Tally *tally, int task)
{
    return tally_has_spun(tally, task) ? (TimeText){"spins"}
                                       : time_text(tally->totals[task].blocked);
}

void report_heading(Page *page, Setup setup)
{
    const char *scheduler = scheduler_name(setup.scenario->scheduler);
    page_add(page, STYLE_BOLD, "%s", setup.scenario->title);
    if (setup.protocol)
        page_add(page, ROLE_PLAIN, "Protocol %s (%s), scheduler %s", setup.protocol->name,
                 setup.protocol->title, scheduler);
    else
        page_add(page, ROLE_PLAIN, "Scheduler %s", scheduler);
    if (setup.scenario->unit)
        page_add(page, ROLE_PLAIN, "Times are in %s", setup.scenario->unit->name);
    Text surroundings = {0};
    explain_surroundings(&surroundings, setup.scenario);
    page_take(page, ROLE_PLAIN, &surroundings);
    text_free(&surroundings);
    page_gap(page);
}

static int kept_caveats(const Scenario *scenario)
{
    return scenario->caveat_count < MAX_CAVEATS ? scenario->caveat_count : MAX_CAVEATS;
}

void report_caveats(Page *page, const Scenario *scenario)
{
    if (!scenario->caveat_count)
        return;
    page_gap(page);
    page_add(page, ROLE_ACCENT | STYLE_BOLD,
             "These results may not hold for the file as you meant it:");
    for (const Caveat *caveat = scenario->caveats;
         caveat < scenario->caveats + kept_caveats(scenario); caveat++)
        page_add(page, ROLE_PLAIN, "  %s%s%s", caveat->fact, *caveat->advice ? " " : "",
                 caveat->advice);
    if (scenario->caveat_count > MAX_CAVEATS)
        page_add(page, ROLE_PLAIN, "  The warnings name %d more.",
                 scenario->caveat_count - MAX_CAVEATS);
}

void explain_caveats(Text *text, const Scenario *scenario)
{
    const Caveat *first = scenario->caveats;
    if (!scenario->caveat_count)
        return;
    text_put(text, first->fact);
    if (scenario->caveat_count > 1)
        text_add(text, " (%d more: see the analysis.)", scenario->caveat_count - 1);
    if (*first->advice)
        text_add(text, " %s", first->advice);
}

static void add_jobs(Table *table, const Tally *tally)
{
    table_columns(table, "<job|release|deadline|finish|response|missed|<blocking");
    Text blocking = {0};
    for (int64_t i = 0; i < tally->job_count; i++) {
        const JobResult *job = &tally->jobs[i];
        const char *missed = job->missed ? "yes" : "no";
        table_cell(table, "%s", job_name(tally->sim->scenario, job->job).text);
        table_cell(table, "%s", time_text(job->release).text);
        table_cell(table, "%s", or_dash(job->deadline).text);
        table_cell(table, "%s", or_dash(job->finish).text);
        table_cell(table, "%s",
                   job->finish == TIME_NEVER ? "-" : time_text(job->finish - job->release).text);
        table_cell(table, "%s", job->aborted ? "aborted" : missed);
        text_clear(&blocking);
        explain_blocking(&blocking, job->blocking);
        if (job->spun)
            text_add(&blocking, "; spun for %s", time_text(job->spun).text);
        table_cell(table, "%s", blocking.bytes);
    }
    text_free(&blocking);
}

static void add_tasks(Table *table, const Tally *tally)
{
    table_columns(table, "<name|released|finished|missed|worst response|worst blocking");
    for (int i = 0; i < tally->sim->scenario->task_count; i++) {
        const Job *job = &tally->sim->jobs[i];
        const Totals *totals = &tally->totals[i];
        if (is_loop(task_of(tally->sim, job)))
            continue;
        table_cell(table, "%s", task_of(tally->sim, job)->name);
        table_cell(table, "%" PRId64, job->released);
        table_cell(table, "%" PRId64, job->finished - totals->aborted);
        table_cell(table, "%" PRId64, totals->missed);
        table_cell(table, "%s",
                   job->finished > totals->aborted ? time_text(totals->response).text : "-");
        table_cell(table, "%s", time_text(totals->blocked).text);
    }
}

void report_results(Page *page, const Tally *tally, bool by_job)
{
    bool has_others = false;
    for (int i = 0; i < tally->sim->scenario->task_count; i++)
        has_others |= !is_loop(&tally->sim->tasks[i]);
    if (has_others) {
        Table table = {0};
        (by_job && tally_lists_jobs(tally) ? add_jobs : add_tasks)(&table, tally);
        page_table(page, &table);
    }
    if (tally->sim->loops) {
        page_gap(page);
        report_loops(page, tally->sim);
    }
}

void report_outcome(Page *page, const Sim *sim)
{
    Text line = {0};
    text_add(&line, "Outcome: %s at %s. ", outcome_name(sim->outcome),
             time_text(sim_is_stuck(sim) ? sim->stuck_at : sim->now).text);
    explain_end(&line, sim);
    page_gap(page);
    page_take(page, ROLE_PLAIN, &line);
    report_caveats(page, sim->scenario);
    text_free(&line);
}
