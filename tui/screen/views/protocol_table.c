/* The table of all protocols. */
#include "tui/present/memory.h"
#include "tui/present/report/reports.h"
#include "tui/screen/navigation.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/pager.h"
#include "tui/screen/views/views.h"

enum {
    STEPS_AT_ONCE = 1 << 18
};

typedef struct {
    RunId run;
    Tally *tallies[LECTURE_PROTOCOLS]; /* NULL for a protocol that is refused */
} TableView;

static TableView *state_of(const App *app)
{
    return app->states[VIEW_PROTOCOL_TABLE];
}

static void work(App *app)
{
    int64_t left = STEPS_AT_ONCE;
    app->working = false;
    for (int i = 0; i < LECTURE_PROTOCOLS; i++) {
        Tally *tally = state_of(app)->tallies[i];
        if (!tally)
            continue;
        int64_t before = tally->sim->steps;
        app->working |= !tally_advance(tally, left);
        left -= tally->sim->steps - before;
    }
}

static void clear(App *app)
{
    for (int i = 0; i < LECTURE_PROTOCOLS; i++) {
        tally_free(state_of(app)->tallies[i]);
        state_of(app)->tallies[i] = NULL;
    }
}

static void refresh(App *app)
{
    TableView *view = state_of(app);
    view->run.protocol = app->player.protocol; /* the table is the same under each */
    if (app_run_has_changed(app, &view->run))
        clear(app);
    for (int i = 0; i < LECTURE_PROTOCOLS; i++)
        if (!view->tallies[i] && scenario_allows(app->scenario, PROTOCOLS[i]))
            view->tallies[i] =
                must(tally_new(sim_start((Setup){app->scenario, PROTOCOLS[i]}), true));
    work(app);
}

static void draw(App *app)
{
    Page page = page_for(&app->canvas);
    page.width = app->canvas.width - 2;
    report_protocols(&page, app->scenario, PROTOCOLS, state_of(app)->tallies, LECTURE_PROTOCOLS,
                     app->player.protocol);
    draw_header(app, app->working ? "working, Esc stops" : "all protocols");
    draw_page(app, &page, HEADER_ROWS, NO_TAG);
}

static void stop_or_leave(App *app, int direction)
{
    if (app->working)
        app->working = false;
    else
        back_to_run(app, direction);
}

static const Binding KEYS[] = {
    {{INPUT_RIGHT, INPUT_DOWN, 'j'},
     {INPUT_LEFT, INPUT_UP, 'k'},
     next_protocol,
     "choose a protocol"},
    {{INPUT_ENTER}, {0}, back_to_run, "show its run"},
    {{INPUT_ESCAPE}, {0}, stop_or_leave, "stop; back"},
    END_OF_KEYS,
};

static const Hint HINTS[] = {{INPUT_RIGHT, "protocol", NULL},
                             {INPUT_ENTER, "show its run", NULL},
                             {INPUT_ESCAPE, "back", NULL},
                             {0}};

const View PROTOCOL_TABLE_VIEW = {.draw = draw,
                                  .state_size = sizeof(TableView),
                                  .keymaps = {KEYS, PAGE_KEYS, SHARED_KEYS},
                                  .hints = HINTS,
                                  .refresh = refresh,
                                  .work = work,
                                  .clear = clear};
