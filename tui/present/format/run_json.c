/* The scenario is run once for each array, so that nothing has to be stored. */
#include "tui/present/format/run_json.h"

#include "tui/present/format/formats.h"
#include "tui/present/words/events.h"

typedef struct {
    Json *json;
    const Export *export;
    Text sentence;
} RunWriter;

void json_priority(Json *json, const char *key, const Scenario *scenario, Priority priority)
{
    json_number(json, key,
                priority == PRIORITY_OMEGA ? NULL : priority_text(scenario, priority).text);
}

static void put_job(const RunWriter *writer, const char *key, JobId job)
{
    json_text(writer->json, key, writer->export->figure.setup.scenario->tasks[job.task].name);
    json_integer(writer->json, "instance", job.instance);
}

static void put_result(void *context, const JobResult *result)
{
    const RunWriter *writer = context;
    Json *json = writer->json;
    json_row(json);
    put_job(writer, "name", result->job);
    json_time(json, "release", result->release);
    json_time(json, "deadline", result->deadline);
    json_time(json, "finish", result->finish);
    json_bool(json, "missed", result->missed);
    json_bool(json, "aborted", result->aborted);
    json_time(json, "spun", result->spun);
    json_time(json, "blocked", result->blocked);
    json_object(json, "blocking");
    for (BlockingKind kind = 0; kind < BLOCKING_KIND_COUNT; kind++)
        if (result->blocking[kind])
            json_time(json, blocking_kind_name(kind), result->blocking[kind]);
    json_close(json);
    json_close(json);
}

static void put_loop(Json *json, const Sim *sim, const Job *job)
{
    char share[32];
    snprintf(share, sizeof share, "%.6f", processor_share(sim, job));
    json_row(json);
    json_text(json, "name", task_of(sim, job)->name);
    json_integer(json, "rounds", job->finished);
    json_time(json, "ran", sim->loops[job->index].ran);
    json_number(json, "share", share);
    json_bool(json, "starves", starves(sim, job));
    json_bool(json, "waits_for_ever", waits_for_ever(sim, job));
    json_array(json, "longest_waits");
    bool is_told[MAX_RESOURCES] = {false};
    for (const Op *op = task_of(sim, job)->body; op->kind != OP_END; op++)
        if ((op->kind == OP_LOCK || op->kind == OP_WAIT) && !is_told[op->resource]) {
            is_told[op->resource] = true;
            json_object(json, NULL);
            json_text(json, "resource", sim->scenario->resources[op->resource].name);
            bool is_endless = waits_for_ever(sim, job) && job->wanted == op->resource;
            json_time(json, "time", is_endless ? TIME_NEVER : longest_wait(sim, job, op->resource));
            json_close(json);
        }
    json_close(json);
    json_close(json);
}

static void put_loops(Json *json, const Sim *sim)
{
    json_new_line(json, 1);
    json_array(json, "loops");
    for (int i = 0; i < sim->scenario->task_count; i++)
        if (is_loop(&sim->tasks[i]))
            put_loop(json, sim, &sim->jobs[i]);
    json_close(json);
}

void json_jobs(Json *json, Export *export)
{
    json_array(json, "jobs");
    run_observed(export, (Observer){.context = &(RunWriter){.json = json, .export = export},
                                    .result = put_result});
    json_close(json);
    if (export->sim->loops)
        put_loops(json, export->sim);
}

static void put_slice(void *context, const Slice *slice)
{
    const RunWriter *writer = context;
    json_row(writer->json);
    json_time(writer->json, "from", slice->from);
    json_time(writer->json, "to", slice->to);
    put_job(writer, "job", slice->job);
    json_bool(writer->json, "spinning", slice->spinning);
    json_close(writer->json);
}

static void put_event(void *context, const Event *event)
{
    static const char *const kinds[EVENT_KIND_COUNT] = {
        "release",   "lock",        "deny",    "unlock",   "wake",  "priority", "ceiling",
        "held_back", "dispatch",    "idle",    "finish",   "miss",  "deadlock", "livelock",
        "sleep",     "wake_up",     "timeout", "give_up",  "abort", "take",     "wait",
        "signal",    "lost_signal", "depth",   "no_sleep", "turn",  "rule",     "end"};
    RunWriter *writer = context;
    Json *json = writer->json;
    const Scenario *scenario = writer->export->figure.setup.scenario;
    json_row(json);
    json_time(json, "time", event->time);
    json_text(json, "kind", kinds[event->kind]);
    if (event->job.task != NOBODY)
        put_job(writer, "job", event->job);
    if (event->resource != NO_RESOURCE)
        json_text(json, "resource", scenario->resources[event->resource].name);
    if (event->units && scenario->resources[event->resource].units > 1)
        json_integer(json, "units", event->units);
    if (event->kind == EVENT_TAKE || event->kind == EVENT_SIGNAL ||
        event->kind == EVENT_LOST_SIGNAL)
        json_integer(json, "count", event->value);
    if (event->kind == EVENT_DEPTH)
        json_integer(json, "depth", event->value);
    if (event->kind == EVENT_WAKE && event->other.task != NOBODY &&
        is_semaphore(scenario, event->resource))
        json_text(json, "by", scenario->tasks[event->other.task].name);
    if (event->kind == EVENT_SLEEP)
        json_time(json, "until", event->value);
    if (event->kind == EVENT_PRIORITY || event->kind == EVENT_CEILING)
        json_priority(json, "value", scenario, event->value);
    text_clear(&writer->sentence);
    explain_event(&writer->sentence, writer->export->sim, event);
    json_text(json, "text", text_string(&writer->sentence));
    json_close(json);
}

void export_json(Export *export)
{
    Json json = json_document(export->out, export->figure.setup.scenario);
    RunWriter writer = {.json = &json, .export = export};
    json_text(&json, "protocol", export->figure.setup.protocol->name);
    json_new_line(&json, 1);
    json_jobs(&json, export);
    json_new_line(&json, 1);
    json_array(&json, "slices");
    run_slices(export, put_slice, &writer);
    json_close(&json);
    json_new_line(&json, 1);
    json_array(&json, "events");
    run_observed(export, (Observer){.context = &writer, .event = put_event});
    json_close(&json);
    json_new_line(&json, 1);
    json_text(&json, "outcome", outcome_name(export->sim->outcome));
    json_time(&json, "end", export->sim->now);
    json_close(&json);
    text_free(&writer.sentence);
}
