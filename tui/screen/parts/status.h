/* The panel right of the chart: how things stand at the cursor. */
#pragma once

#include "tui/screen/app.h"

/* The room that the longest priority takes, as "5→2". */
int priority_width(const Scenario *scenario);

/* What it holds goes on the row above if `two_rows`, else after its state. */
void draw_job_status(App *app, const Sim *sim, const Job *job, int x, int y, bool two_rows);

void draw_resource_status(App *app, const Sim *sim, const Lock *lock, int x, int y);

/* The system ceiling, then as many resources as fit, the held ones first. */
void draw_ceiling_status(App *app, const Sim *sim, int x, int y, int rows);
