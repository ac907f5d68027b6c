/* What can happen in any run that the ranges allow. */
#include "tui/screen/navigation.h"
#include "tui/screen/parts/all_runs.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/views/views.h"

typedef struct {
    RunId run;
    AllRuns runs;
    bool also_shorter; /* beside the written ranges */
} VerifyView;

static VerifyView *state_of(const App *app)
{
    return app->states[VIEW_VERIFY];
}

static void clear(App *app)
{
    all_runs_clear(&state_of(app)->runs);
}

static void search(App *app, int direction)
{
    (void)direction;
    all_runs_find(app, &state_of(app)->runs, app_searched_setup(app),
                  state_of(app)->also_shorter || !has_ranges(app->scenario));
    all_runs_find_cause(&state_of(app)->runs);
}

static void refresh(App *app)
{
    if (app_run_has_changed(app, &state_of(app)->run))
        search(app, 0);
}

static void draw(App *app)
{
    draw_header(app, "");
    draw_ways_to_verify(app);
    all_runs_draw(app, &state_of(app)->runs,
                  app_searched_setup(app).scenario == app->scenario
                      ? ""
                      : "This is the search for the run before the change.");
}

static void choose_job(App *app, int direction)
{
    all_runs_choose(app, &state_of(app)->runs, direction);
}

static void open_run(App *app, int direction)
{
    static const Extreme extremes[] = {
        [INPUT_ENTER] = EXTREME_LATEST, ['b'] = EXTREME_BLOCKING, ['D'] = EXTREME_STUCK};
    (void)direction;
    all_runs_open(app, &state_of(app)->runs, extremes[app->input.key]);
}

static bool has_written_ranges(const App *app)
{
    return has_ranges(app->scenario);
}

static void toggle_shorter(App *app, int direction)
{
    state_of(app)->also_shorter = has_written_ranges(app) && !state_of(app)->also_shorter;
    search(app, direction);
}

static bool has_stuck_run(const App *app)
{
    return can_get_stuck(state_of(app)->runs.verification);
}

static bool has_no_stuck_run(const App *app)
{
    return !has_stuck_run(app);
}

static bool was_stopped(const App *app)
{
    return state_of(app)->runs.verification->was_stopped;
}

static const Binding KEYS[] = {
    {{INPUT_DOWN, 'j', INPUT_PICK}, {INPUT_UP, 'k'}, choose_job, "choose a job"},
    {{INPUT_ENTER}, {0}, open_run, "its latest finish"},
    {{'b'}, {0}, open_run, "its longest blocking"},
    {{'D'}, {0}, open_run, "a deadlock"},
    {{'\t'}, {0}, toggle_shorter, "shorter durations too"},
    {{' '}, {0}, search, "search again"},
    {{INPUT_ESCAPE}, {0}, go_back, NULL},
    END_OF_KEYS,
};

static const Hint HINTS[] = {{' ', "again", was_stopped},
                             {INPUT_DOWN, "job", NULL},
                             {INPUT_ENTER, "worst run", NULL},
                             {'b', "blocking", has_no_stuck_run},
                             {'D', "deadlock", has_stuck_run},
                             {'\t', "shorter", has_written_ranges},
                             {'v', "the run", is_first_view},
                             {INPUT_ESCAPE, "back", app_can_go_back},
                             {0}};

const View VERIFY_VIEW = {.key = 'v',
                          .draw = draw,
                          .state_size = sizeof(VerifyView),
                          .keymaps = {KEYS, SHARED_KEYS},
                          .hints = HINTS,
                          .refresh = refresh,
                          .clear = clear};
