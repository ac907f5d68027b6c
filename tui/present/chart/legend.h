/* What the glyphs mean. */
#pragma once

#include "tui/present/chart/labels.h"
#include "tui/present/chart/looks.h"
#include "tui/present/words/needs.h"

enum {
    MAX_LEGEND_ROWS = 30
};

typedef struct {
    const Shown *shown;
    /* With these, it names the resources too. Those that are needed come before other entries. */
    const Scenario *scenario;
    const Labels *labels;
    const Needs *needs;
} Legend;

/* Draws up to `rows` rows, without the entries that are easiest to guess if it must. Returns the
 * rows that it has used. */
int draw_legend(Canvas *canvas, const Legend *legend, int y, int rows);
/* For the help. */
Shown everything_shown(bool with_signals);
