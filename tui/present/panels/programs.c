#include "tui/present/panels/programs.h"

#include "engine/write/writer.h"
#include "tui/present/numbers.h"
#include "tui/present/words/threads.h"

#include <string.h>

enum {
    POINTER_WIDTH = 2,
    LEAST_LISTING_ROWS = 6,
    MOST_INDENT = 3,
};

static int program_position(const Job *job)
{
    return job->released > job->finished ? job->op : -1;
}

int listed_steps(const Task *task)
{
    return body_length(task->body) + is_loop(task);
}

/* Only of a duration or a sleep that is under way. */
static void add_time_left(Text *text, const Sim *sim, const Job *job, bool in_brackets)
{
    Time whole = planned_duration(task_of(sim, job), job->finished + 1, job->op);
    if (job->state == JOB_SLEEPING || job->remaining < whole || whole != op_of(sim, job)->duration)
        text_add(text, in_brackets ? " (%s left)" : "%s left",
                 time_text(job->state == JOB_SLEEPING ? job->due[TIMER_WAKE_UP] - sim->now
                                                      : job->remaining)
                     .text);
}

/* With labels, resources have their short names. */
static void describe_step(Text *text, const Scenario *scenario, const Op *op, const Labels *labels)
{
    static const char *const verbs[][2] = {
        /* with time to wait, and without */
        [OP_LOCK] = {"lock", "trylock"},     [OP_INNER_LOCK] = {"lock", "trylock"},
        [OP_UNLOCK] = {"unlock", "unlock"},  [OP_INNER_UNLOCK] = {"unlock", "unlock"},
        [OP_WAIT] = {"wait for", "try for"}, [OP_SIGNAL] = {"signal", "signal"}};
    if (op->kind == OP_RUN) {
        text_add(text, "run %s", step_text(scenario, op).text);
        return;
    }
    if (op->kind == OP_END) {
        text_put(text, "repeat");
        return;
    }
    if (is_sleep(op->kind)) {
        text_add(text, op->kind == OP_SLEEP ? "sleep %s" : "every %s", time_text(op->wait).text);
        return;
    }
    text_add(text, "%s ", verbs[op->kind][!op->wait]);
    if (op->kind == OP_LOCK && scenario->resources[op->resource].units > 1)
        text_add(text, "%d of ", op->units);
    text_put(text, labels ? labels->of[op->resource] : scenario->resources[op->resource].name);
    if (op->wait && op->wait != TIME_NEVER)
        text_add(text, " within %s", time_text(op->wait).text);
}

static void explain_program_step(Text *text, const Scenario *scenario, const Op *op)
{
    describe_step(text, scenario, op, NULL);
}

bool explain_listed_step(Text *text, const Sim *sim, const Job *job, int index)
{
    explain_program_step(text, sim->scenario, &task_of(sim, job)->body[index]);
    if (index == program_position(job))
        add_time_left(text, sim, job, true);
    return index == program_position(job);
}

/* A duration or a sleep is as long as what remains of it in this run. */
static Op step_to_come(const Sim *sim, const Job *job, int index)
{
    Op op = task_of(sim, job)->body[index];
    bool is_under_way = index == program_position(job);
    op.slack = 0;
    if (op.kind == OP_RUN)
        op.duration = is_under_way ? job->remaining
                                   : planned_duration(task_of(sim, job), job->finished + 1, index);
    if (is_under_way && job->state == JOB_SLEEPING)
        op = (Op){.kind = OP_SLEEP, .wait = job->due[TIMER_WAKE_UP] - sim->now};
    if (is_under_way && job->timed_out)
        op.wait = 0;
    else if (is_under_way && job->due[TIMER_LIMIT] != TIME_NEVER)
        op.wait = job->due[TIMER_LIMIT] - sim->now;
    return op;
}

/* As many steps as fit in that width. False if not even the first does. */
static bool describe_next_steps(Text *text, const Canvas *canvas, int width, const Sim *sim,
                                const Job *job, const Labels *labels)
{
    size_t fitting = 0;
    bool is_whole = true;
    int end = listed_steps(task_of(sim, job));
    bool begins_again = is_loop(task_of(sim, job)) && job->op_kind == OP_END;
    for (int i = begins_again ? 0 : most(program_position(job), 0); is_whole && i < end; i++) {
        Op op = step_to_come(sim, job, i);
        bool is_waking = i == program_position(job) && job->state == JOB_SLEEPING && !op.wait;
        if ((op.kind == OP_RUN && !op.duration) || is_waking)
            continue;
        text_put(text, fitting ? ", " : "next: ");
        if (i == program_position(job) && job->timed_out && sim->protocol->fails_at_limit) {
            text_put(text, "give up");
            i = op.unlock;
        } else {
            describe_step(text, sim->scenario, &op, labels);
        }
        is_whole = canvas_measure(canvas, text->bytes) + (i + 1 < end) <= width;
        fitting = is_whole ? text->length : fitting;
    }
    if (!is_whole) {
        text->bytes[text->length = fitting] = '\0';
        text_put(text, fitting ? "…" : "");
    }
    return fitting > 0;
}

void explain_next_steps(Text *text, const Canvas *canvas, int width, const Sim *sim, const Job *job,
                        const Labels *labels)
{
    bool has_work = job->released > job->finished || job->due[TIMER_RELEASE] < sim->horizon;
    if (has_work && !is_stuck(job) && !describe_next_steps(text, canvas, width, sim, job, NULL))
        describe_next_steps(text, canvas, width, sim, job, labels);
}

void draw_next_steps(Canvas *canvas, Area area, const Sim *sim, const Job *job,
                     const Labels *labels)
{
    Text text = {0};
    explain_next_steps(&text, canvas, area.width, sim, job, labels);
    canvas_print(canvas, area.x, area.y, ROLE_DIM, "%s", text_string(&text));
    text_free(&text);
}

int indent_of(const Op *op, int *open)
{
    *open -= is_unlock(op->kind);
    int indent = least(*open, MOST_INDENT);
    *open += is_lock(op->kind);
    return indent;
}

static void explain_heading(Text *text, const Task *task)
{
    text_put(text, task->name);
    explain_traits(text, task, ", ");
}

static int listing_width(const Canvas *canvas, const Scenario *scenario, const Task *task)
{
    Text line = {0};
    explain_heading(&line, task);
    int width = canvas_measure(canvas, line.bytes);
    int open = 0;
    for (const Op *op = task->body; op->kind != OP_END; op++) {
        text_clear(&line);
        explain_program_step(&line, scenario, op);
        int left = op->kind == OP_RUN || is_sleep(op->kind) ? (int)strlen(" (1 left)") : 0;
        width = most(width, indent_of(op, &open) + canvas_measure(canvas, line.bytes) + left);
    }
    text_free(&line);
    return POINTER_WIDTH + width + 1;
}

static int listings_width(const Canvas *canvas, const Scenario *scenario)
{
    int width = 0;
    for (int i = 0; i < scenario->task_count && width <= canvas->width; i++)
        width += listing_width(canvas, scenario, &scenario->tasks[i]);
    return width;
}

static int listings_height(const Scenario *scenario)
{
    int steps = 0;
    for (int i = 0; i < scenario->task_count; i++)
        steps = most(steps, listed_steps(&scenario->tasks[i]));
    return 1 + steps;
}

Style step_style(const Sim *sim, const Job *job, int index)
{
    const Op *op = &task_of(sim, job)->body[index];
    int position = program_position(job);
    if (index < position || (position < 0 && job->due[TIMER_RELEASE] == TIME_NEVER))
        return ROLE_DIM;
    return (names_resource(op->kind) ? resource_style(op->resource) : ROLE_PLAIN) |
           (index == position ? STYLE_BOLD : 0);
}

static void draw_pointer(Canvas *canvas, const Sim *sim, const Job *job, int x, int y)
{
    bool runs = sim_job_state(sim, job) == JOB_RUNNING;
    canvas_fill(canvas, x, y, 1, runs ? ROLE_GOOD | STYLE_BOLD : ROLE_PLAIN, runs ? "▶" : "▷");
}

static void draw_listing(Canvas *canvas, Area area, const Sim *sim, const Job *job)
{
    int position = program_position(job);
    int count = listed_steps(task_of(sim, job));
    int rows = area.height - 1;
    int first = clamp(position - 1, 0, count - rows);
    Text line = {0};
    explain_heading(&line, task_of(sim, job));
    canvas_text(canvas, area.x + POINTER_WIDTH, area.y, area.width - POINTER_WIDTH, STYLE_BOLD,
                line.bytes);
    for (int i = 0, open = 0; i < least(count, first + rows); i++) {
        int x = area.x + POINTER_WIDTH + indent_of(&task_of(sim, job)->body[i], &open);
        int y = area.y + 1 + i - first;
        if (i < first)
            continue;
        text_clear(&line);
        if (i == first + rows - 1 && i + 1 < count)
            text_put(&line, "…");
        else
            explain_program_step(&line, sim->scenario, &task_of(sim, job)->body[i]);
        if (i == position)
            add_time_left(&line, sim, job, true);
        if (i == position && op_of(sim, job)->kind == OP_RUN &&
            canvas_measure(canvas, line.bytes) > area.x + area.width - x) {
            text_clear(&line);
            add_time_left(&line, sim, job, false);
        }
        canvas_text(canvas, x, y, area.x + area.width - x, step_style(sim, job, i),
                    text_string(&line));
        if (i == position)
            draw_pointer(canvas, sim, job, area.x, y);
    }
    text_free(&line);
}

static void draw_line(Canvas *canvas, Area area, const Sim *sim, const Job *job)
{
    const Op *body = task_of(sim, job)->body;
    int position = program_position(job);
    int end = area.x + area.width;
    int x = area.x;
    int first = body_length(body) * 6 > area.width ? most(position - 1, 0) : 0;
    if (first)
        x = canvas_print(canvas, x, area.y, ROLE_DIM, " …");
    Text step = {0};
    int i = first;
    for (; body[i].kind != OP_END; i++) {
        text_clear(&step);
        explain_op(&step, sim->scenario, &body[i]);
        if (i == position)
            add_time_left(&step, sim, job, true);
        if (x + 2 * (i == position) + canvas_measure(canvas, step.bytes) + 2 > end)
            break;
        if (i == position) {
            draw_pointer(canvas, sim, job, x + 1, area.y);
            x += 2;
        }
        x = canvas_print(canvas, x, area.y, step_style(sim, job, i), "%s", step.bytes);
    }
    text_clear(&step);
    explain_traits(&step, task_of(sim, job), "  ");
    if (body[i].kind != OP_END)
        canvas_print(canvas, x, area.y, ROLE_DIM, " …");
    else if (x + canvas_measure(canvas, text_string(&step)) <= end)
        canvas_print(canvas, x, area.y, ROLE_DIM, "%s", text_string(&step));
    text_free(&step);
}

static void draw_lines_of(Canvas *canvas, Area area, const Sim *sim, const Needs *needs)
{
    const Scenario *scenario = sim->scenario;
    int tasks[MAX_TASKS];
    int count = choose_needed(needs->tasks, scenario->task_count, area.height, tasks, 0);
    int names = 0;
    for (int i = 0; i < count; i++)
        names =
            clamp(canvas_measure(canvas, scenario->tasks[tasks[i]].name), names, area.width / 2);
    char hidden[32] = "";
    if (count < scenario->task_count)
        snprintf(hidden, sizeof hidden, " %d more hidden", scenario->task_count - count);
    for (int i = 0; i < count; i++) {
        int kept = i == count - 1 ? (int)strlen(hidden) : 0;
        canvas_text(canvas, area.x, area.y + i, names, STYLE_BOLD, scenario->tasks[tasks[i]].name);
        draw_line(canvas, (Area){area.x + names + 1, area.y + i, area.width - names - 1 - kept, 1},
                  sim, &sim->jobs[tasks[i]]);
        if (kept)
            canvas_print(canvas, area.x + area.width - kept, area.y + i, ROLE_ACCENT, "%s", hidden);
    }
}

void draw_programs(Canvas *canvas, Area area, const Sim *sim, const Needs *needs)
{
    const Scenario *scenario = sim->scenario;
    if (listings_width(canvas, scenario) > area.width ||
        area.height < least(listings_height(scenario), LEAST_LISTING_ROWS)) {
        draw_lines_of(canvas, area, sim, needs);
        return;
    }
    for (int i = 0; i < scenario->task_count; i++, area.x += area.width) {
        area.width = listing_width(canvas, scenario, &scenario->tasks[i]);
        draw_listing(canvas, area, sim, &sim->jobs[i]);
    }
}
