/* The job that runs, then the ready ones in the scheduler's order. */
#pragma once

#include "engine/sim/sim.h"
#include "tui/present/cells/canvas.h"

void draw_ready_queue(Canvas *canvas, Area area, const Sim *sim);
