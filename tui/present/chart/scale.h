/* How much time a column stands for. */
#pragma once

#include "engine/sim/protocol.h"

/* That many columns stand for that time. */
typedef struct {
    Time time;
    int columns;
} Scale;

/* The column in which a time lies, counted from time 0; and the first time in a column. */
int64_t scale_column(Scale scale, Time time);
Time scale_time(Scale scale, int64_t column);

enum {
    MAX_SCALES = 80
};

typedef struct {
    Time length;          /* of what there is to draw */
    Scale of[MAX_SCALES]; /* finest first */
    int count;
    int whole;     /* the finest that shows the whole run, or else the coarsest */
    int preferred; /* the same, unless little could be read at that scale */
} Scales;

/* `other` is a scenario drawn on the same axis, or NULL. */
Scales scales_for(const Scenario *scenario, const Scenario *other, Time length, int width);

/* Where the exact scale leaves much of the width empty, adds one that is wider and less exact. */
void scales_fill_width(Scales *scales, const Scenario *scenario, Time grain, int width);

/* The next of 1, 2, 5, 10, 20… */
Time round_above(Time time);

/* Up to the last finish or deadline. It is the same under every protocol. */
Time run_length(const Scenario *scenario, Time horizon);
/* Up to the last event of this run, or the last finish under any protocol. */
Time busy_length(Setup setup);

/* A stretch of time; `to` is TIME_NEVER for up to the end. */
typedef struct {
    Time from, to;
} Window;

/* Cut to the length of the run, but never to nothing. */
Window window_within(Window window, const Scenario *scenario, Time horizon);
