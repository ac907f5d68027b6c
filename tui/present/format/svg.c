/* Shapes carry their role as `class` and their lane as `data-job`, for styling and for scripts. */
#include "tui/present/format/svg.h"

#include "tui/present/format/formats.h"
#include "tui/present/format/markup.h"

__attribute__((format(printf, 3, 4))) static void add_attribute(SvgLook *look, const char *name,
                                                                const char *format, ...)
{
    int index = 0;
    while (look->attributes[index].name)
        index++;
    look->attributes[index].name = name;
    va_list list;
    va_start(list, format);
    vsnprintf(look->attributes[index].value, sizeof look->attributes->value, format, list);
    va_end(list);
}

static void add_color(SvgLook *look, const char *name, Color color, bool on_page)
{
    if (color == NO_COLOR)
        add_attribute(look, name, "none");
    else if (on_page)
        add_attribute(look, name, "var(--c%d)", color);
    else
        add_attribute(look, name, "#%06x", color_rgb(color, THEME_LIGHT));
}

SvgLook svg_look(const Shape *shape, bool on_page)
{
    static const char *const elements[] = {"rect", "polyline", "text"};
    static const char *const anchors[] = {"start", "middle", "end"};
    static const char *const dashes[] = {NULL, "3.5 2", "0.9 2"};
    bool is_closed = shape->kind == SHAPE_PATH && shape->paint.fill != NO_COLOR;
    SvgLook look = {.element = is_closed ? "polygon" : elements[shape->kind]};
    if (shape->kind == SHAPE_TEXT) {
        add_attribute(&look, "font-size", "%g", shape->font.size);
        add_attribute(&look, "text-anchor", "%s", anchors[shape->font.align]);
        if (shape->font.bold)
            add_attribute(&look, "font-weight", "bold");
        add_color(&look, "fill", shape->font.color, on_page);
        return look;
    }
    add_color(&look, "fill", shape->paint.fill, on_page);
    add_color(&look, "stroke", shape->paint.stroke, on_page);
    add_attribute(&look, "stroke-width", "%g", shape->paint.width);
    if (dashes[shape->paint.dash])
        add_attribute(&look, "stroke-dasharray", "%s", dashes[shape->paint.dash]);
    return look;
}

static void put_geometry(FILE *out, const Shape *shape)
{
    const Point *points = shape->points;
    if (shape->kind == SHAPE_PATH) {
        for (int i = 0; i < shape->count; i++)
            fprintf(out, "%s%.2f,%.2f", i ? " " : " points=\"", points[i].x, points[i].y);
        fputc('"', out);
        return;
    }
    fprintf(out, " x=\"%.2f\" y=\"%.2f\"", points[0].x, points[0].y);
    if (shape->kind == SHAPE_BOX)
        fprintf(out, " width=\"%.2f\" height=\"%.2f\"", points[1].x - points[0].x,
                points[1].y - points[0].y);
}

static void put_shape(FILE *out, const Shape *shape)
{
    SvgLook look = svg_look(shape, false);
    fprintf(out, "<%s", look.element);
    if (shape->role)
        fprintf(out, " class=\"%s\"", shape->role);
    if (shape->role && shape->job) {
        fputs(" data-job=\"", out);
        markup_write(out, shape->job);
        fputc('"', out);
    }
    put_geometry(out, shape);
    for (int i = 0; look.attributes[i].name; i++)
        fprintf(out, " %s=\"%s\"", look.attributes[i].name, look.attributes[i].value);
    if (shape->kind != SHAPE_TEXT) {
        fputs("/>\n", out);
        return;
    }
    fputc('>', out);
    markup_write(out, shape->text);
    fputs("</text>\n", out);
}

void export_svg(Export *export)
{
    FILE *out = export->out;
    Drawing drawing = {0};
    figure_draw(&export->figure, &drawing);
    fprintf(out,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" "
            "width=\"%.2fpt\" height=\"%.2fpt\" viewBox=\"0 0 %.2f %.2f\" "
            "font-family=\"Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\">\n<title>",
            drawing.width, drawing.height, drawing.width, drawing.height);
    markup_write(out, export->figure.setup.scenario->title);
    fprintf(out, "</title>\n<rect width=\"%.2f\" height=\"%.2f\" fill=\"#ffffff\"/>\n",
            drawing.width, drawing.height);
    for (size_t i = 0; i < drawing.count; i++)
        put_shape(out, &drawing.shapes[i]);
    fputs("</svg>\n", out);
    drawing_free(&drawing);
}
