/* The protocol's rules under the lanes, with those of the current step marked. */
#include "tui/screen/controls.h"
#include "tui/screen/views/frame.h"
#include "tui/screen/views/gantt.h"
#include "tui/screen/views/narration.h"
#include "tui/screen/views/pager.h"

static Page rules_of(const App *app, bool applied_only)
{
    Page page = page_for(&app->canvas);
    for (const Clause *clause = app->player.protocol->clauses; clause->text; clause++) {
        bool applied = clause->rules & app->player.applied;
        size_t first = page.count;
        if (applied || !applied_only)
            page_add(&page, applied ? ROLE_ACCENT | STYLE_BOLD : ROLE_PLAIN, "    %s",
                     clause->text);
        for (size_t i = 0; first < page.count && clause->number[i]; i++)
            page.lines[first].text[i + 1] = clause->number[i];
        if (applied)
            page.lines[first].text[0] = '>';
    }
    return page;
}

static void draw(App *app)
{
    Canvas *canvas = &app->canvas;
    int tasks = app->scenario->task_count;
    int bottom = canvas->height - bottom_rows(canvas);
    Page rules = rules_of(app, false);
    if ((int)rules.count > bottom - HEADER_ROWS - 1) {
        page_free(&rules);
        rules = rules_of(app, true);
    }
    int room = bottom - HEADER_ROWS - AXIS_ROWS - 1 - (int)rules.count;
    int y = HEADER_ROWS;
    draw_header(app, NULL);
    if (room > 0) {
        y = gantt_draw_axis(app, tasks < room ? tasks : room, NULL);
        Chart chart = gantt_record(app, &app->player);
        y = gantt_draw_lanes(app, &app->player, &chart,
                             (LaneShape){.mark_rows = room >= 2 * tasks, .bar_rows = 1}, y, true);
        gantt_draw_cursor(app, HEADER_ROWS + AXIS_ROWS, y);
        chart_free(&chart);
    }
    Text caption = {0};
    text_add(&caption, "the rules of %s; > marks those just applied", app->player.protocol->name);
    draw_divider(canvas, y, caption.bytes);
    text_free(&caption);
    draw_lines(canvas, &rules, y + 1, 0, bottom - y - 1, NO_TAG);
    draw_bottom(app, bottom, y + 1 + (int)rules.count);
    page_free(&rules);
}

static const Hint HINTS[] = {{ACTION_PLAY, ACTION_NONE, "play"},
                             {ACTION_STEP_BACK, ACTION_STEP, "step"},
                             {ACTION_PROTOCOL, ACTION_NONE, "protocol"},
                             {ACTION_BACK, ACTION_NONE, "back"},
                             {0}};

const View RULES_VIEW = {.draw = draw, .act = control_run, .hints = HINTS, .explain = narrate_run};
