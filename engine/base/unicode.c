#include "engine/base/unicode.h"

uint32_t utf8_next(const char **text)
{
    static const uint32_t least[] = {0, 0xa0, 0x800, 0x10000};
    uint32_t code = (unsigned char)*(*text)++;
    if (code < 0xc2 || code > 0xf4)
        return code >= ' ' && code <= '~' ? code : '?';
    int more = 1 + (code >= 0xe0) + (code >= 0xf0);
    code &= 0x3fU >> more;
    for (int i = 0; i < more; i++) {
        if ((**text & 0xc0) != 0x80)
            return '?';
        code = code << 6 | ((unsigned char)*(*text)++ & 0x3fU);
    }
    return code < least[more] || code > 0x10ffff || (code >= 0xd800 && code < 0xe000) ? '?' : code;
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
    return (character >= 0x202a && character <= 0x202e) ||
           (character >= 0x2066 && character <= 0x2069);
}

bool is_unusual_space(uint32_t character)
{
    return character == 0xa0 || (character >= 0x2000 && character <= 0x200b) ||
           character == 0x202f || character == 0x3000;
}
