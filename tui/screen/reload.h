/* Changes to the scenario's file, made in an editor or from another window. */
#pragma once

#include "tui/screen/app.h"

enum {
    WATCH_MILLISECONDS = 250
};

/* True if there is something new to draw. */
bool reload_if_changed(App *app);

/* A scenario that is not a file as it stands is edited as a copy. It needs the terminal. */
void edit_scenario(App *app);

/* For an end that cannot ask: keeps unsaved changes in a new file, which the notice then names. */
void rescue_changes(App *app);
