/* Views draw UTF-8; this turns it to ASCII where the terminal needs that. */
#pragma once

#include <stddef.h>
#include <stdint.h>

/* Takes one character off the text. Broken bytes and control characters come out as '?'. */
uint32_t utf8_next(const char **text);

char ascii_for(uint32_t character);
