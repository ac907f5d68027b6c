#include "tui/screen/parts/handles.h"

#include <stdlib.h>

typedef struct {
    const Plot *plot;
    int task, x;
    bool above_bar;
    Handle best;
    int distance; /* of that one, in half columns */
} Reach;

/* The mark of a release stands left of its column, and the end of a bar lies between two. */
static void offer(Reach *reach, FieldKind kind, int op, Time at)
{
    int twice_x =
        2 * plot_x(reach->plot, at) - (kind == FIELD_DURATION) - 2 * (kind == FIELD_RELEASE);
    /* A deadline hangs above the bar, and so wins there. */
    int distance = 2 * abs(2 * reach->x - twice_x) + (reach->above_bar != (kind == FIELD_DEADLINE));
    if (distance < reach->distance) {
        reach->best = (Handle){{reach->task, kind, op}, at};
        reach->distance = distance;
    }
}

static void offer_end(void *context, const Sim *sim, Time to)
{
    Reach *reach = context;
    const Job *job = running_job(sim);
    if (job && job->index == reach->task && job->op_kind == OP_RUN &&
        sim->now + job->remaining == to)
        offer(reach, FIELD_DURATION, job->op, to);
}

static int lane_at(const Viewport *viewport, int y)
{
    for (int lane = 0; lane < viewport->lanes; lane++)
        if (y <= viewport->bar_y[lane] && y >= viewport->top_y[lane])
            return lane;
    return -1;
}

Handle handle_at(App *app, int x, int y)
{
    const Viewport *viewport = &app->viewport;
    int lane = lane_at(viewport, y);
    Reach reach = {&viewport->plot, lane < 0 ? NOBODY : viewport->tasks[lane], x,
                   .best.field.task = NOBODY, .distance = 7};
    if (lane < 0 || reach.task >= app->scenario->task_count)
        return reach.best;
    reach.above_bar = y < viewport->bar_y[lane];
    const Task *task = &app->scenario->tasks[reach.task];
    Time from = plot_time(reach.plot, x - 2);
    Time to = plot_time(reach.plot, x + 3);
    for (int i = 0; i < 2; i++) {
        Time delay = i ? task->deadline : 0;
        int64_t instance = task->period && delay != TIME_NEVER
                               ? time_max(to - delay - task->release, 0) / task->period + 1
                               : 1;
        if (delay != TIME_NEVER)
            offer(&reach, i ? FIELD_DEADLINE : FIELD_RELEASE, 0,
                  task_release(task, instance) + delay);
    }
    Sim *sim = history_sim(app->player.history);
    history_seek_time(app->player.history, from - 1, INT64_MAX);
    sim->observer = (Observer){.context = &reach, .elapse = offer_end};
    sim_run_by(sim, INT64_MAX, to);
    sim->observer = (Observer){0};
    return reach.best;
}
