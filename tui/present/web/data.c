#include "tui/present/web/data.h"

#include "engine/protocols/table.h"
#include "engine/scenario/change.h"
#include "tui/present/figure/live.h"
#include "tui/present/memory.h"
#include "tui/present/report/analysis.h"
#include "tui/present/web/shapes.h"
#include "tui/present/web/steps.h"

#include <stdlib.h>

enum {
    ANALYSIS_WIDTH = 80
};

static void put_figure(Json *json, Pool *pool, const Figure *figure)
{
    Stops stops = stops_of(figure);
    json_bool(json, "cut", stops.is_cut);
    for (int is_narrow = 0; is_narrow < 2; is_narrow++) {
        LiveFigure live = live_figure(figure, &stops, is_narrow);
        json_object(json, is_narrow ? "narrow" : "wide");
        put_drawing(json, "chart", pool, &live.chart);
        put_drawing(json, "legend", pool, &live.legend);
        json_close(json);
        live_figure_free(&live);
    }
    free(stops.list);
}

static void put_analysis(Json *json, Pool *pool, Setup setup)
{
    Page page = {.width = ANALYSIS_WIDTH};
    Analysis *analysis = must(analysis_new(setup));
    Tally *tally = must(tally_new(sim_start(setup), false));
    tally_advance(tally, STEPS_BESIDE_BOUNDS);
    report_analysis(&page, analysis, tally, deadlock_time(analysis));
    put_lines(json, "analysis", pool, &page);
    tally_free(tally);
    analysis_free(analysis);
}

static void put_run(Json *json, Pool *pool, Setup setup, Time horizon, const Scenario *before)
{
    const Opening *opening = &setup.scenario->opening;
    Figure figure = {.setup = setup, .horizon = horizon};
    if (before)
        figure.upper = (Setup){before, setup.protocol};
    else if (opening->against && opening->against != setup.protocol)
        figure.upper = (Setup){setup.scenario, opening->against};
    int index = protocol_index(setup.protocol);
    json_row(json);
    json_text(json, "protocol", setup.protocol->name);
    json_text(json, "title", setup.protocol->title);
    json_text(json, "shortTitle", setup.protocol->short_title);
    json_text(json, "key", index < LECTURE_PROTOCOLS ? number_text(index + 1).text : "");
    json_bool(json, "isMain", is_main_protocol(setup.protocol));
    json_bool(json, "isPaired", figure.upper.scenario != NULL);
    put_figure(json, pool, &figure);
    put_steps(json, pool, &figure);
    if (opening->view == OPENS_ANALYSIS)
        put_analysis(json, pool, setup);
    json_close(json);
}

void write_page_data(Json *json, Setup setup, Time horizon)
{
    const Scenario *scenario = setup.scenario;
    Scenario *before = scenario->opening.change_count ? must(scenario_before(scenario)) : NULL;
    Pool pool = {0};
    json_object(json, NULL);
    json_text(json, "protocol", setup.protocol->name);
    json_time(json, "opensAt", scenario->opening.at);
    json_array(json, "runs");
    for (int i = 0; i < PROTOCOL_COUNT; i++)
        if (scenario_allows(scenario, PROTOCOLS[i]))
            put_run(json, &pool, (Setup){scenario, PROTOCOLS[i]}, horizon, before);
    json_close(json);
    pool_write(&pool, json, "pool");
    json_close(json);
    scenario_free(before);
}
