/* One run-time stack for all jobs: a frame from each job's start to its finish. */
#include "tui/present/numbers.h"
#include "tui/screen/navigation.h"
#include "tui/screen/parts/narration.h"
#include "tui/screen/parts/run_screen.h"
#include "tui/screen/playback.h"
#include "tui/screen/views/views.h"

enum {
    FRAME_WIDTH = 18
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

static void draw_frame(Canvas *canvas, const Sim *sim, const Job *frame, int y)
{
    bool runs = frame == running_job(sim);
    bool buried = frame != sim_stack_top(sim);
    Style style = ROLE_PLAIN;
    if (runs)
        style = (buried ? ROLE_TROUBLE : ROLE_GOOD) | STYLE_BOLD | STYLE_FILLED;
    canvas_fill(canvas, 2, y, FRAME_WIDTH, style, " ");
    canvas_text(canvas, 3, y, FRAME_WIDTH - 2, style, task_of(sim, frame)->name);
    int x = canvas_print(canvas, FRAME_WIDTH + 4, y, ROLE_DIM, "pushed at %s",
                         time_text(sim->stats[frame->index].started_at).text);
    if (runs)
        canvas_print(canvas, x + 2, y, style & ~STYLE_FILLED,
                     buried ? "◂ has to run, but is buried" : "◂ runs, on top");
}

static void draw_verdict(Canvas *canvas, const Sim *sim, int y)
{
    const Job *top = sim_stack_top(sim);
    if (!top)
        canvas_print(canvas, 1, y, STYLE_BOLD,
                     "Shared stack: empty. A job pushes a frame when it starts.");
    else if (!running_job(sim))
        canvas_print(canvas, 1, y, STYLE_BOLD, "Shared stack: no frame can run.");
    else if (running_job(sim) == top)
        canvas_print(canvas, 1, y, STYLE_BOLD, "Shared stack: the top frame runs, so it is safe.");
    else
        canvas_print(canvas, 1, y, ROLE_TROUBLE | STYLE_BOLD,
                     "No shared stack: %s would overwrite the frame of %s above it.",
                     task_of(sim, running_job(sim))->name, task_of(sim, top)->name);
}

/* Where not all frames fit, the lowest are left out, except the one that runs. */
static void draw_stack(Canvas *canvas, const Sim *sim, int top_y, int floor_y)
{
    int depth = 0;
    for (int i = 0; i < sim->pending_count; i++)
        depth += pending_job(sim, i)->started;
    int shown = depth < floor_y - top_y ? depth : floor_y - top_y;
    for (int y = top_y; y < floor_y; y++)
        canvas_print(canvas, 1, y, ROLE_DIM, "│%*s│", FRAME_WIDTH, "");
    canvas_fill(canvas, 1, floor_y, 1, ROLE_DIM, "└");
    canvas_fill(canvas, 2, floor_y, FRAME_WIDTH, ROLE_DIM, "─");
    canvas_fill(canvas, 2 + FRAME_WIDTH, floor_y, 1, ROLE_DIM, "┘");
    if (shown < depth)
        canvas_print(canvas, FRAME_WIDTH + 4, floor_y, ROLE_DIM, "and %d more", depth - shown);

    const Job *frame = sim_stack_top(sim);
    for (int y = floor_y - shown; y < floor_y && frame; y++) {
        if (y == floor_y - 1 && running_job(sim) &&
            height_of(sim, running_job(sim)) < height_of(sim, frame))
            frame = running_job(sim);
        draw_frame(canvas, sim, frame, y);
        frame = frame_below(sim, frame);
    }
}

static void draw_panel(App *app, Area area)
{
    const Sim *sim = player_state(&app->player);
    draw_verdict(&app->canvas, sim, area.y);
    if (area.height > 2)
        draw_stack(&app->canvas, sim, area.y + 1, area.y + area.height - 1);
}

static void draw(App *app)
{
    int tasks = app->scenario->task_count;
    draw_run_screen(app,
                    &(Panel){"the stack", 2 + least(tasks, 5), 2 + least(tasks, 10), draw_panel});
}

static const Hint HINTS[] = {{'L', "next lesson", lesson_is_over},
                             {' ', "play", NULL},
                             {INPUT_RIGHT, "step", NULL},
                             {'9', "protocol", NULL},
                             {INPUT_DOWN, "job", NULL},
                             {'f', "future", NULL},
                             {INPUT_ESCAPE, "back", NULL},
                             {0}};

const View STACK_VIEW = {
    .draw = draw, .keymaps = {RUN_KEYS, SHARED_KEYS}, .hints = HINTS, .explain = narrate_run};
