/* A run's chart as a picture for print. */
#pragma once

#include "tui/present/chart/chart.h"
#include "tui/present/chart/scale.h"
#include "tui/present/figure/drawing.h"

typedef struct {
    Setup setup;
    Setup upper; /* a run to draw above it, or all NULL */
    Time horizon;
    Window window;
    bool worksheet; /* only the axes, the releases and the table of jobs */
    bool questions; /* exam questions under it, with their answers unless it is a worksheet */
    bool waits;     /* only who waits for whom, after `step`, or else when most jobs wait */
    /* For one slide of a build: what is known after that step, and its sentences. Else 0. */
    int64_t step;
    const char *caption;
    const char *const *all_captions; /* up to a NULL, so that every slide has the same size */
} Figure;

/* Its run, before the first step. The caller frees it. */
Sim *figure_start(const Figure *figure);

/* The upper run as a figure of its own. */
Figure upper_figure(const Figure *figure);

/* The window that is drawn: the one asked for, cut short if it holds too much. */
Window figure_window(const Figure *figure);

void figure_draw(const Figure *figure, Drawing *drawing);
