#include "tui/present/web/data.h"

#include "engine/protocols/table.h"
#include "engine/scenario/change.h"
#include "tui/present/chart/ceiling.h"
#include "tui/present/chart/looks.h"
#include "tui/present/format/run_json.h"
#include "tui/present/memory.h"
#include "tui/present/panels/programs.h"
#include "tui/present/panels/status.h"
#include "tui/present/panels/waits.h"
#include "tui/present/words/changes.h"
#include "tui/present/words/clauses.h"
#include "tui/present/words/notes.h"
#include "tui/present/words/step.h"

#include <stdlib.h>
#include <string.h>

enum {
    /* These keep a page small, and its chart readable. */
    MAX_PAGE_STEPS = 120,
    MAX_STEPS_TIMES_JOBS = 1500,
};

static int64_t step_limit(const Scenario *scenario)
{
    return time_max(time_min(MAX_PAGE_STEPS, MAX_STEPS_TIMES_JOBS / scenario->task_count), 2);
}

static void put_span(Json *json, const Span *span)
{
    json_array(json, NULL);
    json_time(json, NULL, span->from);
    json_time(json, NULL, span->to);
    json_text(json, NULL,
              look_meaning(span_look(span) == LOOK_NESTED ? LOOK_SECTION : span_look(span)));
    json_integer(json, NULL, span->resource);
    json_text(json, NULL,
              span->inversion == BLOCKING_NONE ? "" : blocking_kind_name(span->inversion));
    json_close(json);
}

static void put_lane(Json *json, const Scenario *scenario, const Lane *lane)
{
    json_object(json, NULL);
    json_array(json, "spans");
    for (size_t i = 0; i < lane->span_count;) {
        Span span = lane->spans[i++];
        while (i < lane->span_count && lane->spans[i].from == span.to &&
               spans_look_alike(&span, &lane->spans[i]))
            span.to = lane->spans[i++].to;
        put_span(json, &span);
    }
    json_close(json);
    json_array(json, "raised");
    for (size_t i = 0; i < lane->span_count;) {
        Span span = next_priority_span(lane, &i);
        if (span.priority == PRIORITY_OMEGA)
            continue;
        json_array(json, NULL);
        json_time(json, NULL, span.from);
        json_time(json, NULL, span.to);
        json_text(json, NULL, priority_text(scenario, span.priority).text);
        json_close(json);
    }
    json_close(json);
    json_array(json, "marks");
    for (const Mark *mark = lane->marks; mark < lane->marks + lane->mark_count; mark++) {
        json_array(json, NULL);
        json_time(json, NULL, mark->at);
        json_text(json, NULL, mark_meaning(mark->kind));
        json_integer(json, NULL, mark->resource);
        json_integer(json, NULL, mark->step);
        if (mark->units > 1)
            json_integer(json, NULL, mark->units);
        json_close(json);
    }
    json_close(json);
    json_close(json);
}

static void put_chart(Json *json, const char *key, Setup setup, Time horizon, Time length)
{
    const Scenario *scenario = setup.scenario;
    Sim *sim = must(sim_new(scenario, setup.protocol, horizon));
    sim_run(sim, step_limit(scenario));
    Time until = sim->ended ? length : time_min(sim->now, length);
    sim_restart(sim);
    Chart chart = chart_new(scenario, horizon, 0, length + 1);
    chart_record(&chart, sim, until, step_limit(scenario));
    json_object(json, key);
    json_array(json, "lanes");
    for (int i = 0; i < scenario->task_count; i++)
        put_lane(json, scenario, &chart.jobs[i]);
    json_close(json);
    json_array(json, "ceiling");
    for (size_t i = 0; setup.protocol->uses_ceilings && i < chart.ceiling.span_count; i++) {
        json_array(json, NULL);
        json_time(json, NULL, chart.ceiling.spans[i].from);
        json_time(json, NULL, chart.ceiling.spans[i].to);
        json_integer(json, NULL, ceiling_row(scenario, chart.ceiling.spans[i].priority));
        json_close(json);
    }
    json_close(json);
    json_close(json);
    chart_free(&chart);
    sim_free(sim);
}

/* A job that is as it was at the step before is null. `before` keeps what was last written. */
static void put_job(Json *json, const Sim *sim, const Job *job, Text *before)
{
    Text state = {0};
    Text all = {0};
    describe_state(&state, sim, job, NULL);
    BlockingKind kind = sim_inversion(sim, job);
    int position = program_position(job);
    Time left = job->state == JOB_SLEEPING ? job->due[TIMER_WAKE_UP] - sim->now : job->remaining;
    JobName priority = job_priority(sim, job);
    text_add(&all, "%s %s %d %d %s", priority.text, state.bytes, kind, position,
             time_text(left).text);
    if (strcmp(all.bytes, text_string(before)) == 0) {
        json_text(json, NULL, NULL);
    } else {
        json_array(json, NULL);
        json_text(json, NULL, priority.text);
        json_text(json, NULL, state.bytes);
        json_text(json, NULL, kind == BLOCKING_NONE ? "" : blocking_kind_name(kind));
        json_integer(json, NULL, position);
        json_time(json, NULL, left);
        json_close(json);
    }
    text_free(before);
    *before = all;
    text_free(&state);
}

static void put_state(Json *json, const Sim *sim, Text *jobs)
{
    json_time(json, "t", sim->now);
    json_integer(json, "runs", sim->running);
    json_text(json, "ceiling", ceiling_text(sim->scenario, sim_ceiling(sim)).text);
    json_array(json, "jobs");
    for (int i = 0; i < sim->scenario->task_count; i++)
        put_job(json, sim, &sim->jobs[i], &jobs[i]);
    json_close(json);
    WaitGraph graph = wait_graph(sim);
    json_array(json, "waits");
    for (int i = 0; i < graph.count; i++) {
        const WaitNode *node = &graph.nodes[i];
        const int numbers[] = {node->task,
                               node->resource,
                               node->parent,
                               node->depth,
                               node->row,
                               node->in_cycle + node->repeats_root,
                               wait_lends_priority(sim, &graph, i)};
        json_array(json, NULL);
        for (size_t k = 0; k < COUNT(numbers); k++)
            json_integer(json, NULL, numbers[k]);
        json_text(json, NULL, arrow_words(node->arrow));
        json_text(json, NULL,
                  node->repeats_root ? wait_cycle_name(sim, node) : wait_node_name(sim, node).text);
        json_close(json);
    }
    json_close(json);
}

static void put_words(Json *json, const Sim *sim, const StepWords *words, const StepPlace *place)
{
    const Scenario *scenario = sim->scenario;
    Text text = {0};
    if (words->clause_is_the_point)
        explain_numbered_rule(&text, (Setup){scenario, sim->protocol}, words->clause);
    json_array(json, "words");
    json_text(json, NULL, text_string(&words->headline));
    Text reason = {0};
    text_put(&reason, text_string(&words->reason));
    if (words->inversion.length)
        text_begin_sentence(&reason);
    text_put(&reason, text_string(&words->inversion));
    json_text(json, NULL, text_string(&reason));
    text_free(&reason);
    json_text(json, NULL, text_string(&text));
    json_text(json, NULL, text_string(&words->sentences));
    json_close(json);
    json_integer(json, "trouble", words->is_trouble);
    json_array(json, "notes");
    for (int i = 0; i < scenario->note_count; i++)
        if (note_is_due(&scenario->notes[i], sim->protocol, place, place->time))
            json_integer(json, NULL, i);
    json_close(json);
    text_free(&text);
}

static void put_steps(Json *json, Setup setup, Time horizon)
{
    Sim *sim = must(sim_new(setup.scenario, setup.protocol, horizon));
    Sim *ahead = must(sim_new(setup.scenario, setup.protocol, horizon));
    Text *jobs = must(calloc((size_t)setup.scenario->task_count, sizeof(Text)));
    StepWords words = {0};
    StepPlace place = {.time = -1, .previous_time = -1};
    json_array(json, "steps");
    for (sim_step(ahead);;) {
        json_new_line(json, 1);
        json_object(json, NULL);
        put_state(json, sim, jobs);
        put_words(json, sim, &words, &place);
        json_close(json);
        if (sim->ended || sim->steps == step_limit(setup.scenario))
            break;
        describe_next_step(&words, sim);
        sim_step(ahead);
        place = (StepPlace){sim->now, place.time, sim->now == place.time ? place.place + 1 : 1,
                            sim->ended || ahead->now > sim->now, sim->ended};
    }
    json_close(json);
    json_bool(json, "cut", !sim->ended);
    for (int i = 0; i < setup.scenario->task_count; i++)
        text_free(&jobs[i]);
    free(jobs);
    step_words_free(&words);
    sim_free(ahead);
    sim_free(sim);
}

static Time page_length(Setup setup, Time horizon)
{
    Sim *sim = must(sim_new(setup.scenario, setup.protocol, horizon));
    sim_run(sim, step_limit(setup.scenario));
    Time length = sim->ended ? time_max(time_min(busy_length(setup), horizon), sim->now) : sim->now;
    sim_free(sim);
    return time_max(length, 1);
}

static void put_run(Json *json, Setup setup, Time horizon, const Scenario *before)
{
    const Protocol *against = setup.scenario->opening.against;
    Setup upper = {before ? before : setup.scenario, against && !before ? against : setup.protocol};
    bool paired = before || upper.protocol != setup.protocol;
    Time length = time_max(page_length(setup, horizon), paired ? page_length(upper, horizon) : 0);
    json_time(json, "length", length);
    put_chart(json, "chart", setup, horizon, length);
    if (paired) {
        Text text = {0};
        Difference difference = first_difference(upper, setup, DIFFERENCE_BUDGET);
        explain_difference(&text, NULL, upper, setup, &difference);
        json_object(json, "pair");
        json_text(json, "upper", before ? "before" : upper.protocol->name);
        json_text(json, "lower", before ? "after" : setup.protocol->name);
        json_time(json, "at", difference.kind == DIFFERENCE_FOUND ? difference.at : TIME_NEVER);
        json_text(json, "difference", text.bytes);
        put_chart(json, "chart", upper, horizon, length);
        json_close(json);
        text_free(&text);
    }
    put_steps(json, setup, horizon);
}

static void put_program(Json *json, const Scenario *scenario, const Task *task)
{
    Text text = {0};
    Holdings holdings = {0};
    json_object(json, NULL);
    json_text(json, "name", task->name);
    json_time(json, "period", task->period);
    json_array(json, "body");
    for (const Op *op = task->body; op->kind != OP_END; op++) {
        int depth = holdings.count - (op->kind == OP_UNLOCK);
        holdings_follow(&holdings, op);
        text_clear(&text);
        explain_program_step(&text, scenario, op);
        json_array(json, NULL);
        json_text(json, NULL, text.bytes);
        json_time(json, NULL, op->duration);
        json_time(json, NULL, op->kind == OP_SLEEP ? op->wait : 0);
        json_integer(json, NULL,
                     op->kind == OP_LOCK || op->kind == OP_UNLOCK ? op->resource
                                                                  : holdings_last(&holdings));
        json_integer(json, NULL, depth);
        json_close(json);
    }
    json_close(json);
    json_close(json);
    text_free(&text);
}

static void put_scenario(Json *json, const Scenario *scenario)
{
    Labels labels;
    labels_make(&labels, scenario);
    json_text(json, "description", scenario->description);
    json_time(json, "opensAt", scenario->opening.at);
    json_array(json, "notes");
    for (int i = 0; i < scenario->note_count; i++)
        json_text(json, NULL, scenario->notes[i].text);
    json_close(json);
    json_array(json, "resources");
    for (int i = 0; i < scenario->resource_count; i++) {
        json_object(json, NULL);
        json_text(json, "name", scenario->resources[i].name);
        json_text(json, "label", labels.of[i]);
        json_close(json);
    }
    json_close(json);
    json_array(json, "ceilings");
    for (Priority ceiling = INT64_MIN; ceiling != PRIORITY_OMEGA;) {
        ceiling = next_ceiling(scenario, ceiling);
        json_text(json, NULL, ceiling_text(scenario, ceiling).text);
    }
    json_close(json);
    json_array(json, "jobs");
    for (int i = 0; i < scenario->task_count; i++)
        put_program(json, scenario, &scenario->tasks[i]);
    json_close(json);
}

void write_page_data(Json *json, Setup setup, Time horizon)
{
    const Scenario *scenario = setup.scenario;
    Scenario *before = scenario->opening.change_count ? must(scenario_before(scenario)) : NULL;
    json_object(json, NULL);
    json_text(json, "protocol", setup.protocol->name);
    put_scenario(json, scenario);
    json_array(json, "runs");
    for (int i = 0; i < PROTOCOL_COUNT; i++) {
        if (!scenario_allows(scenario, PROTOCOLS[i]))
            continue;
        json_row(json);
        json_text(json, "protocol", PROTOCOLS[i]->name);
        json_text(json, "title", PROTOCOLS[i]->title);
        json_text(json, "key", i < LECTURE_PROTOCOLS ? number_text(i + 1).text : "");
        put_run(json, (Setup){scenario, PROTOCOLS[i]}, horizon, before);
        json_close(json);
    }
    json_close(json);
    json_close(json);
    scenario_free(before);
}
