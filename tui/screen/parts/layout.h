/* The rows of a view of a run. No step, note or panel plays a part in it, so the lanes stand still.
 */
#pragma once

#include "tui/present/chart/lanes.h"
#include "tui/screen/app.h"

enum {
    LEAST_WIDTH_FOR_TWO_PANELS = 110
};

typedef struct {
    int runs; /* of two, each has a caption */
    int lanes;
    LaneShape shape;
    int ceiling[2]; /* of each run, from the top */
    int legend_y;   /* just under the axis */
    int legend;
} Layout;

Layout plan_layout(const App *app);

/* Counted from the top. The comparison's run is the upper one. */
const Player *player_at(const App *app, int run);
/* Of the run that has more. */
int most_tasks(const App *app);
