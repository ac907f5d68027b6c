/* What is said of two runs, and the way to where they part. */
#pragma once

#include "tui/screen/app.h"

/* How the runs differ in all; and what each does at the cursor. The precedence is that of the
 * main sentences. */
void pair_sum_up(App *app, Page *page, Precedence precedence);
void pair_narrate(App *app, Page *page, Precedence precedence);

/* To the decision behind an anomaly, or else to the first difference. */
void pair_go_to_difference(App *app, int direction);

/* Takes over a changed scenario, and shows it under the present one. The victim may be NOBODY. */
void pair_try(App *app, Scenario *changed, int victim);
