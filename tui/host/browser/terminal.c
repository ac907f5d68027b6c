#include "tui/host/terminal.h"

#include "tui/host/browser/bridge.h"
#include "tui/present/memory.h"
#include "tui/present/text.h"

#include <string.h>

/* What the page shows, so that only the rows that change are sent. */
static Canvas shown;
static Theme shown_theme;

bool terminal_open(const DisplayOptions *options)
{
    (void)options;
    return true;
}

void terminal_close(void)
{
    canvas_free(&shown);
}

void terminal_pass_on_signal(void)
{
}

bool terminal_has_color(void)
{
    return true;
}

void terminal_size(int *width, int *height)
{
    *width = bridge_columns();
    *height = bridge_rows();
}

void terminal_set_mouse(bool on)
{
    bridge_set_mouse(on);
}

/* Every font for code has Latin-1 at one width. Any other character needs a box of its own. */
static bool is_plain(const Cell *cell)
{
    unsigned char first = (unsigned char)*cell->text;
    return first && first <= 0xc3 && strlen(cell->text) == (first < 0x80 ? 1U : 2U);
}

static bool continues_run(const Cell *first, const Cell *cell)
{
    return !*cell->text || (cell->style == first->style && ((is_plain(first) && is_plain(cell)) ||
                                                            strcmp(cell->text, first->text) == 0));
}

static int32_t rgb_of(short color)
{
    return color == TERMINAL_COLOR ? -1 : palette_rgb(color);
}

static void send_row(const Cell *cells, int width, int y)
{
    Text text = {0};
    bridge_begin_row(y);
    for (int x = 0, end = 0; x < width; x = end) {
        text_clear(&text);
        do
            text_put(&text, cells[end++].text);
        while (end < width && continues_run(&cells[x], &cells[end]));
        Style style = cells[x].style;
        ColorPair colors = palette_colors(style, shown_theme, false);
        bridge_add_run(text_string(&text), end - x, rgb_of(colors.text), rgb_of(colors.background),
                       style & STYLE_BOLD, style & STYLE_CURRENT);
    }
    text_free(&text);
}

static bool are_equal(const Cell *a, const Cell *b, int count)
{
    for (int i = 0; i < count; i++)
        if (a[i].style != b[i].style || strcmp(a[i].text, b[i].text) != 0)
            return false;
    return true;
}

void terminal_show(const Canvas *canvas)
{
    Theme theme = bridge_is_dark() ? THEME_DARK : THEME_LIGHT;
    bool is_new =
        theme != shown_theme || canvas->width != shown.width || canvas->height != shown.height;
    if (is_new)
        canvas_reset(&shown, canvas->width, canvas->height);
    shown_theme = theme;
    for (int y = 0; y < canvas->height; y++) {
        const Cell *row = &canvas->cells[y * canvas->width];
        if (is_new || !are_equal(row, &shown.cells[y * canvas->width], canvas->width))
            send_row(row, canvas->width, y);
        canvas_copy_row(&shown, y, canvas, y);
    }
}

Input terminal_read(int milliseconds)
{
    bridge_await_input(milliseconds);
    return (Input){bridge_input_key(), bridge_input_x(), bridge_input_y(), 0};
}
