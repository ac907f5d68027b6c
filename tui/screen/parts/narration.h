/* What is said at the cursor of one run. */
#pragma once

#include "tui/screen/app.h"

void narrate_run(App *app, Page *page);

void add_rule(Page *page, const Scenario *scenario, const Clause *clause);
