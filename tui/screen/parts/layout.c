#include "tui/screen/parts/layout.h"

#include "tui/present/chart/ceiling.h"
#include "tui/present/numbers.h"
#include "tui/screen/parts/frame.h"

/* Rows for the words and the panel. */
enum {
    LEAST_ROWS_UNDER_ONE_RUN = 5,
    LEAST_ROWS_UNDER_TWO_RUNS = 4,
    ENOUGH_ROWS = 6,
    ENOUGH_ROWS_FOR_TWO_PANELS = 12,
    MOST_CEILING_ROWS = 9,
};

const Player *player_at(const App *app, int run)
{
    return run == 0 && app_is_paired(app) ? &app->comparison.player : &app->player;
}

int most_tasks(const App *app)
{
    return most(app->scenario->task_count, player_at(app, 0)->scenario->task_count);
}

static bool take(int *room, int rows)
{
    bool fits = rows <= *room;
    *room -= fits ? rows : 0;
    return fits;
}

static bool plots_ceiling(const App *app, int run)
{
    const Player *player = player_at(app, run);
    return player->scenario->resource_count &&
           (player->protocol->uses_ceilings || app->wants_ceiling);
}

/* One run keeps the ceiling's rows under every protocol, so that a switch moves no lane. */
static bool keeps_ceiling_rows(const App *app, const Layout *layout, int run)
{
    return layout->runs == 1 ? app->scenario->resource_count > 0 : plots_ceiling(app, run);
}

/* To that many rows for each run that has the plot, or for none. */
static void grow_ceilings(const App *app, Layout *layout, int rows, int *room)
{
    int wanted = 0;
    for (int run = 0; run < layout->runs; run++)
        wanted += keeps_ceiling_rows(app, layout, run) ? rows - layout->ceiling[run] : 0;
    if (wanted <= 0 || rows > MOST_CEILING_ROWS || !take(room, wanted))
        return;
    for (int run = 0; run < layout->runs; run++)
        layout->ceiling[run] = keeps_ceiling_rows(app, layout, run) ? rows : 0;
}

/* Of the lanes of all runs. */
static int lane_rows(const App *app, const Layout *layout, LaneShape shape)
{
    if (layout->lanes < most_tasks(app))
        return layout->runs * layout->lanes * lane_height(shape);
    int rows = 0;
    for (int run = 0; run < layout->runs; run++) {
        const Scenario *scenario = player_at(app, run)->scenario;
        for (int i = 0; i < scenario->task_count; i++)
            rows += lane_height(lane_shape_of(shape, &scenario->tasks[i]));
    }
    return rows;
}

static bool reshape(const App *app, Layout *layout, LaneShape shape, int *room)
{
    bool fits = layout->lanes == most_tasks(app) &&
                take(room, lane_rows(app, layout, shape) - lane_rows(app, layout, layout->shape));
    layout->shape = fits ? shape : layout->shape;
    return fits;
}

/* Hands out the rows, to what matters most first. */
Layout plan_layout(const App *app)
{
    enum {
        AXIS_DIVIDER_AND_FOOTER = 3
    };
    const Scenario *scenario = app->scenario;
    Layout layout = {.runs = app_is_paired(app) ? 2 : 1, .shape.bar_rows = 1};
    int captions = layout.runs > 1 ? layout.runs : 0;
    int room = app->canvas.height - HEADER_ROWS - AXIS_DIVIDER_AND_FOOTER - captions;
    int lower = clamp(room / 3, 0, captions ? LEAST_ROWS_UNDER_TWO_RUNS : LEAST_ROWS_UNDER_ONE_RUN);
    room -= lower + layout.runs;
    grow_ceilings(app, &layout, 1, &room);
    layout.legend = room > 1 && take(&room, 1);
    layout.lanes = clamp(1 + room / layout.runs, 1, least(most_tasks(app), MAX_LANES));
    room -= (layout.lanes - 1) * layout.runs;

    reshape(app, &layout, (LaneShape){1, 1, true}, &room);
    if (layout.shape.mark_rows)
        grow_ceilings(app, &layout, ceiling_rows(scenario), &room);
    bool has_marks = reshape(app, &layout, (LaneShape){1, 1, false}, &room);
    if (layout.runs == 1)
        grow_ceilings(app, &layout, 1 + scenario->resource_count, &room);
    bool is_wide = app->canvas.width >= LEAST_WIDTH_FOR_TWO_PANELS && !captions;
    room -= (is_wide ? ENOUGH_ROWS_FOR_TWO_PANELS : ENOUGH_ROWS) - lower;
    if (has_marks)
        reshape(app, &layout, (LaneShape){1, 2, false}, &room);

    layout.legend_y = HEADER_ROWS + captions + lane_rows(app, &layout, layout.shape) + 1;
    for (int run = 0; run < layout.runs; run++) {
        layout.ceiling[run] *= plots_ceiling(app, run);
        layout.legend_y += layout.ceiling[run];
    }
    int rest = app->canvas.height - layout.legend_y - 3;
    layout.legend += layout.legend && rest > (is_wide ? ENOUGH_ROWS_FOR_TWO_PANELS : lower + 1);
    return layout;
}
