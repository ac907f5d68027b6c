/* Styles as ncurses attributes, in the palette that suits the terminal's background. */
#pragma once

#include "tui/host/terminal.h"

#include <curses.h>

/* Call it once the screen is open. Unless a theme is given, it asks the terminal. */
void colors_start(const DisplayOptions *options);
attr_t colors_attributes(Style style);

/* The terminal's answer begins with this key. Nothing waits for it. */
enum {
    KEY_BACKGROUND_REPORT = KEY_MAX + 200
};

/* Whether the key is a part of the answer. Once that is whole, the palette suits it. */
bool colors_take_report(int key);
/* Whether the answer may still come soon. */
bool colors_await_report(void);
