/* The lanes of jobs, of resources and of the processor. */
#pragma once

#include "tui/present/chart/plot.h"

/* A lane is its rows of marks, if any, then its bar, then a gap. */
typedef struct {
    int mark_rows, bar_rows, gap_rows;
    bool marks_need_locks; /* a task that locks nothing goes without rows of marks */
} LaneShape;

LaneShape lane_shape_of(LaneShape shape, const Task *task);
int lane_height(LaneShape shape);

/* From row `y` down. False if some mark had too little room. */
bool draw_lane(const Plot *plot, const Chart *chart, int task, int y, LaneShape shape);

/* A resource's lane or the processor's, with the name of the job that has it. */
void draw_holder_lane(const Plot *plot, const Chart *chart, const Lane *lane, int y);
