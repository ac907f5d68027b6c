/* How long work tells that it is still going on, and learns that it should stop. */
#pragma once

#include <stdbool.h>

/* Gets a share from 0 up, and 1 at the end. It returns false to stop the work. */
typedef bool ProgressListener(void *context, double done);

/* For all work from now on, which has not been stopped yet. With NULL nobody listens. */
void progress_listen(ProgressListener *listener, void *context);

/* Long work calls one of these at least every few milliseconds, and gives up on false. */
bool progress_report(double done);
bool progress_goes_on(void); /* with the share that was reported last */

/* Call it before the result is shown. */
void progress_finish(void);

/* Tells work that was given up from work that ran out of memory. */
bool progress_was_stopped(void);
