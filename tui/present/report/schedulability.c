#include "tui/present/report/schedulability.h"
#include "engine/analysis/response.h"
#include "tui/present/report/reports.h"

#include <inttypes.h>

enum {
    MAX_ROUNDS_SHOWN = 10,
    MAX_WORKED_TASKS = 24,
};

static const char *verdict(const Analysis *analysis, int task)
{
    if (analysis->setup.scenario->tasks[task].deadline == TIME_NEVER)
        return "no deadline";
    return analysis_meets_deadline(analysis, task) ? "on time" : "may miss";
}

static void add_responses(Page *page, const Analysis *analysis, const Tally *tally)
{
    const Scenario *scenario = analysis->setup.scenario;
    Table table = {0};
    bool jitters = scenario->features & FEATURE_JITTER;
    table_columns(&table, jitters ? "<job|C|T|D|J|B|this run|bound R|R - J|<verdict"
                                  : "<job|C|T|D|B|this run|bound R|<verdict");
    for (int i = 0; i < scenario->task_count; i++) {
        const Task *task = &scenario->tasks[i];
        const Bounds *bounds = &analysis->of[i];
        table_cell(&table, "%s", task->name);
        table_cell(&table, "%s", time_text(bounds->work).text);
        table_cell(&table, "%s", task->period ? time_text(task->period).text : "-");
        table_cell(&table, "%s", or_dash(task->deadline).text);
        if (jitters)
            table_cell(&table, "%s", time_text(task->jitter).text);
        table_cell(&table, "%s", or_dash(bounds->term).text);
        table_cell(&table, "%s",
                   tally->sim->jobs[i].finished > tally->totals[i].aborted
                       ? time_text(tally->totals[i].response).text
                       : "-");
        table_cell(&table, "%s", or_unknown(bounds->response).text);
        if (jitters)
            table_cell(&table, "%s", or_unknown(analysis_response_from_release(analysis, i)).text);
        table_cell(&table, "%s", verdict(analysis, i));
    }
    page_heading(page, "Response times");
    page_table(page, &table);
    page_add(page, ROLE_DIM, "C work, T period, D relative deadline, B %s.",
             scenario->scheduler == SCHEDULER_EDF ? "Baker's blocking term" : "blocking bound");
    if (jitters)
        page_add(page, ROLE_DIM,
                 "J jitter. R counts from the arrival, and R - J from the latest release. In this "
                 "run, the time counts from the actual release.");
    report_missing_bounds(page, analysis, false);
}

/* The right-hand side with that text for the window; or with 0, as numbers of jobs. */
static void add_sum(Text *line, const Analysis *analysis, int task, const char *window, Time value)
{
    const Scenario *scenario = analysis->setup.scenario;
    const Bounds *bounds = &analysis->of[task];
    if (bounds->worst_job)
        text_add(line, "%" PRId64 "×", bounds->worst_job + 1);
    text_add(line, "%s + %s", time_text(bounds->work).text, time_text(bounds->term).text);
    for (int i = 0; i < scenario->task_count; i++) {
        const Task *other = &scenario->tasks[i];
        if (!interferes(scenario, i, task))
            continue;
        text_add(line, " + ");
        if (other->period && window && other->jitter)
            text_add(line, "⌈(%s+%s)/%s⌉×", window, time_text(other->jitter).text,
                     time_text(other->period).text);
        else if (other->period && window)
            text_add(line, "⌈%s/%s⌉×", window, time_text(other->period).text);
        else if (other->period)
            text_add(line, "%" PRId64 "×", releases_in(other, value));
        text_add(line, "%s", time_text(analysis->of[i].work).text);
    }
}

static void add_iteration(Page *page, const Analysis *analysis, int index)
{
    const Task *task = &analysis->setup.scenario->tasks[index];
    const Bounds *bounds = &analysis->of[index];
    int64_t job = bounds->worst_job;
    const char *letter = job || task->jitter ? "w" : "R";
    Time end = bounds->response - task->jitter + job * task->period;
    Time window = (job + 1) * bounds->work + bounds->term;
    Text line = {0};
    text_add(&line, "%s: %s = ", task->name, letter);
    add_sum(&line, analysis, index, letter, 0);
    bool iterates =
        next_window(analysis, index, job, 1) != next_window(analysis, index, job, TIME_RUN_MAX);
    if (!iterates)
        text_add(&line, " = %s", time_text(end).text);
    page_take(page, STYLE_BOLD, &line);
    if (iterates)
        page_add(page, ROLE_PLAIN, "  %s0 = %s", letter, time_text(window).text);
    for (int round = 1; iterates; round++) {
        if (round == MAX_ROUNDS_SHOWN) {
            page_add(page, ROLE_PLAIN, "  and so on, up to %s", time_text(end).text);
            break;
        }
        text_add(&line, "  %s%d = ", letter, round);
        add_sum(&line, analysis, index, NULL, window);
        Time next = next_window(analysis, index, job, window);
        iterates = next != window;
        text_add(&line, iterates ? " = %s" : " = %s, unchanged", time_text(next).text);
        page_take(page, ROLE_PLAIN, &line);
        window = next;
    }
    if (job)
        page_add(page, ROLE_PLAIN,
                 "  Job %" PRId64 " of the busy period has the longest response: %s = %s - %" PRId64
                 "×%s = %s",
                 job + 1, task->jitter ? "R - J" : "R", time_text(end).text, job,
                 time_text(task->period).text, time_text(bounds->response - task->jitter).text);
    else if (task->period && bounds->response > task->period)
        page_add(page, ROLE_PLAIN,
                 "  That is past the period, but no later job of the busy period takes longer.");
    if (task->jitter)
        page_add(page, ROLE_PLAIN, "  With its own jitter: R = %s + %s = %s",
                 time_text(bounds->response - task->jitter).text, time_text(task->jitter).text,
                 time_text(bounds->response).text);
    text_free(&line);
}

static void add_iterations(Page *page, const Analysis *analysis)
{
    int tasks = analysis->setup.scenario->task_count;
    for (int i = 0, shown = 0; i < tasks; i++) {
        if (analysis->of[i].response == TIME_NEVER)
            continue;
        if (shown == MAX_WORKED_TASKS) {
            page_add(page, ROLE_DIM, "The other jobs are computed in the same way.");
            break;
        }
        if (shown++ == 0)
            page_heading(page, "Worked out: R = C + B + the work released at or above it within R");
        add_iteration(page, analysis, i);
    }
}

static void add_load_test(Page *page, const Analysis *analysis, bool edf)
{
    const Scenario *scenario = analysis->setup.scenario;
    page_heading(page, edf ? "Baker's test" : "Liu-Layland test with blocking");
    page_add(page, ROLE_PLAIN, "The utilisation is %.3f.", analysis->utilisation);
    if (!analysis->load_test_applies) {
        page_add(page, ROLE_DIM,
                 "The test does not apply: it needs periodic tasks in rate-monotonic "
                 "order, no jitter, and no deadline before the period.");
        return;
    }
    Table table = {0};
    table_columns(&table, edf ? "<job|sum of C/min(D,T) + B/D|limit|<verdict"
                              : "<job|sum of C/T + B/T|n(2^(1/n) - 1)|<verdict");
    for (int i = 0; i < scenario->task_count; i++) {
        const Bounds *bounds = &analysis->of[i];
        table_cell(&table, "%s", scenario->tasks[i].name);
        if (bounds->term == TIME_NEVER)
            table_cell(&table, "-");
        else
            table_cell(&table, "%.3f", bounds->load);
        table_cell(&table, "%.3f", bounds->limit);
        table_cell(&table, analysis_passes_load_test(analysis, i) ? "passes" : "not proved");
    }
    page_table(page, &table);
    page_add(page, ROLE_DIM,
             "The sum is over the job and those at or above it. The test is only "
             "sufficient: a job that does not pass may still be on time.");
    if (edf)
        page_add(page, ROLE_DIM,
                 "A job passes only if the sums of the jobs with the same or a longer deadline are "
                 "within the limit too, since those can run before it.");
}

static void add_demand_row(Table *table, Demand demand)
{
    Time slack = demand.at - demand.demand - demand.blocking;
    table_cell(table, "%s", time_text(demand.at).text);
    table_cell(table, "%s", time_text(demand.demand).text);
    table_cell(table, "%s", time_text(demand.blocking).text);
    table_cell(table, "%s", time_text(slack).text);
    table_cell(table, slack < 0 ? "too much" : "fits");
}

static void add_demand(Page *page, const Analysis *analysis)
{
    page_heading(page, "Processor demand: the work due by L, and the blocking, must fit in L");
    if (!analysis->demand_count) {
        page_add(
            page, ROLE_DIM,
            analysis->busy_period == TIME_NEVER
                ? "Not checked, for the reason given under the response times."
                : "There are too many deadlines to check. The busy period bounds each response.");
        return;
    }
    Table table = {0};
    table_columns(&table, "L|demand|blocking|slack|<verdict");
    for (int64_t i = 0; i < analysis->demand_count && i < MAX_DEMANDS_KEPT; i++)
        add_demand_row(&table, analysis->demands[i]);
    if (analysis->demand_count > MAX_DEMANDS_KEPT &&
        analysis->tightest.at > analysis->demands[MAX_DEMANDS_KEPT - 1].at)
        add_demand_row(&table, analysis->tightest);
    page_table(page, &table);
    page_add(page, ROLE_DIM,
             "Deadlines checked: %" PRId64 ", with the least slack at %s. R is D less the least "
             "slack from L = D on, or the longest busy period (%s) if that is shorter.",
             analysis->demand_count, time_text(analysis->tightest.at).text,
             or_unknown(analysis->busy_period).text);
}

void report_schedulability(Page *page, const Analysis *analysis, const Tally *tally)
{
    bool edf = analysis->setup.scenario->scheduler == SCHEDULER_EDF;
    add_responses(page, analysis, tally);
    if (edf)
        add_demand(page, analysis);
    else
        add_iterations(page, analysis);
    if (edf || analysis->utilisation > 0)
        add_load_test(page, analysis, edf);
}
