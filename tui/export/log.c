/* One line an event. */
#include "tui/export/export.h"
#include "tui/terminal/glyphs.h"
#include "tui/text/explain.h"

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
