/* Who waits for whom, on a canvas. */
#pragma once

#include "tui/present/panels/waits.h"
#include "tui/present/words/needs.h"

/* As a graph if that fits the area, or else as a line for each chain. */
void draw_waits(Canvas *canvas, Area area, const Sim *sim, const Needs *needs);
/* Always as lines, side by side where they fit. */
void draw_wait_lines(Canvas *canvas, Area area, const Sim *sim, const Needs *needs);
/* The rows that all those lines take. */
int wait_lines_height(const Canvas *canvas, int width, const Sim *sim);
