/* Views draw UTF-8; this turns it to ASCII where the terminal needs that. */
#pragma once

#include "engine/base/unicode.h"

#include <stdbool.h>
#include <stdio.h>

char ascii_for(uint32_t character);

/* Writes the text and a newline, with control characters made harmless. */
void write_line(FILE *out, const char *text, bool ascii);
