/* What is said at the cursor. */
#pragma once

#include "tui/screen/app.h"

/* The notice, and what the run's view says within that many rows. With 0 rows, it says all. */
Page words_at_cursor(App *app, int rows);
/* A divider at `y`, and that many rows under it. Frees the page. */
void draw_words(App *app, Page *words, int y, int rows);

/* What views of one run say. */
void narrate_run(App *app, Page *page);

/* Both add nothing if the page has too little room. */
void add_reason(Page *page, const StepWords *words);
void add_rule(Page *page, Setup setup, const Clause *clause);

void add_notes(App *app, Page *page);
