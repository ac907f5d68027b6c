#include "tui/present/chart/ceiling.h"

#include "tui/present/numbers.h"
#include "tui/present/words/names.h"

#include <string.h>

#define NAME "ceil"

static void mark_crowded(const Plot *plot, int x, int y, Style style)
{
    canvas_fill(plot->canvas, x, y, 1, style, CROWDED_GLYPH);
    plot->shown->crowded = true;
}

Priority next_ceiling(const Scenario *scenario, Priority above)
{
    Priority next = PRIORITY_OMEGA;
    for (int i = 0; i < scenario->resource_count; i++)
        for (int free = 0; free < scenario->resources[i].units; free++) {
            Priority ceiling = resource_ceiling(&scenario->resources[i], free);
            if (ceiling > above && ceiling < next)
                next = ceiling;
        }
    return next;
}

int ceiling_row(const Scenario *scenario, Priority ceiling)
{
    int row = 0;
    for (Priority p = next_ceiling(scenario, INT64_MIN); p < ceiling; p = next_ceiling(scenario, p))
        row++;
    return row;
}

int ceiling_rows(const Scenario *scenario)
{
    return scenario->resource_count ? ceiling_row(scenario, PRIORITY_OMEGA) + 1 : 0;
}

static void draw_riser(const Plot *plot, int x, int from_y, int to_y, Style style)
{
    bool rises = to_y < from_y;
    for (int y = rises ? to_y : from_y; y < (rises ? from_y : to_y); y++)
        canvas_fill(plot->canvas, x, y, 1, style, "│");
    canvas_fill(plot->canvas, x, from_y, 1, style, rises ? "┘" : "┐");
    canvas_fill(plot->canvas, x, to_y, 1, style, rises ? "┌" : "└");
}

static void draw_step_plot(const Plot *plot, const Chart *chart, int top, Style style)
{
    const Lane *lane = &chart->ceiling;
    int last_y = -1;
    for (size_t i = 0; i < lane->span_count; i++) {
        const Span *span = &lane->spans[i];
        int x = plot_x(plot, span->from);
        int width = plot_x(plot, span->to) - x;
        int y = top + ceiling_row(chart->scenario, span->priority);
        if (width == 0) {
            mark_crowded(plot, x, y, style);
            continue;
        }
        canvas_fill(plot->canvas, x, y, width, style, "─");
        if (last_y >= 0 && last_y != y)
            draw_riser(plot, x, last_y, y, style);
        last_y = y;
    }
}

/* A riser parts two numbers that would touch, and so read as one. */
static void draw_ceiling_row(const Plot *plot, const Chart *chart, int y, Style style)
{
    const Lane *lane = &chart->ceiling;
    int number_end = -1;
    for (size_t i = 0; i < lane->span_count; i++) {
        Span span = lane->spans[i];
        TimeText label = ceiling_text(chart->scenario, span.priority);
        int x = plot_x(plot, span.from);
        int end = plot_x(plot, span.to);
        bool is_number = span.priority != PRIORITY_OMEGA;
        canvas_fill(plot->canvas, x, y, end - x, style, "─");
        if (x == number_end && is_number && x < end)
            canvas_fill(plot->canvas, x++, y, 1, style, "│");
        if (x + canvas_measure(plot->canvas, label.text) <= end)
            x = canvas_print(plot->canvas, x, y, style | STYLE_BOLD, "%s", label.text);
        number_end = is_number ? x : -1;
    }
    for (size_t i = 0; i < lane->span_count; i++)
        if (plot_x(plot, lane->spans[i].from) == plot_x(plot, lane->spans[i].to))
            mark_crowded(plot, plot_x(plot, lane->spans[i].from), y, style);
}

int ceiling_labels_width(const Scenario *scenario)
{
    int width = 0;
    for (Priority p = next_ceiling(scenario, INT64_MIN); p != PRIORITY_OMEGA;
         p = next_ceiling(scenario, p))
        width =
            most(width, (int)strlen(NAME " ") + (int)strlen(ceiling_text(scenario, p).text) + 1);
    return width;
}

void draw_ceiling(const Plot *plot, const Chart *chart, int y, int rows, Style style)
{
    const Scenario *scenario = chart->scenario;
    bool is_text = plot->canvas->shading == SHADING_GLYPHS;
    if (rows < ceiling_rows(scenario)) {
        canvas_print(plot->canvas, plot->x > (int)sizeof NAME, y, style, NAME);
        draw_ceiling_row(plot, chart, y, style);
        return;
    }
    Priority ceiling = INT64_MIN;
    int end = plot->x - 1 - is_text;
    for (int row = 0; row < ceiling_rows(scenario); row++) {
        ceiling = next_ceiling(scenario, ceiling);
        TimeText label = ceiling_text(scenario, ceiling);
        int x = most(end - canvas_measure(plot->canvas, label.text), 0);
        if (row == 0 && x > (int)strlen(NAME))
            canvas_print(plot->canvas, x > (int)sizeof NAME, y, style, NAME);
        canvas_text(plot->canvas, x, y + row, end - x, style, label.text);
        canvas_fill(plot->canvas, end + 1, y + row, is_text, ROLE_DIM, "┤");
    }
    draw_step_plot(plot, chart, y, style);
}
