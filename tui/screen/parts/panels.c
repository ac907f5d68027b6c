#include "tui/screen/parts/panels.h"

#include "tui/present/panels/programs.h"
#include "tui/present/panels/queue.h"
#include "tui/present/panels/wait_graph.h"
#include "tui/present/report/reports.h"
#include "tui/screen/parts/layout.h"
#include "tui/screen/parts/pager.h"
#include "tui/screen/parts/rules_panel.h"

static int rows_of_waits(App *app, int width)
{
    return wait_lines_height(&app->canvas, width, player_state(&app->player));
}

static void draw_waits_panel(App *app, Area area)
{
    if (rows_of_waits(app, area.width))
        draw_waits(&app->canvas, area, player_state(&app->player), &app->viewport.needs);
    else
        canvas_text(&app->canvas, area.x, area.y, area.width, ROLE_DIM,
                    "No job waits for a resource.");
}

const Panel WAITS_PANEL = {"who waits for whom", rows_of_waits, draw_waits_panel,
                           .beside = &RULES_PANEL};

enum {
    SIDE_COLUMNS = sizeof "Above:"
};

/* At the end of two runs, the words sum them up instead. */
static int rows_of_waits_in(App *app, int run, int width)
{
    return cursor_at_end(app_cursor(app)) ? 0
                                          : wait_lines_height(&app->canvas, width - SIDE_COLUMNS,
                                                              player_state(player_at(app, run)));
}

static int rows_of_both_waits(App *app, int width)
{
    return rows_of_waits_in(app, 0, width) + rows_of_waits_in(app, 1, width);
}

/* The waits of only one run would say that the other has none. */
static void draw_both_waits(App *app, Area area)
{
    if (rows_of_both_waits(app, area.width) > area.height)
        return;
    for (int run = 0; run < 2; run++) {
        int rows = rows_of_waits_in(app, run, area.width);
        if (!rows)
            continue;
        canvas_print(&app->canvas, area.x, area.y, ROLE_DIM, run ? "Below:" : "Above:");
        draw_wait_lines(&app->canvas,
                        (Area){area.x + SIDE_COLUMNS, area.y, area.width - SIDE_COLUMNS, rows},
                        player_state(player_at(app, run)), &app->viewport.needs);
        area.y += rows;
    }
}

static int rows_of_programs(App *app, int width)
{
    (void)width;
    return app->scenario->task_count;
}

static void draw_programs_panel(App *app, Area area)
{
    draw_programs(&app->canvas, area, player_state(&app->player), &app->viewport.needs);
}

static int one_row(App *app, int width)
{
    (void)app;
    (void)width;
    return 1;
}

static void draw_queue_panel(App *app, Area area)
{
    draw_ready_queue(&app->canvas, area, player_state(&app->player));
}

static Page page_of_loops(App *app, int width)
{
    Page page = {.width = width, .ascii = app->canvas.ascii};
    report_loops(&page, player_state(&app->player));
    return page;
}

static int rows_of_loops(App *app, int width)
{
    Page page = page_of_loops(app, width);
    int rows = (int)page.count;
    page_free(&page);
    return rows;
}

static void draw_loops_panel(App *app, Area area)
{
    Page page = page_of_loops(app, area.width);
    bool is_cut = (int)page.count > area.height;
    draw_lines(&app->canvas, &page, area.y, 0, area.height - is_cut, NO_TAG);
    if (is_cut)
        canvas_text(&app->canvas, area.x, area.y + area.height - 1, area.width, ROLE_ACCENT,
                    "For a loop's figures, choose it with ↑ and ↓.");
    page_free(&page);
}

const Panel *chosen_panel(const App *app)
{
    static const Panel both_waits = {NULL, rows_of_both_waits, draw_both_waits,
                                     .claim = CLAIMS_NOTHING};
    static const Panel programs = {"the programs", rows_of_programs, draw_programs_panel,
                                   .claim = CLAIMS_ALL};
    static const Panel queue = {"the processor", one_row, draw_queue_panel, .beside = &WAITS_PANEL};
    static const Panel loops = {"the loops", rows_of_loops, draw_loops_panel, .claim = CLAIMS_ALL};
    if (app_run_view(app)->panel)
        return app_run_view(app)->panel;
    if (app_is_paired(app))
        return &both_waits;
    if (app->panel == PANEL_PROGRAMS)
        return &programs;
    if (app->panel != PANEL_QUEUE && app->player.at_end && app->scenario->features & FEATURE_LOOP &&
        !sim_is_stuck(player_state(&app->player)))
        return &loops;
    return app->panel == PANEL_QUEUE || !named_count(app->scenario) ? &queue : &WAITS_PANEL;
}

static void next_panel(App *app, int direction)
{
    app->panel = (app->panel + PANEL_COUNT + direction) % PANEL_COUNT;
}

const Binding PANEL_KEYS[] = {
    {{'\t'}, {INPUT_BACK_TAB}, next_panel, "programs, queue, waits"},
    END_OF_KEYS,
};
