/* How a bound on blocking is worked out: one table, filled a cell at a time. */
#pragma once

#include "engine/analysis/analysis.h"
#include "tui/present/cells/page.h"

/* 0 if the bounds do not come from such a table, or if it would be too large. */
int working_stages(const Analysis *analysis);
/* The job whose row that stage is about, or NOBODY. */
int working_task(const Analysis *analysis, int stage);
/* The table as far as that stage, from 0, and the reason for what is new in it. */
void report_working(Page *page, const Analysis *analysis, int stage);

/* From the row of the table to the bound. It needs working_stages() above 0. */
void explain_bound(Text *text, const Analysis *analysis, int task);
void explain_ceiling(Text *text, const Scenario *scenario, int resource);
