#include "engine/read/tree.h"

#include "engine/base/stream.h"

#include <stdlib.h>

Node *tree_add(Tree *tree, NodeKind kind, Place place, bool open)
{
    bool too_deep = open && tree->depth == MAX_NESTING;
    Node *node = too_deep || tree->count++ >= MAX_NODES ? NULL : calloc(1, sizeof *node);
    if (!node) {
        if (too_deep)
            fail(tree->reading, place, "this nests past the limit of %d", MAX_NESTING);
        else
            fail(tree->reading, place, "the file is past the limit of %d keys and values",
                 MAX_NODES);
        return NULL;
    }
    *node = (Node){.kind = kind, .place = place, .made_before = tree->newest};
    tree->newest = node;
    if (tree->depth == 0) {
        tree->root = node;
    } else {
        Node **last = &tree->last_child[tree->depth - 1];
        *(*last ? &(*last)->next : &tree->open[tree->depth - 1]->first) = node;
        *last = node;
    }
    if (open) {
        tree->last_child[tree->depth] = NULL;
        tree->open[tree->depth++] = node;
    }
    return node;
}

void tree_free(Tree *tree)
{
    while (tree->newest) {
        Node *node = tree->newest;
        tree->newest = node->made_before;
        free(node->name);
        free(node->text);
        free(node);
    }
}

// NOLINTNEXTLINE(misc-no-recursion): the tree's depth bounds it
static void put_node(FILE *out, const Node *node)
{
    node = resolved(node);
    if (node->text) {
        fputs(node->text, out);
        return;
    }
    bool is_list = node->kind == NODE_LIST;
    int count = 0;
    fputc(is_list ? '[' : '{', out);
    for (const Node *item = node->first; item; item = item->next, count++) {
        if (count)
            fputs(is_list || count % 2 == 0 ? ", " : ": ", out);
        put_node(out, item);
    }
    fputc(is_list ? ']' : '}', out);
}

char *tree_text(const Node *node)
{
    Stream stream;
    FILE *out = stream_open(&stream);
    if (!out)
        return NULL;
    put_node(out, node);
    return stream_close(&stream);
}
