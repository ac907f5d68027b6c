/* One row a slice, or one a job. */
#include "engine/base/unicode.h"
#include "tui/present/format/formats.h"

#include <inttypes.h>
#include <string.h>

/* A spreadsheet would take some first characters for the start of a formula. */
static void put_job(const Export *export, JobId job)
{
    const char *name = export->figure.setup.scenario->tasks[job.task].name;
    const char *first = name + strspn(name, " ");
    const char *quote = strpbrk(name, "\",; ") ? "\"" : "";
    fprintf(export->out, "%s%s", quote, *first && strchr("=+-@", *first) ? "'" : "");
    while (*name) {
        const char *start = name;
        if (*name == '"')
            putc_unlocked('"', export->out);
        if (is_direction_control(utf8_next(&name)))
            putc_unlocked('?', export->out);
        else
            while (start < name)
                putc_unlocked(*start++, export->out);
    }
    fprintf(export->out, "%s,%" PRId64, quote, job.instance);
}

static void put_time(FILE *out, Time time)
{
    fprintf(out, ",%s", time == TIME_NEVER ? "" : time_text(time).text);
}

static void put_slice(void *context, const Slice *slice)
{
    const Export *export = context;
    fprintf(export->out, "%s,%s,", time_text(slice->from).text, time_text(slice->to).text);
    put_job(export, slice->job);
    fprintf(export->out, ",%s\n", slice->spinning ? "true" : "false");
}

static void put_result(void *context, const JobResult *result)
{
    const Export *export = context;
    put_job(export, result->job);
    put_time(export->out, result->release);
    put_time(export->out, result->deadline);
    put_time(export->out, result->finish);
    put_time(export->out,
             result->finish == TIME_NEVER ? TIME_NEVER : result->finish - result->release);
    fprintf(export->out, ",%s", result->missed ? "true" : "false");
    put_time(export->out, result->spun);
    put_time(export->out, result->blocked);
    for (int kind = 0; kind < BLOCKING_KIND_COUNT; kind++)
        put_time(export->out, result->blocking[kind]);
    fputc('\n', export->out);
}

void export_csv(Export *export)
{
    if (!export->by_job) {
        fputs("from,to,job,instance,spinning\n", export->out);
        run_slices(export, put_slice, export);
        return;
    }
    fputs("name,instance,release,deadline,finish,response,missed,spun,blocked", export->out);
    for (BlockingKind kind = 0; kind < BLOCKING_KIND_COUNT; kind++)
        fprintf(export->out, ",%s", blocking_kind_name(kind));
    fputc('\n', export->out);
    run_observed(export, (Observer){.context = export, .result = put_result});
}
