/* Errors and warnings that name their place and quote its line. */
#include "engine/scenario/reading.h"

#include <stdarg.h>
#include <string.h>

enum {
    MAX_ERRORS = 20,
    MAX_QUOTE_BYTES = 200,
};

size_t control_length(const char *text, size_t size)
{
    const unsigned char *bytes = (const unsigned char *)text;
    if (bytes[0] < ' ' || bytes[0] == 0x7f)
        return 1;
    return size > 1 && bytes[0] == 0xc2 && bytes[1] >= 0x80 && bytes[1] < 0xa0 ? 2 : 0;
}

/* The length of the UTF-8 character at `text`, or 0 if it is broken. */
static size_t character_length(const char *text, size_t size)
{
    unsigned char lead = (unsigned char)text[0];
    size_t length = 1U + (lead >= 0xc2) + (lead >= 0xe0) + (lead >= 0xf0);
    if ((lead >= 0x80 && length == 1) || lead > 0xf4 || length > size)
        return 0;
    for (size_t i = 1; i < length; i++)
        if ((text[i] & 0xc0) != 0x80)
            return 0;
    return length;
}

static void put_harmless(FILE *out, const char *text, size_t size)
{
    for (size_t i = 0; i < size;) {
        size_t length =
            control_length(text + i, size - i) ? 0 : character_length(text + i, size - i);
        fwrite(length ? text + i : "?", 1, length ? length : 1, out);
        i += length ? length : 1;
    }
}

static void put_message(Reading *reading, Place place, const char *label, const char *text)
{
    FILE *out = reading->messages;
    put_harmless(out, reading->file_name, strlen(reading->file_name));
    fprintf(out, ":%zu:%zu: %s", place.line, place.column, label);
    put_harmless(out, text, strlen(text));
    fputc('\n', out);

    size_t start = 0;
    for (size_t line = 1; line < place.line && start < reading->size; start++)
        line += reading->bytes[start] == '\n';
    const char *quoted = reading->bytes + start;
    size_t length = 0;
    while (start + length < reading->size && length < MAX_QUOTE_BYTES && quoted[length] != '\n' &&
           quoted[length] != '\r')
        length++;
    if (length) {
        fputs("  | ", out);
        put_harmless(out, quoted, length);
        fputc('\n', out);
    }
}

void fail(Reading *reading, Place place, const char *format, ...)
{
    if (reading->errors++ >= MAX_ERRORS)
        return;
    char text[1024];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    put_message(reading, place, "", text);
}

void warn(Reading *reading, Place place, const char *text)
{
    put_message(reading, place, "warning: ", text);
}
