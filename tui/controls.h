/* What keys, clicks and passing time do to a run, in every view that shows one. */
#pragma once

#include "tui/app.h"

void control_run(App *app, Action action, Input input);

/* A key typed at the "go to time" prompt. */
void control_prompt(App *app, int key);

/* How long to wait for a key before control_tick(), in milliseconds; negative for ever. */
int control_delay(const App *app);
void control_tick(App *app);
