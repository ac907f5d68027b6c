#!/bin/sh
# Usage: descriptions.sh [TERMINAL...]
# Prints the C file with this system's descriptions of those terminals.
set -eu

printf '#include "tui/host/curses/descriptions.h"\n\nconst Description BUILT_IN_DESCRIPTIONS[] = {\n'
for name; do
    compiled=$(infocmp -x -0 -q -Q2 "$name")
    # As numbers, because they are too long for a string of standard C.
    printf '    {"%s", (const char[]){\n' "$name"
    printf '%s' "$compiled" | tr -d ' \t\n' | od -An -v -tu1 | sed 's/[0-9][0-9]*/&,/g'
    printf '    0}},\n'
done
printf '    {0},\n};\n'
