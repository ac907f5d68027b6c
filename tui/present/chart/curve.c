#include "tui/present/chart/curve.h"

#include "tui/present/chart/scale.h"
#include "tui/present/numbers.h"

#include <string.h>

enum {
    LABELS_WIDTH = 20, /* right of the plot */
    MAX_PLOT_WIDTH = 96,
};

/* Evenly spaced, with the anomaly's two durations among them. */
Curve curve_of(AnomalySearch *search, const Anomaly *anomaly)
{
    Curve curve = {0};
    Time stride = round_above(anomaly->from /
                              (search->baseline->whole ? MAX_CURVE_POINTS : MAX_CURVE_POINTS / 4));
    for (Time value = (anomaly->from - 1) % stride + 1; value <= anomaly->from; value += stride) {
        bool is_near = value >= anomaly->to && value - stride < anomaly->to;
        if (is_near && value > anomaly->to)
            curve.duration[curve.count++] = anomaly->to;
        curve.duration[curve.count++] = value;
    }
    for (int i = 0; i < curve.count; i++)
        curve.finish[i] = search_finish_at(search, anomaly, curve.duration[i]);
    return curve;
}

typedef struct {
    Canvas *canvas;
    int x, width, top, bottom;
    Time low, high, deadline, longest;
    bool has_never;
} Frame;

static void include(Frame *frame, Time time)
{
    frame->has_never |= time == TIME_NEVER;
    if (time == TIME_NEVER)
        return;
    frame->low = time < frame->low ? time : frame->low;
    frame->high = time > frame->high ? time : frame->high;
}

static int scaled_row(const Frame *frame, Time time)
{
    int rows = frame->bottom - frame->top - frame->has_never;
    double span = frame->high > frame->low ? (double)(frame->high - frame->low) : 1;
    return frame->bottom - (int)((double)(time - frame->low) / span * rows + 0.5);
}

/* A miss is always drawn above the deadline's line. */
static int row_of(const Frame *frame, Time time)
{
    if (time == TIME_NEVER)
        return frame->top;
    int row = scaled_row(frame, time);
    if (frame->deadline == TIME_NEVER)
        return row;
    int line = scaled_row(frame, frame->deadline);
    line += line == frame->top + frame->has_never && frame->high > frame->deadline;
    if (time > frame->deadline)
        return row < line ? row : line - 1;
    return row > line ? row : line;
}

static int column_of(const Frame *frame, Time duration)
{
    return frame->x + (int)((double)duration / (double)frame->longest * frame->width + 0.5);
}

static TimeText finish_text(Time time)
{
    return time == TIME_NEVER ? (TimeText){"unfinished"} : time_text(time);
}

static void label_row(const Frame *frame, Time time, Style style)
{
    int y = row_of(frame, time);
    canvas_print(frame->canvas, 0, y, style, "%*s", frame->x - 1, finish_text(time).text);
    canvas_fill(frame->canvas, frame->x, y, 1, ROLE_DIM, "┤");
}

static void label_column(const Frame *frame, Time duration, Style style)
{
    int x = column_of(frame, duration);
    TimeText label = time_text(duration);
    for (int i = -1; i <= (int)strlen(label.text); i++)
        if (!canvas_is_blank(frame->canvas, x + i, frame->bottom + 2))
            return;
    canvas_fill(frame->canvas, x, frame->bottom + 1, 1, ROLE_DIM, "┬");
    canvas_print(frame->canvas, x, frame->bottom + 2, style, "%s", label.text);
}

static void draw_axes(const Frame *frame, const Anomaly *anomaly)
{
    Canvas *canvas = frame->canvas;
    for (int y = frame->top; y <= frame->bottom; y++)
        canvas_fill(canvas, frame->x, y, 1, ROLE_DIM, "│");
    canvas_fill(canvas, frame->x, frame->bottom + 1, frame->width + 2, ROLE_DIM, "─");
    label_column(frame, anomaly->to, ROLE_TROUBLE | STYLE_BOLD);
    label_column(frame, anomaly->from, STYLE_BOLD);
    label_column(frame, 0, ROLE_DIM);
    for (Time tick = round_above(anomaly->from / 8), time = tick; time < anomaly->from;
         time += tick)
        label_column(frame, time, ROLE_DIM);
    canvas_fill(canvas, frame->x, frame->bottom + 1, 1, ROLE_DIM, "└");
    canvas_print(canvas, frame->x + frame->width + 3, frame->bottom + 1, ROLE_DIM, "duration");
    label_row(frame, frame->low, ROLE_DIM);
    label_row(frame, frame->high, ROLE_DIM);
    label_row(frame, anomaly->victim.before, STYLE_BOLD);
    label_row(frame, anomaly->victim.after, ROLE_TROUBLE | STYLE_BOLD);
}

/* Level from each point to the next, and then up or down to that one. */
static void draw_line(const Frame *frame, const Curve *curve, const Anomaly *anomaly)
{
    Canvas *canvas = frame->canvas;
    int y = row_of(frame, curve->finish[0]);
    for (int x = frame->x + 1, point = 0; x <= frame->x + frame->width; x++) {
        while (point + 1 < curve->count && column_of(frame, curve->duration[point + 1]) <= x)
            point++;
        int next = row_of(frame, curve->finish[point]);
        Style style =
            curve->finish[point] > anomaly->victim.before ? ROLE_TROUBLE | STYLE_BOLD : ROLE_PLAIN;
        for (int row = least(y, next); row <= most(y, next); row++)
            canvas_fill(canvas, x, row, 1, style, y == next ? "─" : "│");
        if (next != y) {
            canvas_fill(canvas, x, y, 1, style, next < y ? "╯" : "╮");
            canvas_fill(canvas, x, next, 1, style, next < y ? "╭" : "╰");
        }
        y = next;
    }
}

void draw_curve(Canvas *canvas, const Curve *curve, const Anomaly *anomaly, int y, int rows)
{
    Frame frame = {.canvas = canvas,
                   .top = y,
                   .bottom = y + rows - 3,
                   .low = TIME_NEVER,
                   .deadline = anomaly->victim.deadline,
                   .longest = anomaly->from};
    for (int i = 0; i < curve->count; i++) {
        include(&frame, curve->finish[i]);
        int width = (int)strlen(finish_text(curve->finish[i]).text) + 3;
        frame.x = width > frame.x ? width : frame.x;
    }
    if (frame.deadline != TIME_NEVER)
        include(&frame, frame.deadline);
    frame.width = canvas->width - frame.x - LABELS_WIDTH;
    frame.width = frame.width < MAX_PLOT_WIDTH ? frame.width : MAX_PLOT_WIDTH;
    if (frame.width < MIN_CURVE_ROWS)
        return;
    draw_axes(&frame, anomaly);
    if (frame.deadline != TIME_NEVER) {
        int line = row_of(&frame, frame.deadline);
        canvas_fill(canvas, frame.x + 1, line, frame.width + 1, ROLE_ACCENT, "╌");
        canvas_print(canvas, frame.x + frame.width + 3, line, ROLE_ACCENT, "deadline %s",
                     time_text(frame.deadline).text);
    }
    draw_line(&frame, curve, anomaly);
    canvas_fill(canvas, column_of(&frame, anomaly->from), row_of(&frame, anomaly->victim.before), 1,
                STYLE_BOLD, "○");
    canvas_fill(canvas, column_of(&frame, anomaly->to), row_of(&frame, anomaly->victim.after), 1,
                ROLE_TROUBLE | STYLE_BOLD, "◆");
}
