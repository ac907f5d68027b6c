#include "tui/screen/parts/viewport.h"

#include "tui/present/chart/ceiling.h"
#include "tui/present/numbers.h"
#include "tui/present/panels/status.h"
#include "tui/screen/parts/finishes.h"

enum {
    LEAST_WIDTH_WITH_STATES = 64,
};

Time drawn_time(const App *app)
{
    return app->playing && !app->seeking ? time_max(app->sweep, app->player.time)
                                         : app->player.time;
}

static int left_margin(App *app, const Layout *layout)
{
    int x = 0;
    for (int run = 0; run < 2; run++) {
        const Scenario *scenario = player_at(app, run)->scenario;
        x = most(x, plot_left(&app->canvas, scenario, name_room(&app->canvas)));
        if (layout->runs == 1 || layout->ceiling[run] > 1)
            x = clamp(ceiling_labels_width(scenario), x, app->canvas.width / 4);
    }
    return x;
}

/* With the gap before it. Two runs that are shown to their ends have only their finishes there. */
static int width_beside(App *app)
{
    if (app->canvas.width < LEAST_WIDTH_WITH_STATES)
        return 0;
    int width = app_is_paired(app) && app_is_revealed(app)
                    ? finishes_width(app)
                    : most(status_width(app->scenario), app->canvas.width / 4 + 1) + 1;
    return least(width, app->canvas.width * 2 / 5);
}

static void choose_scales(App *app, int beside)
{
    Viewport *viewport = &app->viewport;
    const Scenario *other = app->comparison.scenario;
    Time length = busy_length(app_setup(app));
    if (other)
        length = time_max(length, busy_length(comparison_setup(&app->comparison)));
    int all = app->canvas.width - viewport->plot.x;
    int room = most(all - beside, 2);
    /* Shorter words beside the chart are worth a scale at which every time is exact. */
    Time grain = time_gcd(scenario_grain(app->scenario), other ? scenario_grain(other) : 0);
    Time exact = length / grain + 1;
    if (beside && exact > room && exact <= all - 1 - least_status_width(app->scenario) &&
        !(app_is_paired(app) && app_is_revealed(app)))
        room = (int)exact;
    viewport->room = room;
    viewport->scales = scales_for(app->scenario, other, length, room);
    scales_fill_width(&viewport->scales, app->scenario, grain, room);
    viewport->fitted_to = app->canvas.width;
    viewport->fitted_beside = beside;
    viewport->follow = true;
}

/* Past the end of the run, the axis goes on only to the deadlines that have room. */
static int columns_to_draw(const App *app)
{
    const Viewport *viewport = &app->viewport;
    int64_t last = scale_column(viewport->plot.scale, viewport->scales.length);
    for (const Task *task = app->scenario->tasks;
         task < app->scenario->tasks + app->scenario->task_count; task++) {
        Time deadline = task->period || task->deadline == TIME_NEVER ? 0 : task_deadline(task, 1);
        int64_t column =
            scale_column(viewport->plot.scale, time_min(deadline, app->scenario->horizon));
        last = column < viewport->room ? time_max(last, column) : last;
    }
    return (int)time_min(last + 1, viewport->room);
}

static void fit_plot(App *app, int left)
{
    Viewport *viewport = &app->viewport;
    Plot *plot = &viewport->plot;
    Time origin = plot_time(plot, plot->x);
    int beside = width_beside(app);
    /* The axis stands still during a drag, or the handle would run away from the mouse. */
    if (viewport->fitted_to != app->canvas.width || plot->x != left ||
        (viewport->fitted_beside != beside && !app->is_dragging)) {
        plot->x = left;
        choose_scales(app, beside);
    }
    const Scales *scales = &viewport->scales;
    int index = clamp(scales->preferred + viewport->zoom, 0, scales->count - 1);
    viewport->zoom = index - scales->preferred;
    if (plot->scale.time != scales->of[index].time ||
        plot->scale.columns != scales->of[index].columns) {
        plot->scale = scales->of[index];
        plot->first = scale_column(plot->scale, origin);
    }
    plot->width = columns_to_draw(app);
    int end = plot->x + plot->width;
    viewport->status_x = beside ? end + clamp((app->canvas.width - end - beside) / 4, 0, 2) + 1 : 0;
    int64_t cursor = scale_column(plot->scale, drawn_time(app));
    if (viewport->follow && (cursor < plot->first || cursor > plot->first + plot->width - 3))
        plot->first = cursor - plot->width * 2 / 3;
    int64_t last_first =
        time_max(scale_column(plot->scale, scales->length), cursor) - plot->width + 1;
    plot->first = time_max(time_min(plot->first, last_first), 0);
}

void fit_viewport(App *app, const Layout *layout)
{
    Viewport *viewport = &app->viewport;
    fit_plot(app, left_margin(app, layout));
    viewport->lanes = choose_needed(viewport->needs.tasks, most_tasks(app), layout->lanes,
                                    viewport->tasks, viewport->lanes);
    viewport->follow = false;
}
