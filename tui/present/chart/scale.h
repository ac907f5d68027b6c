/* How much time a column stands for. */
#pragma once

#include "engine/sim/protocol.h"

enum {
    MAX_SCALES = 72
};

typedef struct {
    Time length;              /* of what there is to draw */
    Time columns[MAX_SCALES]; /* the time in one column, finest first */
    int count;
    int preferred; /* the scenario's times fall on columns, if that is practical */
    int whole;     /* the finest that shows the whole run, or else the coarsest */
} Scales;

/* The next of 1, 2, 5, 10, 20… */
Time round_above(Time time);

/* The same under every protocol. */
Time run_length(const Scenario *scenario, Time horizon);

/* `other` is a scenario drawn on the same axis, or NULL. */
Scales scales_for(const Scenario *scenario, const Scenario *other, Time length, int width);

/* A stretch of time; `to` is TIME_NEVER for up to the end. */
typedef struct {
    Time from, to;
} Window;

/* Cut to the length of the run, but never to nothing. */
Window window_within(Window window, const Scenario *scenario, Time horizon);
