/* The axis, the lanes, the ceiling and the cursor, as every view of a run shows them. */
#pragma once

#include "tui/present/chart/lanes.h"
#include "tui/screen/app.h"

/* The rows that each part of one run's chart has. */
typedef struct {
    LaneShape shape;
    int lanes;
    int processor, gap, resources, ceiling; /* the gap lies above the resources */
    bool without_states;                    /* the view fills the column beside the lanes itself */
} GanttRows;

/* Takes the rows from the room if they are there. */
static inline bool take_rows(int *room, int rows)
{
    bool fits = rows <= *room;
    *room -= fits ? rows : 0;
    return fits;
}

/* Of the run that has more. */
int gantt_lane_count(const App *app);
/* Gives the lanes a row of marks each, or failing that those of the tasks that lock. */
void gantt_take_mark_rows(const App *app, GanttRows *rows, int *room, bool for_all);
/* Whether the ceiling plot must be there: the protocol uses it, or the user has asked for it. */
bool gantt_needs_ceiling(const App *app, const Protocol *protocol);

/*
 * Fits the viewport to the canvas, the cursor and that many lanes, draws the axis under the header,
 * and returns the row after it. The heading is the right column's; NULL for that of the states.
 */
int gantt_draw_axis(App *app, int lanes, int rows, const char *heading);
/* Scrolls as little as brings the task, which may be NOBODY, among that many lanes. */
void gantt_show_lane(App *app, int task, int lanes);

/* Returns the row after it. The rows of the bars are left in Viewport.bar_y. */
int gantt_draw_run(App *app, const Player *player, const GanttRows *rows, int y);
/* A line through the empty cells of the cursor's column. */
void gantt_draw_cursor(App *app, int to_y);
