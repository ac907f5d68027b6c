/* Where time lies in a figure, and its axis and grid. */
#include "tui/present/figure/frame.h"
#include "tui/present/words/names.h"

#include <math.h>

enum {
    MOST_PLOT_WIDTH = 720,
    WIDTH_A_GRAIN = 7,
};

static const Font TICK_FONT = {8, INK, ALIGN_CENTRE, false};

/* The least of 1, 2, 5, 10… that leaves each that much room. */
static Time round_interval(const Frame *frame, Time least, double room)
{
    Time interval = 1;
    while (interval <= (frame->to - frame->from) / 2 &&
           (interval < least || frame_x(frame, frame->from + interval) - frame->left < room))
        interval = round_above(interval);
    return interval;
}

static Time tick_interval(const Frame *frame, Time grain)
{
    Time interval = round_interval(frame, grain < TIME_UNIT ? grain : TIME_UNIT, 18);
    for (int pass = 0; pass < 2; pass++) {
        Time last = frame->to / interval * interval;
        double widest =
            fmax(text_width(frame->drawing, TICK_FONT, time_text(last).text),
                 text_width(frame->drawing, TICK_FONT, time_text(last - interval).text));
        interval = round_interval(frame, interval, widest + 6);
    }
    return interval;
}

void add_axis(const Frame *frame, Time grain, double top, double bottom)
{
    Drawing *drawing = frame->drawing;
    Time interval = tick_interval(frame, grain);
    Time fine = time_gcd(interval, grain);
    if (frame_x(frame, frame->from + fine) - frame->left < 6)
        fine = interval;
    for (Time time = (frame->from + fine - 1) / fine * fine; time <= frame->to; time += fine) {
        double x = frame_x(frame, time);
        bool major = time % interval == 0;
        drawing->layer = LAYER_GRID;
        add_line(drawing, "grid", (Point){x, top}, (Point){x, bottom},
                 stroke(GRID_COLOR, major ? 0.4 : 0.2));
        drawing->layer = LAYER_FRONT;
        add_line(drawing, NULL, (Point){x, bottom}, (Point){x, bottom + (major ? 3.5 : 2)},
                 stroke(INK, 0.6));
        if (major)
            add_text(drawing, "tick", (Point){x, bottom + 12}, TICK_FONT, time_text(time).text);
    }
    add_line(drawing, "axis", (Point){frame->left, bottom},
             (Point){frame->left + frame->width, bottom}, stroke(INK, 0.7));
}

Frame fit_frame(Drawing *drawing, const Chart *chart, Window window)
{
    const Scenario *scenario = chart->scenario;
    double tick = text_width(drawing, TICK_FONT, time_text(window.to).text) / 2;
    double names = tick;
    double labels = chart_shows_mark(chart, MARK_MISS) ? 22 : tick;
    for (int i = 0; i < scenario->task_count; i++)
        names = fmax(names, text_width(drawing, NAME_FONT, scenario->tasks[i].name));
    for (int i = 0; i < named_count(scenario); i++) {
        names =
            fmax(names, text_width(drawing, NAME_FONT,
                                   ceiling_text(scenario, scenario->resources[i].ceiling).text));
        labels = fmax(labels, text_width(drawing, TICK_FONT, scenario->resources[i].name));
    }
    double grains = (double)(window.to - window.from) / (double)scenario_grain(scenario);
    Frame frame = {drawing,
                   window.from,
                   window.to,
                   MARGIN + names + 8,
                   fmin(fmax(grains * WIDTH_A_GRAIN, LEAST_PLOT_WIDTH), MOST_PLOT_WIDTH),
                   .is_striped = true};
    drawing->width = frame.left + frame.width + fmax(labels, tick) + MARGIN;
    return frame;
}
