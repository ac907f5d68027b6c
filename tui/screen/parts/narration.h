/* What is said at the cursor. */
#pragma once

#include "tui/screen/app.h"

/* The notice, and all that the run's view says, in lines of up to that width. */
Page words_at_cursor(App *app, int width);

/* What views of one run say. */
void narrate_run(App *app, Page *page);

/* The scenario's description while that is true, or else what is true instead. */
void add_introduction(App *app, Page *page);
void add_notes(App *app, Page *page);
