/* A pass over libyaml's events, which also bounds what aliases expand to. */
#include "engine/read/tree.h"
#include "engine/read/body/builder.h"
#include "engine/read/yaml/breaks.h"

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
    YamlSource source;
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
} YamlParse;

static Place place_of_mark(const YamlParse *parse, yaml_mark_t mark)
{
    return yaml_source_place(&parse->source, mark.line, mark.column);
}

static void report_syntax(const YamlParse *parse)
{
    Reading *reading = parse->tree->reading;
    const yaml_parser_t *parser = &parse->parser;
    if (parser->error == YAML_READER_ERROR) {
        fail(reading, place_of_offset(reading, parser->problem_offset),
             "there is a control character here: remove it");
        return;
    }
    Place place = place_of_mark(parse, parser->problem_mark);
    const char *line = reading->text + offset_of_place(reading, (Place){place.line, 1});
    if (line[strspn(line, " ")] == '\t')
        fail(reading, place, "a tab is used for indentation: YAML needs spaces there");
    else if (strncmp(line, "```", 3) == 0)
        fail(reading, place, "this line of backticks is Markdown, not YAML: remove it");
    else if (!refuse_unquoted_brackets(reading, place, line))
        fail(reading, place,
             "not valid YAML: %s%s%s; check the indentation and the brackets, and quote text that "
             "holds : [ or {",
             parser->problem ? parser->problem : "out of memory", parser->context ? " " : "",
             parser->context ? parser->context : "");
}

static void close_node(YamlParse *parse, Extent extent, Anchor *anchor)
{
    if (anchor)
        anchor->extent = extent;
    int parent = parse->tree->depth - 1;
    if (parent >= 0 && extent.depth > parse->open[parent].depth)
        parse->open[parent].depth = extent.depth;
}

static bool grow_by(YamlParse *parse, Extent extent, Place place)
{
    parse->so_far.nodes += extent.nodes;
    parse->so_far.bytes += extent.bytes;
    bool expands = parse->alias_work > 0;
    if (parse->alias_work > MAX_ALIAS_WORK ||
        (expands && (parse->so_far.nodes > MAX_NODES || parse->so_far.bytes > MAX_FILE_BYTES)))
        fail(parse->tree->reading, place,
             "with its aliases written out, the file is past the limit of 4 MiB or of %d keys and "
             "values",
             MAX_NODES);
    else if (parse->tree->depth + extent.depth > MAX_NESTING)
        fail(parse->tree->reading, place, "this nests past the limit of %d", MAX_NESTING);
    return !parse->tree->reading->errors;
}

static bool add_alias(YamlParse *parse, const char *name, Place place)
{
    const Anchor *anchor = NULL;
    for (int i = parse->anchor_count; i-- > 0 && !anchor;)
        anchor = strcmp(parse->anchors[i].node->name, name) == 0 ? &parse->anchors[i] : NULL;
    if (!anchor || !anchor->extent.nodes) {
        fail(parse->tree->reading, place,
             "the alias *%.64s has no complete anchor &%.64s before it", name, name);
        return false;
    }
    Node *node = tree_add(parse->tree, anchor->node->kind, place, false);
    if (!node)
        return false;
    node->target = anchor->node;
    parse->alias_work += anchor->extent.nodes * (size_t)parse->anchor_count;
    close_node(parse, anchor->extent, NULL);
    return grow_by(parse, anchor->extent, place);
}

static Anchor *add_anchor(YamlParse *parse, Node *node, const yaml_char_t *name)
{
    if (!name)
        return NULL;
    node->name = strdup((const char *)name);
    if (!node->name || parse->anchor_count == MAX_ANCHORS) {
        fail(parse->tree->reading, node->place, "past the limit of %d anchors", MAX_ANCHORS);
        return NULL;
    }
    parse->anchors[parse->anchor_count] = (Anchor){.node = node};
    return &parse->anchors[parse->anchor_count++];
}

static bool add_scalar(YamlParse *parse, const yaml_event_t *event, Place place)
{
    const char *text = (const char *)event->data.scalar.value;
    /* libcyaml would hand YAML's null over as text. */
    bool null = event->data.scalar.style == YAML_PLAIN_SCALAR_STYLE &&
                (strcmp(text, "~") == 0 || strcmp(text, "null") == 0);
    Node *node = tree_add(parse->tree, null ? NODE_NULL : NODE_SCALAR, place, false);
    if (!node)
        return false;
    node->text = strdup(text);
    if (!node->text || strlen(text) != event->data.scalar.length)
        fail(parse->tree->reading, place, "this holds a control character: remove it");
    Extent extent = {1, event->data.scalar.length, 0};
    close_node(parse, extent, add_anchor(parse, node, event->data.scalar.anchor));
    return grow_by(parse, extent, place);
}

static bool open_collection(YamlParse *parse, NodeKind kind, const yaml_char_t *anchor, Place place)
{
    Node *node = tree_add(parse->tree, kind, place, true);
    if (!node)
        return false;
    int depth = parse->tree->depth - 1;
    parse->open[depth].before = parse->so_far;
    parse->open[depth].anchor = add_anchor(parse, node, anchor);
    parse->open[depth].depth = 0;
    return grow_by(parse, (Extent){.nodes = 1}, place);
}

/* Where the node that the event makes or closes has its end. */
static void note_end(const YamlParse *parse, const yaml_event_t *event)
{
    Tree *tree = parse->tree;
    bool closes = event->type == YAML_SEQUENCE_END_EVENT || event->type == YAML_MAPPING_END_EVENT;
    Node *node = closes ? tree->open[tree->depth] : tree->newest;
    if (closes || event->type == YAML_SCALAR_EVENT || event->type == YAML_ALIAS_EVENT)
        node->end = place_of_mark(parse, event->end_mark);
    else if (event->type == YAML_SEQUENCE_START_EVENT)
        node->is_flow = event->data.sequence_start.style == YAML_FLOW_SEQUENCE_STYLE;
    else if (event->type == YAML_MAPPING_START_EVENT)
        node->is_flow = event->data.mapping_start.style == YAML_FLOW_MAPPING_STYLE;
}

static bool take_event(YamlParse *parse, const yaml_event_t *event)
{
    Tree *tree = parse->tree;
    Place place = place_of_mark(parse, event->start_mark);
    switch (event->type) {
    case YAML_ALIAS_EVENT:
        return add_alias(parse, (const char *)event->data.alias.anchor, place);
    case YAML_SCALAR_EVENT:
        return add_scalar(parse, event, place);
    case YAML_SEQUENCE_START_EVENT:
        return open_collection(parse, NODE_LIST, event->data.sequence_start.anchor, place);
    case YAML_MAPPING_START_EVENT:
        return open_collection(parse, NODE_MAPPING, event->data.mapping_start.anchor, place);
    case YAML_SEQUENCE_END_EVENT:
    case YAML_MAPPING_END_EVENT: {
        int depth = --tree->depth;
        Extent before = parse->open[depth].before;
        close_node(parse,
                   (Extent){parse->so_far.nodes - before.nodes, parse->so_far.bytes - before.bytes,
                            parse->open[depth].depth + 1},
                   parse->open[depth].anchor);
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
    YamlParse *parse = calloc(1, sizeof *parse);
    if (!parse || !yaml_parser_initialize(&parse->parser)) {
        fail(reading, (Place){1, 1}, "out of memory");
        free(parse);
        return false;
    }
    parse->tree = tree;
    bool more = yaml_source_init(&parse->source, reading) && has_few_directives(reading);
    if (more)
        yaml_parser_set_input_string(&parse->parser, (const unsigned char *)parse->source.text,
                                     reading->size);
    while (more) {
        yaml_event_t event;
        more = yaml_parser_parse(&parse->parser, &event);
        if (!more)
            report_syntax(parse);
        more = more && take_event(parse, &event);
        if (more)
            note_end(parse, &event);
        yaml_event_delete(&event);
    }
    yaml_parser_delete(&parse->parser);
    yaml_source_free(&parse->source);
    free(parse);
    return !reading->errors;
}
