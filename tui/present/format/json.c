/* The scenario is run once for each array, so that nothing has to be stored. */
#include "tui/present/format/json.h"

#include "engine/base/unicode.h"
#include "tui/present/words/explain.h"

#include <inttypes.h>

typedef struct {
    Run *run;
    int64_t items;
    Text sentence;
} Writer;

void json_text(FILE *out, const char *key, const char *text)
{
    if (key)
        fprintf(out, "\"%s\": ", key);
    putc_unlocked('"', out);
    /* Names and sentences hold no other control characters. */
    while (*text) {
        const char *start = text;
        uint32_t code = *text & 0x80 ? utf8_next(&text) : (uint32_t)*text++;
        if (code == '"' || code == '\\')
            putc_unlocked('\\', out);
        if (code >= 0x80 && is_direction_control(code))
            fprintf(out, "\\u%04x", code);
        else
            while (start < text)
                putc_unlocked(*start++, out);
    }
    putc_unlocked('"', out);
}

TimeText or_null(Time time)
{
    return time == TIME_NEVER ? (TimeText){"null"} : time_text(time);
}

const char *json_bool(bool value)
{
    return value ? "true" : "false";
}

void json_open_item(FILE *out, bool first)
{
    fputs(first ? "\n  {" : ",\n  {", out);
}

static FILE *open_item(Writer *writer)
{
    json_open_item(writer->run->out, writer->items++ == 0);
    return writer->run->out;
}

static void put_job(const Run *run, const char *key, JobId job)
{
    json_text(run->out, key, run->figure.setup.scenario->tasks[job.task].name);
    fprintf(run->out, ", \"instance\": %" PRId64, job.instance);
}

static void put_result(void *context, const JobResult *result)
{
    Writer *writer = context;
    FILE *out = open_item(writer);
    put_job(writer->run, "name", result->job);
    fprintf(out,
            ", \"release\": %s, \"deadline\": %s, \"finish\": %s, \"missed\": %s, \"spun\": %s, "
            "\"blocked\": %s, \"blocking\": {",
            time_text(result->release).text, or_null(result->deadline).text,
            or_null(result->finish).text, json_bool(result->missed), time_text(result->spun).text,
            time_text(result->blocked).text);
    for (int kind = 0, shown = 0; kind < BLOCKING_KIND_COUNT; kind++)
        if (result->blocking[kind])
            fprintf(out, "%s\"%s\": %s", shown++ ? ", " : "",
                    blocking_kind_name((BlockingKind)kind), time_text(result->blocking[kind]).text);
    fputs("}}", out);
}

void json_jobs(Run *run)
{
    fputs("\"jobs\": [", run->out);
    run_observed(run, (Observer){.context = &(Writer){.run = run}, .result = put_result});
    fputc(']', run->out);
}

static void put_slice(void *context, const Slice *slice)
{
    Writer *writer = context;
    FILE *out = open_item(writer);
    fprintf(out, "\"from\": %s, \"to\": %s, ", time_text(slice->from).text,
            time_text(slice->to).text);
    put_job(writer->run, "job", slice->job);
    fprintf(out, ", \"spinning\": %s}", json_bool(slice->spinning));
}

static void put_event(void *context, const Event *event)
{
    static const char *const kinds[EVENT_KIND_COUNT] = {
        "release",  "lock", "deny",   "unlock", "wake",     "priority", "ceiling", "held_back",
        "dispatch", "idle", "finish", "miss",   "deadlock", "livelock", "end"};
    Writer *writer = context;
    const Scenario *scenario = writer->run->figure.setup.scenario;
    FILE *out = open_item(writer);
    fprintf(out, "\"time\": %s, \"kind\": \"%s\", ", time_text(event->time).text,
            kinds[event->kind]);
    if (event->job.task != NOBODY) {
        put_job(writer->run, "job", event->job);
        fputs(", ", out);
    }
    if (event->resource != NO_RESOURCE) {
        json_text(out, "resource", scenario->resources[event->resource].name);
        fputs(", ", out);
    }
    if (event->kind == EVENT_PRIORITY || event->kind == EVENT_CEILING)
        fprintf(out, "\"value\": %s, ",
                event->value == PRIORITY_OMEGA ? "null"
                                               : priority_text(scenario, event->value).text);
    text_clear(&writer->sentence);
    explain_event(&writer->sentence, writer->run->sim, event);
    json_text(out, "text", text_string(&writer->sentence));
    fputc('}', out);
}

void export_json(Run *run)
{
    FILE *out = run->out;
    fprintf(out, "{\"format\": 1, \"protocol\": \"%s\",\n ", run->figure.setup.protocol->name);
    json_jobs(run);
    fputs(",\n \"slices\": [", out);
    run_slices(run, put_slice, &(Writer){.run = run});
    fputs("],\n \"events\": [", out);
    Writer writer = {.run = run};
    run_observed(run, (Observer){.context = &writer, .event = put_event});
    fprintf(out, "],\n \"outcome\": \"%s\", \"end\": %s}\n", outcome_name(run->sim->outcome),
            time_text(run->sim->now).text);
    text_free(&writer.sentence);
}
