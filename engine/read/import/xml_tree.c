/* Expat fetches nothing by itself, and here no entity may even be declared. */
#include "engine/read/tree.h"

#include <expat.h>
#include <stdlib.h>
#include <string.h>

enum {
    /* No value that the importers read is longer. */
    MAX_TEXT_BYTES = 4096,
    /* Expat goes through all of an element's declared attributes each time. */
    MAX_DECLARED_ATTRIBUTES = 256,
};

typedef struct {
    Tree *tree;
    XML_Parser parser;
    int declared_attributes;
} XmlParse;

static Place here(const XmlParse *parse)
{
    return (Place){(uint32_t)XML_GetCurrentLineNumber(parse->parser),
                   (uint32_t)XML_GetCurrentColumnNumber(parse->parser) + 1};
}

static void stop(const XmlParse *parse, const char *reason)
{
    if (!parse->tree->reading->errors)
        fail(parse->tree->reading, here(parse), "%s", reason);
    XML_StopParser(parse->parser, XML_FALSE);
}

static void open_element(void *context, const char *name, const char **attributes)
{
    const XmlParse *parse = context;
    Node *node = tree_add(parse->tree, NODE_ELEMENT, here(parse), true);
    bool added = node && (node->name = strdup(name));
    /* The defaults of a DTD are not taken. */
    for (int left = XML_GetSpecifiedAttributeCount(parse->parser); added && left > 0;
         left -= 2, attributes += 2) {
        node = tree_add(parse->tree, NODE_SCALAR, node->place, false);
        added =
            node && (node->name = strdup(attributes[0])) && (node->text = strdup(attributes[1]));
    }
    if (!added)
        stop(parse, "out of memory");
}

static void close_element(void *context, const char *name)
{
    (void)name;
    const XmlParse *parse = context;
    if (!parse->tree->reading->errors)
        parse->tree->depth--;
}

static void add_text(void *context, const char *text, int length)
{
    const XmlParse *parse = context;
    if (parse->tree->reading->errors)
        return;
    Node *node = parse->tree->open[parse->tree->depth - 1];
    const Node *last = parse->tree->last_child[parse->tree->depth - 1];
    for (; !node->text && length && strchr(" \t\n", *text); length--)
        text++;
    size_t had = node->text ? strlen(node->text) : 0;
    if (!length || had > MAX_TEXT_BYTES || (last && last->kind == NODE_ELEMENT))
        return;
    char *longer = realloc(node->text, had + (size_t)length + 1);
    if (!longer) {
        stop(parse, "out of memory");
        return;
    }
    memcpy(longer + had, text, (size_t)length);
    longer[had + (size_t)length] = '\0';
    node->text = longer;
}

static void declare_entity(void *context, const char *name, int is_parameter, const char *value,
                           int length, const char *base, const char *system, const char *public,
                           const char *notation)
{
    (void)name, (void)is_parameter, (void)value, (void)length;
    (void)base, (void)system, (void)public, (void)notation;
    stop(context,
         "entities are not read: remove them from the DOCTYPE, and write their values out");
}

static void declare_attribute(void *context, const char *element, const char *name,
                              const char *type, const char *usual, int is_required)
{
    (void)element, (void)name, (void)type, (void)usual, (void)is_required;
    if (++((XmlParse *)context)->declared_attributes > MAX_DECLARED_ATTRIBUTES)
        stop(context, "the DOCTYPE is past the limit of 256 attributes");
}

static void skip_entity(void *context, const char *name, int is_parameter)
{
    (void)name;
    (void)is_parameter;
    stop(context, "external entities are not read: write the value out");
}

static void trim(char *text)
{
    size_t start = strspn(text, " \t\n");
    size_t end = strlen(text);
    while (end > start && strchr(" \t\n", text[end - 1]))
        end--;
    memmove(text, text + start, end - start);
    text[end - start] = '\0';
}

bool tree_from_xml(Tree *tree)
{
    Reading *reading = tree->reading;
    XmlParse parse = {tree, XML_ParserCreate("UTF-8"), 0};
    if (!parse.parser) {
        fail(reading, (Place){1, 1}, "out of memory");
        return false;
    }
    XML_SetUserData(parse.parser, &parse);
    XML_SetElementHandler(parse.parser, open_element, close_element);
    XML_SetCharacterDataHandler(parse.parser, add_text);
    XML_SetEntityDeclHandler(parse.parser, declare_entity);
    XML_SetAttlistDeclHandler(parse.parser, declare_attribute);
    XML_SetSkippedEntityHandler(parse.parser, skip_entity);
    if (XML_Parse(parse.parser, reading->text, (int)reading->size, XML_TRUE) != XML_STATUS_OK &&
        !reading->errors)
        fail(reading, here(&parse), "not valid XML: %s",
             XML_ErrorString(XML_GetErrorCode(parse.parser)));
    XML_ParserFree(parse.parser);
    for (Node *node = tree->newest; node; node = node->made_before)
        if (node->text)
            trim(node->text);
    return !reading->errors;
}
