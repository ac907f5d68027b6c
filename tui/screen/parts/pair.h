/* Two runs on one axis, as the compare and what-if views show them. */
#pragma once

#include "tui/screen/app.h"

void pair_draw(App *app);
/* How the runs differ in all; and what each does at the cursor. */
void pair_sum_up(App *app, Page *page);
void pair_narrate(App *app, Page *page);

/* To the decision behind an anomaly, or else to the first difference. */
void pair_go_to_difference(App *app, int direction);

/* Takes over a changed scenario, and shows it under the present one. The victim may be NOBODY. */
void pair_try(App *app, Scenario *changed, int victim);
