#include "tui/host/signals.h"

#include <stddef.h>

const int ENDING_SIGNALS[ENDING_SIGNAL_COUNT] = {SIGINT,  SIGTERM, SIGHUP, SIGQUIT,
                                                 SIGALRM, SIGUSR1, SIGUSR2};

sigset_t hold_ending_signals(void)
{
    sigset_t held;
    sigset_t before;
    sigemptyset(&held);
    for (int i = 0; i < ENDING_SIGNAL_COUNT; i++)
        sigaddset(&held, ENDING_SIGNALS[i]);
    sigprocmask(SIG_BLOCK, &held, &before);
    return before;
}
