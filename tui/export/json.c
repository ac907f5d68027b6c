/* The scenario is run once for each array, so that nothing has to be stored. */
#include "tui/export/export.h"
#include "tui/text/explain.h"

#include <inttypes.h>
#include <stdio.h>

typedef struct {
    Run *run;
    int64_t items;
    Text sentence;
    Time from, to; /* of the slice not yet written */
    JobId job;
    bool spinning;
} Writer;

static void put_string(const char *key, const char *text)
{
    printf("\"%s\": \"", key);
    for (; *text; text++) {
        if (*text == '"' || *text == '\\')
            putchar('\\');
        putchar(*text); /* names and sentences hold no control characters */
    }
    putchar('"');
}

static void put_job(const Writer *writer, const char *key, JobId job)
{
    put_string(key, writer->run->scenario->tasks[job.task].name);
    printf(", \"instance\": %" PRId64, job.instance);
}

static TimeText or_null(Time time)
{
    return time == TIME_NEVER ? (TimeText){"null"} : time_text(time);
}

static void open_item(Writer *writer)
{
    fputs(writer->items++ ? ",\n  {" : "\n  {", stdout);
}

static void put_result(void *context, const JobResult *result)
{
    open_item(context);
    put_job(context, "name", result->job);
    printf(", \"release\": %s, \"deadline\": %s, \"finish\": %s, \"missed\": %s, \"spun\": %s, "
           "\"blocked\": %s, \"blocking\": {",
           time_text(result->release).text, or_null(result->deadline).text,
           or_null(result->finish).text, result->missed ? "true" : "false",
           time_text(result->spun).text, time_text(result->blocked).text);
    for (int kind = 0, shown = 0; kind < BLOCKING_KIND_COUNT; kind++)
        if (result->blocking[kind])
            printf("%s\"%s\": %s", shown++ ? ", " : "", blocking_kind_name((BlockingKind)kind),
                   time_text(result->blocking[kind]).text);
    fputs("}}", stdout);
}

static void flush_slice(Writer *writer)
{
    if (writer->job.task == NOBODY)
        return;
    open_item(writer);
    printf("\"from\": %s, \"to\": %s, ", time_text(writer->from).text, time_text(writer->to).text);
    put_job(writer, "job", writer->job);
    printf(", \"spinning\": %s}", writer->spinning ? "true" : "false");
}

static void extend_slice(void *context, const Sim *sim, Time to)
{
    Writer *writer = context;
    JobId job = job_id(sim->running);
    bool spinning = sim->running && sim->running->spinning;
    if (job.task != writer->job.task || job.instance != writer->job.instance ||
        spinning != writer->spinning) {
        flush_slice(writer);
        writer->from = sim->now;
        writer->job = job;
        writer->spinning = spinning;
    }
    writer->to = to;
}

static void put_event(void *context, const Event *event)
{
    static const char *const kinds[EVENT_KIND_COUNT] = {
        "release",  "lock", "deny",   "unlock", "wake",     "priority", "ceiling", "held_back",
        "dispatch", "idle", "finish", "miss",   "deadlock", "livelock", "end"};
    Writer *writer = context;
    const Scenario *scenario = writer->run->scenario;
    open_item(writer);
    printf("\"time\": %s, \"kind\": \"%s\", ", time_text(event->time).text, kinds[event->kind]);
    if (event->job.task != NOBODY) {
        put_job(writer, "job", event->job);
        fputs(", ", stdout);
    }
    if (event->resource != NO_RESOURCE) {
        put_string("resource", scenario->resources[event->resource].name);
        fputs(", ", stdout);
    }
    if (event->kind == EVENT_PRIORITY || event->kind == EVENT_CEILING)
        printf("\"value\": %s, ", event->value == PRIORITY_OMEGA
                                      ? "null"
                                      : priority_text(scenario, event->value).text);
    text_clear(&writer->sentence);
    explain_event(&writer->sentence, writer->run->sim, event);
    put_string("text", text_string(&writer->sentence));
    putchar('}');
}

void export_json(Run *run)
{
    Writer writer = {.run = run, .job = job_id(NULL)};
    printf("{\"format\": 1, \"protocol\": \"%s\",\n \"jobs\": [", run->protocol->name);
    run_observed(run, (Observer){.context = &writer, .result = put_result});
    fputs("],\n \"slices\": [", stdout);
    writer.items = 0;
    run_observed(run, (Observer){.context = &writer, .elapse = extend_slice});
    flush_slice(&writer);
    fputs("],\n \"events\": [", stdout);
    writer.items = 0;
    run_observed(run, (Observer){.context = &writer, .event = put_event});
    printf("],\n \"outcome\": \"%s\", \"end\": %s}\n", outcome_name(run->sim->outcome),
           time_text(run->sim->now).text);
    text_free(&writer.sentence);
}
