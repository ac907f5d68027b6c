/* A text that is written with the functions of stdio. */
#pragma once

#include <stdio.h>

typedef struct {
    FILE *file;
    char *text;
    size_t size;
} Stream;

/* The stream must stay in its place until it is closed. NULL if out of memory. */
FILE *stream_open(Stream *stream);
/* The caller frees the text. NULL if the stream did not open, or if a write has failed. */
char *stream_close(Stream *stream);
