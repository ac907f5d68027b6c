/* The structure of a YAML or XML file, with true places, and of bounded size and depth. */
#pragma once

#include "engine/read/reading.h"

typedef enum {
    NODE_SCALAR,
    NODE_NULL,
    NODE_LIST,
    NODE_MAPPING, /* its children alternate between keys and values */
    NODE_ELEMENT, /* of XML; its attributes are children too */
} NodeKind;

typedef struct Node {
    NodeKind kind;
    Place place, end;  /* the second only in YAML */
    bool is_flow;      /* written in [ ] or { } */
    char *name, *text; /* either may be NULL */
    struct Node *first, *next;
    const struct Node *target; /* of an alias */
    struct Node *made_before;
    bool is_read, is_rounded; /* by an importer */
} Node;

/* Zero-initialise all but the reading. */
typedef struct {
    Reading *reading;
    Node *root, *newest;
    size_t count;
    int depth;
    Node *open[MAX_NESTING], *last_child[MAX_NESTING];
} Tree;

enum {
    MAX_NODES = 300000
};

/* Adds a child to the innermost open node, and opens it if asked. NULL after an error. */
Node *tree_add(Tree *tree, NodeKind kind, Place place, bool open);
void tree_free(Tree *tree);

/* False after an error. */
bool tree_from_yaml(Tree *tree);
bool tree_from_xml(Tree *tree);

/* What an alias stands for; any other node as it is. */
static inline const Node *resolved(const Node *node)
{
    return node->target ? node->target : node;
}

/* A YAML value on one line, as "[a, b]" or "{a: b}". The caller frees it. NULL if out of memory. */
char *tree_text(const Node *node);
