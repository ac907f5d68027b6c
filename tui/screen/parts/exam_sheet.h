/* The upper part of an exercise on screen: its jobs, and its charts. Each returns the next row. */
#pragma once

#include "tui/screen/state/practice.h"

int draw_exam_jobs(App *app, int y);
/* The student's chart, with the pen. It ends by `end_y`. A click on a lane gives INPUT_PICK, with
 * the item MAX_SKETCH_TASKS * tick + task. */
int draw_sketch(App *app, int y, int end_y);
/* The student's chart above the right one. */
int draw_both_schedules(App *app, int y, int end_y);
/* The run, without its inversions unless `tells_all`. */
int draw_exam_run(App *app, int y, int end_y, bool tells_all);
