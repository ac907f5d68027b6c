/* Moving both ways through a run, by checkpoints and replay, in bounded memory. */
#pragma once

#include "engine/sim/sim.h"

typedef struct History History;

/* NULL if out of memory. The run stands before its first step. */
History *history_new(const Scenario *scenario, const Protocol *protocol);
void history_free(History *history);

/* The run, wherever the last move left it. Stepping it directly is fine. Move it unobserved. */
Sim *history_sim(History *history);

/* To the state just after that many steps, or to the end if there are fewer. */
void history_seek_step(History *history, int64_t steps);

/*
 * To `time`, with every step due by then taken, or to the end if that is earlier. Gives up and
 * returns false after `budget` steps; calling again goes on from there.
 */
bool history_seek_time(History *history, Time time, int64_t budget);
