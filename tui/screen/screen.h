/* The interactive screen. */
#pragma once

#include "tui/screen/app.h"

/* Starts at the list of lessons. Free it with app_free(). */
void screen_init(App *app);

/* Until it is quit. False if there is no usable terminal. */
bool screen_run(App *app, const DisplayOptions *options);

/* The two halves of its loop, which need no terminal. */
void screen_draw(App *app, int width, int height);
void screen_handle(App *app, Input input);
