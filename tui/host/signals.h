/* The signals that would end the program before it has tidied up. */
#pragma once

#include <signal.h>
#include <stdbool.h>

enum {
    ENDING_SIGNAL_COUNT = 7
};

extern const int ENDING_SIGNALS[ENDING_SIGNAL_COUNT];

/* From now on, a closed pipe and a limit on file size are failed writes like any other. */
void survive_failed_writes(void);
/* Whether a reader has closed its pipe, as `head` does when it has enough. That needs no message.
 */
bool reader_has_left(void);

/* Keeps them from arriving, and returns the mask that lets them arrive again. */
sigset_t hold_ending_signals(void);
