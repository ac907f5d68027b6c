/* The results as tables: under a chart, or alone as a summary. */
#include "tui/present/chart/print.h"
#include "tui/present/format/formats.h"
#include "tui/present/report/reports.h"

enum {
    /* A script finds each row and each sentence on one line. */
    UNWRAPPED = 1 << 20
};

static void write_heading(const Export *export)
{
    Page page = {.width = UNWRAPPED, .ascii = export->ascii};
    report_heading(&page, export->figure.setup);
    page_write(&page, export->out);
    page_free(&page);
}

static void write_results(Export *export, bool by_job)
{
    Page page = {.width = UNWRAPPED, .ascii = export->ascii};
    Tally *tally = run_tallied(export, false);
    report_results(&page, tally, by_job);
    report_outcome(&page, tally->sim);
    page_write(&page, export->out);
    page_free(&page);
    tally_free(tally);
}

void export_summary(Export *export)
{
    write_heading(export);
    write_results(export, false);
}

void export_text(Export *export)
{
    write_heading(export);
    chart_print(export->out, export->figure.setup, export->figure.horizon, export->figure.window,
                PRINT_WIDTH, export->ascii);
    fputc('\n', export->out);
    write_results(export, true);
}
