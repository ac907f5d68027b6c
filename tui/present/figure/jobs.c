/* The table of jobs on a worksheet. */
#include "engine/scenario/change.h"
#include "tui/present/figure/frame.h"
#include "tui/present/words/changes.h"
#include "tui/present/words/events.h"
#include "tui/present/words/particulars.h"

#include <math.h>

enum {
    COLUMNS = 1 + FIELD_DURATION, /* the name, then the values; the body comes after */
    COLUMN_GAP = 12,
    LEAST_BODY_WIDTH = 200,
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
        explain_task_body(&body, scenario, &scenario->tasks[task]);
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
