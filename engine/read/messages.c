/* Errors and warnings that name their place, quote its line and point at the spot. */
#include "engine/base/unicode.h"
#include "engine/read/reading.h"

#include <ctype.h>
#include <stdarg.h>
#include <string.h>
#include <wchar.h>

enum {
    MAX_MESSAGES = 20, /* of each kind */
    /* Of a longer line, only so many characters before and after the spot are quoted. */
    QUOTE_BEFORE = 90,
    QUOTE_AFTER = 70,
};

size_t control_length(const char *text, size_t size)
{
    const unsigned char *bytes = (const unsigned char *)text;
    if (bytes[0] < ' ' || bytes[0] == 0x7f)
        return 1;
    return size > 1 && bytes[0] == 0xc2 && bytes[1] >= 0x80 && bytes[1] < 0xa0 ? 2 : 0;
}

/* Moves past one character. */
static void advance(const char **at, Place *place)
{
    *place = **at == '\n' ? (Place){place->line + 1, 1} : (Place){place->line, place->column + 1};
    if (**at & 0x80)
        utf8_next(at);
    else
        ++*at;
}

Place place_of_offset(const Reading *reading, size_t offset)
{
    Place place = {1, 1};
    for (const char *at = reading->text;
         at < reading->text + (offset < reading->size ? offset : reading->size);)
        advance(&at, &place);
    return place;
}

size_t offset_of_place(const Reading *reading, Place place)
{
    const char *at = reading->text;
    const char *end = at + reading->size;
    for (Place here = {1, 1};
         at < end &&
         (here.line < place.line || (here.line == place.line && here.column < place.column));) {
        advance(&at, &here);
    }
    return (size_t)(at - reading->text);
}

/* Quotes, escapes and folding only add to the value, so its characters turn up in order. */
Place place_of_spot(const Reading *reading, Spot spot)
{
    Place start = spot.start;
    const char *value = spot.value;
    size_t offset = spot.offset;
    if (!value || is_at_message_limit(reading) || reading->warnings >= MAX_MESSAGES)
        return start;
    const char *at = reading->text + offset_of_place(reading, start);
    for (size_t i = 0; i <= offset && value[i]; i++) {
        if (value[i] == ' ' || value[i] == '\n')
            continue;
        at = strchr(at, value[i]);
        if (!at)
            return start;
        at += i < offset;
    }
    return place_of_offset(reading, (size_t)(at - reading->text));
}

/* Returns the columns that it takes. */
static int put_character(FILE *out, const char **text)
{
    const char *start = *text;
    uint32_t code = utf8_next(text);
    if (code == 0x2028 || code == 0x2029)
        code = '?';
    if (code == '?')
        fputc(*start == '\t' ? ' ' : '?', out);
    else
        fwrite(start, 1, (size_t)(*text - start), out);
    return wcwidth((wchar_t)code) < 0 ? 1 : wcwidth((wchar_t)code);
}

static void put_harmless(FILE *out, const char *text)
{
    while (*text)
        put_character(out, &text);
}

static void put_quote(const Reading *reading, Place place)
{
    FILE *out = reading->messages;
    uint32_t column = place.column > QUOTE_BEFORE ? place.column - QUOTE_BEFORE : 1;
    const char *at = reading->text + offset_of_place(reading, (Place){place.line, column});
    const char *end = reading->text + reading->size;
    if (at >= end || *at == '\n')
        return;
    int indent = 0;
    fputs("  | ", out);
    for (; at < end && *at != '\n' && column < place.column + QUOTE_AFTER; column++) {
        int width = put_character(out, &at);
        indent += column < place.column ? width : 0;
    }
    fprintf(out, "\n  | %*s^\n", indent, "");
}

__attribute__((format(printf, 4, 0))) static void
put_message(Reading *reading, Place place, const char *label, const char *format, va_list arguments)
{
    char text[1024];
    vsnprintf(text, sizeof text, format, arguments);
    if (!*label && reading->errors == 1) {
        snprintf(reading->first_error, sizeof reading->first_error, "%.299s", text);
        reading->first_error_place = place;
    }
    put_harmless(reading->messages, reading->file_name);
    fprintf(reading->messages, ":%u:%u: %s", place.line, place.column, label);
    put_harmless(reading->messages, text);
    fputc('\n', reading->messages);
    if (reading->text)
        put_quote(reading, place);
}

bool is_at_message_limit(const Reading *reading)
{
    return reading->errors >= MAX_MESSAGES;
}

void fail(Reading *reading, Place place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (reading->errors++ < MAX_MESSAGES)
        put_message(reading, place, "", format, arguments);
    if (reading->errors == MAX_MESSAGES)
        fputs("Further errors are not shown.\n", reading->messages);
    va_end(arguments);
}

void warn(Reading *reading, Place place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    if (reading->warnings++ < MAX_MESSAGES)
        put_message(reading, place, "warning: ", format, arguments);
    if (reading->warnings == MAX_MESSAGES)
        fputs("Further warnings are not shown.\n", reading->messages);
    va_end(arguments);
}

/* Without control characters. If it does not fit, it ends after a whole character. */
static void copy_as_sentence(char *to, size_t size, const char *text)
{
    enum {
        LONGEST_CHARACTER = 4
    };
    size_t length = 0;
    while (*text && length + LONGEST_CHARACTER + sizeof "." <= size) {
        const char *start = text;
        if (utf8_next(&text) == '?')
            to[length++] = '?';
        else
            while (start < text)
                to[length++] = *start++;
    }
    if (length && to[length - 1] != '?')
        to[length++] = '.';
    to[length] = '\0';
    if (!(*to & 0x80))
        *to = (char)toupper((unsigned char)*to);
}

void add_caveat(Reading *reading, Place place, const char *advice, const char *format, ...)
{
    char fact[512];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(fact, sizeof fact, format, arguments);
    va_end(arguments);
    warn(reading, place, "%s%s%s", fact, *advice ? ": " : "", advice);
    if (reading->scenario->caveat_count++ >= MAX_CAVEATS)
        return;
    Caveat *caveat = &reading->scenario->caveats[reading->scenario->caveat_count - 1];
    copy_as_sentence(caveat->fact, sizeof caveat->fact, fact);
    copy_as_sentence(caveat->advice, sizeof caveat->advice, advice);
}

void inform(Reading *reading, Place place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    put_message(reading, place, "note: ", format, arguments);
    va_end(arguments);
}
