/* What the author of a loop wants to know. */
#include "tui/present/report/reports.h"
#include "tui/present/words/threads.h"

#include <inttypes.h>

void report_loops(Page *page, const Sim *sim)
{
    Table table = {0};
    Text waits = {0};
    table_columns(&table, "<loop|rounds|processor|<starves|<longest wait");
    for (const Job *job = sim->jobs; job < sim->jobs + sim->scenario->task_count; job++) {
        if (!is_loop(task_of(sim, job)))
            continue;
        table_cell(&table, "%s", task_of(sim, job)->name);
        table_cell(&table, "%" PRId64, job->finished);
        table_cell(&table, "%s", share_text(sim, job).text);
        bool has_stopped = is_stuck(job) || (waits_for_ever(sim, job) && sim_has_stopped(sim));
        if (starves(sim, job))
            table_cell(&table, "since %s", time_text(sim->loops[job->index].stalled_since).text);
        else
            table_cell(&table, "%s", has_stopped ? ending_name(sim) : "no");
        if (starves(sim, job) || has_stopped)
            table_highlight(&table, ROLE_TROUBLE | STYLE_BOLD);
        text_clear(&waits);
        explain_longest_waits(&waits, sim, job);
        table_cell(&table, "%s", waits.bytes);
    }
    text_free(&waits);
    page_table(page, &table);
}
