#include "tui/cli/commands.h"
#include "tui/present/format/json.h"
#include "tui/present/memory.h"
#include "tui/present/report/analysis.h"
#include "tui/present/report/reports.h"

enum {
    /* A command can wait longer for the run than the screen can. */
    PATIENCE = 8
};

static void put_resources(const Analysis *analysis)
{
    const Scenario *scenario = analysis->setup.scenario;
    fputs("\"resources\": [", stdout);
    for (int i = 0; i < scenario->resource_count; i++) {
        const Resource *resource = &scenario->resources[i];
        json_open_item(stdout, i == 0);
        json_text(stdout, "name", resource->name);
        printf(", \"ceiling\": %s, \"users\": [",
               resource->ceiling == PRIORITY_OMEGA
                   ? "null"
                   : priority_text(scenario, resource->ceiling).text);
        for (int task = 0, count = 0; task < scenario->task_count; task++)
            if (longest_section(analysis->sections, task, i)) {
                fputs(count++ ? ", " : "", stdout);
                json_text(stdout, NULL, scenario->tasks[task].name);
            }
        fputs("]}", stdout);
    }
    fputs("],\n ", stdout);
}

static void put_section(const Scenario *scenario, const Section *section, const char *key,
                        bool first)
{
    fputs(first ? "{" : ", {", stdout);
    json_text(stdout, "job", scenario->tasks[section->task].name);
    fputs(", ", stdout);
    json_text(stdout, key, scenario->resources[section->resource].name);
}

static void put_job(const Analysis *analysis, int task)
{
    const Scenario *scenario = analysis->setup.scenario;
    const Bounds *bounds = &analysis->of[task];
    bool sums = analysis->setup.protocol->bounding == BOUNDING_EACH_JOB_AND_RESOURCE &&
                bounds->blocking != TIME_NEVER;
    json_open_item(stdout, task == 0);
    json_text(stdout, "name", scenario->tasks[task].name);
    printf(", \"blocking_bound\": %s, \"textbook_bound\": %s, \"blocking_term\": %s, "
           "\"response_bound\": %s, \"schedulable\": %s, ",
           or_null(bounds->blocking).text,
           sums ? or_null(textbook_bound(&bounds->sections)).text : "null",
           or_null(bounds->term).text, or_null(bounds->response).text,
           scenario->tasks[task].deadline == TIME_NEVER
               ? "null"
               : json_bool(analysis_meets_deadline(analysis, task)));
    if (bounds->obstacle)
        json_text(stdout, "reason", obstacle_reason(bounds->obstacle));
    else
        fputs("\"reason\": null", stdout);
    fputs(", \"sections\": [", stdout);
    for (int i = 0; i < bounds->sections.count; i++) {
        put_section(scenario, bounds->sections.sections[i], "resource", i == 0);
        printf(", \"length\": %s}", time_text(bounds->sections.sections[i]->length).text);
    }
    fputs("]}", stdout);
}

static void put_table(const Analysis *analysis)
{
    const Scenario *scenario = analysis->setup.scenario;
    TableCell row[MAX_TASKS];
    for (int task = 0, count = 0; task < scenario->task_count; task++) {
        blocking_table_row(analysis->sections, task, row);
        for (int by = 0; by < scenario->task_count; by++) {
            if (!row[by].direct && !row[by].inheritance)
                continue;
            json_open_item(stdout, count++ == 0);
            json_text(stdout, "job", scenario->tasks[task].name);
            fputs(", ", stdout);
            json_text(stdout, "by", scenario->tasks[by].name);
            printf(", \"direct\": %s, \"inheritance\": %s, \"ceiling\": %s}",
                   time_text(row[by].direct).text, time_text(row[by].inheritance).text,
                   time_text(row[by].ceiling).text);
        }
    }
}

static void write_json(const Analysis *analysis)
{
    const Scenario *scenario = analysis->setup.scenario;
    printf("{\"format\": 1, \"protocol\": \"%s\", \"deadlock_possible\": %s, "
           "\"livelock_possible\": %s, "
           "\"utilisation\": %.6f,\n \"cycle\": [",
           analysis->setup.protocol->name, json_bool(analysis->deadlock_possible),
           json_bool(analysis->livelock_possible), analysis->utilisation);
    for (int i = 0; i < analysis->cycle.length; i++) {
        put_section(scenario, cycle_held(&analysis->cycle, i), "holds", i == 0);
        fputs(", ", stdout);
        json_text(stdout, "wants", scenario->resources[analysis->cycle.links[i]->resource].name);
        putchar('}');
    }
    fputs("],\n ", stdout);
    put_resources(analysis);
    fputs("\"jobs\": [", stdout);
    for (int i = 0; i < scenario->task_count; i++)
        put_job(analysis, i);
    fputs("],\n \"table\": [", stdout);
    if (analysis->setup.protocol->uses_ceilings)
        put_table(analysis);
    puts("]}");
}

static void write_text(const Analysis *analysis, bool ascii)
{
    Page page = {.width = PRINT_WIDTH, .ascii = ascii};
    Tally *tally = must(tally_new(sim_start(analysis->setup), false));
    tally_advance(tally, PATIENCE * STEPS_BESIDE_BOUNDS);
    report_heading(&page, analysis->setup);
    report_analysis(&page, analysis, tally);
    page_write(&page, stdout);
    page_free(&page);
    tally_free(tally);
}

int command_analyze(const Options *options, Setup setup)
{
    bool json = false;
    if (!option_json(options, &json))
        return STATUS_ERROR;
    Analysis *analysis = must(analysis_new(setup));
    if (json)
        write_json(analysis);
    else
        write_text(analysis, options->display.ascii);
    bool fails = options->given[OPTION_CHECK] && !analysis_is_safe(analysis);
    analysis_free(analysis);
    return fails ? STATUS_CHECK_FAILED : STATUS_OK;
}
