/* The analysis in words and tables. */
#pragma once

#include "engine/search/tally.h"
#include "engine/search/witness.h"
#include "tui/present/cells/page.h"

enum {
    /* Of the run that is shown beside the bounds: some tens of milliseconds. */
    STEPS_BESIDE_BOUNDS = 500000
};

/* The rows of the blocking bounds are tagged with their tasks. */
void report_analysis(Page *page, const Analysis *analysis, const Tally *tally);

/* Its parts. */
void report_schedulability(Page *page, const Analysis *analysis, const Tally *tally);
void report_obstacles(Page *page, const Analysis *analysis, bool of_blocking);

/* A clause, without a full stop. */
const char *obstacle_reason(Obstacle obstacle);

/* What was reached, or that nothing was. The victim is NOBODY for a deadlock. */
void explain_witness(Text *text, const Analysis *analysis, int victim, const Witness *witness);
