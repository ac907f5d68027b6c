/* The protocols side by side: a column each in print, and a row each to choose from. */
#include "tui/present/report/reports.h"

#include "tui/present/words/threads.h"

#include <inttypes.h>

typedef struct {
    Table table;
    Tally *const *tallies;
    const Scenario *scenario;
    bool by_job; /* every task is a one-shot job */
} Comparer;

/* Each gives the cell of one run, and whether it means trouble. */
typedef bool CellMaker(Comparer *comparer, const Tally *tally, int task);

static bool add_outcome(Comparer *comparer, const Tally *tally, int task)
{
    (void)task;
    const Sim *sim = tally->sim;
    if (!sim->ended)
        table_cell(&comparer->table, "%d%% run",
                   (int)(100 * (double)sim->now / (double)sim->horizon));
    else
        table_cell(&comparer->table, "%s", sim_has_stopped(sim) ? ending_name(sim) : "no");
    return sim_has_stopped(sim);
}

static bool add_misses(Comparer *comparer, const Tally *tally, int task)
{
    (void)task;
    table_cell(&comparer->table, "%" PRId64, tally->sim->misses);
    return tally->sim->misses > 0;
}

static bool add_switches(Comparer *comparer, const Tally *tally, int task)
{
    (void)task;
    table_cell(&comparer->table, "%" PRId64, tally->switches);
    return false;
}

static bool add_rounds(Comparer *comparer, const Tally *tally, int task)
{
    const Job *job = &tally->sim->jobs[task];
    table_cell(&comparer->table, "%" PRId64 "%s", job->finished,
               starves(tally->sim, job) ? ", starves" : "");
    return starves(tally->sim, job) || is_stuck(job);
}

static bool add_share(Comparer *comparer, const Tally *tally, int task)
{
    table_cell(&comparer->table, "%s", share_text(tally->sim, &tally->sim->jobs[task]).text);
    return false;
}

static bool add_finish(Comparer *comparer, const Tally *tally, int task)
{
    const Job *job = &tally->sim->jobs[task];
    const Totals *totals = &tally->totals[task];
    /* The jobs that did finish say nothing of one that is stuck, or late and unfinished. */
    bool open = !job->finished || is_stuck(job) || job->last_missed > job->finished;
    if (totals->aborted)
        table_cell(&comparer->table, "aborted");
    else if (open)
        table_cell(&comparer->table,
                   sim_is_stuck(tally->sim) ||
                           (tally->sim->ended && tally->sim->now < tally->sim->horizon)
                       ? "never"
                       : "not yet");
    else
        table_cell(
            &comparer->table, "%s",
            time_text(totals->response +
                      (comparer->by_job ? planned_release(&comparer->scenario->tasks[task], 1) : 0))
                .text);
    return open || totals->missed;
}

static bool add_deadline(Comparer *comparer, const Tally *tally, int task)
{
    int64_t missed = tally->totals[task].missed;
    table_cell(&comparer->table, missed ? "missed" : "met");
    return missed > 0;
}

static bool add_blocking(Comparer *comparer, const Tally *tally, int task)
{
    table_cell(&comparer->table, "%s", blocked_or_spins(tally, task).text);
    return tally_has_spun(tally, task);
}

static void add_row(Comparer *comparer, const char *label, CellMaker *make, int task)
{
    table_cell(&comparer->table, "%s%s", task == NOBODY ? "" : " ", label);
    for (int i = 0; i < comparer->table.columns - 1; i++)
        if (!comparer->tallies[i])
            table_cell(&comparer->table, "%s", make == add_outcome ? "refused" : "");
        else if (make(comparer, comparer->tallies[i], task))
            table_highlight(&comparer->table, ROLE_TROUBLE | STYLE_BOLD);
}

/* A row that would be the same dull value under every protocol but spin is left out. */
static bool is_worth_a_row(const Comparer *comparer, CellMaker *make, int task)
{
    if (make == add_finish || make == add_rounds || make == add_share)
        return is_loop(&comparer->scenario->tasks[task]) == (make != add_finish);
    bool worth = false;
    for (int i = 0; i < comparer->table.columns - 1; i++) {
        const Tally *tally = comparer->tallies[i];
        if (tally && make == add_deadline)
            worth |= tally->totals[task].missed && tally->sim->outcome != OUTCOME_LIVELOCK;
        else if (tally)
            worth |= tally->totals[task].blocked || tally_has_spun(tally, task);
    }
    return worth;
}

static void add_block(Comparer *comparer, const char *heading, CellMaker *make)
{
    for (int task = 0; task < comparer->scenario->task_count; task++) {
        if (!is_worth_a_row(comparer, make, task))
            continue;
        if (heading)
            table_heading(&comparer->table, heading);
        heading = NULL;
        add_row(comparer, comparer->scenario->tasks[task].name, make, task);
    }
}

static Comparer comparer_of(const Scenario *scenario, Tally *const *tallies)
{
    return (Comparer){.tallies = tallies,
                      .scenario = scenario,
                      .by_job = !scenario->tasks[scenario->task_count - 1].period};
}

void report_protocols(Page *page, const Scenario *scenario, const Protocol *const *protocols,
                      Tally *const *tallies, int count)
{
    Comparer comparer = comparer_of(scenario, tallies);
    table_columns(&comparer.table, "<protocol");
    for (int i = 0; i < count; i++)
        table_column(&comparer.table, protocols[i]->name);
    add_row(&comparer, "stuck", add_outcome, NOBODY);
    add_row(&comparer, "misses", add_misses, NOBODY);
    add_row(&comparer, "switches", add_switches, NOBODY);
    add_block(&comparer, comparer.by_job ? "Finish time" : "Longest response time", add_finish);
    add_block(&comparer, "Rounds completed", add_rounds);
    add_block(&comparer, "Share of the processor", add_share);
    add_block(&comparer,
              comparer.by_job && !(scenario->features & FEATURE_LOOP) ? "Blocking time"
                                                                      : "Longest blocking time",
              add_blocking);
    add_block(&comparer, "Deadline", add_deadline);
    page_table(page, &comparer.table);
}

static bool add_trouble(Comparer *comparer, const Tally *tally)
{
    int64_t misses = tally->sim->misses;
    if (!tally->sim->ended || sim_has_stopped(tally->sim))
        return add_outcome(comparer, tally, NOBODY);
    table_cell(&comparer->table, misses ? "%" PRId64 " late" : "-", misses);
    return misses > 0;
}

static bool add_finish_and_blocking(Comparer *comparer, const Tally *tally, int task)
{
    bool is_trouble = (is_loop(&comparer->scenario->tasks[task]) ? add_rounds : add_finish)(
        comparer, tally, task);
    const Totals *totals = &tally->totals[task];
    if (totals->missed && !totals->aborted && !sim_is_stuck(tally->sim))
        table_append(&comparer->table, "!");
    if (totals->blocked && !sim_is_stuck(tally->sim))
        table_append(&comparer->table, " (%s)", time_text(totals->blocked).text);
    return is_trouble;
}

static void add_protocol_row(Comparer *comparer, int protocol)
{
    Table *table = &comparer->table;
    const Tally *tally = comparer->tallies[protocol];
    table_cell(table, "%s", PROTOCOLS[protocol]->short_title);
    if (!tally) {
        for (int column = 1; column < table->columns; column++)
            table_cell(table, column == 1 ? "refused" : "%s", "");
        return;
    }
    if (add_trouble(comparer, tally))
        table_highlight(table, ROLE_TROUBLE | STYLE_BOLD);
    for (int task = 0; task < comparer->scenario->task_count; task++)
        if (add_finish_and_blocking(comparer, tally, task))
            table_highlight(table, ROLE_TROUBLE | STYLE_BOLD);
    add_switches(comparer, tally, NOBODY);
}

void report_protocol_rows(Page *page, const Scenario *scenario, Tally *const *tallies)
{
    Comparer comparer = comparer_of(scenario, tallies);
    Table *table = &comparer.table;
    table->choosable = true;
    table_columns(table, "<protocol|<trouble");
    for (int task = 0; task < scenario->task_count; task++) {
        table_column(table, scenario->tasks[task].name);
        table->cells[table->count - 1].left = true;
    }
    table_column(table, "switches");
    for (int protocol = 0; protocol < PROTOCOL_COUNT; protocol++)
        add_protocol_row(&comparer, protocol);
    int loops = 0;
    for (int task = 0; task < scenario->task_count; task++)
        loops += is_loop(&scenario->tasks[task]);
    if (loops < scenario->task_count)
        page_add(page, ROLE_DIM, "Each %s, with its %sblocking time in brackets. ! is a miss.",
                 comparer.by_job ? "job's finish time" : "task's longest response time",
                 comparer.by_job ? "" : "longest ");
    if (loops)
        page_add(page, ROLE_DIM,
                 "Each loop's rounds, with the longest blocking of a round in brackets.");
    page_table(page, table);
}
