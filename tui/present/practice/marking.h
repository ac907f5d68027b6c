/* A student's schedule as a chart, and what is wrong with it. */
#pragma once

#include "engine/search/exercises/sketch.h"
#include "tui/present/cells/page.h"
#include "tui/present/chart/chart.h"

/* The caller frees it. */
Chart chart_of_sketch(const Sketch *sketch);
/* Why that job cannot be drawn next. */
void explain_refusal(Text *text, const Sketch *sketch, int task);
/* The first wrong decision, the rule behind it, and the mistake if it is a common one. */
void mark_sketch(Page *page, const Sketch *sketch);
