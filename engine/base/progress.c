#include "engine/base/progress.h"

#include <stddef.h>

/* The program has one thread, and so one piece of work at a time. */
static struct {
    ProgressListener *listener;
    void *context;
    double done;
    bool stopped;
} current;

void progress_listen(ProgressListener *listener, void *context)
{
    current.listener = listener;
    current.context = context;
    current.done = 0;
    current.stopped = false;
}

bool progress_report(double done)
{
    current.done = done < 0.99 ? done : 0.99;
    return progress_goes_on();
}

bool progress_goes_on(void)
{
    if (current.listener && !current.stopped)
        current.stopped = !current.listener(current.context, current.done);
    return !current.stopped;
}

void progress_finish(void)
{
    current.done = 1;
    progress_goes_on();
}

bool progress_was_stopped(void)
{
    return current.stopped;
}
