#include "engine/write/file_form.h"

#include "engine/read/charset.h"
#include "engine/read/reader.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#define ORDER_MARK "\xef\xbb\xbf"

typedef struct Encoding {
    const char *name;
    int unit; /* in bytes */
    bool is_big_endian;
} Encoding;

static const Encoding ENCODINGS[] = {{"UTF-32LE", 4, false},
                                     {"UTF-32BE", 4, true},
                                     {"UTF-16LE", 2, false},
                                     {"UTF-16BE", 2, true},
                                     {"WINDOWS-1252", 1, false}};

const char *line_break_of(const char *text)
{
    const char *first = text + strcspn(text, "\r\n");
    if (*first != '\r')
        return "\n";
    return first[1] == '\n' ? "\r\n" : "\r";
}

/* Whether the bytes, in that encoding, give what the reader makes of them. It fills in `text`. */
static bool is_encoded_as(const Encoding *encoding, const char *bytes, size_t size,
                          const char *as_read, char *text)
{
    size_t length = size;
    if (!encoding)
        memcpy(text, bytes, size);
    else if (!convert_to_utf8(encoding->name, bytes, size, text, &length))
        return false;
    text[length] = '\0';
    utf8proc_ssize_t characters =
        utf8proc_decompose((const utf8proc_uint8_t *)text, (utf8proc_ssize_t)length, NULL, 0, 0);
    char *again = characters > 0 && strlen(text) == length ? decoded_text(text, length) : NULL;
    bool is_same = again && strcmp(again, as_read) == 0;
    free(again);
    return is_same;
}

static void take_off_marks(char *text, FileForm *form)
{
    form->has_order_mark = strncmp(text, ORDER_MARK, strlen(ORDER_MARK)) == 0;
    if (form->has_order_mark)
        memmove(text, text + strlen(ORDER_MARK), strlen(text) + 1 - strlen(ORDER_MARK));
    size_t length = strlen(text);
    form->has_control_z = length && text[length - 1] == '\x1a';
    length -= form->has_control_z;
    form->lacks_last_break = length && !strchr("\r\n", text[length - 1]);
    const char *ending = form->lacks_last_break ? line_break_of(text) : "";
    memcpy(text + length, ending, strlen(ending) + 1);
}

char *text_of_file(const char *bytes, size_t size, FileForm *form)
{
    *form = (FileForm){0};
    char *as_read = decoded_text(bytes, size);
    char *text = as_read ? calloc(3 * size + sizeof "\r\n", 1) : NULL;
    bool is_known = text && is_encoded_as(NULL, bytes, size, as_read, text);
    for (size_t i = 0; text && !is_known && i < sizeof ENCODINGS / sizeof *ENCODINGS; i++) {
        form->encoding = &ENCODINGS[i];
        is_known = is_encoded_as(form->encoding, bytes, size, as_read, text);
    }
    free(as_read);
    if (!is_known) {
        free(text);
        return NULL;
    }
    take_off_marks(text, form);
    return text;
}

static void put_unit(FILE *out, const Encoding *encoding, uint32_t unit)
{
    for (int i = 0; i < encoding->unit; i++)
        fputc((int)(unit >> 8 * (encoding->is_big_endian ? encoding->unit - 1 - i : i) & 0xff),
              out);
}

/* The byte that the reader takes for this character, or -1. */
static int single_byte(const Encoding *encoding, const char *character, size_t length)
{
    for (int byte = 0xff; byte >= 0x80; byte--) {
        char read[4];
        size_t read_length = 0;
        if (convert_to_utf8(encoding->name, &(char){(char)byte}, 1, read, &read_length) &&
            read_length == length && memcmp(read, character, length) == 0)
            return byte;
    }
    return -1;
}

static bool put_encoded(FILE *out, const Encoding *encoding, const char *text, size_t size)
{
    if (!encoding)
        return fwrite(text, 1, size, out) == size;
    for (const char *at = text; at < text + size;) {
        utf8proc_int32_t code = 0;
        utf8proc_ssize_t length = utf8proc_iterate((const utf8proc_uint8_t *)at, -1, &code);
        if (encoding->unit == 1 && length > 1)
            code = single_byte(encoding, at, (size_t)length);
        if (code < 0)
            return false;
        if (encoding->unit == 2 && code > 0xffff) {
            put_unit(out, encoding, 0xd800 + (((uint32_t)code - 0x10000) >> 10));
            code = 0xdc00 + (code & 0x3ff);
        }
        put_unit(out, encoding, (uint32_t)code);
        at += length;
    }
    return true;
}

char *bytes_of_file(const char *text, FileForm form, size_t *size)
{
    char *bytes = NULL;
    FILE *out = open_memstream(&bytes, size);
    if (!out)
        return NULL;
    size_t length = strlen(text);
    length -= form.lacks_last_break && length && text[length - 1] == '\n';
    length -= form.lacks_last_break && length && text[length - 1] == '\r';
    bool is_whole =
        put_encoded(out, form.encoding, ORDER_MARK, form.has_order_mark ? strlen(ORDER_MARK) : 0) &&
        put_encoded(out, form.encoding, text, length) &&
        put_encoded(out, form.encoding, "\x1a", form.has_control_z);
    if (fclose(out) == 0 && is_whole)
        return bytes;
    free(bytes);
    return NULL;
}
