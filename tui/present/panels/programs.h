/* The jobs' bodies, each with a pointer at its current step. */
#pragma once

#include "engine/sim/sim.h"
#include "tui/present/chart/labels.h"
#include "tui/present/words/needs.h"

/* "run 4", "lock R". */
void explain_program_step(Text *text, const Scenario *scenario, const Op *op);
/* Which step the job is at, or -1 if it is not pending. */
int program_position(const Job *job);

/* "next: run 1, lock R…", with as many whole steps as fit. Nothing for a job that cannot go on. */
void draw_next_steps(Canvas *canvas, Area area, const Sim *sim, const Job *job,
                     const Labels *labels);

/* As listings where all those fit, or else as one line for each job that has room. */
void draw_programs(Canvas *canvas, Area area, const Sim *sim, const Needs *needs);
