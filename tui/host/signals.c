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

static volatile sig_atomic_t pipe_was_closed;

static void note_closed_pipe(int number)
{
    (void)number;
    pipe_was_closed = true;
}

void survive_failed_writes(void)
{
    sigaction(SIGPIPE, &(struct sigaction){.sa_handler = note_closed_pipe}, NULL);
    signal(SIGXFSZ, SIG_IGN);
}

bool reader_has_left(void)
{
    return pipe_was_closed;
}
