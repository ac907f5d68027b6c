#include "tui/present/cells/canvas.h"

#include "tui/present/cells/glyphs.h"
#include "tui/present/memory.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

static const Cell BLANK = {" ", ROLE_PLAIN};

void canvas_reset(Canvas *canvas, int width, int height)
{
    size_t count = (size_t)width * (size_t)height;
    canvas->cells = must(realloc(canvas->cells, (count + 1) * sizeof(Cell)));
    canvas->width = width;
    canvas->height = height;
    for (size_t i = 0; i < count; i++)
        canvas->cells[i] = BLANK;
}

void canvas_free(Canvas *canvas)
{
    free(canvas->cells);
    *canvas = (Canvas){0};
}

static Cell *cell_at(const Canvas *canvas, int x, int y)
{
    if (x < 0 || y < 0 || x >= canvas->width || y >= canvas->height)
        return NULL;
    return &canvas->cells[(size_t)y * (size_t)canvas->width + (size_t)x];
}

static bool combines(uint32_t code)
{
    return wcwidth((wchar_t)code) == 0 && !is_direction_control(code);
}

/* Takes a character and its combining marks off the text, and returns the columns they take. */
static int next_cell(const Canvas *canvas, const char **text, Cell *cell)
{
    const char *start = *text;
    uint32_t code = utf8_next(text);
    /* An ASCII letter can carry combining marks too, which begin at U+0300. */
    bool plain = canvas->ascii || code == '?' || (code < 0x80 && (unsigned char)**text < 0xcc);
    int width = plain ? 0 : wcwidth((wchar_t)code);
    memset(cell->text, 0, sizeof cell->text);
    if (width < 1) {
        cell->text[0] = ascii_for(code);
        return 1;
    }
    const char *kept = *text;
    for (const char *ahead = *text; *ahead && combines(utf8_next(&ahead));) {
        *text = ahead;
        kept = ahead - start < (ptrdiff_t)sizeof cell->text ? ahead : kept;
    }
    memcpy(cell->text, start, (size_t)(kept - start));
    return width;
}

static void put(Canvas *canvas, int x, int y, Cell cell, int width)
{
    Cell *first = cell_at(canvas, x, y);
    if (!first || x + width > canvas->width)
        return;
    /* Half of a wide character cannot stay. */
    if (!first->text[0])
        first[-1] = BLANK;
    if (x + width < canvas->width && !first[width].text[0])
        first[width] = BLANK;
    *first = cell;
    if (width == 2)
        first[1] = (Cell){"", cell.style};
}

/* Draws up to `end`, or to the end of the text if that is NULL, and no further than `limit`. */
static int put_text(Canvas *canvas, int x, int y, int limit, Style style, const char *text,
                    const char *end)
{
    Cell cell = {.style = style};
    while (*text && (!end || text < end)) {
        int width = next_cell(canvas, &text, &cell);
        if (x + width > limit)
            break;
        put(canvas, x, y, cell, width);
        x += width;
    }
    return x;
}

int canvas_measure(const Canvas *canvas, const char *text)
{
    Cell cell;
    int width = 0;
    while (*text)
        width += next_cell(canvas, &text, &cell);
    return width;
}

int canvas_text(Canvas *canvas, int x, int y, int room, Style style, const char *text)
{
    bool cut = canvas_measure(canvas, text) > room;
    const char *last = cut ? canvas_line_end(canvas, text, room - 1) : NULL;
    int end = put_text(canvas, x, y, x + room - cut, style, text, last);
    return cut ? put_text(canvas, end, y, x + room, style, "…", NULL) : end;
}

int canvas_print(Canvas *canvas, int x, int y, Style style, const char *format, ...)
{
    char text[2048];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    return put_text(canvas, x, y, canvas->width, style, text, NULL);
}

void canvas_fill(Canvas *canvas, int x, int y, int count, Style style, const char *glyph)
{
    Cell cell = {.style = style};
    next_cell(canvas, &glyph, &cell);
    for (int i = 0; i < count; i++)
        put(canvas, x + i, y, cell, 1);
}

Style canvas_style_at(const Canvas *canvas, int x, int y)
{
    const Cell *cell = cell_at(canvas, x, y);
    return cell ? cell->style : ROLE_PLAIN;
}

const char *canvas_text_at(const Canvas *canvas, int x, int y)
{
    const Cell *cell = cell_at(canvas, x, y);
    return cell ? cell->text : "";
}

void canvas_overprint(Canvas *canvas, int x, int y, Style style, const char *text)
{
    Cell cell;
    while (*text) {
        int width = next_cell(canvas, &text, &cell);
        Style under = canvas_style_at(canvas, x, y);
        cell.style = under & (STYLE_FILLED | STYLE_TINTED)
                         ? under | (style & (STYLE_BOLD | STYLE_CURRENT))
                         : style | (under & STYLE_STRIPED);
        put(canvas, x, y, cell, width);
        x += width;
    }
}

bool canvas_is_blank(const Canvas *canvas, int x, int y)
{
    const Cell *cell = cell_at(canvas, x, y);
    return cell && cell->text[0] == ' ' &&
           (canvas->shading == SHADING_GLYPHS || !(cell->style & STYLE_FILLED));
}

const char *canvas_line_end(const Canvas *canvas, const char *text, int width)
{
    const char *space = NULL;
    Cell cell;
    for (int used = 0; *text && *text != '\n';) {
        const char *here = text;
        space = *text == ' ' ? text : space;
        bool first = used == 0;
        used += next_cell(canvas, &text, &cell);
        if (used > width && !first)
            return space ? space : here;
    }
    return text;
}

int canvas_wrap(Canvas *canvas, int x, int y, int width, int rows, Style style, const char *text)
{
    int line = 0;
    for (; *text; line++) {
        const char *end = canvas_line_end(canvas, text, width);
        if (line < rows)
            put_text(canvas, x, y + line, x + width, style, text, end);
        text = end + (*end == ' ' || *end == '\n');
    }
    return line;
}

void canvas_copy_row(Canvas *canvas, int y, const Canvas *from, int from_y)
{
    if (cell_at(canvas, 0, y) && cell_at(from, 0, from_y))
        memcpy(cell_at(canvas, 0, y), cell_at(from, 0, from_y),
               (size_t)canvas->width * sizeof(Cell));
}

void canvas_write(const Canvas *canvas, FILE *out)
{
    for (int y = 0; y < canvas->height; y++) {
        int width = canvas->width;
        while (*canvas_text_at(canvas, width - 1, y) == ' ')
            width--;
        for (int x = 0; x < width; x++)
            fputs(canvas->cells[y * canvas->width + x].text, out);
        fputc('\n', out);
    }
}

void canvas_restyle(Canvas *canvas, int x, int y, int count, Style style)
{
    for (int i = x; i < x + count; i++)
        if (cell_at(canvas, i, y))
            cell_at(canvas, i, y)->style = style;
}

void canvas_stripe(Canvas *canvas, int y, int rows)
{
    for (int i = 0; i < rows * canvas->width; i++)
        if (cell_at(canvas, i % canvas->width, y + i / canvas->width))
            canvas->cells[y * canvas->width + i].style |= STYLE_STRIPED;
}

int canvas_first_fitting(Canvas *canvas, int x, int y, Style style, const char *const *wordings)
{
    while (*wordings && x + canvas_measure(canvas, *wordings) > canvas->width)
        wordings++;
    return *wordings ? canvas_print(canvas, x, y, style, "%s", *wordings) : x;
}
