/* The column right of the chart: how things stand at the cursor. Each runs to the canvas's edge. */
#pragma once

#include "engine/sim/sim.h"
#include "tui/present/chart/labels.h"
#include "tui/present/text.h"

typedef struct {
    Canvas *canvas;
    const Labels *labels;
    int x;
    int priority_width, level_width; /* the second is 0 where levels are not shown */
} StatusColumn;

StatusColumn status_column(Canvas *canvas, const Labels *labels, Setup setup, int x);

/* "runs", "waits for R". With labels, resources have their short names. */
Style describe_state(Text *text, const Sim *sim, const Job *job, const Labels *labels);

void draw_status_heading(const StatusColumn *column, const Scenario *scenario, int y);
void draw_job_status(const StatusColumn *column, const Sim *sim, const Job *job, int y);
void draw_resource_status(const StatusColumn *column, const Sim *sim, int resource, int y);
/* The system ceiling, then as many resources as fit, the held ones first. */
void draw_ceiling_status(const StatusColumn *column, const Sim *sim, int y, int rows);

/* The job that runs, then the ready ones in the scheduler's order. */
void draw_ready_queue(Canvas *canvas, Area area, const Sim *sim);
