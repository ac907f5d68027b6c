/* The lane of one job or task. A box runs, and a line waits. */
#pragma once

#include "tui/present/chart/plot.h"

/* A lane is its rows of marks, if any, then its bar. */
typedef struct {
    int mark_rows, bar_rows;
    bool marks_need_locks; /* a task that locks nothing goes without rows of marks */
} LaneShape;

LaneShape lane_shape_of(LaneShape shape, const Task *task);
int lane_height(LaneShape shape);

/*
 * From row `y` down. `runs_at` is the cursor's time if the job has the processor there, or else
 * TIME_NEVER. False if some mark had too little room.
 */
bool draw_lane(const Plot *plot, const Chart *chart, int task, int y, LaneShape shape,
               Time runs_at);
