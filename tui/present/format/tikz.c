#include "engine/base/unicode.h"
#include "tui/present/figure/tex.h"
#include "tui/present/format/formats.h"

#include <math.h>

enum {
    /* TeX knows no length past 16,383 points. */
    MAX_SIDE = 14000
};

/* Inside a document \@nodocument is \relax, so the same file serves alone and through \input. */
static const char OPENING[] =
    "%% Compile this file alone, or \\input it in a document that loads tikz.\n"
    "\\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\n"
    "\\def\\lockstepopen{}\\def\\lockstepclose{}%%\n"
    "\\else\n"
    "\\documentclass{article}\n"
    "\\paperwidth=%.0fpt \\paperheight=%.0fpt\n"
    "\\usepackage{tikz}\n"
    "\\def\\lockstepopen{\\begin{document}\\hoffset=-1in \\voffset=-1in \\setbox0=\\hbox\\bgroup}\n"
    "\\def\\lockstepclose{\\egroup\\shipout\\box0\\end{document}}\n"
    "\\fi\n"
    "\\lockstepopen\n"
    "\\providecommand\\lockstepchar[2]{\\ifdefined\\Umathcode#1\\else[U+#2]\\fi}%%\n"
    "\\begin{tikzpicture}[x=1pt, y=-1pt, line join=round,\n"
    "  every node/.style={inner sep=0, font=\\sffamily\\fontsize{10}{10}\\selectfont}]\n"
    "\\useasboundingbox (0,0) rectangle (%.2f,%.2f);\n";

static void put_color(FILE *out, const char *key, Color color)
{
    if (color != NO_COLOR)
        fprintf(out, ", %s=lockstep%06X", key, color_rgb(color, THEME_LIGHT));
}

static void define_colors(FILE *out, const Drawing *drawing)
{
    bool is_defined[COLOR_COUNT] = {0};
    for (size_t i = 0; i < 3 * drawing->count; i++) {
        const Shape *shape = &drawing->shapes[i / 3];
        Color color = (Color[]){shape->paint.fill, shape->paint.stroke, shape->font.color}[i % 3];
        if (color == NO_COLOR || is_defined[color])
            continue;
        unsigned rgb = color_rgb(color, THEME_LIGHT);
        fprintf(out, "\\definecolor{lockstep%06X}{HTML}{%06X}\n", rgb, rgb);
        is_defined[color] = true;
    }
}

static void put_text(FILE *out, const Shape *shape, double scale)
{
    static const char *const anchors[] = {"base west", "base", "base east"};
    fprintf(out, "\\node[anchor=%s, scale=%.3f", anchors[shape->font.align],
            shape->font.size * scale / 10);
    put_color(out, "text", shape->font.color);
    fprintf(out, "] at (%.2f,%.2f) {%s", shape->points[0].x * scale, shape->points[0].y * scale,
            shape->font.bold ? "\\bfseries " : "");
    tex_write(out, shape->text);
    fputs("};\n", out);
}

static void put_outline(FILE *out, const Shape *shape, double scale)
{
    static const char *const dashes[] = {"", ", dash pattern=on 3.5pt off 2pt",
                                         ", dash pattern=on 0.9pt off 2pt"};
    fprintf(out, "\\path[line width=%.2fpt%s", shape->paint.width * scale,
            dashes[shape->paint.dash]);
    put_color(out, "fill", shape->paint.fill);
    put_color(out, "draw", shape->paint.stroke);
    const char *joint = shape->kind == SHAPE_BOX ? " rectangle" : " --";
    for (int i = 0; i < shape->count; i++)
        fprintf(out, "%s (%.2f,%.2f)", i ? joint : "]", shape->points[i].x * scale,
                shape->points[i].y * scale);
    fputs(shape->kind == SHAPE_PATH && shape->paint.fill != NO_COLOR ? " -- cycle;\n" : ";\n", out);
}

static bool suits_pdftex(const Drawing *drawing)
{
    for (size_t i = 0; i < drawing->count; i++)
        for (const char *rest = drawing->shapes[i].text; rest && *rest;)
            if (!tex_has(utf8_next(&rest)))
                return false;
    return true;
}

void export_tikz(Export *export)
{
    FILE *out = export->out;
    Drawing drawing = {.for_tex = true};
    figure_draw(&export->figure, &drawing);
    double scale = fmin(1, MAX_SIDE / fmax(drawing.width, drawing.height));
    double width = drawing.width * scale;
    double height = drawing.height * scale;
    fprintf(out, OPENING, ceil(width), ceil(height), width, height);
    define_colors(out, &drawing);
    for (size_t i = 0; i < drawing.count; i++)
        (drawing.shapes[i].kind == SHAPE_TEXT ? put_text : put_outline)(out, &drawing.shapes[i],
                                                                        scale);
    fputs("\\end{tikzpicture}%\n\\lockstepclose\n", out);
    if (!suits_pdftex(&drawing))
        export->warning =
            "pdfLaTeX prints some of these characters as codes: use SVG, or XeLaTeX or "
            "LuaLaTeX with a font that has them.";
    drawing_free(&drawing);
}
