/* Moving through a run, in every view that shows one. */
#pragma once

#include "tui/screen/app.h"

/* Stepping and playing; zooming and scrolling; Enter and Esc. */
extern const Binding CURSOR_KEYS[], ZOOM_KEYS[], RUN_VIEW_KEYS[];

#define RUN_KEYS CURSOR_KEYS, ZOOM_KEYS, RUN_VIEW_KEYS

/* How long to wait for a key before playback_tick(), in milliseconds; negative for ever. */
int playback_delay(App *app);
void playback_tick(App *app);

/* Moves the cursor to a click or a drag on the chart. */
void go_to_pointer(App *app, int direction);
