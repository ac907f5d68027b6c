/* The panels that Tab goes through. */
#pragma once

#include "tui/screen/app.h"

extern const Panel WAITS_PANEL;
extern const Binding PANEL_KEYS[];

/* The view's own, or else the one that Tab has chosen. */
const Panel *chosen_panel(const App *app);
