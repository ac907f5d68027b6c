#include "tui/cli/commands.h"
#include "tui/present/format/json.h"
#include "tui/present/report/reports.h"

#include <inttypes.h>

static void write_json(Run *run, Tally *const *tallies)
{
    fputs("{\"format\": 1, \"protocols\": [", stdout);
    for (int i = 0; i < PROTOCOL_COUNT; i++) {
        if (!tallies[i])
            continue;
        const Sim *sim = tallies[i]->sim;
        printf("%s\n {\"protocol\": \"%s\", \"outcome\": \"%s\", \"end\": %s, \"misses\": %" PRId64
               ", \"context_switches\": %" PRId64 ", ",
               i ? "," : "", sim->protocol->name, outcome_name(sim->outcome),
               time_text(sim->now).text, sim->misses, tallies[i]->switches);
        run->figure.setup.protocol = sim->protocol;
        json_jobs(run);
        putchar('}');
    }
    puts("]}");
}

int command_compare(const Options *options, Setup setup)
{
    const Scenario *scenario = setup.scenario;
    bool json = false;
    if (!option_json(options, &json) || !run_is_bearable(scenario, scenario->horizon))
        return STATUS_ERROR;
    Run run = run_of(setup);
    Tally *tallies[PROTOCOL_COUNT] = {0};
    for (int i = 0; i < PROTOCOL_COUNT; i++) {
        run.figure.setup.protocol = PROTOCOLS[i];
        if (scenario_allows(scenario, PROTOCOLS[i]))
            tallies[i] = run_tallied(&run, true);
    }
    if (json) {
        write_json(&run, tallies);
    } else {
        Page page = {.width = PRINT_WIDTH, .ascii = options->display.ascii};
        report_heading(&page, (Setup){scenario, NULL});
        report_protocols(&page, tallies);
        page_write(&page, stdout);
        page_free(&page);
    }
    for (int i = 0; i < PROTOCOL_COUNT; i++)
        tally_free(tallies[i]);
    sim_free(run.sim);
    return STATUS_OK;
}
