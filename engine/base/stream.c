#include "engine/base/stream.h"

#include <stdbool.h>
#include <stdlib.h>

FILE *stream_open(Stream *stream)
{
    *stream = (Stream){0};
    return stream->file = open_memstream(&stream->text, &stream->size);
}

char *stream_close(Stream *stream)
{
    if (!stream->file)
        return NULL;
    bool has_failed = ferror(stream->file);
    if (fclose(stream->file) == 0 && !has_failed)
        return stream->text;
    free(stream->text);
    return NULL;
}
