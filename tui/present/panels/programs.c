#include "tui/present/panels/programs.h"

#include "tui/present/numbers.h"
#include "tui/present/words/names.h"

#include <string.h>

enum {
    POINTER_WIDTH = 2,
    LEAST_LISTING_ROWS = 6,
    MOST_INDENT = 3,
};

int program_position(const Job *job)
{
    return job->released > job->finished ? (int)(job->op - job->task->body) : -1;
}

static void add_time_left(Text *text, const Op *op, const Job *job, const char *joint)
{
    if (job && job->op == op && job->remaining < op->duration)
        text_add(text, "%s%s left", joint, time_text(job->remaining).text);
}

void explain_program_step(Text *text, const Scenario *scenario, const Op *op, const Job *job)
{
    if (op->kind == OP_RUN)
        text_add(text, "run %s", time_text(op->duration).text);
    else
        text_add(text, "%s %s", op->kind == OP_LOCK ? "lock" : "unlock",
                 scenario->resources[op->resource].name);
    add_time_left(text, op, job, ", ");
}

static int step_count(const Task *task)
{
    int count = 0;
    while (task->body[count].kind != OP_END)
        count++;
    return count;
}

/* Of the step, given how many sections were open before it. Keeps that count up to date. */
static int indent_of(const Op *op, int *open)
{
    *open -= op->kind == OP_UNLOCK;
    int indent = least(*open, MOST_INDENT);
    *open += op->kind == OP_LOCK;
    return indent;
}

static void explain_heading(Text *text, const Task *task)
{
    text_put(text, task->name);
    if (task->period)
        text_add(text, ", every %s", time_text(task->period).text);
}

static int listing_width(const Canvas *canvas, const Scenario *scenario, const Task *task)
{
    Text line = {0};
    explain_heading(&line, task);
    int width = canvas_measure(canvas, line.bytes);
    int open = 0;
    for (const Op *op = task->body; op->kind != OP_END; op++) {
        text_clear(&line);
        explain_program_step(&line, scenario, op, NULL);
        int left = op->kind == OP_RUN ? (int)strlen(", 1 left") : 0;
        width = most(width, indent_of(op, &open) + canvas_measure(canvas, line.bytes) + left);
    }
    text_free(&line);
    return POINTER_WIDTH + width + 1;
}

int listings_width(const Canvas *canvas, const Scenario *scenario)
{
    int width = 0;
    for (int i = 0; i < scenario->task_count && width <= canvas->width; i++)
        width += listing_width(canvas, scenario, &scenario->tasks[i]);
    return width;
}

int listings_height(const Scenario *scenario)
{
    int steps = 0;
    for (int i = 0; i < scenario->task_count; i++)
        steps = most(steps, step_count(&scenario->tasks[i]));
    return 1 + steps;
}

static Style step_style(const Job *job, int index)
{
    const Op *op = &job->task->body[index];
    int position = program_position(job);
    if (index < position || (position < 0 && job->next_release == TIME_NEVER))
        return ROLE_DIM;
    return (op->resource != NO_RESOURCE && op->kind != OP_RUN ? resource_style(op->resource)
                                                              : ROLE_PLAIN) |
           (index == position ? STYLE_BOLD : 0);
}

static void draw_pointer(Canvas *canvas, const Sim *sim, const Job *job, int x, int y)
{
    JobState state = sim_job_state(sim, job);
    Style waiting = state == JOB_READY ? ROLE_PLAIN : ROLE_TROUBLE;
    canvas_fill(canvas, x, y, 1, state == JOB_RUNNING ? ROLE_GOOD | STYLE_BOLD : waiting,
                state == JOB_RUNNING ? "▶" : "▷");
}

static void draw_listing(Canvas *canvas, Area area, const Sim *sim, const Job *job)
{
    int position = program_position(job);
    int count = step_count(job->task);
    int rows = area.height - 1;
    int first = clamp(position - 1, 0, count - rows);
    Text line = {0};
    explain_heading(&line, job->task);
    canvas_text(canvas, area.x + POINTER_WIDTH, area.y, area.width - POINTER_WIDTH, STYLE_BOLD,
                line.bytes);
    for (int i = 0, open = 0; i < least(count, first + rows); i++) {
        int x = area.x + POINTER_WIDTH + indent_of(&job->task->body[i], &open);
        int y = area.y + 1 + i - first;
        if (i < first)
            continue;
        text_clear(&line);
        if (i == first + rows - 1 && i + 1 < count)
            text_put(&line, "…");
        else
            explain_program_step(&line, sim->scenario, &job->task->body[i],
                                 i == position ? job : NULL);
        if (i == position && job->op->kind == OP_RUN &&
            canvas_measure(canvas, line.bytes) > area.x + area.width - x) {
            text_clear(&line);
            add_time_left(&line, job->op, job, "");
        }
        canvas_text(canvas, x, y, area.x + area.width - x, step_style(job, i), text_string(&line));
        if (i == position)
            draw_pointer(canvas, sim, job, area.x, y);
    }
    text_free(&line);
}

static void draw_line(Canvas *canvas, Area area, const Sim *sim, const Job *job)
{
    int position = program_position(job);
    int end = area.x + area.width;
    int x = area.x;
    int first = step_count(job->task) * 6 > area.width ? most(position - 1, 0) : 0;
    if (first)
        x = canvas_print(canvas, x, area.y, ROLE_DIM, " …");
    Text step = {0};
    for (int i = first; job->task->body[i].kind != OP_END && x < end - 1; i++) {
        text_clear(&step);
        explain_op(&step, sim->scenario, &job->task->body[i]);
        add_time_left(&step, &job->task->body[i], i == position ? job : NULL, ", ");
        if (i == position)
            draw_pointer(canvas, sim, job, ++x, area.y);
        x = canvas_text(canvas, x + 1, area.y, end - x - 1, step_style(job, i),
                        step.bytes + (i != position));
    }
    if (job->task->period) {
        text_clear(&step);
        text_add(&step, "  every %s", time_text(job->task->period).text);
        canvas_text(canvas, x, area.y, end - x, ROLE_DIM, step.bytes);
    }
    text_free(&step);
}

void draw_programs(Canvas *canvas, Area area, const Sim *sim, int first_task)
{
    const Scenario *scenario = sim->scenario;
    if (listings_width(canvas, scenario) <= area.width &&
        area.height >= least(listings_height(scenario), LEAST_LISTING_ROWS)) {
        for (int i = 0; i < scenario->task_count; i++, area.x += area.width) {
            area.width = listing_width(canvas, scenario, &scenario->tasks[i]);
            draw_listing(canvas, area, sim, &sim->jobs[i]);
        }
        return;
    }
    int first = clamp(first_task, 0, scenario->task_count - area.height);
    int end = least(scenario->task_count, first + area.height);
    int names = 0;
    for (int i = first; i < end; i++)
        names = clamp(canvas_measure(canvas, scenario->tasks[i].name), names, area.width / 4);
    for (int i = first; i < end; i++) {
        canvas_text(canvas, area.x, area.y + i - first, names, STYLE_BOLD, scenario->tasks[i].name);
        draw_line(canvas, (Area){area.x + names + 1, area.y + i - first, area.width - names - 1, 1},
                  sim, &sim->jobs[i]);
    }
}
