#include "engine/base/progress.h"
#include "tui/cli/commands.h"
#include "tui/present/format/json.h"
#include "tui/present/memory.h"
#include "tui/present/report/reports.h"
#include "tui/present/words/changes.h"

enum {
    /* In the text. The cause of each takes two more runs. */
    MOST_TOLD = 20
};

static void write_json(const AnomalySearch *search, Setup setup)
{
    const Scenario *scenario = setup.scenario;
    Json json = json_document(stdout, scenario);
    json_text(&json, "protocol", setup.protocol->name);
    json_bool(&json, "sampled", search_is_sampled(search));
    json_time(&json, "spacing", search->spacing);
    json_array(&json, "anomalies");
    for (size_t i = 0; i < search->count; i++) {
        const Anomaly *anomaly = &search->found[i];
        const Shift *victim = &anomaly->victim;
        json_row(&json);
        json_text(&json, "job", scenario->tasks[anomaly->duration.task].name);
        json_integer(&json, "step", field_step(scenario, anomaly->duration));
        json_time(&json, "from", anomaly->from);
        json_time(&json, "to", anomaly->to);
        json_text(&json, "victim", scenario->tasks[victim->job.task].name);
        json_integer(&json, "instance", victim->job.instance);
        json_time(&json, "finish_before", victim->before);
        json_time(&json, "finish_after", victim->after);
        json_bool(&json, "missed", victim->missed);
        json_bool(&json, "aborted", victim->aborted);
        json_bool(&json, "stuck", victim->stuck);
        json_close(&json);
    }
    json_close(&json);
    json_close(&json);
}

static void write_text(const AnomalySearch *search, Setup setup, bool ascii)
{
    Page page = {.width = PRINT_WIDTH, .ascii = ascii};
    Text text = {0};
    report_heading(&page, setup);
    report_anomalies(&page, search, 0, search->count);
    if (search->left_out)
        page_add(
            &page, ROLE_PLAIN,
            "These are the worst. There are %zu more, of which %zu cause a miss or a deadlock. "
            "--format json lists all.",
            search->left_out, search->failures_left_out);
    page_gap(&page);
    for (size_t i = 0; i < search->count; i++) {
        text_add(&text, "%zu. ", i + 1);
        explain_cause(&text, setup, &search->found[i]);
        page_take(&page, ROLE_PLAIN, &text);
    }
    explain_sampling(&text, search);
    page_take(&page, ROLE_PLAIN, &text);
    if (!search->count)
        page_add(&page, ROLE_PLAIN,
                 "To shorten several durations together, use lockstep verify --shorter.");
    page_write(&page, stdout);
    page_free(&page);
    text_free(&text);
}

int command_anomalies(const Options *options, Setup setup)
{
    bool json = false;
    if (!option_json(options, &json))
        return STATUS_ERROR;
    AnomalySearch *search = must(search_new(setup));
    search->most_kept = json ? 0 : MOST_TOLD;
    while (!search_is_done(search) &&
           progress_report((double)search->tried / (double)search->total))
        must_succeed(search_advance(search));
    progress_finish();
    if (json)
        write_json(search, setup);
    else
        write_text(search, setup, options->display.ascii);
    search_free(search);
    return STATUS_OK;
}
