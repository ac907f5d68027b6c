#include "tui/cli/commands.h"
#include "tui/present/format/run_json.h"
#include "tui/present/report/reports.h"

static void write_json(Export *export, Tally *const *tallies)
{
    Json json = json_document(stdout);
    json_array(&json, "protocols");
    for (int i = 0; i < LECTURE_PROTOCOLS; i++) {
        if (!tallies[i])
            continue;
        const Sim *sim = tallies[i]->sim;
        json_new_line(&json, 1);
        json_object(&json, NULL);
        json_text(&json, "protocol", sim->protocol->name);
        json_text(&json, "outcome", outcome_name(sim->outcome));
        json_time(&json, "end", sim->now);
        json_integer(&json, "misses", sim->misses);
        json_integer(&json, "context_switches", tallies[i]->switches);
        export->figure.setup.protocol = sim->protocol;
        json_jobs(&json, export);
        json_close(&json);
    }
    json_close(&json);
    json_close(&json);
}

int command_compare(const Options *options, Setup setup)
{
    const Scenario *scenario = setup.scenario;
    bool json = false;
    if (!option_json(options, &json) || !run_is_within_limit(scenario, scenario->horizon))
        return STATUS_ERROR;
    Export export = export_of(setup);
    Tally *tallies[LECTURE_PROTOCOLS] = {0};
    for (int i = 0; i < LECTURE_PROTOCOLS; i++) {
        export.figure.setup.protocol = PROTOCOLS[i];
        if (scenario_allows(scenario, PROTOCOLS[i]))
            tallies[i] = run_tallied(&export, true);
    }
    if (json) {
        write_json(&export, tallies);
    } else {
        Page page = {.width = PRINT_WIDTH, .ascii = options->display.ascii};
        report_heading(&page, (Setup){scenario, NULL});
        report_protocols(&page, scenario, PROTOCOLS, tallies, LECTURE_PROTOCOLS, NULL);
        page_write(&page, stdout);
        page_free(&page);
    }
    for (int i = 0; i < LECTURE_PROTOCOLS; i++)
        tally_free(tallies[i]);
    sim_free(export.sim);
    return STATUS_OK;
}
