#include "engine/write/spans.h"

#include "engine/base/unicode.h"
#include "engine/read/charset.h"
#include "engine/read/document.h"
#include "engine/read/reader.h"
#include "engine/write/file_form.h"
#include "engine/write/splice.h"
#include "engine/write/writer.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <utf8proc.h>

enum {
    ZERO_WIDTH_SPACE = 0x200b
};

static size_t character_length(const char *at)
{
    size_t length = *at != '\0';
    while (length && (at[length] & 0xc0) == 0x80)
        length++;
    return at[0] == '\r' && at[1] == '\n' ? 2 : length;
}

/* The decoded text has one character for each written one, so the two are walked together. */
static bool decode_with_origins(Spans *spans, bool makes_spaces_plain)
{
    char *text = spans->text = decoded_text(spans->written, strlen(spans->written));
    spans->origins = text ? calloc(strlen(text) + 1, sizeof(uint32_t)) : NULL;
    if (!spans->origins)
        return false;
    const char *written = spans->written;
    size_t size = 0;
    for (const char *at = text; *at; written += character_length(written)) {
        const char *character = at;
        size_t length = character_length(at);
        uint32_t code = utf8_next(&(const char *){at});
        at += length;
        if (makes_spaces_plain && is_unusual_space(code)) {
            character = " ";
            length = code != ZERO_WIDTH_SPACE;
        }
        memmove(text + size, character, length);
        size += length;
        if (length)
            spans->origins[size] = (uint32_t)(written + character_length(written) - spans->written);
    }
    text[size] = '\0';
    spans->origins[size] = (uint32_t)strlen(spans->written);
    return true;
}

static bool parse(Spans *spans)
{
    const char *text = spans->reading.text = spans->text;
    char *said = NULL;
    size_t length = 0;
    size_t lines = 1;
    for (const char *at = text; (at = strchr(at, '\n')); at++)
        lines++;
    spans->reading.file_name = "";
    spans->reading.size = strlen(text);
    spans->reading.messages = open_memstream(&said, &length);
    spans->tree.reading = &spans->reading;
    spans->line_starts = calloc(lines, sizeof(size_t));
    for (const char *at = text; spans->line_starts && at;
         at = strchr(at, '\n') ? strchr(at, '\n') + 1 : NULL)
        spans->line_starts[spans->line_count++] = (size_t)(at - text);
    bool parsed = spans->reading.messages && spans->line_starts && tree_from_yaml(&spans->tree) &&
                  spans->tree.root && spans->tree.root->kind == NODE_MAPPING;
    if (spans->reading.messages)
        fclose(spans->reading.messages);
    free(said);
    return parsed;
}

/* As in the reader, an unusual space is a plain one, unless the text then makes no sense. */
Spans *spans_new(const char *written)
{
    for (int attempt = 0; attempt < 2; attempt++) {
        Spans *spans = calloc(1, sizeof *spans);
        if (!spans)
            break;
        spans->written = written;
        if (decode_with_origins(spans, attempt == 0) && parse(spans))
            return spans;
        spans_free(spans);
    }
    return NULL;
}

void spans_free(Spans *spans)
{
    if (!spans)
        return;
    tree_free(&spans->tree);
    free(spans->line_starts);
    free(spans->origins);
    free(spans->text);
    free(spans);
}

static size_t offset_of(const Spans *spans, Place place)
{
    if (place.line > spans->line_count)
        return spans->reading.size;
    const char *at = spans->text + spans->line_starts[place.line - 1];
    for (uint32_t column = 1; column < place.column && *at; column++)
        for (at++; (*at & 0xc0) == 0x80;)
            at++;
    return (size_t)(at - spans->text);
}

size_t span_start(const Spans *spans, const Node *node)
{
    return offset_of(spans, node->place);
}

size_t span_end(const Spans *spans, const Node *node)
{
    /* A block ends where its last value does, and not at the next thing that is no part of it. */
    while (node->first && !node->is_flow)
        for (node = node->first; node->next;)
            node = node->next;
    size_t end = offset_of(spans, node->end);
    while (end > span_start(spans, node) && strchr(" \t\n", spans->text[end - 1]))
        end--;
    return end;
}

size_t start_of_line(const Spans *spans, size_t offset)
{
    while (offset > 0 && spans->text[offset - 1] != '\n')
        offset--;
    return offset;
}

size_t end_of_line(const Spans *spans, size_t offset)
{
    offset += strcspn(spans->text + offset, "\n");
    return offset + (spans->text[offset] != '\0');
}

size_t indentation_at(const Spans *spans, size_t offset)
{
    return strspn(spans->text + start_of_line(spans, offset), " ");
}

void put_as_written(FILE *out, const Spans *spans, size_t from, size_t to)
{
    fwrite(spans->written + spans->origins[from], 1, spans->origins[to] - spans->origins[from],
           out);
}

const Node *key_named(const Node *mapping, const char *name)
{
    for (const Node *key = mapping ? mapping->first : NULL; key; key = key->next->next)
        if (resolved(key)->text && strcasecmp(resolved(key)->text, name) == 0)
            return key;
    return NULL;
}

const Node *merged_into(const Node *mapping)
{
    const Node *key = key_named(mapping, MERGE_KEY);
    return key && key->next->kind == NODE_MAPPING ? resolved(key->next) : NULL;
}

const Node *key_in_force(const Node *mapping, const char *name)
{
    while (mapping && !key_named(mapping, name))
        mapping = merged_into(mapping);
    return key_named(mapping, name);
}

/* A copy of the text in which only a comment has a #, and in which each line ends with a zero. */
static char *bare_lines(const Spans *spans)
{
    char *bare = strdup(spans->text);
    for (const Node *node = spans->tree.newest; bare && node; node = node->made_before) {
        size_t start = span_start(spans, node);
        /* The line that opens a block of text can end with a comment. */
        if (node->text && strchr("|>", bare[start]))
            start = end_of_line(spans, start);
        if (node->text && span_end(spans, node) > start)
            memset(bare + start, 'x', span_end(spans, node) - start);
    }
    for (char *at = bare; at && (at = strchr(at, '\n'));)
        *at++ = '\0';
    return bare;
}

typedef struct {
    char *bare;
    const char **sorted;
    size_t count;
} Comments;

static int by_text_and_place(const void *first, const void *second)
{
    const char *a = *(const char *const *)first;
    const char *b = *(const char *const *)second;
    return strcmp(a, b) ? strcmp(a, b) : (a > b) - (a < b);
}

static Comments comments_of(const Spans *spans)
{
    Comments comments = {bare_lines(spans),
                         (const char **)calloc(spans->line_count, sizeof(char *)), 0};
    if (!comments.bare || !comments.sorted)
        return comments;
    for (char *line = comments.bare; line < comments.bare + spans->reading.size;
         line += strlen(line) + 1)
        if (strchr(line, '#'))
            comments.sorted[comments.count++] = strchr(line, '#');
    qsort((void *)comments.sorted, comments.count, sizeof(char *), by_text_and_place);
    return comments;
}

bool put_lost_comments(FILE *out, const Spans *spans, const Spans *other)
{
    Comments own = comments_of(spans);
    Comments kept = comments_of(other);
    /* Each comment that is kept stands for only one of several with the same words. */
    for (size_t i = 0, k = 0; i < own.count && k < kept.count;) {
        int order = strcmp(own.sorted[i], kept.sorted[k]);
        if (order == 0)
            memset(own.bare + (own.sorted[i] - own.bare), 'x', strlen(own.sorted[i]));
        i += order <= 0;
        k += order >= 0;
    }
    bool has_lost = false;
    for (size_t at = 0; own.bare && at < spans->reading.size; at++)
        if (own.bare[at] == '#') {
            size_t end = at + strlen(own.bare + at);
            put_as_written(out, spans, at, end);
            fputs(line_break_of(spans->written), out);
            has_lost = true;
            at = end;
        }
    free((void *)own.sorted);
    free((void *)kept.sorted);
    free(own.bare);
    free(kept.bare);
    return has_lost;
}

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

bool splice_open(Splice *splice, const Spans *file)
{
    *splice = (Splice){.file = file, .line_break = line_break_of(file->written)};
    splice->out = open_memstream(&splice->text, &splice->size);
    return splice->out != NULL;
}

char *splice_close(Splice *splice)
{
    splice_copy_up_to(splice, splice->file->reading.size);
    if (fclose(splice->out) == 0)
        return splice->text;
    free(splice->text);
    return NULL;
}

void splice_copy_up_to(Splice *splice, size_t offset)
{
    if (offset <= splice->at)
        return;
    put_as_written(splice->out, splice->file, splice->at, offset);
    splice->at = offset;
}

void splice_drop(Splice *splice, size_t from, size_t to)
{
    splice_copy_up_to(splice, from);
    splice->at = to > splice->at ? to : splice->at;
}

void splice_drop_pair(Splice *splice, const Node *mapping, const Node *key, const Node *last_kept)
{
    const Spans *file = splice->file;
    size_t start = span_start(file, key);
    size_t end = span_end(file, key->next);
    size_t first = span_start(file, last_kept ? key : mapping->first);
    if (!mapping->is_flow && start_of_line(file, first) + indentation_at(file, first) == first)
        splice_drop(splice, start_of_line(file, start), end_of_line(file, end));
    else if (last_kept)
        splice_drop(splice, span_end(file, last_kept), end);
    else
        splice_drop(splice, start, key->next->next ? span_start(file, key->next->next) : end);
}

void splice_put(Splice *splice, const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++)
        if (text[i] == '\n')
            fputs(splice->line_break, splice->out);
        else
            fputc(text[i], splice->out);
}

static bool is_merge(const Node *key)
{
    return resolved(key)->text && strcmp(resolved(key)->text, MERGE_KEY) == 0;
}

/* Writes the pairs of `from`, and of what that merges, that hold in `entry`. Returns how many. */
// NOLINTNEXTLINE(misc-no-recursion): the tree's depth bounds it
static int put_pairs(Splice *splice, const Node *entry, const Node *from, const char *between)
{
    int count = 0;
    for (; from; from = merged_into(from))
        for (const Node *key = from->first; key; key = key->next->next) {
            if (!resolved(key)->text || is_merge(key) ||
                key_in_force(entry, resolved(key)->text) != key)
                continue;
            if (count++)
                splice_put(splice, between, strlen(between));
            splice_put_flow(splice, key);
            fputs(": ", splice->out);
            splice_put_flow(splice, key->next);
        }
    return count;
}

// NOLINTNEXTLINE(misc-no-recursion)
void splice_put_flow(Splice *splice, const Node *node)
{
    node = resolved(node);
    if (node->text) {
        put_scalar(splice->out, node->text);
    } else if (node->kind == NODE_MAPPING) {
        fputc('{', splice->out);
        put_pairs(splice, node, node, ", ");
        fputc('}', splice->out);
    } else {
        fputc('[', splice->out);
        for (const Node *item = node->first; item; item = item->next) {
            splice_put_flow(splice, item);
            fputs(item->next ? ", " : "", splice->out);
        }
        fputc(']', splice->out);
    }
}

static bool inherits_something(const Node *entry)
{
    for (const Node *from = merged_into(entry); from; from = merged_into(from))
        for (const Node *key = from->first; key; key = key->next->next)
            if (resolved(key)->text && !key_named(entry, resolved(key)->text))
                return true;
    return false;
}

static void write_out_merge(Splice *splice, const Node *entry, const Node *key)
{
    char between[128] = ", ";
    if (!entry->is_flow)
        snprintf(between, sizeof between, "\n%*s", (int)key->place.column - 1, "");
    splice_drop(splice, span_start(splice->file, key), span_end(splice->file, key->next));
    put_pairs(splice, entry, merged_into(entry), between);
}

// NOLINTNEXTLINE(misc-no-recursion)
static void write_out_aliases(Splice *splice, const Node *node)
{
    if (node->target) {
        splice_drop(splice, span_start(splice->file, node), span_end(splice->file, node));
        splice_put_flow(splice, node);
    }
    const Node *last_kept = NULL;
    const Node *merge = node->kind == NODE_MAPPING ? key_named(node, MERGE_KEY) : NULL;
    for (const Node *child = node->first; child; child = child->next) {
        if (child != merge)
            write_out_aliases(splice, child);
        else if (inherits_something(node))
            write_out_merge(splice, node, merge);
        else
            splice_drop_pair(splice, node, merge, last_kept);
        last_kept = child = child == merge ? child->next : child;
    }
}

char *with_aliases_written_out(const Spans *file)
{
    Splice splice;
    if (!splice_open(&splice, file))
        return NULL;
    write_out_aliases(&splice, file->tree.root);
    return splice_close(&splice);
}
