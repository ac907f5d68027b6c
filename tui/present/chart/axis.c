/* The time axis, and the names beside it. */
#include "engine/base/unicode.h"
#include "tui/present/chart/draw.h"
#include "tui/present/chart/scale.h"

#include <string.h>

int plot_x(const Plot *plot, Time time)
{
    if (time < plot->origin)
        return plot->x - 1;
    Time column = (time - plot->origin) / plot->column;
    return plot->x + (column > plot->width ? plot->width : (int)column);
}

Time plot_time(const Plot *plot, int x)
{
    const Time last = TIME_RUN_MAX + 1;
    if (x - plot->x > (last - plot->origin) / plot->column)
        return last;
    return plot->origin + (x - plot->x) * plot->column;
}

int name_width(const Canvas *canvas, const Scenario *scenario, int most)
{
    int width = scenario->resource_count ? (int)strlen("ceil 1") : 2;
    for (int i = 0; i < scenario->task_count; i++) {
        int name = canvas_measure(canvas, scenario->tasks[i].name);
        width = name > width ? name : width;
    }
    return width < most ? width : most;
}

void draw_name(const Plot *plot, int y, Style style, const char *name)
{
    /* Long names often differ only at their ends, so the middle goes. */
    int room = plot->x - 3;
    bool fits = canvas_measure(plot->canvas, name) <= room;
    const char *tail = name;
    while (*tail && (fits || canvas_measure(plot->canvas, tail) > room / 2))
        utf8_next(&tail);
    int x = canvas_text(plot->canvas, 1, y, room - canvas_measure(plot->canvas, tail), style, name);
    canvas_text(plot->canvas, x, y, 1 + room - x, style, tail);
}

static bool suits_as_tick(const Plot *plot, Time tick)
{
    Time columns = tick / plot->column;
    Time last = plot_time(plot, plot->x + plot->width) / tick * tick;
    size_t label = strlen(time_text(last).text);
    size_t before = strlen(time_text(last >= tick ? last - tick : last).text);
    return tick % plot->column == 0 && columns >= 4 && columns <= 25 &&
           columns > (Time)(label > before ? label : before);
}

/* Round times if some fall on columns, else the times with the most zeros that do. */
static Time columns_a_tick(const Plot *plot)
{
    for (Time tick = 1; tick < TIME_INPUT_MAX; tick = round_above(tick))
        if (suits_as_tick(plot, tick))
            return tick / plot->column;
    for (Time power = TIME_INPUT_MAX; power > 0; power /= 10)
        for (Time columns = 4; columns <= 10; columns++) {
            Time tick = time_product(plot->column, columns);
            if (tick % power == 0 && suits_as_tick(plot, tick))
                return columns;
        }
    return 10;
}

void draw_axis(const Plot *plot, int y)
{
    canvas_fill(plot->canvas, plot->x, y + 1, plot->width, ROLE_DIM, "─");
    Time every = columns_a_tick(plot);
    int free_from = 0;
    for (int x = plot->x; x < plot->x + plot->width; x++) {
        Time time = plot_time(plot, x);
        if (time / plot->column % every != 0 || time > TIME_RUN_MAX)
            continue;
        canvas_fill(plot->canvas, x, y + 1, 1, ROLE_DIM, "┬");
        TimeText label = time_text(time);
        if (x >= free_from && x + (int)strlen(label.text) <= plot->x + plot->width + 1)
            free_from = canvas_print(plot->canvas, x, y, ROLE_PLAIN, "%s", label.text) + 1;
    }
}
