/* The list of anomalies. */
#include "tui/present/report/reports.h"
#include "tui/present/words/changes.h"
#include "tui/present/words/events.h"

static const char *effect(const Anomaly *anomaly)
{
    const Shift *victim = &anomaly->victim;
    if (victim->stuck)
        return "stuck";
    if (victim->aborted)
        return "aborted";
    if (victim->missed)
        return anomaly_causes_failure(anomaly) ? "new miss" : "later miss";
    return "later";
}

static void report_none(Page *page, const AnomalySearch *search)
{
    page_add(page, STYLE_BOLD, search_is_done(search) ? "No anomaly found." : "No anomaly so far.");
    if (search_is_done(search) && !search_is_sampled(search))
        page_add(page, ROLE_PLAIN,
                 "No duration, shortened to any multiple of %s, makes a job finish later than it "
                 "does now.",
                 time_text(search->spacing).text);
}

void report_anomalies(Page *page, const AnomalySearch *search, size_t first, size_t most)
{
    if (!search->count) {
        report_none(page, search);
        return;
    }
    Table table = {.choosable = true};
    Text field = {0};
    table_columns(&table, "#|<shorten|from|to|<victim|finish|becomes|<effect");
    for (size_t i = first; i < search->count && i - first < most; i++) {
        const Anomaly *anomaly = &search->found[i];
        text_clear(&field);
        explain_field(&field, search->scenario, anomaly->duration);
        table_cell(&table, "%zu", i + 1);
        table_cell(&table, "%s", field.bytes);
        table_cell(&table, "%s", time_text(anomaly->from).text);
        table_cell(&table, "%s", time_text(anomaly->to).text);
        table_cell(&table, "%s", job_name(search->scenario, anomaly->victim.job).text);
        table_cell(&table, "%s", time_text(anomaly->victim.before).text);
        if (anomaly->victim.after == TIME_NEVER && !anomaly->victim.stuck &&
            !anomaly->victim.aborted)
            table_cell(&table, "after %s", time_text(search->scenario->horizon).text);
        else
            table_cell(&table, "%s",
                       anomaly->victim.after == TIME_NEVER ? "never"
                                                           : time_text(anomaly->victim.after).text);
        table_cell(&table, "%s", effect(anomaly));
    }
    text_free(&field);
    page_table(page, &table);
}
