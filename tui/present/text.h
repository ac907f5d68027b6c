/* A growing UTF-8 string. Zero-initialise it. */
#pragma once

#include <stdarg.h>
#include <stddef.h>

typedef struct {
    char *bytes;
    size_t length, capacity;
} Text;

__attribute__((format(printf, 2, 3))) void text_add(Text *text, const char *format, ...);
__attribute__((format(printf, 2, 0))) void text_add_list(Text *text, const char *format,
                                                         va_list list);
/* These add text as it is, and are faster. */
void text_put(Text *text, const char *string);
void text_put_part(Text *text, const char *string, size_t length);
/* Adds a space, unless the text is empty or ends in one. */
void text_begin_sentence(Text *text);
/* Never NULL. */
const char *text_string(const Text *text);
void text_clear(Text *text);
void text_free(Text *text);
