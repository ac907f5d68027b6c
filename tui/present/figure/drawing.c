#include "tui/present/figure/drawing.h"

#include "engine/base/unicode.h"
#include "tui/present/figure/tex.h"
#include "tui/present/memory.h"

#include <stdlib.h>
#include <string.h>

void drawing_free(Drawing *drawing)
{
    for (size_t i = 0; i < drawing->count; i++)
        free(drawing->shapes[i].text);
    free(drawing->shapes);
}

void drawing_finish(Drawing *drawing)
{
    Shape *ordered = must(calloc(drawing->capacity + 1, sizeof(Shape)));
    Shape *next = ordered;
    for (Layer layer = LAYER_GROUND; layer <= LAYER_FRONT; layer++)
        for (size_t i = 0; i < drawing->count; i++)
            if (drawing->shapes[i].layer == layer)
                *next++ = drawing->shapes[i];
    free(drawing->shapes);
    drawing->shapes = ordered;
}

static Shape *add_shape(Drawing *drawing, ShapeKind kind, const char *role, const Point *points,
                        int count)
{
    drawing->shapes = grow(drawing->shapes, drawing->count, &drawing->capacity, sizeof(Shape));
    Shape *shape = &drawing->shapes[drawing->count++];
    *shape = (Shape){.kind = kind,
                     .layer = drawing->layer,
                     .timing = drawing->timing,
                     .role = role,
                     .job = drawing->job,
                     .count = count};
    memcpy(shape->points, points, (size_t)count * sizeof(Point));
    return shape;
}

void add_box(Drawing *drawing, const char *role, Point from, Point to, Paint paint)
{
    add_shape(drawing, SHAPE_BOX, role, (Point[]){from, to}, 2)->paint = paint;
}

void add_path(Drawing *drawing, const char *role, const Point *points, int count, Paint paint)
{
    add_shape(drawing, SHAPE_PATH, role, points, count)->paint = paint;
}

void add_line(Drawing *drawing, const char *role, Point from, Point to, Paint paint)
{
    add_path(drawing, role, (Point[]){from, to}, 2, paint);
}

void add_text(Drawing *drawing, const char *role, Point at, Font font, const char *text)
{
    Shape *shape = add_shape(drawing, SHAPE_TEXT, role, &at, 1);
    shape->font = font;
    shape->text = must(strdup(text));
}

/* Takes a character off the text. */
static double next_width(const Drawing *drawing, Font font, const char **text)
{
    uint32_t code = utf8_next(text);
    double ems = 0.64;
    if (drawing->for_tex && !tex_has(code))
        ems = 5.5;
    else if (code >= 0x80)
        ems = code < 0x2000 ? 0.8 : 1.1;
    else if (strchr(" .,:;!'|()[]/ijlftrIJ-", (int)code))
        ems = code == ' ' || code == 'i' || code == 'l' ? 0.33 : 0.48;
    else if (strchr("mwMW@%&#+=<>~^", (int)code))
        ems = 1;
    else if (code >= 'A' && code <= 'Z')
        ems = 0.78;
    return ems * font.size * (font.bold ? 1.12 : 1);
}

double text_width(const Drawing *drawing, Font font, const char *text)
{
    double width = 0;
    while (*text)
        width += next_width(drawing, font, &text);
    return width;
}

static const char *line_end(const Drawing *drawing, Font font, const char *text, double width)
{
    const char *start = text;
    const char *space = NULL;
    while (*text && *text != '\n') {
        const char *here = text;
        space = *text == ' ' ? text : space;
        width -= next_width(drawing, font, &text);
        if (width < 0 && here != start)
            return space ? space : here;
    }
    return text;
}

int add_paragraph(Drawing *drawing, const char *role, Point at, double width, Font font,
                  const char *text)
{
    int lines = 0;
    for (; *text; lines++) {
        const char *end = line_end(drawing, font, text, width);
        char *line = must(strndup(text, (size_t)(end - text)));
        if (role)
            add_text(drawing, role, (Point){at.x, at.y + 1.3 * font.size * lines}, font, line);
        free(line);
        text = end + strspn(end, " \n");
    }
    return lines;
}
