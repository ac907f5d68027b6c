#include "engine/write/splice.h"

#include "engine/read/document.h"
#include "engine/write/file_form.h"
#include "engine/write/writer.h"

#include <stdlib.h>
#include <string.h>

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
