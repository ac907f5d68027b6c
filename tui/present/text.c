#include "tui/present/text.h"

#include "tui/present/memory.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

void text_add_list(Text *text, const char *format, va_list list)
{
    text->bytes = grow(text->bytes, text->length, &text->capacity, 1);
    for (;;) {
        size_t room = text->capacity - text->length;
        va_list arguments;
        va_copy(arguments, list);
        int needed = vsnprintf(text->bytes + text->length, room, format, arguments);
        va_end(arguments);
        if (needed < 0)
            return;
        if ((size_t)needed < room) {
            text->length += (size_t)needed;
            return;
        }
        text->bytes = grow(text->bytes, text->length + (size_t)needed, &text->capacity, 1);
    }
}

void text_add(Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_add_list(text, format, arguments);
    va_end(arguments);
}

void text_put_part(Text *text, const char *string, size_t length)
{
    text->bytes = grow(text->bytes, text->length + length, &text->capacity, 1);
    memcpy(text->bytes + text->length, string, length);
    text->length += length;
    text->bytes[text->length] = '\0';
}

void text_put(Text *text, const char *string)
{
    text_put_part(text, string, strlen(string));
}

void text_begin_sentence(Text *text)
{
    if (text->length && text->bytes[text->length - 1] != ' ')
        text_put(text, " ");
}

const char *text_string(const Text *text)
{
    return text->length ? text->bytes : "";
}

void text_clear(Text *text)
{
    text->length = 0;
    if (text->bytes)
        text->bytes[0] = '\0';
}

void text_free(Text *text)
{
    free(text->bytes);
    *text = (Text){0};
}
