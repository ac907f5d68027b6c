#include "tui/present/chart/links.h"

#include <string.h>

static bool can_cross(const Canvas *canvas, int x, int y)
{
    static const Look lines[] = {LOOK_READY, LOOK_READY_HOLDING, LOOK_BLOCKED, LOOK_SLEEPS};
    bool can = canvas_is_blank(canvas, x, y);
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++)
        can |= strcmp(canvas_text_at(canvas, x, y), look_glyph(lines[i], canvas->shading)) == 0 &&
               !(canvas_style_at(canvas, x, y) & (STYLE_FILLED | STYLE_TINTED));
    return can;
}

/* In the last column before the signal, where its sender still runs and its receiver waits. */
static void draw_link(const Plot *plot, const Link *link, int from, int to)
{
    int x = plot_x(plot, link->at) - 1;
    int direction = to > from ? 1 : -1;
    Style style = resource_style(link->semaphore) | STYLE_BOLD;
    const char *glyph = direction > 0 ? "▾" : "▴";
    for (int y = to; y != from && plot_has_column(plot, x); y -= direction) {
        if (can_cross(plot->canvas, x, y)) {
            canvas_fill(plot->canvas, x, y, 1, style, glyph);
            plot->shown->link = true;
        } else if (y == to) {
            return;
        }
        glyph = "│";
    }
}

void draw_links(const Plot *plot, const Chart *chart, const int *bar_y)
{
    for (size_t i = 0; i < chart->link_count; i++)
        draw_link(plot, &chart->links[i], bar_y[chart->links[i].from], bar_y[chart->links[i].to]);
}
