/* The column right of the chart: how things stand at the cursor. Each runs to the canvas's edge. */
#pragma once

#include "engine/sim/sim.h"
#include "tui/present/chart/labels.h"
#include "tui/present/words/needs.h"

typedef struct {
    Canvas *canvas;
    const Labels *labels;
    int x;
    int priority_width;
} StatusColumn;

/* The columns that it needs under any protocol: for whole words, and at the least. */
int status_width(const Scenario *scenario);
int least_status_width(const Scenario *scenario);

StatusColumn status_column(Canvas *canvas, const Labels *labels, Setup setup, int x);

/* "runs", "wants R". With labels, resources have their short names. */
Style describe_state(Text *text, const Sim *sim, const Job *job, const Labels *labels);
/* ", holds A, B", or nothing. */
void describe_holdings(Text *text, const Sim *sim, const Job *job, const Labels *labels);

/* What the priorities in the column mean. */
typedef struct {
    char whole[64], brief[64];
} StatusKey;

StatusKey status_key(const Scenario *scenario);
void draw_status_key(const StatusColumn *column, const Scenario *scenario, int y);
/* Its priority, its state, its inversion and what it does next, on one row or two from `y`. */
void draw_job_status(const StatusColumn *column, const Sim *sim, const Job *job, int y, int rows);
/* The system ceiling, then as many resources as fit. */
void draw_ceiling_status(const StatusColumn *column, const Sim *sim, const Needs *needs, int y,
                         int rows);
