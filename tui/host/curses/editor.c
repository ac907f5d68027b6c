#include "tui/host/editor.h"

#include "tui/host/curses/lending.h"
#include "tui/present/text.h"

#include <string.h>

/* The variable may hold arguments, so a shell reads it. The path goes beside it, and stays text. */
int editor_run(const char *path)
{
    Text argument = {0};
    text_add(&argument, "%s%s", strchr("-+", *path) ? "./" : "", path);
    char *arguments[] = {"sh",
                         "-c",
                         "eval \"${VISUAL:-${EDITOR:-$(command -v editor || echo vi)}}\" '\"$1\"'",
                         "sh",
                         argument.bytes,
                         NULL};
    int status = terminal_lend("/bin/sh", arguments);
    text_free(&argument);
    return status;
}
