/* Typing a value anew, with the run redrawn at every key. */
#pragma once

#include "engine/write/retype.h"
#include "tui/screen/app.h"

/* `done` is called after Enter, and may be NULL. With `afresh`, the old text is not offered. */
void type_slot(App *app, Slot slot, bool afresh, Answer *done);
/* The note at the cursor, or a new one there. */
void type_note(App *app);

/* Takes over a version that stands in for the last one that was tried since trying_ends(). */
void try_version(App *app, Scenario *changed);
/* The version before all that was tried. */
const Scenario *untried_version(const App *app);
void trying_ends(App *app);
