/* From a file's bytes, however it was saved, to UTF-8 with \n between the lines. */
#include "engine/base/unicode.h"
#include "engine/read/charset.h"
#include "engine/read/reading.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* By a byte-order mark, or by the zeros beside a first ASCII character. NULL for single bytes. */
static const char *wide_encoding(const unsigned char *bytes, size_t size)
{
    if (size >= 4 && bytes[2] == 0 && bytes[3] == 0 && bytes[0] != 0)
        return "UTF-32LE";
    if (size >= 4 && bytes[0] == 0 && bytes[1] == 0 && bytes[3] != 0)
        return "UTF-32BE";
    if (size >= 2 && ((bytes[0] == 0xff && bytes[1] == 0xfe) || (bytes[0] != 0 && bytes[1] == 0)))
        return "UTF-16LE";
    if (size >= 2 && ((bytes[0] == 0xfe && bytes[1] == 0xff) || (bytes[0] == 0 && bytes[1] != 0)))
        return "UTF-16BE";
    return NULL;
}

/* The offset of the first byte that is not UTF-8, or the size; and whether any beyond ASCII is. */
static size_t first_broken(const char *text, size_t size, bool *has_utf8)
{
    size_t broken = size;
    for (const char *at = text; at < text + size;) {
        const char *start = at;
        bool control = control_length(at, size - (size_t)(at - text)) > 0;
        bool bad = utf8_next(&at) == '?' && *start != '?' && !control;
        *has_utf8 |= !bad && at - start > 1;
        if (bad && broken == size)
            broken = (size_t)(start - text);
    }
    return broken;
}

/* What an XML declaration names, unless that is UTF-8. */
static bool declared_encoding(const char *text, char name[32])
{
    const char *end = strncmp(text, "<?xml", 5) == 0 ? strstr(text, "?>") : NULL;
    const char *key = end ? strstr(text, "encoding") : NULL;
    return key && key < end && sscanf(key, "encoding = %*1[\"']%31[A-Za-z0-9._-]", name) == 1 &&
           strcasecmp(name, "UTF-8") != 0;
}

static size_t tidy(char *text, size_t size)
{
    size_t length = 0;
    for (size_t i = strncmp(text, "\xef\xbb\xbf", 3) == 0 ? 3 : 0; i < size; i++)
        if (text[i] != '\r')
            text[length++] = text[i];
        else if (i + 1 == size || text[i + 1] != '\n')
            text[length++] = '\n';
    /* DOS ends a file with Ctrl-Z. */
    length -= length && text[length - 1] == 0x1a;
    text[length] = '\0';
    return length;
}

bool decode(Reading *reading, const char *bytes, size_t size)
{
    char *text = malloc(3 * size + 1);
    if (!text) {
        fail(reading, (Place){1, 1}, "out of memory");
        return false;
    }
    memcpy(text, bytes, size);
    text[size] = '\0';
    reading->text = text;
    reading->size = size;
    char declared[32];
    bool has_utf8 = false;
    const char *encoding = wide_encoding((const unsigned char *)bytes, size);
    size_t broken = encoding ? size : first_broken(text, size, &has_utf8);
    Place place = place_of_offset(reading, broken < size ? broken : 0);
    bool guessed = broken < size && !declared_encoding(text, declared);
    if (guessed && has_utf8) {
        fail(reading, place,
             "this is not UTF-8, though other parts are: save the file again as UTF-8");
        return false;
    }
    if (broken < size)
        encoding = guessed ? "WINDOWS-1252" : declared;
    bool whole = !encoding || convert_to_utf8(encoding, bytes, size, text, &size);
    text[size] = '\0';
    reading->size = tidy(text, size);
    if (!whole)
        fail(reading, place_of_offset(reading, reading->size),
             "lockstep cannot read this as UTF-8 or as %s: save the file as UTF-8", encoding);
    else if (guessed)
        warn(reading, place, "the file is not UTF-8, and is read as Windows-1252");
    return whole;
}

char *with_plain_spaces(const char *text, size_t *size)
{
    char *copy = malloc(*size + 1);
    size_t length = 0;
    for (const char *at = text; copy && at < text + *size;) {
        const char *start = at;
        uint32_t code = utf8_next(&at);
        if (!is_unusual_space(code)) {
            memcpy(copy + length, start, (size_t)(at - start));
            length += (size_t)(at - start);
        } else if (code != 0x200b) { /* which has no width */
            copy[length++] = ' ';
        }
    }
    if (!copy || length == *size) {
        free(copy);
        return NULL;
    }
    copy[length] = '\0';
    *size = length;
    return copy;
}
