/* The keys that lead from one view or protocol to another. */
#pragma once

#include "tui/screen/app.h"

/* Choosing the protocol; the other views of a scenario; what works everywhere. */
extern const Binding PROTOCOL_KEYS[], SCENARIO_KEYS[], GLOBAL_KEYS[];

#define SHARED_KEYS PROTOCOL_KEYS, SCENARIO_KEYS, GLOBAL_KEYS

/* If the scenario does not allow it, the notice says so. */
void switch_protocol(App *app, const Protocol *protocol);

/* For the views' own keymaps. */
void next_protocol(App *app, int direction);
void back_to_run(App *app, int direction);

bool lesson_is_over(const App *app);

bool lesson_is_under_way(const App *app);
