/* The short names that stand for resources on a chart. */
#pragma once

#include "engine/scenario/scenario.h"
#include "tui/present/cells/canvas.h"

typedef struct {
    char of[MAX_RESOURCES][16];
} Labels;

/* Unique, and plain ASCII so that they are as wide in every terminal. */
void labels_make(Labels *labels, const Scenario *scenario);
/* For a run that is shown with a run of `other`: a label means the same resource in both. */
void labels_make_beside(Labels *labels, const Scenario *scenario, const Scenario *other);
