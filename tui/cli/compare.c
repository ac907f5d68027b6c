#include "engine/scenario/change.h"
#include "tui/cli/commands.h"
#include "tui/present/format/formats.h"
#include "tui/present/format/run_json.h"
#include "tui/present/memory.h"
#include "tui/present/report/reports.h"
#include "tui/present/words/changes.h"

#include <string.h>

enum {
    MANY_ROWS = 500000,
    BYTES_A_ROW = 140,
};

typedef struct {
    const Protocol *of[PROTOCOL_COUNT];
    int count;
} Choice;

static bool choose_protocols(const Options *options, const Scenario *scenario, Choice *choice)
{
    const char *names = options->given[OPTION_PROTOCOLS];
    for (; !names && choice->count < LECTURE_PROTOCOLS; choice->count++)
        choice->of[choice->count] = PROTOCOLS[choice->count];
    for (const char *at = names; at; at = strchr(at, ',') ? strchr(at, ',') + 1 : NULL) {
        char name[64];
        at += strspn(at, " ");
        snprintf(name, sizeof name, "%.*s", (int)strcspn(at, ","), at);
        const Protocol *protocol = protocol_named(name);
        if (!protocol || !check_allowed(scenario, protocol))
            return false;
        for (int i = 0; i < choice->count; i++)
            if (choice->of[i] == protocol)
                return complain("--protocols names", name, " twice");
        choice->of[choice->count++] = protocol;
    }
    return true;
}

/* Two protocols; or else the pair with which the scenario opens. */
static bool write_figure(const Options *options, const Format *format, const Choice *choice,
                         Export *export)
{
    Figure *figure = &export->figure;
    const Scenario *scenario = figure->setup.scenario;
    bool named = options->given[OPTION_PROTOCOLS] != NULL;
    Scenario *before = scenario->opening.change_count && (!named || choice->count == 1)
                           ? must(scenario_before(scenario))
                           : NULL;
    if (named)
        figure->setup.protocol = choice->of[choice->count - 1];
    if (before)
        figure->upper = (Setup){before, figure->setup.protocol};
    else if (named ? choice->count == 2 : scenario->opening.against != NULL)
        figure->upper = (Setup){scenario, named ? choice->of[0] : scenario->opening.against};
    else
        return complain("a figure compares two protocols: name them, as in", "--protocols none,pip",
                        "");
    format->write(export);
    if (export->warning)
        fprintf(stderr, "lockstep: %s\n", export->warning);
    scenario_free(before);
    return true;
}

static void write_json(Export *export, Tally *const *tallies, int count)
{
    Json json = json_document(stdout, export->figure.setup.scenario);
    json_array(&json, "protocols");
    for (int i = 0; i < count; i++) {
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

static void add_difference(Page *page, Setup first, Setup second)
{
    Text text = {0};
    Difference difference = first_difference(first, second, DIFFERENCE_BUDGET);
    explain_difference(&text, NULL, first, second, &difference);
    page_gap(page);
    page_take(page, ROLE_PLAIN, &text);
    text_free(&text);
}

static void write_table(const Options *options, const Scenario *scenario, const Choice *choice,
                        Tally *const *tallies)
{
    Page page = {.width = PRINT_WIDTH, .ascii = options->display.ascii};
    report_heading(&page, (Setup){scenario, NULL});
    report_protocols(&page, scenario, choice->of, tallies, choice->count);
    for (int i = 0; i < choice->count; i++)
        if (!tallies[i])
            page_add(&page, ROLE_PLAIN, "%s.", protocol_refusal(scenario, choice->of[i]).text);
    if (!options->given[OPTION_PROTOCOLS] && protocol_index(scenario->protocol) >= choice->count)
        page_add(&page, ROLE_PLAIN,
                 "The scenario's own protocol, %s, is not in this table. Name it with --protocols.",
                 scenario->protocol->name);
    if (choice->count == 2 && tallies[0] && tallies[1])
        add_difference(&page, (Setup){scenario, choice->of[0]}, (Setup){scenario, choice->of[1]});
    report_caveats(&page, scenario);
    page_write(&page, stdout);
    page_free(&page);
}

int command_compare(const Options *options, Setup setup)
{
    const Scenario *scenario = setup.scenario;
    const char *name = options->given[OPTION_FORMAT] ? options->given[OPTION_FORMAT] : "text";
    const Format *format = format_named(name);
    Export export = export_of(setup);
    Choice choice = {0};
    if (!format || (format->kind != FORMAT_FIGURE && format->write != export_text &&
                    format->write != export_json)) {
        complain("unknown format", name, ": use text, json, svg or tikz");
        return STATUS_ERROR;
    }
    if (!choose_protocols(options, scenario, &choice) ||
        !option_time(options, OPTION_UNTIL, &export.figure.horizon) ||
        !run_is_within_limit(scenario, export.figure.horizon))
        return STATUS_ERROR;
    if (format->kind == FORMAT_FIGURE)
        return write_figure(options, format, &choice, &export) ? STATUS_OK : STATUS_ERROR;
    double rows = scenario_jobs(scenario, export.figure.horizon) * choice.count;
    if (format->write == export_json && rows > MANY_ROWS)
        fprintf(
            stderr,
            "lockstep: this JSON will have about %.0f MB: for less, use --until or --protocols\n",
            rows * BYTES_A_ROW / 1e6);
    Tally *tallies[PROTOCOL_COUNT] = {0};
    for (int i = 0; i < choice.count; i++) {
        export.figure.setup.protocol = choice.of[i];
        if (scenario_allows(scenario, choice.of[i]))
            tallies[i] = run_tallied(&export, true);
    }
    if (format->write == export_json) {
        write_json(&export, tallies, choice.count);
    } else {
        write_table(options, scenario, &choice, tallies);
    }
    for (int i = 0; i < choice.count; i++)
        tally_free(tallies[i]);
    sim_free(export.sim);
    return STATUS_OK;
}
