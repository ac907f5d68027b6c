/* The signals that ask the program to end, after which it still tidies up. */
#pragma once

#include <signal.h>

enum {
    ENDING_SIGNAL_COUNT = 7
};

extern const int ENDING_SIGNALS[ENDING_SIGNAL_COUNT];

/* Keeps them from arriving, and returns the mask that lets them arrive again. */
sigset_t hold_ending_signals(void);
