/* One run-time stack for all jobs: a frame from each job's start to its finish. */
#pragma once

#include "engine/sim/sim.h"
#include "tui/present/cells/canvas.h"
#include "tui/present/text.h"

/* From the top down. There must be room for every task. Returns how many there are. */
int list_frames(const Sim *sim, const Job **frames);
Style frame_style(const Sim *sim, const Job *frame);
/* Whether the jobs can share the stack at this moment. */
Style describe_stack(Text *text, const Sim *sim);

void draw_stack(Canvas *canvas, Area area, const Sim *sim);
