#include "tests/support/tmux.h"

#include <stdlib.h>
#include <string.h>

int server;

void tmux(const char *arguments)
{
    assert_int_equal(shell(&output, "tmux -u -f /dev/null -S %s/%d %s", folder, server, arguments),
                     0);
}

/* The wrapper outlives a hangup, so that it can record the exit status. */
void start(int width, int height, const char *arguments)
{
    char command[1024];
    server++;
    snprintf(
        command, sizeof command,
        "new -d -x %d -y %d sh -c 'trap \"\" HUP; \"$LOCKSTEP\" %s; echo exit $? > %s/status%d'",
        width, height, arguments, folder, server);
    tmux(command);
}

void await(const char *part)
{
    for (int i = 0; i < POLLS; i++) {
        tmux("capture-pane -p");
        if (strstr(text_string(&output), part))
            return;
        usleep(POLL_MICROSECONDS);
    }
    assert_contains(text_string(&output), part);
}

void press(const char *keys, const char *expected)
{
    char command[512];
    snprintf(command, sizeof command, "send-keys %s", keys);
    tmux(command);
    await(expected);
}

void await_exit(const char *status)
{
    for (int i = 0; i < POLLS && shell(&output, "grep -s exit %s/status%d", folder, server); i++)
        usleep(POLL_MICROSECONDS);
    assert_string_equal(text_string(&output), status);
}

void quit(void)
{
    tmux("send-keys q");
    await_exit("exit 0\n");
}

int stop_servers(void **state)
{
    shell(&output, "for s in %s/[0-9]*; do tmux -S $s kill-server 2>&1; done", folder);
    return remove_folder(state);
}
