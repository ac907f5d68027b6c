/* One line an event. */
#include "tui/present/cells/glyphs.h"
#include "tui/present/format/export.h"
#include "tui/present/words/explain.h"

typedef struct {
    Run *run;
    Text line;
} Log;

static void write_event(void *context, const Event *event)
{
    Log *log = context;
    text_add(&log->line, "%8s  ", time_text(event->time).text);
    explain_event(&log->line, log->run->sim, event);
    write_line(log->run->out, log->line.bytes, log->run->ascii);
    text_clear(&log->line);
}

void export_log(Run *run)
{
    Log log = {.run = run};
    run_observed(run, (Observer){.context = &log, .event = write_event});
    text_free(&log.line);
}
