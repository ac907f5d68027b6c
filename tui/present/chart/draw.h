/* Drawing a chart's parts on a canvas. */
#pragma once

#include "tui/present/chart/chart.h"
#include "tui/present/chart/labels.h"

/* Where time lies on the canvas. The column left of `x` is kept for a release at the origin. */
typedef struct {
    Canvas *canvas;
    const Labels *labels;
    int x, width;
    Time origin, column;
} Plot;

/* Times outside the plot give the column just outside it. */
int plot_x(const Plot *plot, Time time);
Time plot_time(const Plot *plot, int x);

/* The room for the names left of a plot, at most `most`. */
int name_width(const Canvas *canvas, const Scenario *scenario, int most);
void draw_name(const Plot *plot, int y, Style style, const char *name);

enum {
    AXIS_ROWS = 2
};
void draw_axis(const Plot *plot, int y);

/* A lane is a row of marks, unless they lie on the bar, then the bar, then a gap. */
typedef struct {
    int mark_rows, bar_rows, gap_rows;
    bool marks_need_locks; /* a task that locks nothing goes without that row */
} LaneShape;
LaneShape lane_shape_of(LaneShape shape, const Task *task);
int lane_rows(LaneShape shape);
void draw_lane(const Plot *plot, const Chart *chart, int task, int y, LaneShape shape);
const char *span_glyph(const Span *span);
Style span_style(const Span *span);
const char *mark_glyph(MarkKind kind);
#define CROWDED_GLYPH "*"

void draw_resource_lane(const Plot *plot, const Chart *chart, int resource, int y);
/* The rows of the full step plot. With fewer, the ceiling is one row of numbers. */
int ceiling_rows(const Scenario *scenario);
int ceiling_row(const Scenario *scenario, Priority ceiling);
/* The highest ceiling strictly below `above`; Ω after the last. */
Priority next_ceiling(const Scenario *scenario, Priority above);
void draw_ceiling(const Plot *plot, const Chart *chart, int y, int rows, Style style);

enum {
    MAX_LEGEND_ROWS = 30
};
/* Explains what is on the charts, or with none everything. Returns the rows that all takes. */
int draw_legend(Canvas *canvas, const Chart *charts, int count, int y, int rows);

/* What a legend is made from. */
enum {
    STATE_MEANING_COUNT = 7
};

typedef struct {
    Span span;
    const char *meaning;
} StateMeaning;

extern const StateMeaning STATE_MEANINGS[STATE_MEANING_COUNT];
const char *mark_meaning(MarkKind kind);
bool chart_shows_span(const Chart *chart, const Span *like);
bool chart_shows_mark(const Chart *chart, MarkKind kind);
