/* UTF-8, whatever the locale. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* Takes one character off the text. Broken bytes and control characters come out as '?'. */
uint32_t utf8_next(const char **text);

/*
 * A copy in Unicode's normal form C, in which equal letters are equal bytes. The caller frees it.
 * NULL if the text is broken, or if out of memory.
 */
char *utf8_normalised(const char *text, bool fold_case);
/* Which of the characters it is, from 0; or -1. */
int utf8_index(const char *characters, uint32_t wanted);

/* It makes a terminal show the rest of the line in another order. */
bool is_direction_control(uint32_t character);

/* A no-break, wide, narrow or invisible space. */
bool is_unusual_space(uint32_t character);

/* Whether it is UTF-8 without control characters. */
bool is_clean_text(const char *text);
