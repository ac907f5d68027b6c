/* A victim's finish time against the duration that is shortened. */
#pragma once

#include "engine/search/anomalies/anomalies.h"
#include "tui/present/cells/canvas.h"

enum {
    MAX_CURVE_POINTS = 96,
    MIN_CURVE_ROWS = 6,
};

/* The durations rise, and the anomaly's two are among them. */
typedef struct {
    int count;
    Time duration[MAX_CURVE_POINTS + 1], finish[MAX_CURVE_POINTS + 1];
} Curve;

Curve curve_of(AnomalySearch *search, const Anomaly *anomaly);
void draw_curve(Canvas *canvas, const Curve *curve, const Anomaly *anomaly, int y, int rows);
