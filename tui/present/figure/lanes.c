/* A job's lane, and the plot of the system ceiling. */
#include "tui/present/chart/ceiling.h"
#include "tui/present/chart/looks.h"
#include "tui/present/figure/frame.h"
#include "tui/present/figure/symbols.h"
#include "tui/present/memory.h"
#include "tui/present/words/events.h"

#include <stdlib.h>

enum {
    MAX_MARK_ROWS = 6,
    LABEL_GAP = 4,
    LINK_OFFSET = 1, /* so that the line does not lie on the stems of the marks */
    CEILING_STEP = 10,
    MAX_CEILING_LABELS = 10,
};

const Font NAME_FONT = {9, INK, ALIGN_RIGHT, false};
static const Font LABEL_FONT = {.size = 7.5};

typedef struct {
    int row;
    bool labelled;
} MarkPlace;

static JobName label_of(const Frame *frame, const Scenario *scenario, const Mark *mark)
{
    JobName label;
    const char *name = is_miss(mark->kind) ? mark_meaning(mark->kind)
                       : frame->is_narrow  ? frame->labels->of[mark->resource]
                                           : scenario->resources[mark->resource].name;
    if (mark->units > 1)
        snprintf(label.text, sizeof label.text, "%s, %d", name, mark->units);
    else
        snprintf(label.text, sizeof label.text, "%s", name);
    return label;
}

/*
 * From the right, each mark goes above all that its label would cover, so that no stem crosses a
 * label either. Where that is too high, the label is left out. Returns the number of rows.
 */
static int place_marks(const Frame *frame, const Chart *chart, const Lane *lane, MarkPlace *places)
{
    double taken_from[MAX_MARK_ROWS];
    int rows = 0;
    for (size_t i = lane->mark_count; i-- > 0;) {
        const Mark *mark = &lane->marks[i];
        if (mark->kind < MARK_UNLOCK)
            continue;
        double x = frame_x(frame, mark->at);
        double end =
            x + LABEL_GAP +
            text_width(frame->drawing, LABEL_FONT, label_of(frame, chart->scenario, mark).text);
        int row = rows;
        while (row > 0 && taken_from[row - 1] >= end)
            row--;
        places[i] = row < MAX_MARK_ROWS ? (MarkPlace){row, true} : (MarkPlace){0, false};
        rows = places[i].row < rows ? rows : places[i].row + 1;
        for (int below = 0; below <= places[i].row; below++)
            taken_from[below] = x - 3;
    }
    return rows;
}

/* In a live figure, a mark shows from its own step on, and at that step it has a ground. */
static void time_mark(const Frame *frame, const Mark *mark, Point at, double label_width)
{
    Drawing *drawing = frame->drawing;
    if (!frame->stops)
        return;
    int stop = first_stop_with_step(frame->stops, frame->run, mark->step);
    drawing->timing = (Timing){TIMING_STATE, stop, stop + 1};
    drawing->layer = LAYER_GRID;
    add_box(drawing, NULL, (Point){at.x - 4, at.y - MARK_HEIGHT},
            (Point){at.x + LABEL_GAP + label_width + 1, at.y}, filled(CURRENT_COLOR));
    drawing->layer = LAYER_FRONT;
    drawing->timing = (Timing){TIMING_EVENT, stop, 0};
}

static void add_marks(const Frame *frame, const Chart *chart, const Lane *lane,
                      const MarkPlace *places, double baseline)
{
    Drawing *drawing = frame->drawing;
    double top = baseline - BAR_HEIGHT;
    for (size_t i = 0; i < lane->mark_count; i++) {
        const Mark *mark = &lane->marks[i];
        double x = frame_x(frame, mark->at);
        if (mark->kind < MARK_UNLOCK) {
            drawing->timing = (Timing){0};
            add_mark_symbol(drawing, mark->kind, x, baseline);
            continue;
        }
        double y = top - places[i].row * MARK_HEIGHT;
        JobName label = label_of(frame, chart->scenario, mark);
        time_mark(frame, mark, (Point){x, y},
                  places[i].labelled ? text_width(drawing, LABEL_FONT, label.text) : 0);
        bool piled = i + 1 < lane->mark_count && mark[1].at == mark->at;
        if (!piled || frame->stops)
            add_line(drawing, NULL, (Point){x, y}, (Point){x, baseline}, stroke(GREY, 0.4));
        add_mark_symbol(drawing, mark->kind, x, y);
        Font font = LABEL_FONT;
        font.color = mark->kind >= MARK_DENY ? TROUBLE_COLOR : INK;
        if (places[i].labelled)
            add_text(drawing, "label", (Point){x + LABEL_GAP, y - 2}, font, label.text);
    }
}

/* A change of priority has a row of its own, and does not break the bar. */
static void add_spans(const Frame *frame, const Scenario *scenario, const Lane *lane,
                      double baseline)
{
    if (!lane->span_count)
        return;
    const Span *end = lane->spans + lane->span_count;
    for (const Span *first = lane->spans, *last = first; first < end; first = ++last) {
        while (last + 1 < end && last[1].from == last->to && spans_look_alike(first, last + 1))
            last++;
        Point from = {frame_x(frame, first->from), baseline};
        double to = frame_x(frame, last->to);
        frame_grow_from(frame, first->from);
        add_span_symbol(frame->drawing, first, from.x, to, baseline);
        if (frame->stops && first->state == JOB_RUNNING && first->resource != NO_RESOURCE)
            add_section_label(frame->drawing, first->resource,
                              scenario->resources[first->resource].name,
                              frame->labels->of[first->resource], from, to);
    }
}

static void add_raised(const Frame *frame, const Scenario *scenario, const Lane *lane, double y)
{
    for (size_t i = 0; i < lane->span_count;) {
        Span raised = next_priority_span(lane, &i);
        frame_grow_from(frame, raised.from);
        if (raised.priority != PRIORITY_OMEGA)
            add_raised_symbol(frame->drawing, frame_x(frame, raised.from),
                              frame_x(frame, raised.to), y, priority_symbol(scenario),
                              priority_text(scenario, raised.priority).text);
    }
}

double add_lane(const Frame *frame, const Chart *whole, const Chart *shown, int task, double y,
                double *baseline_out)
{
    Drawing *drawing = frame->drawing;
    const Scenario *scenario = whole->scenario;
    const Lane *lane = &shown->jobs[task];
    MarkPlace *places = must(calloc(whole->jobs[task].mark_count + 1, sizeof(MarkPlace)));
    int rows = place_marks(frame, whole, &whole->jobs[task], places);
    double baseline = y + (rows ? rows : 1) * MARK_HEIGHT + BAR_HEIGHT;
    *baseline_out = baseline;
    drawing->job = scenario->tasks[task].name;
    add_text(drawing, "name", (Point){frame->left - 8, baseline - 3}, NAME_FONT, drawing->job);
    add_line(drawing, "baseline", (Point){frame->left, baseline},
             (Point){frame->left + frame->width, baseline},
             stroke(frame->is_striped ? GRID_COLOR : GREY, 0.5));
    add_spans(frame, scenario, lane, baseline);
    add_marks(frame, shown, lane, places, baseline);
    add_raised(frame, scenario, lane, baseline + 3);
    drawing->job = NULL;
    drawing->timing = (Timing){0};
    free(places);
    double bottom =
        baseline + (lane_is_raised(&whole->jobs[task]) ? 3 + RAISED_HEIGHT : FLAG_HEIGHT) + 2;
    if (frame->is_striped && task % 2 == 0) {
        drawing->layer = LAYER_GROUND;
        add_box(drawing, NULL, (Point){MARGIN - 3, y}, (Point){drawing->width - MARGIN + 3, bottom},
                filled(STRIPE_COLOR));
        drawing->layer = LAYER_FRONT;
    }
    return bottom;
}

void add_links(const Frame *frame, const Chart *shown, const double *baselines)
{
    Drawing *drawing = frame->drawing;
    for (const Link *link = shown->links; link && link < shown->links + shown->link_count; link++) {
        if (frame->stops)
            drawing->timing = (Timing){
                TIMING_EVENT, first_stop_with_step(frame->stops, frame->run, link->step), 0};
        drawing->job = shown->scenario->tasks[link->to].name;
        add_link_symbol(drawing, link->semaphore, frame_x(frame, link->at) - LINK_OFFSET,
                        baselines[link->from] - (link->to < link->from ? BAR_HEIGHT : 0),
                        baselines[link->to] - (link->to < link->from ? 3 : 6));
    }
    drawing->job = NULL;
    drawing->timing = (Timing){0};
}

double add_ceiling_plot(const Frame *frame, const Chart *shown, bool used, double y)
{
    Drawing *drawing = frame->drawing;
    const Scenario *scenario = shown->scenario;
    int rows = ceiling_rows(scenario);
    double step =
        rows > MAX_CEILING_LABELS ? (double)CEILING_STEP * MAX_CEILING_LABELS / rows : CEILING_STEP;
    Color color = used ? INK : GREY;
    add_text(drawing, "heading", (Point){frame->left + 3, y + 9},
             (Font){7.5, color, ALIGN_LEFT, false},
             used ? "system ceiling" : "system ceiling, which this protocol ignores");
    double top = y + 16;
    Priority ceiling = INT64_MIN;
    for (int row = 0; row < rows; row++) {
        ceiling = next_ceiling(scenario, ceiling);
        if (rows <= MAX_CEILING_LABELS || row == 0 || row == rows - 1)
            add_text(drawing, "level", (Point){frame->left - 8, top + row * step + 2.5},
                     (Font){7.5, color, ALIGN_RIGHT, false}, ceiling_text(scenario, ceiling).text);
    }
    double last = 0;
    for (size_t i = 0; i < shown->ceiling.span_count; i++) {
        const Span *span = &shown->ceiling.spans[i];
        double level = top + ceiling_row(scenario, span->priority) * step;
        double x = frame_x(frame, span->from);
        frame_grow_from(frame, span->from);
        add_path(drawing, "ceiling",
                 (Point[]){{x, i ? last : level}, {x, level}, {frame_x(frame, span->to), level}}, 3,
                 stroke(color, 1.1));
        last = level;
    }
    drawing->timing = (Timing){0};
    return top + (rows - 1) * step + 7;
}

double add_empty_ceiling_plot(const Frame *frame, const Scenario *scenario, double y)
{
    const Font font = {7.5, INK, ALIGN_RIGHT, false};
    add_text(frame->drawing, "heading", (Point){frame->left + 3, y + 9},
             (Font){7.5, INK, ALIGN_LEFT, false}, "system ceiling");
    y += 6;
    for (Priority level = INT64_MIN, rows = 0; level != PRIORITY_OMEGA; rows++) {
        Priority next = next_ceiling(scenario, level);
        for (int i = 0; i < scenario->task_count; i++)
            next =
                scenario->tasks[i].level > level ? time_min(next, scenario->tasks[i].level) : next;
        level = rows < 2 * MAX_CEILING_LABELS ? next : PRIORITY_OMEGA;
        y += CEILING_STEP;
        add_text(frame->drawing, "level", (Point){frame->left - 8, y + 2.5}, font,
                 ceiling_text(scenario, level).text);
        add_line(frame->drawing, "grid", (Point){frame->left, y},
                 (Point){frame->left + frame->width, y}, stroke(GRID_COLOR, 0.4));
    }
    return y + 7;
}
