/* UTF-8, whatever the locale. */
#pragma once

#include <stdint.h>

/* Takes one character off the text. Broken bytes and control characters come out as '?'. */
uint32_t utf8_next(const char **text);
