/* Finding a description of the terminal, also where the system has none. */
#pragma once

#include <curses.h>

typedef struct {
    const char *name;
    const char *compiled; /* as ncurses reads it from the variable TERMINFO */
} Description;

/* Up to one without a name. Only the static program has any. */
extern const Description BUILT_IN_DESCRIPTIONS[];

/* As newterm(). A terminal whose name is not known is taken for an xterm, as nearly all are. */
SCREEN *open_described_terminal(FILE *out, FILE *in);
