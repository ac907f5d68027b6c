#include "tui/cli/commands.h"
#include "tui/present/format/json.h"
#include "tui/present/memory.h"
#include "tui/present/report/reports.h"
#include "tui/present/words/changes.h"

#include <inttypes.h>
#include <unistd.h>

enum {
    /* Each takes two more runs. */
    MAX_CAUSES = 20
};

static void write_json(const Search *search, Setup setup)
{
    const Scenario *scenario = setup.scenario;
    printf(
        "{\"format\": 1, \"protocol\": \"%s\", \"sampled\": %s, \"spacing\": %s, \"anomalies\": [",
        setup.protocol->name, json_bool(search_is_sampled(search)),
        time_text(search->spacing).text);
    for (size_t i = 0; i < search->count; i++) {
        const Anomaly *anomaly = &search->found[i];
        const Shift *victim = &anomaly->victim;
        json_open_item(stdout, i == 0);
        json_text(stdout, "job", scenario->tasks[anomaly->duration.task].name);
        printf(", \"step\": %d, \"from\": %s, \"to\": %s, ",
               field_step(scenario, anomaly->duration), time_text(anomaly->from).text,
               time_text(anomaly->to).text);
        json_text(stdout, "victim", scenario->tasks[victim->job.task].name);
        printf(", \"instance\": %" PRId64
               ", \"finish_before\": %s, \"finish_after\": %s, \"missed\": %s, \"stuck\": %s}",
               victim->job.instance, time_text(victim->before).text, or_null(victim->after).text,
               json_bool(victim->missed), json_bool(victim->stuck));
    }
    puts("]}");
}

static void write_text(const Search *search, Setup setup, bool ascii)
{
    Page page = {.width = PRINT_WIDTH, .ascii = ascii};
    Text text = {0};
    report_heading(&page, setup);
    report_anomalies(&page, search, 0, search->count);
    page_gap(&page);
    for (size_t i = 0; i < search->count && i < MAX_CAUSES; i++) {
        text_add(&text, "%zu. ", i + 1);
        explain_cause(&text, setup, &search->found[i]);
        page_take(&page, ROLE_PLAIN, &text);
    }
    explain_sampling(&text, search);
    page_take(&page, ROLE_PLAIN, &text);
    page_write(&page, stdout);
    page_free(&page);
    text_free(&text);
}

int command_anomalies(const Options *options, Setup setup)
{
    bool json = false;
    if (!option_json(options, &json))
        return STATUS_ERROR;
    Search *search = must(search_new(setup));
    int shown = -1;
    while (!search_is_done(search)) {
        must_succeed(search_advance(search));
        int percent = (int)(100 * search->tried / search->total);
        if (percent != shown && percent < 100 && isatty(STDERR_FILENO))
            fprintf(stderr, "searching: %d%%\r", shown = percent);
    }
    if (shown >= 0)
        fputs("              \r", stderr);
    if (json)
        write_json(search, setup);
    else
        write_text(search, setup, options->display.ascii);
    search_free(search);
    return STATUS_OK;
}
