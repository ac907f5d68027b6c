#include "tui/host/curses/descriptions.h"

#include "tui/present/memory.h"

#include <stdlib.h>
#include <string.h>
#include <term.h>

/* newterm() leaks memory if it fails, so the name is tried first. */
static SCREEN *open_known(const char *name, FILE *out, FILE *in)
{
    int status = 0;
    if (setupterm(name, fileno(out), &status) != OK)
        return NULL;
    del_curterm(cur_term);
    return newterm(name, out, in);
}

static SCREEN *open_built_in(const char *name, FILE *out, FILE *in)
{
    const Description *description = BUILT_IN_DESCRIPTIONS;
    while (description->name && strcmp(description->name, name) != 0)
        description++;
    if (!description->name)
        return NULL;
    const char *folder = getenv("TERMINFO");
    char *before = folder ? must(strdup(folder)) : NULL;
    setenv("TERMINFO", description->compiled, true);
    SCREEN *screen = open_known(name, out, in);
    if (before)
        setenv("TERMINFO", before, true);
    else
        unsetenv("TERMINFO");
    free(before);
    return screen;
}

SCREEN *open_described_terminal(FILE *out, FILE *in)
{
    const char *own = getenv("TERM");
    const char *names[] = {own, "xterm-256color", "xterm"};
    SCREEN *screen = NULL;
    for (size_t i = 0; own && *own && !screen && i < COUNT(names); i++) {
        screen = open_known(names[i], out, in);
        screen = screen ? screen : open_built_in(names[i], out, in);
    }
    return screen;
}
