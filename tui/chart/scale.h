/* How much time a column stands for. */
#pragma once

#include "engine/scenario/scenario.h"

enum {
    MAX_SCALES = 72
};

typedef struct {
    Time length;              /* of the run; the same under every protocol */
    Time columns[MAX_SCALES]; /* the time in one column, finest first */
    int count;
    int preferred; /* the scenario's times fall on columns, if that is practical */
    int whole;     /* the finest that shows the whole run, or else the coarsest */
} Scales;

/* `other` is a scenario drawn on the same axis, or NULL. */
Scales scales_for(const Scenario *scenario, const Scenario *other, Time horizon, int width);
