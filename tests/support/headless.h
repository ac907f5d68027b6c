/* The screen without a terminal: the same keys and frames, many times faster. */
#pragma once

#include "tests/support/support.h"
#include "tui/screen/screen.h"

/* At the list of lessons. */
App *headless_start(void);
/* Takes over the scenario. */
App *headless_open(Scenario *scenario, const char *source);
void headless_close(App *app);

/* Presses the key, lets any work that it starts run to its end, and draws at 80x24. */
void headless_key(App *app, int key);
void headless_type(App *app, const char *keys);

/* The last frame, in `output`. */
const char *headless_screen(const App *app);
