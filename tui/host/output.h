/* Writing a file so that it is either complete or untouched. */
#pragma once

#include <stdbool.h>
#include <stdio.h>

typedef struct {
    FILE *stream;
    char *path;
    char *draft; /* NULL for a device, a pipe or a file that is already open, which is written
                    directly */
    bool replace, is_copied;
} Output;

/* Both return false with errno set. Without `replace`, an existing file gives EEXIST. */
bool output_open(Output *output, const char *path, bool replace);
bool output_close(Output *output);

bool output_text(const char *path, const char *text, bool replace);
