/* The axis, the lanes and the cursor, as every view of a run shows them. */
#pragma once

#include "tui/app.h"

/* Fits the viewport to the canvas and the cursor, and records what it shows. Free the result. */
Chart gantt_record(App *app);

/* Draws the axis and `count` lanes under the header, and returns the row after them. */
int gantt_draw(App *app, const Chart *chart, LaneShape shape, int count);

/* Where the status panel starts, or 0 if there is no room for one. */
int gantt_status_x(const App *app);

/* A line through the empty cells of the cursor's column. */
void gantt_draw_cursor(App *app, int from_y, int to_y);
