#include "tests/pictures/picture.h"

#include "tui/present/format/formats.h"

#include <libxml/parser.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define COPY(field, value) snprintf(field, sizeof(field), "%s", (value) ? (value) : "")

bool is_a(const Seen *seen, const char *role)
{
    return strcmp(seen->role, role) == 0;
}

double x_of(const Picture *picture, Time time)
{
    return picture->origin + picture->unit * (double)time / (double)TIME_UNIT;
}

static void read_axis(Picture *picture)
{
    const Seen *first = NULL;
    EACH_SEEN (seen, picture) {
        if (!is_a(seen, "tick"))
            continue;
        first = first ? first : seen;
        if (seen != first)
            picture->unit =
                (seen->x - first->x) / (strtod(seen->text, NULL) - strtod(first->text, NULL));
        picture->origin = first->x - picture->unit * strtod(first->text, NULL);
    }
}

static void add_point(Seen *seen, double x, double y, bool is_first)
{
    if (is_first) {
        seen->left = seen->right = seen->x = x;
        seen->y = y;
    }
    seen->left = fmin(seen->left, x);
    seen->right = fmax(seen->right, x);
    seen->last_y = y;
}

static void add_seen(Picture *picture, const Seen *seen)
{
    picture->shapes = grow(picture->shapes, picture->count, &picture->capacity, sizeof(Seen));
    picture->shapes[picture->count++] = *seen;
}

static char *written(const Figure *figure, const char *format)
{
    char *bytes = NULL;
    size_t size = 0;
    Export export = {.figure = *figure, .out = must(open_memstream(&bytes, &size))};
    format_named(format)->write(&export);
    fclose(export.out);
    return bytes;
}

static const char *attribute(const xmlNode *node, const char *name)
{
    const xmlAttr *found = xmlHasProp(node, BAD_CAST name);
    return found && found->children ? (const char *)found->children->content : "";
}

static Seen seen_in(const xmlNode *node)
{
    Seen seen = {0};
    COPY(seen.role, attribute(node, "class"));
    COPY(seen.job, attribute(node, "data-job"));
    COPY(seen.fill, attribute(node, "fill"));
    COPY(seen.text, node->children ? (const char *)node->children->content : NULL);
    add_point(&seen, strtod(attribute(node, "x"), NULL), strtod(attribute(node, "y"), NULL), true);
    seen.right += strtod(attribute(node, "width"), NULL);
    const char *points = attribute(node, "points");
    for (char *rest = (char *)points; *rest;) {
        bool is_first = rest == points;
        double x = strtod(rest, &rest);
        add_point(&seen, x, strtod(rest + 1, &rest), is_first);
    }
    return seen;
}

Picture picture_of_svg(const Figure *figure)
{
    Picture picture = {0};
    char *svg = written(figure, "svg");
    xmlDoc *document = must(xmlReadMemory(svg, (int)strlen(svg), NULL, NULL, XML_PARSE_NONET));
    for (const xmlNode *node = xmlDocGetRootElement(document)->children; node; node = node->next) {
        if (node->type != XML_ELEMENT_NODE)
            continue;
        Seen seen = seen_in(node);
        add_seen(&picture, &seen);
    }
    xmlFreeDoc(document);
    free(svg);
    read_axis(&picture);
    return picture;
}

json_t *page_of(Setup setup)
{
    char *html = written(&(Figure){.setup = setup, .horizon = setup.scenario->horizon}, "html");
    json_t *page =
        json_loads(strchr(strstr(html, "id=\"data\""), '{'), JSON_DISABLE_EOF_CHECK, NULL);
    assert_non_null(page);
    free(html);
    return page;
}

const json_t *pooled(const json_t *page, const json_t *number)
{
    assert_true(json_is_integer(number));
    return json_array_get(json_object_get(page, "pool"), (size_t)json_integer_value(number));
}

static double item(const json_t *array, size_t index)
{
    return json_number_value(json_array_get(array, index));
}

void picture_add_drawing(Picture *picture, const json_t *page, const json_t *drawing, int stop)
{
    const json_t *cursor = json_object_get(drawing, "cursor");
    double now = item(cursor, (size_t)stop) / 10;
    size_t index = 0;
    json_t *shape = NULL;
    json_array_foreach(json_object_get(drawing, "shapes"), index, shape)
    {
        if (stop < item(shape, 1) || (item(shape, 2) > 0 && stop >= item(shape, 2)))
            continue;
        const json_t *look = pooled(page, json_array_get(shape, 0));
        const char *timing = json_string_value(json_array_get(look, 1));
        const json_t *attributes = json_array_get(look, 3);
        Seen seen = {0};
        COPY(seen.text, json_string_value(json_array_get(look, 2)));
        COPY(seen.role, json_string_value(json_object_get(attributes, "class")));
        COPY(seen.job, json_string_value(json_object_get(attributes, "data-job")));
        COPY(seen.fill, json_string_value(json_object_get(attributes, "fill")));
        double shift = strcmp(timing, "cursor") == 0 ? now - item(cursor, 0) / 10 : 0;
        for (size_t i = 3; i < json_array_size(shape); i += 2)
            add_point(&seen, item(shape, i) / 10 + shift, item(shape, i + 1) / 10, i == 3);
        if (strcmp(timing, "grows") == 0)
            seen.right = fmin(seen.right, now);
        add_seen(picture, &seen);
    }
    read_axis(picture);
}
