/* The places on a lane that the mouse can drag: a release, a deadline, the end of a duration. */
#pragma once

#include "tui/screen/app.h"

typedef struct {
    Field field; /* its task is NOBODY if there is no handle */
    Time at;     /* where it is on the axis */
} Handle;

/* The one at or beside that cell, in the lanes that were drawn last. */
Handle handle_at(App *app, int x, int y);
