/* Styles as ncurses attributes, in the palette that suits the terminal's background. */
#pragma once

#include "tui/host/terminal.h"

#include <curses.h>

/* Call it once the screen is open. Unless a theme is given, it asks the terminal. */
void colors_start(const DisplayOptions *options);
attr_t colors_attributes(Style style);

/* Whether the key is a part of the terminal's answer. Once that is whole, the palette suits it. */
bool colors_take_report(int key);
