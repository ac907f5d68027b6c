/* Who waits for whom, on a canvas. */
#pragma once

#include "tui/present/cells/canvas.h"
#include "tui/present/panels/waits.h"

/* As a graph if that fits the area, or else as a line for each chain. */
void draw_waits(Canvas *canvas, Area area, const Sim *sim);
/* Always as lines, side by side where they fit. Returns the rows that all would take. */
int draw_wait_lines(Canvas *canvas, Area area, const Sim *sim);
