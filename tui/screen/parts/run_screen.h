/* The screen of one run: the chart, the words of the step, and panels as far as there is room. */
#pragma once

#include "tui/screen/app.h"

typedef struct {
    const char *title;
    int least_rows, best_rows;
    void (*draw)(App *app, Area area);
} Panel;

/* With NULL, it shows the panel that Tab has chosen, or all of them. */
void draw_run_screen(App *app, const Panel *panel);

/* Tab. */
extern const Binding PANEL_KEYS[];
