/* UTF-8, whatever the locale. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* Takes one character off the text. Broken bytes and control characters come out as '?'. */
uint32_t utf8_next(const char **text);

/* A no-break, wide, narrow or invisible space. */
bool is_unusual_space(uint32_t character);
