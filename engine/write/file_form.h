/* How a file holds its text: the encoding, and the marks before and after it. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    const struct Encoding *encoding; /* NULL for UTF-8 */
    bool has_order_mark, lacks_last_break, has_control_z;
} FileForm;

/*
 * As UTF-8 without those marks. Each line has its own line break, and the last has one too. The
 * caller frees it. NULL if it is not text, or if out of memory.
 */
char *text_of_file(const char *bytes, size_t size, FileForm *form);
/* The way back. NULL if the encoding lacks one of the characters, or if out of memory. */
char *bytes_of_file(const char *text, FileForm form, size_t *size);

/* The first that the text has; \n if it has none. */
const char *line_break_of(const char *text);
