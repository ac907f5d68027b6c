/* Shapes carry their role as `class` and their lane as `data-job`, for styling and for scripts. */
#include "tui/present/format/formats.h"
#include "tui/present/format/markup.h"

static void put_color(FILE *out, const char *attribute, Color color)
{
    if (color == NO_COLOR)
        fprintf(out, " %s=\"none\"", attribute);
    else
        fprintf(out, " %s=\"#%06x\"", attribute, color_rgb(color, THEME_LIGHT));
}

static void put_text(FILE *out, const Shape *shape)
{
    static const char *const anchors[] = {"start", "middle", "end"};
    fprintf(out, " x=\"%.2f\" y=\"%.2f\" font-size=\"%g\" text-anchor=\"%s\"%s", shape->points[0].x,
            shape->points[0].y, shape->font.size, anchors[shape->font.align],
            shape->font.bold ? " font-weight=\"bold\"" : "");
    put_color(out, "fill", shape->font.color);
    fputc('>', out);
    markup_write(out, shape->text);
    fputs("</text>\n", out);
}

static void put_outline(FILE *out, const Shape *shape)
{
    static const char *const dashes[] = {"", " stroke-dasharray=\"2 1.5\"",
                                         " stroke-dasharray=\"0.9 2\""};
    const Point *points = shape->points;
    if (shape->kind == SHAPE_BOX) {
        fprintf(out, " x=\"%.2f\" y=\"%.2f\" width=\"%.2f\" height=\"%.2f\"", points[0].x,
                points[0].y, points[1].x - points[0].x, points[1].y - points[0].y);
    } else {
        for (int i = 0; i < shape->count; i++)
            fprintf(out, "%s%.2f,%.2f", i ? " " : " points=\"", points[i].x, points[i].y);
        fputc('"', out);
    }
    put_color(out, "fill", shape->paint.fill);
    put_color(out, "stroke", shape->paint.stroke);
    fprintf(out, " stroke-width=\"%g\"%s/>\n", shape->paint.width, dashes[shape->paint.dash]);
}

static void put_shape(FILE *out, const Shape *shape)
{
    static const char *const elements[] = {"rect", "polyline", "text"};
    fprintf(out, "<%s",
            shape->kind == SHAPE_PATH && shape->paint.fill != NO_COLOR ? "polygon"
                                                                       : elements[shape->kind]);
    if (shape->role)
        fprintf(out, " class=\"%s\"", shape->role);
    if (shape->role && shape->job) {
        fputs(" data-job=\"", out);
        markup_write(out, shape->job);
        fputc('"', out);
    }
    if (shape->kind == SHAPE_TEXT)
        put_text(out, shape);
    else
        put_outline(out, shape);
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
