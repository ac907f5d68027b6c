#include "engine/base/unicode.h"

#include <utf8proc.h>

uint32_t utf8_next(const char **text)
{
    utf8proc_int32_t code = (unsigned char)**text;
    utf8proc_ssize_t length = code < 0x80 ? 1 : utf8proc_iterate((const uint8_t *)*text, -1, &code);
    *text += length > 0 ? length : 1;
    return length < 0 || code < ' ' || (code >= 0x7f && code < 0xa0) ? '?' : (uint32_t)code;
}

char *utf8_normalised(const char *text, bool fold_case)
{
    uint8_t *result = NULL;
    utf8proc_option_t options = UTF8PROC_NULLTERM | UTF8PROC_STABLE | UTF8PROC_COMPOSE;
    utf8proc_map((const uint8_t *)text, 0, &result,
                 fold_case ? options | UTF8PROC_CASEFOLD : options);
    return (char *)result;
}

int utf8_index(const char *characters, uint32_t wanted)
{
    for (int i = 0; *characters; i++)
        if (utf8_next(&characters) == wanted)
            return i;
    return -1;
}

bool is_direction_control(uint32_t character)
{
    return character == 0x061c || character == 0x200e || character == 0x200f ||
           (character >= 0x202a && character <= 0x202e) ||
           (character >= 0x2066 && character <= 0x2069);
}

bool is_unusual_space(uint32_t character)
{
    return character == 0xa0 || (character >= 0x2000 && character <= 0x200b) ||
           character == 0x202f || character == 0x3000;
}

bool is_clean_text(const char *text)
{
    while (*text) {
        char first = *text;
        if (utf8_next(&text) == '?' && first != '?')
            return false;
    }
    return true;
}
