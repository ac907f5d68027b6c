/* What is said at the cursor of one run. */
#pragma once

#include "tui/screen/app.h"

void narrate_run(App *app, Page *page);
