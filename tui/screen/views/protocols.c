/* The table of all protocols. */
#include "tui/present/memory.h"
#include "tui/present/report/reports.h"
#include "tui/screen/controls.h"
#include "tui/screen/views/frame.h"
#include "tui/screen/views/pager.h"

enum {
    STEPS_AT_ONCE = 1 << 18
};

static void work(App *app)
{
    int64_t left = STEPS_AT_ONCE;
    app->working = false;
    for (int i = 0; i < PROTOCOL_COUNT; i++) {
        Tally *tally = app->tallies[i];
        if (!tally)
            continue;
        int64_t before = tally->sim->steps;
        app->working |= !tally_advance(tally, left);
        left -= tally->sim->steps - before;
    }
}

static void refresh(App *app)
{
    for (int i = 0; i < PROTOCOL_COUNT; i++)
        if (!app->tallies[i] && scenario_allows(app->scenario, PROTOCOLS[i]))
            app->tallies[i] =
                must(tally_new(sim_start((Setup){app->scenario, PROTOCOLS[i]}), true));
    work(app);
}

static void forget(App *app)
{
    for (int i = 0; i < PROTOCOL_COUNT; i++) {
        tally_free(app->tallies[i]);
        app->tallies[i] = NULL;
    }
}

static void draw(App *app)
{
    Page page = page_for(&app->canvas);
    page.width = app->canvas.width - 2;
    report_protocols(&page, app->tallies);
    draw_header(app, app->working ? "working, Esc stops" : "all protocols");
    draw_page(app, &page, HEADER_ROWS + 1, protocol_index(app->player.protocol));
}

static void act(App *app, Action action, Input input)
{
    if (action == ACTION_DOWN || action == ACTION_UP)
        action = action == ACTION_DOWN ? ACTION_NEXT_PROTOCOL : ACTION_PREVIOUS_PROTOCOL;
    if (action == ACTION_BACK && app->working)
        app->working = false;
    else if (action == ACTION_BACK || action == ACTION_ENTER)
        app_show(app, NULL);
    else if (!control_protocol(app, action, input))
        scroll_page(app, action, input);
}

static const Hint HINTS[] = {{ACTION_UP, ACTION_DOWN, "protocol"},
                             {ACTION_ENTER, ACTION_NONE, "show its run"},
                             {ACTION_BACK, ACTION_NONE, "back"},
                             {0}};

const View PROTOCOLS_VIEW = {
    .draw = draw, .act = act, .hints = HINTS, .refresh = refresh, .work = work, .forget = forget};
