#include "engine/write/spans.h"

#include "engine/base/unicode.h"
#include "engine/read/document.h"
#include "engine/read/reader.h"
#include "engine/write/file_form.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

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
