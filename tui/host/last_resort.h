/* Puts the terminal back if the program dies of a signal that leaves no time to tidy up. */
#pragma once

/* Call it before ncurses changes the terminal's modes. */
void last_resort_remember_modes(int terminal);
/* Call it once ncurses knows the terminal. */
void last_resort_arm(void);
void last_resort_disarm(void);
