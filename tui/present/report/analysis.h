/* The analysis in words and tables. */
#pragma once

#include "engine/search/tally.h"
#include "engine/search/worst/worst.h"
#include "tui/present/cells/page.h"

enum {
    /* Of the run that is shown beside the bounds: some tens of milliseconds. */
    STEPS_BESIDE_BOUNDS = 500000
};

/* The rows of the blocking bounds are tagged with their tasks. The time is deadlock_time()'s. */
void report_analysis(Page *page, const Analysis *analysis, const Tally *tally, Time deadlock_at);

/* What was reached, or that nothing was. The victim is NOBODY for a deadlock. */
void explain_witness(Text *text, const Analysis *analysis, int victim, const Witness *witness);

/* TIME_NEVER also where the file gives no order of the sections, on which it depends. */
Time known_exact_blocking(const Analysis *analysis, int task);
