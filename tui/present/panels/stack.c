#include "tui/present/panels/stack.h"

#include "tui/present/numbers.h"

enum {
    FRAME_WIDTH = 14
};

static int64_t height_of(const Sim *sim, const Job *frame)
{
    return sim->stats[frame->index].start_order;
}

/* The frame under that one, or NULL. */
static const Job *frame_below(const Sim *sim, const Job *frame)
{
    const Job *below = NULL;
    for (int i = 0; i < sim->pending_count; i++) {
        const Job *job = pending_job(sim, i);
        if (job->started && height_of(sim, job) < height_of(sim, frame) &&
            (!below || height_of(sim, job) > height_of(sim, below)))
            below = job;
    }
    return below;
}

Style frame_style(const Sim *sim, const Job *frame)
{
    if (frame != running_job(sim))
        return ROLE_PLAIN;
    return (frame == sim_stack_top(sim) ? ROLE_GOOD : ROLE_TROUBLE) | STYLE_BOLD | STYLE_FILLED;
}

static void draw_frame(Canvas *canvas, const Sim *sim, const Job *frame, int width, int y)
{
    Style style = frame_style(sim, frame);
    canvas_fill(canvas, 2, y, width, style, " ");
    canvas_text(canvas, 3, y, width - 2, style, task_of(sim, frame)->name);
    int x = canvas_print(canvas, width + 4, y, ROLE_DIM, "pushed at %s",
                         time_text(sim->stats[frame->index].started_at).text);
    if (frame == running_job(sim))
        canvas_first_fitting(canvas, x + 2, y, style & ~STYLE_FILLED,
                             (const char *[]){frame == sim_stack_top(sim)
                                                  ? "◂ runs, on top"
                                                  : "◂ has to run, but is buried",
                                              NULL});
}

Style describe_stack(Text *text, const Sim *sim)
{
    const Job *top = sim_stack_top(sim);
    if (top && running_job(sim) && running_job(sim) != top) {
        text_add(text, "No shared stack: %s has to run, but is buried under %s.",
                 task_of(sim, running_job(sim))->name, task_of(sim, top)->name);
        return ROLE_TROUBLE | STYLE_BOLD;
    }
    if (!top)
        text_put(text, "Shared stack: empty. A job pushes a frame when it starts.");
    else
        text_put(text, running_job(sim) ? "Shared stack: the top frame runs."
                                        : "Shared stack: no frame can run.");
    return STYLE_BOLD;
}

int list_frames(const Sim *sim, const Job **frames)
{
    int count = 0;
    for (const Job *frame = sim_stack_top(sim); frame; frame = frame_below(sim, frame))
        frames[count++] = frame;
    return count;
}

static void draw_upright(Canvas *canvas, const Sim *sim, int top_y, int floor_y)
{
    const Job *frames[MAX_TASKS];
    int count = list_frames(sim, frames);
    int width = FRAME_WIDTH;
    for (int i = 0; i < sim->scenario->task_count; i++)
        width = clamp(canvas_measure(canvas, sim->tasks[i].name) + 2, width, canvas->width / 3);
    for (int y = top_y; y < floor_y; y++)
        canvas_print(canvas, 1, y, ROLE_DIM, "│%*s│", width, "");
    canvas_fill(canvas, 1, floor_y, 1, ROLE_DIM, "└");
    canvas_fill(canvas, 2, floor_y, width, ROLE_DIM, "─");
    canvas_fill(canvas, 2 + width, floor_y, 1, ROLE_DIM, "┘");
    for (int i = 0; i < count; i++)
        draw_frame(canvas, sim, frames[i], width, floor_y - count + i);
}

/* On one row, with the bottom at the left. The lowest frames give way first. */
static void draw_lying(Canvas *canvas, const Sim *sim, Area area)
{
    enum {
        WORDS_AT_THE_ENDS = sizeof "1000 hidden |" + sizeof " top"
    };
    const Job *frames[MAX_TASKS];
    int count = list_frames(sim, frames);
    int shown = 0;
    for (int room = area.width - WORDS_AT_THE_ENDS; shown < count; shown++) {
        room -= canvas_measure(canvas, task_of(sim, frames[shown])->name) + 3;
        if (room < 0)
            break;
    }
    int x = shown < count
                ? canvas_print(canvas, area.x, area.y, ROLE_DIM, "%d hidden │", count - shown)
                : canvas_print(canvas, area.x, area.y, ROLE_DIM, "bottom │");
    while (shown-- > 0) {
        x = canvas_print(canvas, x, area.y, frame_style(sim, frames[shown]), " %s ",
                         task_of(sim, frames[shown])->name);
        x = canvas_print(canvas, x, area.y, ROLE_DIM, "│");
    }
    canvas_print(canvas, x, area.y, ROLE_DIM, " top");
}

/* It stands upright only where it would fit at its highest, and so never turns over in a run. */
void draw_stack(Canvas *canvas, Area area, const Sim *sim)
{
    int tasks = sim->scenario->task_count;
    Text verdict = {0};
    Style style = describe_stack(&verdict, sim);
    if (area.height > 1 || !sim_stack_top(sim)) {
        canvas_text(canvas, area.x, area.y++, area.width, style, verdict.bytes);
        area.height--;
    }
    if (area.height > tasks)
        draw_upright(canvas, sim, area.y, area.y + tasks);
    else if (area.height > 0 && sim_stack_top(sim))
        draw_lying(canvas, sim, area);
    text_free(&verdict);
}
