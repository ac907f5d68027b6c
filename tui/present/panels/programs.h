/* The jobs' bodies, each with a pointer at its current step. */
#pragma once

#include "engine/sim/sim.h"
#include "tui/present/chart/labels.h"
#include "tui/present/words/needs.h"

/* "run 4 (2 left)", "lock R". Returns whether the job is at that step. */
bool explain_listed_step(Text *text, const Sim *sim, const Job *job, int index);
Style step_style(const Sim *sim, const Job *job, int index);
/* Of the step, given how many sections were open before it. Keeps that count up to date. */
int indent_of(const Op *op, int *open);

/* "next: run 1, lock R…", with as many whole steps as fit. Nothing for a job that cannot go on. */
void explain_next_steps(Text *text, const Canvas *canvas, int width, const Sim *sim, const Job *job,
                        const Labels *labels);
void draw_next_steps(Canvas *canvas, Area area, const Sim *sim, const Job *job,
                     const Labels *labels);

/* As listings where all those fit, or else as one line for each job that has room. */
void draw_programs(Canvas *canvas, Area area, const Sim *sim, const Needs *needs);
/* The steps of its body, and for a loop one more that says "repeat". */
int listed_steps(const Task *task);
