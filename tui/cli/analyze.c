#include "engine/base/progress.h"
#include "tui/cli/commands.h"
#include "tui/host/load.h"
#include "tui/present/format/run_json.h"
#include "tui/present/memory.h"
#include "tui/present/report/analysis.h"
#include "tui/present/report/no_bound.h"
#include "tui/present/report/reports.h"

enum {
    /* A command can wait longer for the run than the screen can. */
    PATIENCE = 8
};

static void put_resources(Json *json, const Analysis *analysis)
{
    const Scenario *scenario = analysis->setup.scenario;
    for (int i = 0; i < scenario->resource_count; i++) {
        json_row(json);
        json_text(json, "name", scenario->resources[i].name);
        json_priority(json, "ceiling", scenario, scenario->resources[i].ceiling);
        json_integer(json, "units", scenario->resources[i].units);
        json_array(json, "ceilings");
        for (int free = 0; free <= scenario->resources[i].units; free++)
            json_priority(json, NULL, scenario, resource_ceiling(&scenario->resources[i], free));
        json_close(json);
        json_array(json, "users");
        for (int task = 0; task < scenario->task_count; task++)
            if (longest_section(analysis->sections, task, i))
                json_text(json, NULL, scenario->tasks[task].name);
        json_close(json);
        json_close(json);
    }
}

static void open_section(Json *json, const Scenario *scenario, const Section *section,
                         const char *key)
{
    json_object(json, NULL);
    json_text(json, "job", scenario->tasks[section->task].name);
    json_text(json, key, scenario->resources[section->resource].name);
}

static void put_job(Json *json, const Analysis *analysis, int task)
{
    const Scenario *scenario = analysis->setup.scenario;
    const Bounds *bounds = &analysis->of[task];
    bool sums = analysis->setup.protocol->bounding == BOUNDING_EACH_JOB_AND_RESOURCE &&
                bounds->blocking != TIME_NEVER;
    json_row(json);
    json_text(json, "name", scenario->tasks[task].name);
    json_time(json, "blocking_bound", bounds->blocking);
    json_time(json, "exact_blocking", known_exact_blocking(analysis, task));
    json_time(json, "textbook_bound", sums ? textbook_bound(&bounds->sections) : TIME_NEVER);
    json_time(json, "blocking_term", bounds->term);
    json_time(json, "response_bound", bounds->response);
    json_time(json, "response_from_release", analysis_response_from_release(analysis, task));
    if (scenario->tasks[task].deadline == TIME_NEVER)
        json_text(json, "schedulable", NULL);
    else
        json_bool(json, "schedulable", analysis_meets_deadline(analysis, task));
    json_text(json, "reason", no_bound_text(bounds->no_bound));
    if (bounds->sections.bodies)
        json_time(json, "whole_bodies", bounds->sections.bodies);
    json_array(json, "sections");
    for (int i = 0; i < bounds->sections.count; i++) {
        open_section(json, scenario, bounds->sections.sections[i], "resource");
        json_time(json, "length", bounds->sections.sections[i]->length);
        json_close(json);
    }
    json_close(json);
    json_close(json);
}

static void put_jobs(Json *json, const Analysis *analysis)
{
    for (int i = 0; i < analysis->setup.scenario->task_count; i++)
        put_job(json, analysis, i);
}

static void put_table(Json *json, const Analysis *analysis)
{
    const Scenario *scenario = analysis->setup.scenario;
    TableCell row[MAX_TASKS];
    for (int task = 0; analysis_has_table(analysis) && task < scenario->task_count; task++) {
        blocking_table_row(analysis->sections, task, row);
        for (int by = 0; by < scenario->task_count; by++) {
            if (!row[by].direct && !row[by].inheritance)
                continue;
            json_row(json);
            json_text(json, "job", scenario->tasks[task].name);
            json_text(json, "by", scenario->tasks[by].name);
            json_time(json, "direct", row[by].direct);
            json_time(json, "inheritance", row[by].inheritance);
            json_time(json, "ceiling", row[by].ceiling);
            json_close(json);
        }
    }
}

static void put_cycle(Json *json, const Analysis *analysis)
{
    const Scenario *scenario = analysis->setup.scenario;
    for (int i = 0; i < analysis->cycle.length; i++) {
        open_section(json, scenario, cycle_held(&analysis->cycle, i), "holds");
        json_text(json, "wants", scenario->resources[analysis->cycle.links[i]->resource].name);
        json_close(json);
    }
}

static void write_json(const Analysis *analysis, Time deadlock_at)
{
    static const struct {
        const char *key;
        void (*put)(Json *json, const Analysis *analysis);
    } arrays[] = {{"cycle", put_cycle},
                  {"resources", put_resources},
                  {"jobs", put_jobs},
                  {"table", put_table}};
    char utilisation[64];
    snprintf(utilisation, sizeof utilisation, "%.6f", analysis->utilisation);
    Json json = json_document(stdout, analysis->setup.scenario);
    json_text(&json, "protocol", analysis->setup.protocol->name);
    json_bool(&json, "deadlock_possible", analysis->deadlock_possible);
    json_bool(&json, "deadlock_reached", deadlock_at != TIME_NEVER);
    json_bool(&json, "livelock_possible", analysis->livelock_possible);
    json_number(&json, "utilisation", utilisation);
    for (size_t i = 0; i < COUNT(arrays); i++) {
        json_new_line(&json, 1);
        json_array(&json, arrays[i].key);
        arrays[i].put(&json, analysis);
        json_close(&json);
    }
    json_close(&json);
}

static void write_text(const Analysis *analysis, Time deadlock_at, bool ascii)
{
    Page page = {.width = PRINT_WIDTH, .ascii = ascii};
    Tally *tally = must(tally_new(sim_start(analysis->setup), false));
    tally_advance(tally, PATIENCE * STEPS_BESIDE_BOUNDS);
    report_heading(&page, analysis->setup);
    report_analysis(&page, analysis, tally, deadlock_at);
    page_write(&page, stdout);
    page_free(&page);
    tally_free(tally);
}

int command_analyze(const Options *options, Setup setup)
{
    bool json = false;
    if (!option_json(options, &json))
        return STATUS_ERROR;
    warn_of_chosen_protocol(options->operand, setup);
    Analysis *analysis = must(analysis_new(setup));
    Time deadlock_at = deadlock_time(analysis);
    progress_finish();
    if (json)
        write_json(analysis, deadlock_at);
    else
        write_text(analysis, deadlock_at, options->display.ascii);
    bool fails = options->given[OPTION_CHECK] && !analysis_is_safe(analysis);
    analysis_free(analysis);
    return fails ? STATUS_CHECK_FAILED : STATUS_OK;
}
