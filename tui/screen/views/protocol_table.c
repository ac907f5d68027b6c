/* The table of all protocols, from which any two can be compared. */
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
    Tally *tallies[PROTOCOL_COUNT]; /* NULL for a protocol that is refused */
    const Protocol *first;          /* of two that are to be compared, or NULL */
} TableView;

static TableView *state_of(const App *app)
{
    return app->states[VIEW_PROTOCOL_TABLE];
}

static void work(App *app)
{
    int64_t left = STEPS_AT_ONCE;
    app->working = false;
    for (int i = 0; i < PROTOCOL_COUNT; i++) {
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
    for (int i = 0; i < PROTOCOL_COUNT; i++) {
        tally_free(state_of(app)->tallies[i]);
        state_of(app)->tallies[i] = NULL;
    }
}

static void refresh(App *app)
{
    TableView *view = state_of(app);
    view->run.protocol = app->player.protocol; /* the table is the same under each */
    if (app_run_has_changed(app, &view->run)) {
        clear(app);
        view->first = NULL;
    }
    for (int i = 0; i < PROTOCOL_COUNT; i++)
        if (!view->tallies[i] && scenario_allows(app->scenario, PROTOCOLS[i]))
            view->tallies[i] =
                must(tally_new(sim_start((Setup){app->scenario, PROTOCOLS[i]}), true));
    work(app);
}

static void draw(App *app)
{
    Page page = page_for(&app->canvas);
    page.width = app->canvas.width - 2;
    const Protocol *first = state_of(app)->first;
    report_protocol_rows(&page, app->scenario, state_of(app)->tallies);
    if (first) {
        page_gap(&page);
        page_add(&page, ROLE_ACCENT | STYLE_BOLD, "Now choose the protocol to compare with %s.",
                 first->title);
    }
    draw_header(app, app->working ? "working, Esc stops" : "all protocols");
    draw_ways_to_compare(app, HEADER_ROWS, false);
    draw_page(app, &page, HEADER_ROWS + 1, protocol_index(app->player.protocol));
}

static void move(App *app, int direction)
{
    int index = protocol_index(app->player.protocol);
    do
        choose_row(app, &index, direction, PROTOCOL_COUNT);
    while (!scenario_allows(app->scenario, PROTOCOLS[index]) && app->input.key != INPUT_PICK);
    switch_protocol(app, PROTOCOLS[index]);
}

static void pick(App *app, int direction)
{
    (void)direction;
    const Protocol *first = state_of(app)->first;
    state_of(app)->first = first ? NULL : app->player.protocol;
    if (!first || first == app->player.protocol || !scenario_allows(app->scenario, first))
        return;
    app->comparison.rival = first;
    comparison_choose(&app->comparison, app_setup(app), false);
    app_show(app, VIEW_COMPARE);
}

static void take(App *app, int direction)
{
    (state_of(app)->first ? pick : back_to_run)(app, direction);
}

static void stop_or_leave(App *app, int direction)
{
    if (app->working)
        app->working = false;
    else if (state_of(app)->first)
        state_of(app)->first = NULL;
    else
        go_back(app, direction);
}

static void show_guarantees(App *app, int direction)
{
    (void)direction;
    app_show(app, VIEW_GUARANTEES);
}

static const Binding KEYS[] = {
    {{INPUT_DOWN, 'j', INPUT_RIGHT, INPUT_PICK},
     {INPUT_UP, 'k', INPUT_LEFT},
     move,
     "choose a protocol"},
    {{' '}, {0}, pick, "pick two to compare"},
    {{INPUT_ENTER}, {0}, take, "show its run"},
    {{'\t'}, {0}, show_guarantees, "what each guarantees"},
    {{INPUT_ESCAPE}, {0}, stop_or_leave, NULL},
    END_OF_KEYS,
};

static bool has_first(const App *app)
{
    return state_of(app)->first != NULL;
}

static bool has_no_first(const App *app)
{
    return !has_first(app);
}

static const Hint HINTS[] = {{INPUT_DOWN, "protocol", NULL},
                             {' ', "pick the first of two", has_no_first},
                             {INPUT_ENTER, "compare the two", has_first},
                             {INPUT_ENTER, "its run", has_no_first},
                             {INPUT_ESCAPE, "back", app_can_go_back},
                             {0}};

const View PROTOCOL_TABLE_VIEW = {.key = 'T',
                                  .draw = draw,
                                  .state_size = sizeof(TableView),
                                  .keymaps = {KEYS, PAGE_KEYS, SHARED_KEYS},
                                  .hints = HINTS,
                                  .refresh = refresh,
                                  .work = work,
                                  .clear = clear};
