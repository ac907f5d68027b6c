/*
 * Only in the static program, which cannot count on any locale being installed. The linker sends
 * the calls that depend on the locale here, those of ncurses too. Text is always UTF-8, and the
 * environment only says whether the terminal shows that.
 */
#include <errno.h>
#include <langinfo.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>
#include <wchar.h>

#define IN_PLACE_OF(name) __asm__("__wrap_" #name)

char *choose_locale(int category, const char *name) IN_PLACE_OF(setlocale);
char *locale_item(nl_item item) IN_PLACE_OF(nl_langinfo);
int character_width(wchar_t character) IN_PLACE_OF(wcwidth);
int is_printable(wint_t character) IN_PLACE_OF(iswprint);
size_t read_character(wchar_t *character, const char *bytes, size_t size, mbstate_t *state)
    IN_PLACE_OF(mbrtowc);
size_t write_character(char *bytes, wchar_t character, mbstate_t *state) IN_PLACE_OF(wcrtomb);

static bool asks_for_utf8(void)
{
    static const char *const variables[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    for (size_t i = 0; i < sizeof variables / sizeof *variables; i++) {
        const char *value = getenv(variables[i]);
        if (value && *value)
            return strstr(value, "UTF-8") || strstr(value, "utf8") || strstr(value, "utf-8") ||
                   strstr(value, "UTF8");
    }
    return false;
}

char *choose_locale(int category, const char *name)
{
    static char names[][8] = {"C", "C.UTF-8"};
    (void)category;
    (void)name;
    return names[asks_for_utf8()];
}

char *locale_item(nl_item item)
{
    static char answers[][8] = {"", "ASCII", "UTF-8"};
    return answers[item == CODESET ? 1 + asks_for_utf8() : 0];
}

int is_printable(wint_t character)
{
    utf8proc_category_t category = utf8proc_category((int32_t)character);
    return category != UTF8PROC_CATEGORY_CC && category != UTF8PROC_CATEGORY_CN &&
           category != UTF8PROC_CATEGORY_CS && category != UTF8PROC_CATEGORY_ZL &&
           category != UTF8PROC_CATEGORY_ZP;
}

int character_width(wchar_t character)
{
    if (!is_printable((wint_t)character))
        return character ? -1 : 0;
    return utf8proc_charwidth(character);
}

/* ncurses gives all bytes of a character again when it has one more, so no state is kept. */
size_t read_character(wchar_t *character, const char *bytes, size_t size, mbstate_t *state)
{
    (void)state;
    int32_t code = 0;
    if (!bytes)
        return 0;
    if (!size || (size_t)utf8proc_utf8class[(uint8_t)*bytes] > size)
        return (size_t)-2;
    utf8proc_ssize_t length =
        utf8proc_iterate((const uint8_t *)bytes, (utf8proc_ssize_t)size, &code);
    if (length < 0) {
        errno = EILSEQ;
        return (size_t)-1;
    }
    if (character)
        *character = code;
    return code ? (size_t)length : 0;
}

size_t write_character(char *bytes, wchar_t character, mbstate_t *state)
{
    (void)state;
    return bytes ? (size_t)utf8proc_encode_char(character, (uint8_t *)bytes) : 1;
}
