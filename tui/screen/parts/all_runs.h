/* The bands of all runs, the verdict, and the way to the worst run. */
#pragma once

#include "tui/present/chart/bands.h"
#include "tui/screen/app.h"

/* Zero-initialise it. */
typedef struct {
    Verification *verification;
    Bands *bands;
    int chosen, first_lane;
    Text cause; /* may be empty */
} AllRuns;

/* For the view on screen, which is drawn anew while the figures sharpen. */
void all_runs_find(App *app, AllRuns *runs, Setup setup, bool shorter);
/* If one shorter duration makes a run fail, and a short search finds it, says so. */
void all_runs_find_cause(AllRuns *runs);
void all_runs_clear(AllRuns *runs);

/* From under the header to the footer. The introduction may be empty. */
void all_runs_draw(App *app, AllRuns *runs, const char *introduction);
void all_runs_choose(App *app, AllRuns *runs, int direction);
/* Shows it beside the plain run. For EXTREME_STUCK no job is chosen. */
void all_runs_open(App *app, const AllRuns *runs, Extreme extreme);
