/* Other encodings of text, turned into UTF-8. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/*
 * `text` has room for three times the size. It stops at the first byte that it cannot convert, and
 * is then false. UTF-16, UTF-32, Windows-1252 and ISO-8859-1 are known on every system.
 */
bool convert_to_utf8(const char *encoding, const char *bytes, size_t size, char *text,
                     size_t *length);
