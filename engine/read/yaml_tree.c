/* A pass over libyaml's events, which also bounds what aliases expand to. */
#include "engine/read/body.h"
#include "engine/read/tree.h"

#include <stdlib.h>
#include <string.h>
#include <yaml.h>

enum {
    /* Both libraries search anchors and directives one by one. */
    MAX_ANCHORS = 4096,
    MAX_DIRECTIVES = 16,
    MAX_ALIAS_WORK = 30000000,
};

/* Of something with its aliases written out. */
typedef struct {
    size_t nodes, bytes;
    int depth;
} Extent;

typedef struct {
    const Node *node;
    Extent extent; /* without nodes while it is still open */
} Anchor;

typedef struct {
    Tree *tree;
    yaml_parser_t parser;
    Extent so_far;
    size_t alias_work;
    int anchor_count;
    Anchor anchors[MAX_ANCHORS];
    struct {
        Extent before;
        Anchor *anchor;
        int depth; /* of its deepest child */
    } open[MAX_NESTING];
} Walk;

static void report_syntax(const Walk *walk)
{
    Reading *reading = walk->tree->reading;
    const yaml_parser_t *parser = &walk->parser;
    if (parser->error == YAML_READER_ERROR) {
        fail(reading, place_of_offset(reading, parser->problem_offset),
             "there is a control character here: remove it");
        return;
    }
    Place place = {(uint32_t)parser->problem_mark.line + 1,
                   (uint32_t)parser->problem_mark.column + 1};
    const char *line = reading->text + offset_of_place(reading, (Place){place.line, 1});
    if (line[strspn(line, " ")] == '\t')
        fail(reading, place, "a tab is used for indentation: YAML needs spaces there");
    else if (strncmp(line, "```", 3) == 0)
        fail(reading, place, "this line of backticks is Markdown, not YAML: remove it");
    else if (!refuse_brackets(reading, place, line))
        fail(reading, place,
             "not valid YAML: %s%s%s; check the indentation and the brackets, and quote text that "
             "holds : [ or {",
             parser->problem ? parser->problem : "out of memory", parser->context ? " " : "",
             parser->context ? parser->context : "");
}

static void close_node(Walk *walk, Extent extent, Anchor *anchor)
{
    if (anchor)
        anchor->extent = extent;
    int parent = walk->tree->depth - 1;
    if (parent >= 0 && extent.depth > walk->open[parent].depth)
        walk->open[parent].depth = extent.depth;
}

static bool grow_by(Walk *walk, Extent extent, Place place)
{
    walk->so_far.nodes += extent.nodes;
    walk->so_far.bytes += extent.bytes;
    bool expands = walk->alias_work > 0;
    if (walk->alias_work > MAX_ALIAS_WORK ||
        (expands && (walk->so_far.nodes > MAX_NODES || walk->so_far.bytes > MAX_FILE_BYTES)))
        fail(walk->tree->reading, place,
             "with its aliases written out, the file is past the limit of 4 MiB or of %d keys and "
             "values",
             MAX_NODES);
    else if (walk->tree->depth + extent.depth > MAX_NESTING)
        fail(walk->tree->reading, place, "this nests past the limit of %d", MAX_NESTING);
    return !walk->tree->reading->errors;
}

static bool add_alias(Walk *walk, const char *name, Place place)
{
    const Anchor *anchor = NULL;
    for (int i = walk->anchor_count; i-- > 0 && !anchor;)
        anchor = strcmp(walk->anchors[i].node->name, name) == 0 ? &walk->anchors[i] : NULL;
    if (!anchor || !anchor->extent.nodes) {
        fail(walk->tree->reading, place, "the alias *%.64s has no complete anchor &%.64s before it",
             name, name);
        return false;
    }
    Node *node = tree_add(walk->tree, anchor->node->kind, place, false);
    if (!node)
        return false;
    node->target = anchor->node;
    walk->alias_work += anchor->extent.nodes * (size_t)walk->anchor_count;
    close_node(walk, anchor->extent, NULL);
    return grow_by(walk, anchor->extent, place);
}

static Anchor *add_anchor(Walk *walk, Node *node, const yaml_char_t *name)
{
    if (!name)
        return NULL;
    node->name = strdup((const char *)name);
    if (!node->name || walk->anchor_count == MAX_ANCHORS) {
        fail(walk->tree->reading, node->place, "past the limit of %d anchors", MAX_ANCHORS);
        return NULL;
    }
    walk->anchors[walk->anchor_count] = (Anchor){.node = node};
    return &walk->anchors[walk->anchor_count++];
}

static bool add_scalar(Walk *walk, const yaml_event_t *event, Place place)
{
    const char *text = (const char *)event->data.scalar.value;
    /* libcyaml would hand YAML's null over as text. */
    bool null = event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE &&
                (strcmp(text, "~") == 0 || strcmp(text, "null") == 0);
    Node *node = tree_add(walk->tree, null ? NODE_NULL : NODE_SCALAR, place, false);
    if (!node)
        return false;
    node->text = strdup(text);
    if (!node->text || strlen(text) != event->data.scalar.length)
        fail(walk->tree->reading, place, "this holds a control character: remove it");
    Extent extent = {1, event->data.scalar.length, 0};
    close_node(walk, extent, add_anchor(walk, node, event->data.scalar.anchor));
    return grow_by(walk, extent, place);
}

static bool open_collection(Walk *walk, NodeKind kind, const yaml_char_t *anchor, Place place)
{
    Node *node = tree_add(walk->tree, kind, place, true);
    if (!node)
        return false;
    int depth = walk->tree->depth - 1;
    walk->open[depth].before = walk->so_far;
    walk->open[depth].anchor = add_anchor(walk, node, anchor);
    walk->open[depth].depth = 0;
    return grow_by(walk, (Extent){.nodes = 1}, place);
}

static bool take_event(Walk *walk, const yaml_event_t *event)
{
    Tree *tree = walk->tree;
    Place place = {(uint32_t)event->start_mark.line + 1, (uint32_t)event->start_mark.column + 1};
    switch (event->type) {
    case YAML_ALIAS_EVENT:
        return add_alias(walk, (const char *)event->data.alias.anchor, place);
    case YAML_SCALAR_EVENT:
        return add_scalar(walk, event, place);
    case YAML_SEQUENCE_START_EVENT:
        return open_collection(walk, NODE_LIST, event->data.sequence_start.anchor, place);
    case YAML_MAPPING_START_EVENT:
        return open_collection(walk, NODE_MAPPING, event->data.mapping_start.anchor, place);
    case YAML_SEQUENCE_END_EVENT:
    case YAML_MAPPING_END_EVENT: {
        int depth = --tree->depth;
        Extent before = walk->open[depth].before;
        close_node(walk,
                   (Extent){walk->so_far.nodes - before.nodes, walk->so_far.bytes - before.bytes,
                            walk->open[depth].depth + 1},
                   walk->open[depth].anchor);
        return true;
    }
    case YAML_DOCUMENT_START_EVENT:
        if (tree->root)
            fail(tree->reading, place,
                 "expected the end of the file: it can hold only one scenario");
        return !tree->root;
    default:
        return event->type != YAML_STREAM_END_EVENT;
    }
}

static bool has_few_directives(Reading *reading)
{
    int count = 0;
    for (const char *at = reading->text; (at = strstr(at, "%TAG")); at++)
        if ((at == reading->text || at[-1] != ' ') && ++count > MAX_DIRECTIVES) {
            fail(reading, place_of_offset(reading, (size_t)(at - reading->text)),
                 "past the limit of %d directives", MAX_DIRECTIVES);
            return false;
        }
    return true;
}

bool tree_from_yaml(Tree *tree)
{
    Reading *reading = tree->reading;
    Walk *walk = calloc(1, sizeof *walk);
    if (!walk || !yaml_parser_initialize(&walk->parser)) {
        fail(reading, (Place){1, 1}, "out of memory");
        free(walk);
        return false;
    }
    walk->tree = tree;
    yaml_parser_set_input_string(&walk->parser, (const unsigned char *)reading->text,
                                 reading->size);
    for (bool more = has_few_directives(reading); more;) {
        yaml_event_t event;
        more = yaml_parser_parse(&walk->parser, &event);
        if (!more)
            report_syntax(walk);
        more = more && take_event(walk, &event);
        yaml_event_delete(&event);
    }
    yaml_parser_delete(&walk->parser);
    free(walk);
    return !reading->errors;
}
