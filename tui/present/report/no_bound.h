/* Why the analysis gives no bound. */
#pragma once

#include "engine/analysis/analysis.h"
#include "tui/present/cells/page.h"

enum {
    /* Longer lists make a table unreadable. JSON has them whole. */
    MAX_LISTED = 8
};

/* Part of a sentence, without a full stop. */
const char *no_bound_text(NoBoundReason reason);
/* One sentence for each reason, with the jobs that it concerns. */
void report_missing_bounds(Page *page, const Analysis *analysis, bool of_blocking);
