#include "engine/write/spans.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

Spans *spans_new(const char *text)
{
    Spans *spans = calloc(1, sizeof *spans);
    if (!spans)
        return NULL;
    char *said = NULL;
    size_t length = 0;
    size_t lines = 1;
    for (const char *at = text; (at = strchr(at, '\n')); at++)
        lines++;
    spans->text = spans->reading.text = text;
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
    if (parsed)
        return spans;
    spans_free(spans);
    return NULL;
}

void spans_free(Spans *spans)
{
    if (!spans)
        return;
    tree_free(&spans->tree);
    free(spans->line_starts);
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

const Node *key_named(const Node *mapping, const char *name)
{
    for (const Node *key = mapping ? mapping->first : NULL; key; key = key->next->next)
        if (resolved(key)->text && strcasecmp(resolved(key)->text, name) == 0)
            return key;
    return NULL;
}

void put_lost_comments(FILE *out, const Spans *spans, const char *other)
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
    char *rest = NULL;
    for (char *line = bare ? strtok_r(bare, "\n", &rest) : NULL; line;
         line = strtok_r(NULL, "\n", &rest))
        if (strchr(line, '#') && !strstr(other, strchr(line, '#')))
            fprintf(out, "%s\n", strchr(line, '#'));
    free(bare);
}
