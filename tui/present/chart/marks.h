/* The marks of one lane. */
#pragma once

#include "tui/present/chart/rows.h"

/* Locks, unlocks and misses, and the denials that fit above the bar. False if any is not whole. */
bool draw_events(LaneRows *rows, const Lane *lane);
/* Where cells are still free: denials on the bar, finishes, deadlines and releases. */
void draw_other_marks(LaneRows *rows, const Lane *lane);
