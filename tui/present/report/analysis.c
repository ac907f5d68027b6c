/* Ceilings, blocking and the risk of deadlock. */
#include "tui/present/report/analysis.h"
#include "tui/present/memory.h"
#include "tui/present/report/reports.h"
#include "tui/present/report/schedulability.h"
#include "tui/present/words/events.h"

enum {
    MAX_TABLE_JOBS = 24,
};

Time known_exact_blocking(const Analysis *analysis, int task)
{
    return analysis->setup.scenario->section_order_is_unknown ? TIME_NEVER
                                                              : analysis->of[task].exact.total;
}

static void add_sections(Table *table, const Scenario *scenario, const Bounds *bounds)
{
    const Blocking *blocking = &bounds->sections;
    if (bounds->blocking != TIME_NEVER && bounds->blocking > blocking->total) {
        table_cell(table, "given in the file");
        return;
    }
    Text text = {0};
    for (int i = 0; i < blocking->count && i < MAX_LISTED; i++) {
        const Section *section = blocking->sections[i];
        text_add(&text, "%s%s in %s (%s)", i ? " + " : "", scenario->tasks[section->task].name,
                 scenario->resources[section->resource].name, time_text(section->length).text);
    }
    if (blocking->count > MAX_LISTED)
        text_add(&text, " + %d more", blocking->count - MAX_LISTED);
    if (blocking->bodies) {
        const Task *task = &scenario->tasks[blocking->longest_body];
        text_add(&text, "%sall of %s%s (%s)", blocking->count ? " + " : "", task->name,
                 blocking->bodies > task_work(task) ? " and others" : "",
                 time_text(blocking->bodies).text);
    }
    table_cell(table, "%s", text_string(&text));
    text_free(&text);
}

static void add_method(Page *page, const Analysis *analysis)
{
    Bounding bounding = analysis->setup.protocol->bounding;
    bool edf = analysis->setup.scenario->scheduler == SCHEDULER_EDF;
    bool has_bound = false;
    bool has_bodies = false;
    for (int i = 0; i < analysis->setup.scenario->task_count; i++) {
        has_bound |= analysis->of[i].blocking != TIME_NEVER;
        has_bodies |= analysis->of[i].sections.bodies > 0;
    }
    if (!has_bound)
        return;
    if (has_bodies)
        page_add(page, ROLE_DIM,
                 "The whole body of a job that nothing preempts counts as a section%s.",
                 analysis->setup.protocol->lends ? ", and can come on top of the others" : "");
    if (bounding == BOUNDING_ANY_SECTION)
        page_add(page, ROLE_DIM, "The bound is the longest section of any lower job.");
    else if (bounding == BOUNDING_ONE_SECTION && !edf)
        page_add(page, ROLE_DIM,
                 "The bound is the longest section of a lower job on a resource whose "
                 "ceiling is at or above the job's priority.");
    else if (bounding == BOUNDING_EACH_JOB_AND_RESOURCE)
        page_add(page, ROLE_DIM,
                 "The bound is the best choice of one section for each lower job and each "
                 "resource. The textbook takes the smaller of the sums by job and by resource.");
    if (edf && (bounding == BOUNDING_ONE_SECTION || bounding == BOUNDING_EACH_JOB_AND_RESOURCE))
        page_add(page, ROLE_DIM,
                 "A job can also wait behind a more urgent one that is blocked, so the bound "
                 "counts every section of a lower job that can block anyone.");
}

static void add_blocking(Page *page, const Analysis *analysis, const Tally *tally)
{
    const Scenario *scenario = analysis->setup.scenario;
    bool sums = analysis->setup.protocol->bounding == BOUNDING_EACH_JOB_AND_RESOURCE;
    Table table = {.choosable = true};
    bool exact = false;
    for (int i = 0; i < scenario->task_count; i++)
        exact |= known_exact_blocking(analysis, i) != TIME_NEVER;
    if (exact)
        table_columns(&table, "<job|this run|exact|bound|textbook|<the sections of the bound");
    else
        table_columns(&table, sums ? "<job|this run|bound|textbook|<the sections that give it"
                                   : "<job|this run|bound|<the section that gives it");
    for (int i = 0; i < scenario->task_count; i++) {
        const Bounds *bounds = &analysis->of[i];
        const Blocking *blocking = &bounds->sections;
        table_cell(&table, "%s", scenario->tasks[i].name);
        table_cell(&table, "%s", blocked_or_spins(tally, i).text);
        if (exact)
            table_cell(&table, "%s", or_unknown(known_exact_blocking(analysis, i)).text);
        table_cell(&table, "%s", or_unknown(bounds->blocking).text);
        if (sums && bounds->blocking == TIME_NEVER)
            table_cell(&table, "unknown");
        else if (sums)
            table_cell(&table, "min(%s, %s) = %s", or_unknown(blocking->sum_by_job).text,
                       or_unknown(blocking->sum_by_resource).text,
                       or_unknown(textbook_bound(blocking)).text);
        add_sections(&table, scenario, bounds);
    }
    page_heading(page, "Blocking time");
    page_table(page, &table);
    add_method(page, analysis);
    if (exact)
        page_add(page, ROLE_DIM,
                 "The exact time is the longest that a run can have. It leaves out each choice in "
                 "which a job must first get past a resource that a lower job holds.");
    if (!tally->sim->ended)
        page_add(page, ROLE_DIM, "This run is long: its figures are those up to %s.",
                 time_text(tally->sim->now).text);
    report_missing_bounds(page, analysis, true);
}

static void add_resources(Page *page, const Analysis *analysis)
{
    const Scenario *scenario = analysis->setup.scenario;
    Table table = {0};
    Text users = {0};
    table_columns(&table, "<resource|ceiling|<users, each with its longest section");
    for (int i = 0; i < scenario->resource_count; i++) {
        int count = 0;
        for (int task = 0; task < scenario->task_count; task++) {
            const Section *section = longest_section(analysis->sections, task, i);
            if (section && count++ < MAX_LISTED)
                text_add(&users, "%s%s %s", count > 1 ? ", " : "", scenario->tasks[task].name,
                         time_text(section->length).text);
        }
        if (count > MAX_LISTED)
            text_add(&users, " and %d more", count - MAX_LISTED);
        table_cell(&table, "%s", scenario->resources[i].name);
        table_cell(&table, "%s", ceiling_text(scenario, scenario->resources[i].ceiling).text);
        table_cell(&table, "%s", text_string(&users));
        text_clear(&users);
    }
    text_free(&users);
    page_gap(page);
    page_table(page, &table);
}

static void add_ceiling_tables(Page *page, const Scenario *scenario)
{
    Table table = {0};
    Text text = {0};
    table_columns(&table, "<resource|units|<the ceiling with 0, 1, 2… units free");
    for (const Resource *resource = scenario->resources;
         resource < scenario->resources + scenario->resource_count; resource++) {
        for (int free = 0; free <= resource->units; free++)
            text_add(&text, "%s%s", free ? ", " : "",
                     ceiling_text(scenario, resource_ceiling(resource, free)).text);
        table_cell(&table, "%s", resource->name);
        table_cell(&table, "%d", resource->units);
        table_cell(&table, "%s", text.bytes);
        text_clear(&text);
    }
    text_free(&text);
    page_gap(page);
    page_table(page, &table);
}

static void add_table_cell(Table *table, TableCell cell)
{
    Text text = {0};
    const Time lengths[] = {cell.direct, cell.inheritance, cell.ceiling};
    for (size_t kind = 0; kind < COUNT(lengths); kind++)
        if (lengths[kind])
            text_add(&text, "%s%c%s", text.length ? " " : "", "dic"[kind],
                     time_text(lengths[kind]).text);
    table_cell(table, "%s", text.length ? text.bytes : "·");
    text_free(&text);
}

static void add_liu_table(Page *page, const Analysis *analysis)
{
    const Scenario *scenario = analysis->setup.scenario;
    int tasks = scenario->task_count;
    page_heading(page, "Who can block whom: d direct, i inheritance, c ceiling");
    if (tasks > MAX_TABLE_JOBS) {
        page_add(page, ROLE_DIM, "With this many jobs the table is only in the JSON output.");
        return;
    }
    Priority highest = PRIORITY_OMEGA;
    for (int i = 0; i < tasks; i++)
        highest = scenario->tasks[i].level < highest ? scenario->tasks[i].level : highest;
    Table table = {0};
    table_columns(&table, "<job");
    Text heading = {0};
    for (int i = 0; i < tasks; i++) {
        text_clear(&heading);
        text_add(&heading, "by %s", scenario->tasks[i].name);
        if (scenario->tasks[i].level > highest)
            table_column(&table, heading.bytes);
    }
    text_free(&heading);
    for (int i = 0; i < tasks; i++) {
        TableCell row[MAX_TABLE_JOBS];
        blocking_table_row(analysis->sections, i, row);
        table_cell(&table, "%s", scenario->tasks[i].name);
        for (int by = 0; by < tasks; by++)
            if (scenario->tasks[by].level > highest)
                add_table_cell(&table, row[by]);
    }
    page_table(page, &table);
    if (analysis->setup.protocol->only_blocking != BLOCKING_NONE)
        page_add(page, ROLE_DIM,
                 "The letters are the causes as the priority ceiling would show them. Under %s the "
                 "same sections "
                 "block for as long, "
                 "and all of it counts as ceiling blocking.",
                 analysis->setup.protocol->title);
}

static void explain_cycle(Text *text, const Scenario *scenario, const Cycle *cycle)
{
    for (int i = 0; i < cycle->length; i++)
        text_add(text, "%s%s holds %s and asks for %s", i ? "; " : "",
                 scenario->tasks[cycle->links[i]->task].name,
                 scenario->resources[cycle_held(cycle, i)->resource].name,
                 scenario->resources[cycle->links[i]->resource].name);
}

static void add_risks(Page *page, const Analysis *analysis, Time deadlock_at)
{
    Text cycle = {0};
    explain_cycle(&cycle, analysis->setup.scenario, &analysis->cycle);
    page_heading(page, "Deadlock");
    if (analysis->semaphores_can_deadlock)
        page_add(page, ROLE_TROUBLE,
                 "Not ruled out: the formulas do not follow semaphores that are used as locks.");
    else if (analysis->has_no_conflicts)
        page_add(page, ROLE_PLAIN, "Impossible: no job that locks anything is ever preempted.");
    else if (analysis->deadlock_possible && cycle.length)
        page_add(page, ROLE_TROUBLE | STYLE_BOLD, "Possible: %s.", cycle.bytes);
    else if (analysis->deadlock_possible)
        page_add(page, ROLE_TROUBLE, "Not ruled out: there are too many lock orders to try.");
    else if (analysis->cycles == CYCLES_NONE)
        page_add(page, ROLE_PLAIN,
                 "Impossible: no jobs can hold resources and wait for one another in a cycle.");
    else if (analysis->livelock_possible)
        page_add(page, ROLE_PLAIN,
                 "No cycle can close, since the first conflict ends in a livelock.");
    else if (cycle.length)
        page_add(page, ROLE_PLAIN, "Impossible under %s, though the lock orders have a cycle: %s.",
                 analysis->setup.protocol->title, cycle.bytes);
    else
        page_add(page, ROLE_PLAIN, "Impossible under %s.", analysis->setup.protocol->title);
    if (deadlock_at != TIME_NEVER)
        page_add(page, ROLE_TROUBLE,
                 "Reached: with releases that a search has found, it forms at %s.",
                 time_text(deadlock_at).text);
    else if (analysis->deadlock_possible)
        page_add(
            page, ROLE_PLAIN,
            "Not reached: no releases were found at which it forms, so it may be a false alarm.");
    if (analysis->setup.scenario->features & FEATURE_WAIT)
        page_add(page, ROLE_TROUBLE,
                 "This does not cover signals: jobs may still wait for one another for ever. Use "
                 "verify for that.");
    if (analysis->livelock_possible)
        page_add(page, ROLE_TROUBLE | STYLE_BOLD,
                 "A livelock is possible: jobs of different priority share a resource.");
    text_free(&cycle);
}

void report_analysis(Page *page, const Analysis *analysis, const Tally *tally, Time deadlock_at)
{
    if (analysis->setup.scenario->resource_count && analysis_has_table(analysis))
        add_liu_table(page, analysis);
    add_blocking(page, analysis, tally);
    if (analysis->setup.scenario->resource_count) {
        add_resources(page, analysis);
        if (analysis->setup.scenario->features & FEATURE_UNITS)
            add_ceiling_tables(page, analysis->setup.scenario);
    }
    if (named_count(analysis->setup.scenario))
        add_risks(page, analysis, deadlock_at);
    report_schedulability(page, analysis, tally);
    report_caveats(page, analysis->setup.scenario);
}

void explain_witness(Text *text, const Analysis *analysis, int victim, const Witness *witness)
{
    const char *protocol = analysis->setup.protocol->title;
    if (witness->past_limit && !witness->scenario) {
        text_add(text, "The releases found would move a release, a deadline or the horizon past "
                       "the limit of 10^12.");
        return;
    }
    if (victim == NOBODY) {
        if (witness->scenario)
            text_add(text, "With these releases a deadlock forms at %s under %s.",
                     time_text(witness->at).text, protocol);
        else if (analysis->deadlock_possible)
            text_add(text, "No release times were found at which the cycle of lock orders closes.");
        else
            text_add(text, "No deadlock is possible here under %s.", protocol);
        return;
    }
    const char *name = analysis->setup.scenario->tasks[victim].name;
    Time bound = analysis->of[victim].blocking;
    if (witness->scenario)
        text_add(text, "With these releases %s arrives at %s and is blocked for %s%s under %s%s",
                 name, time_text(witness->at).text, witness->stuck ? "at least " : "",
                 time_text(witness->blocked).text, protocol,
                 witness->stuck ? ", in a run that deadlocks" : "");
    else if (bound == 0)
        text_add(text, "%s cannot be blocked under %s", name, protocol);
    else
        text_add(text, "No release times were found at which a lower job runs ahead of %s", name);
    Time exact = known_exact_blocking(analysis, victim);
    if (bound == TIME_NEVER)
        text_add(text, "; there is no bound.");
    else if (exact < bound)
        text_add(text, "; the exact blocking time is %s, and the bound is %s.",
                 time_text(exact).text, time_text(bound).text);
    else
        text_add(text, "; the bound is %s%s.", time_text(bound).text,
                 witness->scenario || !bound ? "" : ", but a bound need not be reachable");
}
