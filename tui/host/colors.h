/* Styles as ncurses attributes, in the palette that suits the terminal's background. */
#pragma once

#include "tui/host/terminal.h"

#include <curses.h>

/* Call it once the screen is open. Unless a theme is given, it asks the terminal. */
void colors_start(const DisplayOptions *options);
attr_t colors_attributes(Style style);

/* The terminal's answer arrives as this key. Nothing waits for it. */
enum {
    KEY_BACKGROUND_REPORT = KEY_MAX + 200
};

/* Reads the rest of the answer, and changes the palette to suit it. */
void colors_take_report(void);
