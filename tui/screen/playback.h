/* Moving through a run, in every view that shows one. */
#pragma once

#include "tui/screen/app.h"

/* Stepping and playing; zooming and scrolling; Enter and Esc. */
extern const Binding CURSOR_KEYS[], ZOOM_KEYS[], RUN_VIEW_KEYS[];

#define RUN_KEYS CURSOR_KEYS, ZOOM_KEYS, RUN_VIEW_KEYS

/* How long to wait for a key before playback_tick(), in milliseconds; negative for ever. */
int playback_delay(App *app);
void playback_tick(App *app);

/* The time at that column, rounded to half the greatest common divisor of the scenario's times. */
Time pointer_time(const App *app, int x);
