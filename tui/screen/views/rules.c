/* The protocol's rules under the lanes, with those of the current step marked. */
#include "tui/present/words/clauses.h"
#include "tui/screen/navigation.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/gantt.h"
#include "tui/screen/parts/narration.h"
#include "tui/screen/parts/pager.h"
#include "tui/screen/playback.h"
#include "tui/screen/views/views.h"

static Page rules_of(const App *app, bool applied_only)
{
    Page page = page_for(&app->canvas);
    Text line = {0};
    const Protocol *protocol = app->player.protocol;
    for (int i = 0; i < MAX_RULES && protocol->rules[i].clause; i++) {
        bool applied = app->player.words.applied[i];
        if (!applied && applied_only)
            continue;
        text_add(&line, "%c%-2s ", applied ? '>' : ' ', protocol->rules[i].number);
        explain_rule(&line, app->scenario, protocol->rules[i].clause);
        page_take(&page, applied ? ROLE_ACCENT | STYLE_BOLD : ROLE_PLAIN, &line);
    }
    text_free(&line);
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

static const Hint HINTS[] = {
    {' ', "play"}, {INPUT_RIGHT, "step"}, {'1', "protocol"}, {INPUT_ESCAPE, "back"}, {0}};

const View RULES_VIEW = {
    .draw = draw, .keymaps = {RUN_KEYS, SHARED_KEYS}, .hints = HINTS, .explain = narrate_run};
