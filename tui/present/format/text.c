/* The results as tables: under a chart, or alone as a summary. */
#include "tui/present/chart/print.h"
#include "tui/present/format/export.h"
#include "tui/present/report/reports.h"

enum {
    /* A script finds each row and each sentence on one line. */
    UNWRAPPED = 1 << 20
};

static void write_heading(const Run *run)
{
    Page page = {.width = UNWRAPPED, .ascii = run->ascii};
    report_heading(&page, run->figure.setup);
    page_write(&page, run->out);
    page_free(&page);
}

static void write_results(Run *run, bool by_job)
{
    Page page = {.width = UNWRAPPED, .ascii = run->ascii};
    Tally *tally = run_tallied(run, false);
    report_results(&page, tally, by_job);
    report_outcome(&page, tally->sim);
    page_write(&page, run->out);
    page_free(&page);
    tally_free(tally);
}

void export_summary(Run *run)
{
    write_heading(run);
    write_results(run, false);
}

void export_text(Run *run)
{
    write_heading(run);
    chart_print(run->out, run->figure.setup, run->figure.horizon, run->figure.window, PRINT_WIDTH,
                run->ascii);
    fputc('\n', run->out);
    write_results(run, true);
}
