/* The table of jobs on a worksheet. */
#include "engine/scenario/change.h"
#include "tui/present/figure/frame.h"
#include "tui/present/words/changes.h"
#include "tui/present/words/events.h"

#include <math.h>

enum {
    COLUMNS = 1 + FIELD_DURATION, /* the name, then the values; the body comes after */
    COLUMN_GAP = 12,
    LEAST_BODY_WIDTH = 200,
    MOST_CHOICES_TOLD = 12,
};

static const Font CELL_FONT = {.size = 8};
static const Font HEAD_FONT = {.size = 8, .bold = true};

/* Empty where the task has no such value. */
static TimeText value_of(const Scenario *scenario, int task, FieldKind kind)
{
    Field field = {task, kind, 0};
    if ((kind == FIELD_PRIORITY && scenario->scheduler != SCHEDULER_FIXED) ||
        (kind == FIELD_PERIOD && !scenario->tasks[task].period) ||
        field_value(scenario, field) == TIME_NEVER)
        return (TimeText){""};
    return field_text(scenario, field);
}

/* Returns where the body begins. A column without values gets x = 0. */
static double place_columns(const Drawing *drawing, const Scenario *scenario,
                            const char *const *headings, double *xs)
{
    double x = MARGIN;
    for (int column = 0; column < COLUMNS; column++) {
        double widest = 0;
        for (int task = 0; task < scenario->task_count; task++)
            widest = fmax(widest,
                          text_width(drawing, CELL_FONT,
                                     column ? value_of(scenario, task, (FieldKind)(column - 1)).text
                                            : scenario->tasks[task].name));
        xs[column] = widest > 0 ? x : 0;
        if (widest > 0)
            x += fmax(widest, text_width(drawing, HEAD_FONT, headings[column])) + COLUMN_GAP;
    }
    return x;
}

static void explain_choice(Text *text, const Scenario *scenario, int index, const Actual *actual)
{
    const Op *body = scenario->tasks[index].body;
    JobName job = job_name(scenario, (JobId){index, actual->instance});
    if (actual->release != TIME_NEVER)
        text_add(text, " %s is released at %s.", job.text, time_text(actual->release).text);
    if (!actual->durations)
        return;
    text_add(text, " The durations of %s are", job.text);
    for (int op = 0, told = 0; body[op].kind != OP_END; op++)
        if (body[op].kind == OP_RUN)
            text_add(text, told++ ? ", %s" : " %s", time_text(actual->durations[op]).text);
    text_put(text, ".");
}

/* Which of the runs that the ranges allow is to be drawn. */
static void explain_plain_run(Text *text, const Scenario *scenario)
{
    int choices = 0;
    for (int i = 0; i < scenario->task_count; i++)
        for (int k = 0; k < scenario->tasks[i].actual_count; k++)
            if (choices++ < MOST_CHOICES_TOLD)
                explain_choice(text, scenario, i, &scenario->tasks[i].actuals[k]);
    if (choices > MOST_CHOICES_TOLD)
        text_add(text, " The file has such values for %d more jobs.", choices - MOST_CHOICES_TOLD);
    bool has_slack = false;
    for (int i = 0; i < scenario->task_count; i++)
        for (const Op *op = scenario->tasks[i].body; op->kind != OP_END; op++)
            has_slack |= op->slack != 0;
    if (has_slack)
        text_add(text, " Of %s range such as 1..2, take the longest duration.",
                 choices ? "any other" : "a");
}

/* What decides the schedule, and has no column. */
static void explain_particulars(Text *text, const Scenario *scenario)
{
    for (const Resource *resource = scenario->resources;
         resource < scenario->resources + scenario->resource_count; resource++) {
        if (resource->units > 1)
            text_add(text, " %s has %d units.", resource->name, resource->units);
        if (resource->is_recursive)
            text_add(text, " %s is recursive.", resource->name);
        if (resource->protocol)
            text_add(text, " %s follows %s.", resource->name, resource->protocol->name);
    }
    if (scenario->starts_as_created)
        text_put(text, " Under FreeRTOS, the last job of the top priority runs first.");
    explain_plain_run(text, scenario);
}

double add_job_table(Drawing *drawing, const Scenario *scenario, double y)
{
    const char *headings[COLUMNS] = {scenario->tasks[0].period ? "task" : "job"};
    for (FieldKind kind = 0; kind < FIELD_DURATION; kind++)
        headings[kind + 1] = slot_word(scenario, (Slot){.kind = (SlotKind)kind});
    double xs[COLUMNS];
    double body_x = place_columns(drawing, scenario, headings, xs);
    drawing->width = fmax(drawing->width, body_x + LEAST_BODY_WIDTH + MARGIN);
    y += 10;
    for (int column = 0; column < COLUMNS; column++)
        if (xs[column] > 0)
            add_text(drawing, "table", (Point){xs[column], y}, HEAD_FONT, headings[column]);
    add_text(drawing, "table", (Point){body_x, y}, HEAD_FONT, "body");
    add_line(drawing, NULL, (Point){MARGIN, y + 3.5}, (Point){drawing->width - MARGIN, y + 3.5},
             stroke(INK, 0.5));
    y += 3;
    Text body = {0};
    for (int task = 0; task < scenario->task_count; task++) {
        y += 11;
        add_text(drawing, "table", (Point){xs[0], y}, CELL_FONT, scenario->tasks[task].name);
        for (FieldKind kind = 0; kind < FIELD_DURATION; kind++)
            if (*value_of(scenario, task, kind).text)
                add_text(drawing, "table", (Point){xs[kind + 1], y}, CELL_FONT,
                         value_of(scenario, task, kind).text);
        text_clear(&body);
        for (const Op *op = scenario->tasks[task].body; op->kind != OP_END; op++)
            explain_op(&body, scenario, op);
        if (scenario->tasks[task].aborts)
            text_put(&body, "; aborted at a missed deadline");
        if (is_loop(&scenario->tasks[task]))
            text_put(&body, "; again and again");
        if (scenario->tasks[task].is_nonpreemptive)
            text_put(&body, "; not preemptible");
        int lines = add_paragraph(drawing, "table", (Point){body_x, y},
                                  drawing->width - MARGIN - body_x, CELL_FONT, body.bytes + 1);
        y += (lines - 1) * 1.3 * CELL_FONT.size;
    }
    text_clear(&body);
    explain_particulars(&body, scenario);
    if (body.length)
        y += 3 + 1.3 * CELL_FONT.size *
                     add_paragraph(drawing, "table", (Point){MARGIN, y + 13},
                                   drawing->width - 2 * MARGIN, CELL_FONT, body.bytes + 1);
    text_free(&body);
    return y + 3;
}
