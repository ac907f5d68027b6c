/* The progress of long work, on a terminal's standard error. */
#include "engine/base/progress.h"
#include "tui/cli/commands.h"
#include "tui/host/clock.h"

#include <unistd.h>

typedef struct {
    int64_t started;
    int shown; /* the percentage, or -1 */
} Meter;

/* The cursor goes back to the start of the line, and the last call wipes the line. */
static bool show(void *context, double done)
{
    Meter *meter = context;
    int percent = done < 1 ? (int)(100 * done) : -1;
    if (percent == meter->shown || milliseconds_now() - meter->started < SILENT_MILLISECONDS)
        return true;
    meter->shown = percent;
    if (percent < 0)
        fputs("             \r", stderr);
    else
        fprintf(stderr, "working: %2d%%\r", percent);
    return true;
}

void show_progress_on_terminal(void)
{
    static Meter meter;
    meter = (Meter){milliseconds_now(), -1};
    if (isatty(STDERR_FILENO))
        progress_listen(show, &meter);
}
