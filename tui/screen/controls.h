/* What keys, clicks and passing time do to a run, in every view that shows one. */
#pragma once

#include "tui/screen/app.h"

void control_run(App *app, Action action, Input input);

/* Parts of that for other views. Each is false if the action is not one of its own. */
bool control_protocol(App *app, Action action, Input input);
bool control_history(App *app, Action action); /* undo, redo, reset */

/* How long to wait for a key before control_tick(), in milliseconds; negative for ever. */
int control_delay(App *app);
void control_tick(App *app);
