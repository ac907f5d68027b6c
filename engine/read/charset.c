#include "engine/read/charset.h"

#include <stdint.h>
#include <strings.h>
#include <utf8proc.h>

#ifdef HAVE_ICONV
#include <iconv.h>
#endif

enum {
    NO_CHARACTER = -1
};

typedef struct {
    const char *name;
    int unit; /* in bytes */
    bool is_big_endian, is_windows;
} Charset;

static const Charset CHARSETS[] = {{"UTF-16LE", 2, false, false},    {"UTF-16BE", 2, true, false},
                                   {"UTF-32LE", 4, false, false},    {"UTF-32BE", 4, true, false},
                                   {"WINDOWS-1252", 1, false, true}, {"CP1252", 1, false, true},
                                   {"ISO-8859-1", 1, false, false},  {"LATIN1", 1, false, false}};

/* Where Windows-1252 differs from ISO-8859-1: from 0x80 on. */
static const int32_t WINDOWS_CHARACTERS[32] = {
    0x20ac,       NO_CHARACTER, 0x201a, 0x0192, 0x201e, 0x2026,       0x2020, 0x2021,
    0x02c6,       0x2030,       0x0160, 0x2039, 0x0152, NO_CHARACTER, 0x017d, NO_CHARACTER,
    NO_CHARACTER, 0x2018,       0x2019, 0x201c, 0x201d, 0x2022,       0x2013, 0x2014,
    0x02dc,       0x2122,       0x0161, 0x203a, 0x0153, NO_CHARACTER, 0x017e, 0x0178};

static int32_t next_unit(const Charset *charset, const char **at, const char *end)
{
    uint32_t unit = 0;
    if (end - *at < charset->unit)
        return NO_CHARACTER;
    for (int i = 0; i < charset->unit; i++)
        unit = unit << 8 | (uint8_t)(*at)[charset->is_big_endian ? i : charset->unit - 1 - i];
    *at += charset->unit;
    return unit > INT32_MAX ? NO_CHARACTER : (int32_t)unit;
}

static int32_t next_character(const Charset *charset, const char **at, const char *end)
{
    int32_t unit = next_unit(charset, at, end);
    if (charset->is_windows && unit >= 0x80 && unit < 0xa0)
        return WINDOWS_CHARACTERS[unit - 0x80];
    if (charset->unit != 2 || unit < 0xd800 || unit >= 0xdc00)
        return unit;
    int32_t low = next_unit(charset, at, end);
    return low >= 0xdc00 && low < 0xe000 ? 0x10000 + ((unit - 0xd800) << 10) + low - 0xdc00
                                         : NO_CHARACTER;
}

static bool convert_known(const Charset *charset, const char *bytes, size_t size, char *text,
                          size_t *length)
{
    for (const char *at = bytes; at < bytes + size;) {
        int32_t character = next_character(charset, &at, bytes + size);
        if (character == NO_CHARACTER || !utf8proc_codepoint_valid(character))
            return false;
        *length += (size_t)utf8proc_encode_char(character, (utf8proc_uint8_t *)text + *length);
    }
    return true;
}

bool convert_to_utf8(const char *encoding, const char *bytes, size_t size, char *text,
                     size_t *length)
{
    *length = 0;
    for (size_t i = 0; i < sizeof CHARSETS / sizeof *CHARSETS; i++)
        if (strcasecmp(encoding, CHARSETS[i].name) == 0)
            return convert_known(&CHARSETS[i], bytes, size, text, length);
#ifdef HAVE_ICONV
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (converter == (iconv_t)-1) // NOLINT(performance-no-int-to-ptr): iconv's sign of failure
        return false;
    char *in = (char *)bytes;
    char *out = text;
    size_t room = 3 * size;
    bool whole = iconv(converter, &in, &size, &out, &room) != (size_t)-1;
    iconv_close(converter);
    *length = (size_t)(out - text);
    return whole;
#else
    return false;
#endif
}
