/* The jobs' bodies, each with a pointer at its current step. */
#pragma once

#include "engine/sim/sim.h"
#include "tui/present/cells/canvas.h"
#include "tui/present/text.h"

/* "run 4", "lock R". */
void explain_program_step(Text *text, const Scenario *scenario, const Op *op);
/* Which step the job is at, or -1 if it is not pending. */
int program_position(const Job *job);

/* What all listings need, side by side. */
int listings_width(const Canvas *canvas, const Scenario *scenario);
int listings_height(const Scenario *scenario);

/* As listings where those fit, or else as one line a job, from `first_task` on. */
void draw_programs(Canvas *canvas, Area area, const Sim *sim, int first_task);
