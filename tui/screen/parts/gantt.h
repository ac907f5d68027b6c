/* The axis, the lanes and the cursor, as every view of a run shows them. */
#pragma once

#include "tui/screen/app.h"

/*
 * Fits the viewport to the canvas, the cursor and that many lanes, draws the axis under the header,
 * and returns the row after it. The heading is the right panel's; NULL for that of the jobs'
 * states.
 */
int gantt_draw_axis(App *app, int lanes, const char *heading);

/* Scrolls as little as brings the task, which may be NOBODY, among that many lanes. */
void gantt_show_lane(App *app, int task, int lanes);

/* What the viewport shows of a run. Free the result. */
Chart gantt_record(const App *app, const Player *player);

/* Returns the row after them. */
int gantt_draw_lanes(App *app, const Player *player, const Chart *chart, LaneShape shape, int y,
                     bool with_states);

/* Where the status panel starts, or 0 if there is no room for one. */
int gantt_status_x(const App *app);

/* A line through the empty cells of the cursor's column. */
void gantt_draw_cursor(App *app, int from_y, int to_y);
