/* Every protocol side by side. */
#include "tui/present/report/reports.h"
#include "tui/present/words/events.h"

#include <inttypes.h>

static void add_result(Table *table, Time time, bool missed, TimeText blocked)
{
    table_cell(table, "%s%s/%s", or_dash(time).text, missed ? "!" : "", blocked.text);
}

static void add_outcome(Table *table, const Tally *tally)
{
    const Sim *sim = tally->sim;
    if (sim->ended)
        table_cell(table, "%s", outcome_name(sim->outcome));
    else
        table_cell(table, "%d%% run", (int)(100 * (double)sim->now / (double)sim->horizon));
    table_cell(table, "%" PRId64, sim->misses);
    table_cell(table, "%" PRId64, tally->switches);
}

static void add_results(Table *table, const Tally *tally, bool by_job)
{
    const Sim *sim = tally->sim;
    for (int64_t i = 0; by_job && i < tally->job_count; i++)
        add_result(table, tally->jobs[i].finish, tally->jobs[i].missed,
                   blocked_or_spins(tally->jobs[i].blocked, tally->jobs[i].spun));
    for (int i = 0; !by_job && i < sim->scenario->task_count; i++) {
        const Job *job = &sim->jobs[i];
        const Totals *totals = &tally->totals[i];
        /* The jobs that did finish say nothing of one that is stuck, or late and unfinished. */
        bool open =
            !job->finished || job->deadlocked || job->spinning || job->last_missed > job->finished;
        add_result(table, open ? TIME_NEVER : totals->response, totals->missed,
                   blocked_or_spins(totals->blocked, totals->spun));
    }
}

static void add_table(Page *page, Tally *const tallies[LECTURE_PROTOCOLS], bool by_job,
                      bool is_first)
{
    const Tally *first = tallies[0];
    const Scenario *scenario = first->sim->scenario;
    Table table = {.choosable = is_first};
    table_columns(&table, is_first ? "<protocol|<outcome|misses|switches" : "<protocol");
    for (int64_t i = 0; by_job && i < first->job_count; i++)
        table_column(&table, job_name(scenario, first->jobs[i].job).text);
    for (int i = 0; !by_job && i < scenario->task_count; i++)
        table_column(&table, scenario->tasks[i].name);
    for (int i = 0; i < LECTURE_PROTOCOLS; i++) {
        table_cell(&table, "%s", PROTOCOLS[i]->name);
        if (tallies[i] && is_first)
            add_outcome(&table, tallies[i]);
        if (tallies[i])
            add_results(&table, tallies[i], by_job);
        for (int column = 1; !tallies[i] && column < table.columns; column++)
            table_cell(&table, "%s", column == 1 ? "refused" : "");
    }
    page_add(page, ROLE_DIM, "%s; ! is a miss, - no finish.",
             by_job ? "Each job's finish/blocking" : "Each task's worst response/blocking");
    page_table(page, &table);
}

void report_protocols(Page *page, Tally *const tallies[LECTURE_PROTOCOLS])
{
    /* Every protocol releases the same jobs, and the first is never refused. */
    bool by_job = true;
    for (int i = 0; i < LECTURE_PROTOCOLS; i++)
        by_job &= !tallies[i] || tally_lists_jobs(tallies[i]);
    bool by_task = !by_job || tallies[0]->job_count > tallies[0]->sim->scenario->task_count;
    add_table(page, tallies, !by_task, true);
    if (by_task && by_job) {
        page_gap(page);
        add_table(page, tallies, true, false);
    }
}
