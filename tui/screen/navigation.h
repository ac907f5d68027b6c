/* The keys that lead from one view or protocol to another. */
#pragma once

#include "tui/screen/app.h"

/* Choosing the protocol; the other views of a scenario; what works everywhere. */
extern const Binding PROTOCOL_KEYS[], SCENARIO_KEYS[], GLOBAL_KEYS[];

#define SHARED_KEYS PROTOCOL_KEYS, SCENARIO_KEYS, GLOBAL_KEYS

/* If the scenario does not allow it, the notice says so. */
void switch_protocol(App *app, const Protocol *protocol);

/* For the views' own keymaps. */
void back_to_run(App *app, int direction);
void go_back(App *app, int direction);

/* The footer of a view of one run: the four doors. */
extern const Hint RUN_HINTS[];

/* For the footers. In the first view, Esc has nowhere to go. */
bool is_first_view(const App *app);
bool lesson_is_over(const App *app);
bool lesson_is_under_way(const App *app);
