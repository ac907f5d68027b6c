/* One row a slice, or one a job. */
#include "tui/present/format/export.h"
#include "tui/present/format/json.h"

#include <inttypes.h>
#include <string.h>

/* A spreadsheet would take some first characters for the start of a formula. */
static void put_job(const Run *run, JobId job)
{
    const char *name = run->figure.setup.scenario->tasks[job.task].name;
    const char *first = name + strspn(name, " ");
    const char *quote = strpbrk(name, "\",; ") ? "\"" : "";
    fprintf(run->out, "%s%s", quote, *first && strchr("=+-@", *first) ? "'" : "");
    for (; *name; name++) {
        if (*name == '"')
            putc_unlocked('"', run->out);
        putc_unlocked(*name, run->out);
    }
    fprintf(run->out, "%s,%" PRId64, quote, job.instance);
}

static void put_time(FILE *out, Time time)
{
    fprintf(out, ",%s", time == TIME_NEVER ? "" : time_text(time).text);
}

static void put_slice(void *context, const Slice *slice)
{
    const Run *run = context;
    fprintf(run->out, "%s,%s,", time_text(slice->from).text, time_text(slice->to).text);
    put_job(run, slice->job);
    fprintf(run->out, ",%s\n", json_bool(slice->spinning));
}

static void put_result(void *context, const JobResult *result)
{
    const Run *run = context;
    put_job(run, result->job);
    put_time(run->out, result->release);
    put_time(run->out, result->deadline);
    put_time(run->out, result->finish);
    put_time(run->out,
             result->finish == TIME_NEVER ? TIME_NEVER : result->finish - result->release);
    fprintf(run->out, ",%s", json_bool(result->missed));
    put_time(run->out, result->spun);
    put_time(run->out, result->blocked);
    for (int kind = 0; kind < BLOCKING_KIND_COUNT; kind++)
        put_time(run->out, result->blocking[kind]);
    fputc('\n', run->out);
}

void export_csv(Run *run)
{
    if (!run->by_job) {
        fputs("from,to,job,instance,spinning\n", run->out);
        run_slices(run, put_slice, run);
        return;
    }
    fputs("name,instance,release,deadline,finish,response,missed,spun,blocked", run->out);
    for (BlockingKind kind = 0; kind < BLOCKING_KIND_COUNT; kind++)
        fprintf(run->out, ",%s", blocking_kind_name(kind));
    fputc('\n', run->out);
    run_observed(run, (Observer){.context = run, .result = put_result});
}
