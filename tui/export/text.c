/* The chart, then each job's results, or the totals where the jobs are many. */
#include "tui/chart/print.h"
#include "tui/export/export.h"
#include "tui/text/explain.h"

#include <stdlib.h>

enum {
    CHART_WIDTH = 100,
    MAX_ROWS = 60,
};

typedef struct {
    JobResult rows[MAX_ROWS];
    size_t count;
} Results;

static void keep_result(void *context, const JobResult *result)
{
    Results *results = context;
    if (results->count < MAX_ROWS)
        results->rows[results->count] = *result;
    results->count++;
}

static int in_file_order(const void *first, const void *second)
{
    JobId a = ((const JobResult *)first)->job;
    JobId b = ((const JobResult *)second)->job;
    return a.task != b.task ? a.task - b.task : (int)(a.instance - b.instance);
}

static TimeText or_dash(Time time)
{
    return time == TIME_NEVER ? (TimeText){"-"} : time_text(time);
}

static void write_results(const Run *run, Results *results)
{
    qsort(results->rows, results->count, sizeof(JobResult), in_file_order);
    Text line = {0};
    int column = name_column(run);
    text_add(&line, "%-*s%8s %9s %8s %9s %7s  blocking", column, "job", "release", "deadline",
             "finish", "response", "missed");
    write_line(run, &line);
    for (size_t i = 0; i < results->count; i++) {
        const JobResult *row = &results->rows[i];
        text_add(&line, "%s", job_name(run->scenario, row->job).text);
        pad_to(run, &line, column);
        text_add(&line, "%8s %9s %8s %9s %7s  ", time_text(row->release).text,
                 or_dash(row->deadline).text, or_dash(row->finish).text,
                 row->finish == TIME_NEVER ? "-" : time_text(row->finish - row->release).text,
                 row->missed ? "yes" : "no");
        explain_blocking(&line, row->blocking);
        if (row->spun)
            text_add(&line, "; spun for %s", time_text(row->spun).text);
        write_line(run, &line);
    }
    text_free(&line);
}

void export_text(Run *run)
{
    write_heading(run);
    chart_print(stdout, run->scenario, run->protocol, run->horizon, CHART_WIDTH, run->ascii);
    putchar('\n');
    Results results = {0};
    run_observed(run, (Observer){.context = &results, .result = keep_result});
    if (results.count <= MAX_ROWS)
        write_results(run, &results);
    else
        write_totals(run);
    write_outcome(run);
}
