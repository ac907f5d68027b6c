/* Puts the terminal back if the program dies of a signal that leaves no time to tidy up. */
#pragma once

/* Call it before ncurses changes the terminal's modes. */
void last_resort_remember_modes(int terminal);
/* Call it once ncurses knows the terminal. */
void last_resort_arm(void);
void last_resort_disarm(void);

/*
 * While it is armed, what goes to standard error waits until the screen has closed, since it would
 * vanish with the screen. These lift that for a while, and put it back.
 */
void last_resort_release_messages(void);
void last_resort_hold_messages(void);
