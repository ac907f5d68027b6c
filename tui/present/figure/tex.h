/* Any text as TeX, with only the fonts that every installation has. */
#pragma once

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* Whether pdfTeX can set the character. */
bool tex_has(uint32_t character);

/* The others go through \lockstepchar{CHARACTER}{HEXADECIMAL}. */
void tex_write(FILE *out, const char *text);
