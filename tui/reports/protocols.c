/* Every protocol side by side. */
#include "tui/reports/reports.h"
#include "tui/text/explain.h"

#include <inttypes.h>

static void add_result(Table *table, Time time, bool missed, Time blocked)
{
    table_cell(table, "%s%s/%s", or_dash(time).text, missed ? "!" : "", time_text(blocked).text);
}

static void add_row(Table *table, const Tally *tally, bool by_job)
{
    const Sim *sim = tally->sim;
    if (sim->ended)
        table_cell(table, "%s", outcome_name(sim->outcome));
    else
        table_cell(table, "%d%% run", (int)(100 * (double)sim->now / (double)sim->horizon));
    table_cell(table, "%" PRId64, sim->misses);
    table_cell(table, "%" PRId64, tally->switches);
    for (int64_t i = 0; by_job && i < tally->job_count; i++)
        add_result(table, tally->jobs[i].finish, tally->jobs[i].missed, tally->jobs[i].blocked);
    for (int i = 0; !by_job && i < sim->scenario->task_count; i++)
        add_result(table, sim->jobs[i].finished ? tally->totals[i].response : TIME_NEVER,
                   tally->totals[i].missed, tally->totals[i].blocked);
}

void report_protocols(Page *page, const Scenario *scenario, Tally *const tallies[PROTOCOL_COUNT])
{
    /* Every protocol releases the same jobs, and the first is never refused. */
    const Tally *first = tallies[0];
    bool by_job = true;
    for (int i = 0; i < PROTOCOL_COUNT; i++)
        by_job &= !tallies[i] || tally_lists_jobs(tallies[i]);
    Table table = {.choosable = true};
    table_columns(&table, "<protocol|<outcome|misses|switches");
    for (int64_t i = 0; by_job && i < first->job_count; i++)
        table_column(&table, job_name(scenario, first->jobs[i].job).text);
    for (int i = 0; !by_job && i < scenario->task_count; i++)
        table_column(&table, scenario->tasks[i].name);
    for (int i = 0; i < PROTOCOL_COUNT; i++) {
        table_cell(&table, "%s", PROTOCOLS[i]->name);
        if (tallies[i])
            add_row(&table, tallies[i], by_job);
        for (int column = 1; !tallies[i] && column < table.columns; column++)
            table_cell(&table, "%s", column == 1 ? "refused" : "");
    }
    page_add(page, ROLE_DIM, "%s; ! is a miss, - no finish.",
             by_job ? "Each job's finish/blocking" : "Each task's worst response/blocking");
    page_table(page, &table);
}
