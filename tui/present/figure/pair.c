/* What a figure of two runs has beside their lanes. */
#include "engine/scenario/change.h"
#include "tui/present/figure/frame.h"
#include "tui/present/figure/symbols.h"
#include "tui/present/memory.h"
#include "tui/present/words/changes.h"

enum {
    MOST_STEPS = 20000
};

static bool is_before_and_after(const Figure *figure)
{
    return figure->upper.scenario != figure->setup.scenario;
}

static Difference difference_of(const Figure *figure)
{
    return first_difference(figure->upper, figure->setup, DIFFERENCE_BUDGET);
}

void explain_pair(Text *text, const Figure *figure)
{
    Difference difference = difference_of(figure);
    if (is_before_and_after(figure)) {
        text_put(text, " Changed: ");
        if (!explain_changes(text, figure->upper.scenario, figure->setup.scenario))
            text_put(text, "nothing.");
    }
    text_begin_sentence(text);
    explain_difference(text, NULL, figure->upper, figure->setup, &difference);
}

double add_run_heading(const Frame *frame, const Figure *figure, bool lower, double y)
{
    const Protocol *protocol = lower ? figure->setup.protocol : figure->upper.protocol;
    Text text = {0};
    if (is_before_and_after(figure))
        text_put(&text, lower ? "After the change" : "Before the change");
    else
        text_add(&text, "%s (%s)", protocol->title, protocol->name);
    y += lower ? 8 : 2;
    add_box(frame->drawing, NULL, (Point){MARGIN - 3, y},
            (Point){frame->drawing->width - MARGIN + 3, y + 13}, filled(GRID_COLOR));
    add_text(frame->drawing, "heading", (Point){MARGIN + 3, y + 9.5},
             (Font){8.5, INK, ALIGN_LEFT, true}, text.bytes);
    text_free(&text);
    return y + 15;
}

typedef struct {
    const Frame *frame;
    const Scenario *other;
    int task;
    double baseline;
    Time from, to; /* of the outline that is not yet drawn */
} ChangeMarker;

static void close_outline(const ChangeMarker *marker)
{
    const Frame *frame = marker->frame;
    frame_grow_from(frame, marker->from);
    if (marker->to > marker->from)
        add_box(frame->drawing, "change",
                (Point){frame_x(frame, marker->from), marker->baseline - BAR_HEIGHT},
                (Point){frame_x(frame, marker->to), marker->baseline}, stroke(ACCENT_COLOR, 2));
    frame->drawing->timing = (Timing){0};
}

static void mark_if_changed(void *context, const Sim *sim, Time to)
{
    ChangeMarker *marker = context;
    const Job *job = running_job(sim);
    if (!job || job->index != marker->task || to <= marker->frame->from ||
        !duration_differs(sim->scenario, marker->other, job->index, job->finished + 1, job->op))
        return;
    if (marker->to != sim->now) {
        close_outline(marker);
        marker->from = time_max(sim->now, marker->frame->from);
    }
    marker->to = to;
}

/* Saves a replay of the run for each job whose durations are the same in both versions. */
static bool may_differ(const Scenario *scenario, const Scenario *other, int index)
{
    const Task *task = &scenario->tasks[index];
    int twin = task_with_id(other, task->id);
    bool differs = twin >= 0 && (task->actual_count > 0 || other->tasks[twin].actual_count > 0);
    for (int op = 0; task->body[op].kind != OP_END; op++)
        differs |= duration_differs(scenario, other, index, 1, op);
    return differs;
}

void add_change_outlines(const Frame *frame, const Figure *figure, bool lower, int task,
                         double baseline)
{
    Setup setup = lower ? figure->setup : figure->upper;
    ChangeMarker marker = {
        frame, lower ? figure->upper.scenario : figure->setup.scenario, task, baseline, -1, -1};
    if (!may_differ(setup.scenario, marker.other, task))
        return;
    Sim *sim = must(sim_start(setup));
    sim_run_by(sim, INT64_MAX, frame->from);
    sim->observer = (Observer){.context = &marker, .elapse = mark_if_changed};
    sim_run_by(sim, MOST_STEPS, frame->to);
    close_outline(&marker);
    sim_free(sim);
}

void add_difference_line(const Frame *frame, const Figure *figure, double top, double bottom)
{
    Difference difference = difference_of(figure);
    if (difference.kind != DIFFERENCE_FOUND || difference.at < frame->from ||
        difference.at > frame->to)
        return;
    double x = frame_x(frame, difference.at);
    Color color = ACCENT_COLOR;
    bool is_right = x > frame->left + frame->width / 2;
    if (frame->stops)
        frame->drawing->timing.from = first_stop_after(frame->stops, difference.at) - 1;
    add_line(frame->drawing, "difference", (Point){x, top - 7}, (Point){x, bottom},
             (Paint){NO_COLOR, color, 1, LINE_DASHED});
    add_text(frame->drawing, "label", (Point){x + (is_right ? -3 : 3), top - 1},
             (Font){7.5, color, is_right ? ALIGN_RIGHT : ALIGN_LEFT, true}, "first difference");
}
