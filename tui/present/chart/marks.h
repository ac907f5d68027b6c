/* The marks of one lane. */
#pragma once

#include "tui/present/chart/rows.h"

/* Locks, unlocks, denials and misses. False if any has lost its label or its place. */
bool draw_events(LaneRows *rows, const Lane *lane);
/* Where cells are still free: deadlines, finishes, releases, and the words of misses. */
void draw_other_marks(LaneRows *rows, const Lane *lane);
