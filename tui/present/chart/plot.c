#include "tui/present/chart/plot.h"

#include "engine/base/unicode.h"
#include "tui/present/numbers.h"

#include <string.h>

enum {
    NAME_MARGINS = 3,
    LEAST_NAME_COLUMNS = 2,
    LEAST_TICK_GAP = 4,
    MOST_TICK_GAP = 25,
};

int plot_x(const Plot *plot, Time time)
{
    int64_t column = scale_column(plot->scale, time) - plot->first;
    if (column < 0)
        return plot->x - 1;
    return plot->x + (column > plot->width ? plot->width : (int)column);
}

Time plot_time(const Plot *plot, int x)
{
    return scale_time(plot->scale, plot->first + x - plot->x);
}

Window plot_window(const Plot *plot)
{
    return (Window){plot_time(plot, plot->x), plot_time(plot, plot->x + plot->width)};
}

int name_room(const Canvas *canvas)
{
    return most(canvas->width / 3, 6);
}

int plot_left(const Canvas *canvas, const Scenario *scenario, int room)
{
    int width = LEAST_NAME_COLUMNS;
    for (int i = 0; i < scenario->task_count; i++)
        width = most(width, canvas_measure(canvas, scenario->tasks[i].name));
    return least(width, room) + NAME_MARGINS;
}

void draw_name(const Plot *plot, int y, bool two_rows, Style style, const char *name)
{
    Canvas *canvas = plot->canvas;
    int room = plot->x - NAME_MARGINS;
    if (two_rows && canvas_measure(canvas, name) > room) {
        canvas_wrap(canvas, 1, y - 1, room, 1, style, name);
        name = canvas_line_end(canvas, name, room);
        name += *name == ' ';
    }
    /* Long names often differ only at their ends, so the middle goes. */
    bool fits = canvas_measure(canvas, name) <= room;
    const char *tail = name;
    while (*tail && (fits || canvas_measure(canvas, tail) > room / 2))
        utf8_next(&tail);
    int x = canvas_text(canvas, 1, y, room - canvas_measure(canvas, tail), style, name);
    canvas_text(canvas, x, y, 1 + room - x, style, tail);
}

/* The ticks must fall on the edges of columns, and leave room for their numbers. */
static bool suits_as_tick(const Plot *plot, Time tick)
{
    int64_t columns = scale_column(plot->scale, tick);
    Time last = plot_window(plot).to / tick * tick;
    int label = most((int)strlen(time_text(last).text),
                     (int)strlen(time_text(time_max(last - tick, 0)).text));
    return columns >= LEAST_TICK_GAP && columns <= MOST_TICK_GAP && columns >= label + 2 &&
           scale_column(plot->scale, tick - 1) < columns &&
           scale_time(plot->scale, columns) == tick &&
           scale_time(plot->scale, 7 * columns) ==
               time_min(time_product(tick, 7), TIME_RUN_MAX + 1);
}

/* The first that suits among the roundest times, then among less round ones. */
static Time tick_interval(const Plot *plot)
{
    static const int leads[2][5] = {{10, 20, 25, 50}, {15, 30, 40, 60}};
    for (int roundness = 0; roundness < 2; roundness++)
        for (Time power = 1; power <= TIME_INPUT_MAX / 10; power *= 10)
            for (const int *lead = leads[roundness]; *lead; lead++)
                if (*lead * power % 10 == 0 && (*lead != 25 || power >= 10 * TIME_UNIT) &&
                    suits_as_tick(plot, *lead * power / 10))
                    return *lead * power / 10;
    for (int times = 1; times < MOST_TICK_GAP; times++)
        if (suits_as_tick(plot, time_product(plot->scale.time, times)))
            return plot->scale.time * times;
    return time_product(plot->scale.time, MOST_TICK_GAP / plot->scale.columns + 1);
}

static Time first_tick(Window window, Time tick)
{
    return time_sum(window.from, (tick - window.from % tick) % tick);
}

void draw_printed_axis(const Plot *plot, int y)
{
    Canvas *canvas = plot->canvas;
    Window window = plot_window(plot);
    Time tick = tick_interval(plot);
    canvas_fill(canvas, plot->x, y + 1, plot->width, ROLE_DIM, "─");
    for (Time time = first_tick(window, tick); time < window.to; time = time_sum(time, tick)) {
        int x = plot_x(plot, time);
        TimeText label = time_text(time);
        if (x + (int)strlen(label.text) > plot->x + plot->width + 1)
            continue;
        canvas_fill(canvas, x, y + 1, 1, ROLE_DIM, "┬");
        canvas_print(canvas, x, y, ROLE_PLAIN, "%s", label.text);
    }
}

void draw_time_axis(const Plot *plot, int y, int end, Time cursor)
{
    Canvas *canvas = plot->canvas;
    Window window = plot_window(plot);
    Time tick = tick_interval(plot);
    int cursor_x = cursor == TIME_NEVER ? -1 : plot_x(plot, cursor);
    int cursor_end = -1;
    if (plot_has_column(plot, cursor_x)) {
        int width = (int)strlen(time_text(cursor).text);
        bool is_after = cursor_x + width < end;
        cursor_x -= is_after ? 0 : width;
        cursor_end = canvas_print(canvas, cursor_x, y, ROLE_ACCENT | STYLE_BOLD,
                                  is_after ? "▲%s" : "%s▲", time_text(cursor).text);
    }
    for (Time time = first_tick(window, tick); time < window.to; time = time_sum(time, tick)) {
        int x = plot_x(plot, time);
        int width = 1 + (int)strlen(time_text(time).text);
        if (x + width <= end && (x + width < cursor_x || x > cursor_end))
            canvas_print(canvas, x, y, ROLE_DIM, "▏%s", time_text(time).text);
        else if (x < cursor_x - 1 || x > cursor_end)
            canvas_fill(canvas, x, y, 1, ROLE_DIM, "▏");
    }
}
