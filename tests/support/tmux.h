/* The real program in tmux. LOCKSTEP_UPDATE_SNAPSHOTS=1 rewrites the snapshots: read them after. */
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
void match_snapshot(const char *name);

/* In place of remove_folder(). */
int stop_servers(void **state);
