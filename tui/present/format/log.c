/* One line an event. */
#include "tui/present/cells/glyphs.h"
#include "tui/present/format/formats.h"
#include "tui/present/words/events.h"

typedef struct {
    Export *export;
    Text line;
} Log;

static void write_event(void *context, const Event *event)
{
    Log *log = context;
    text_add(&log->line, "%8s  ", time_text(event->time).text);
    explain_event(&log->line, log->export->sim, event);
    write_line(log->export->out, log->line.bytes, log->export->ascii);
    text_clear(&log->line);
}

void export_log(Export *export)
{
    Log log = {.export = export};
    run_observed(export, (Observer){.context = &log, .event = write_event});
    text_free(&log.line);
}
