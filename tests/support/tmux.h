/* The real program in tmux. */
#pragma once

#include "tests/support/support.h"

#include <unistd.h>

enum {
    POLLS = 1000,
    POLL_MICROSECONDS = 10000,
};

/* Each start() has a server of its own, numbered. */
extern int server;

/* These leave what tmux prints in `output`. */
void tmux(const char *arguments);
void start(int width, int height, const char *arguments);
void await(const char *part);
void press(const char *keys, const char *expected);
void await_exit(const char *status);
void quit(void);

/* In place of remove_folder(). */
int stop_servers(void **state);
