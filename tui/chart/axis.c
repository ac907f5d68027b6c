/* The time axis, and the names beside it. */
#include "tui/chart/draw.h"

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
    canvas_text(plot->canvas, 1, y, plot->x - 3, style, name);
}

/* Round times if some fall on columns, else round numbers of columns. */
static Time columns_a_tick(const Plot *plot)
{
    static const int leads[] = {1, 2, 5};
    Time end = plot_time(plot, plot->x + plot->width);
    for (Time power = 1; power < TIME_INPUT_MAX; power *= 10)
        for (int i = 0; i < 3; i++) {
            Time tick = leads[i] * power;
            Time columns = tick / plot->column;
            Time last = end / tick * tick;
            size_t label = strlen(time_text(last).text);
            size_t before = strlen(time_text(last >= tick ? last - tick : last).text);
            if (tick % plot->column == 0 && columns >= 4 && columns <= 25 &&
                columns > (Time)(label > before ? label : before))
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
