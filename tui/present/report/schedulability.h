/* Response times, worked as on paper, and the tests of load and demand. */
#pragma once

#include "engine/search/tally.h"
#include "tui/present/report/no_bound.h"

void report_schedulability(Page *page, const Analysis *analysis, const Tally *tally);
