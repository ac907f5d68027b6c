/* The lanes and the ceiling of one run, or of two above one another. */
#include "tui/present/figure/frame.h"
#include "tui/present/memory.h"

#include <stdlib.h>

enum {
    WORKSHEET_ROW_GAP = 8
};

static double add_run(const Figure *figure, const Frame *frame, const Chart *whole,
                      const Chart *shown, double y)
{
    const Scenario *scenario = whole->scenario;
    bool paired = figure->upper.scenario != NULL;
    bool lower = frame->run == LOWER_RUN;
    bool used = (lower ? figure->setup : figure->upper).protocol->uses_ceilings;
    double *baselines = must(calloc((size_t)scenario->task_count, sizeof(double)));
    y = paired ? add_run_heading(frame, figure, lower, y) : y;
    for (int task = 0; task < scenario->task_count; task++) {
        y = add_lane(frame, whole, shown, task, y, &baselines[task]) +
            (figure->worksheet ? WORKSHEET_ROW_GAP : 0);
        if (paired)
            add_change_outlines(frame, figure, lower, task, baselines[task]);
    }
    add_links(frame, shown, baselines);
    if (frame->stops)
        add_states(frame, figure, baselines, y);
    free(baselines);
    if (!scenario->resource_count || (!used && (paired || figure->worksheet || frame->stops)))
        return y;
    return figure->worksheet ? add_empty_ceiling_plot(frame, scenario, y)
                             : add_ceiling_plot(frame, shown, used, y);
}

double add_runs(const Figure *figure, const Frame *frame, const Chart *whole, const Chart *shown,
                double y)
{
    if (figure->upper.scenario) {
        Frame upper = *frame;
        upper.run = UPPER_RUN;
        y = add_run(figure, &upper, &whole[UPPER_RUN], &whole[UPPER_RUN], y);
    }
    return add_run(figure, frame, whole, shown, y);
}
