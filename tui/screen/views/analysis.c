/* The analysis under the protocol on screen, and the way to the run that reaches a bound. */
#include "tui/present/report/analysis.h"
#include "engine/base/progress.h"
#include "tui/present/memory.h"
#include "tui/present/numbers.h"
#include "tui/present/report/reports.h"
#include "tui/present/report/working.h"
#include "tui/screen/lecture.h"
#include "tui/screen/navigation.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/parts/pager.h"
#include "tui/screen/views/views.h"

#include <limits.h>

enum {
    TALLY_PARTS = 100
};

typedef struct {
    RunId run;
    Analysis *analysis; /* NULL if the work was stopped */
    Time deadlock_at;
    Tally *tally;
    int chosen;
    bool has_tried; /* a worst run, from which it will come back */
    int stage;      /* of the working, which the report follows */
    int stages;     /* kept here, because the analysed scenario can be freed before a refresh */
} AnalysisView;

static AnalysisView *state_of(const App *app)
{
    return app->states[VIEW_ANALYSIS];
}

static void clear(App *app)
{
    analysis_free(state_of(app)->analysis);
    tally_free(state_of(app)->tally);
}

static bool shows_working(const App *app)
{
    return state_of(app)->stage < state_of(app)->stages;
}

static bool shows_report(const App *app)
{
    return !shows_working(app);
}

static void refresh(App *app)
{
    AnalysisView *view = state_of(app);
    uint64_t serial = view->run.serial;
    bool was_working = shows_working(app);
    if (!app_run_has_changed(app, &view->run))
        return;
    /* A scenario that opens here begins with the working. Another protocol restarts it. */
    bool begins = view->run.serial == serial ? was_working
                                             : app->scenario->opening.view == OPENS_ANALYSIS &&
                                                   !edits_changed(&app->edits) && !view->has_tried;
    view->stage = begins ? 0 : INT_MAX;
    view->has_tried = false;
    clear(app);
    view->chosen = view->chosen < app->scenario->task_count ? view->chosen : 0;
    view->tally = must(tally_new(sim_start(app_setup(app)), false));
    view->analysis = analysis_new(app_setup(app));
    must_succeed(view->analysis || progress_was_stopped());
    view->deadlock_at = view->analysis ? deadlock_time(view->analysis) : TIME_NEVER;
    for (int part = 0; part < TALLY_PARTS && progress_goes_on(); part++)
        tally_advance(view->tally, STEPS_BESIDE_BOUNDS / TALLY_PARTS);
    if (progress_was_stopped()) {
        analysis_free(view->analysis);
        view->analysis = NULL;
        view->run = (RunId){0};
    }
    view->stages = view->analysis ? working_stages(view->analysis) : 0;
}

static const char *verdict(const Analysis *analysis)
{
    const Scenario *scenario = analysis->setup.scenario;
    if (!analysis_is_safe(analysis))
        return "not proved safe";
    for (int i = 0; i < scenario->task_count; i++)
        if (scenario->tasks[i].deadline != TIME_NEVER)
            return "safe";
    return "no deadlines to check";
}

static void draw(App *app)
{
    Page page = page_for(&app->canvas);
    const AnalysisView *view = state_of(app);
    if (view->stages && shows_report(app))
        page_add(&page, ROLE_DIM, "← shows how the bounds on blocking are worked out.");
    if (shows_working(app))
        report_working(&page, view->analysis, view->stage);
    else if (view->analysis)
        report_analysis(&page, view->analysis, view->tally, view->deadlock_at);
    else
        page_add(&page, STYLE_BOLD, "The analysis was stopped. Enter starts it again.");
    /* A version that was typed in the editor has none of its own. */
    if (!app->scenario->caveat_count)
        report_caveats(&page, edits_original(&app->edits));
    draw_header(app, shows_working(app) ? "the working"
                     : view->analysis   ? verdict(view->analysis)
                                        : "stopped");
    draw_ways_to_verify(app);
    draw_page(app, &page, VERIFY_HEADER_ROWS, shows_working(app) ? NO_TAG : view->chosen);
}

static void play_witness(App *app, int direction)
{
    (void)direction;
    int victim = app->input.key == INPUT_ENTER ? state_of(app)->chosen : NOBODY;
    if (!state_of(app)->analysis) {
        refresh(app);
        return;
    }
    Witness witness;
    must_succeed(witness_find(state_of(app)->analysis, victim, &witness));
    text_clear(&app->notice);
    if (progress_was_stopped())
        text_put(&app->notice, "The search was stopped early. ");
    explain_witness(&app->notice, state_of(app)->analysis, victim, &witness);
    if (!witness.scenario)
        return;
    text_add(&app->notice, " Esc goes back; w keeps them.");
    text_clear(&app->trial_result);
    text_add(&app->trial_result, "%s", app->notice.bytes);
    state_of(app)->has_tried = true;
    app_try(app, witness.scenario, VIEW_TIMELINE);
    app->playing = true;
}

/* Past the last job, the same keys scroll. */
static void choose_job(App *app, int direction)
{
    /* The jobs are chosen from in the report. */
    state_of(app)->stage = INT_MAX;
    int *chosen = &state_of(app)->chosen;
    int tasks = app->scenario->task_count;
    bool scrolls =
        direction > 0 ? *chosen + 1 == tasks : *chosen == 0 || app->pager.scroll > *chosen;
    if (scrolls && app->input.key != INPUT_PICK)
        app->pager.scroll += direction;
    else
        choose_row(app, chosen, direction, tasks);
}

/* The arrows go through the working, and from the report back to its start. */
static void go_through(App *app, int direction)
{
    AnalysisView *view = state_of(app);
    bool turns_page = app->input.key == INPUT_PAGE_DOWN || app->input.key == INPUT_PAGE_UP;
    if (shows_working(app) && view->stage + direction >= 0) {
        view->stage += direction;
        app->pager.scroll = 0;
    } else if (shows_report(app) && direction < 0 && view->stages && app->pager.scroll <= 0) {
        view->stage = turns_page || view->stage == view->stages ? view->stages - 1 : 0;
    } else if (!turns_page) {
        app->pager.scroll += direction;
    } else if (!pager_turn(app, direction)) {
        lecture_go_on(app, direction);
    }
    if (shows_working(app))
        view->chosen = most(working_task(view->analysis, view->stage), 0);
}

static const Binding KEYS[] = {
    {{INPUT_RIGHT, 'l', INPUT_PAGE_DOWN},
     {INPUT_LEFT, 'h', INPUT_PAGE_UP},
     go_through,
     "on in the working|back, or to the working"},
    {{INPUT_DOWN, 'j', INPUT_PICK}, {INPUT_UP, 'k'}, choose_job, "choose a job"},
    {{INPUT_ENTER}, {0}, play_witness, "play its longest blocking"},
    {{'D'}, {0}, play_witness, "play a deadlock"},
    {{INPUT_ESCAPE}, {0}, go_back, NULL},
    END_OF_KEYS,
};

static const Hint HINTS[] = {{INPUT_RIGHT, "step", shows_working},
                             {INPUT_DOWN, "job", shows_report},
                             {INPUT_ENTER, "worst run", NULL},
                             {'D', "deadlock", NULL},
                             {'a', "the run", is_first_view},
                             {INPUT_ESCAPE, "back", app_can_go_back},
                             {0}};

const View ANALYSIS_VIEW = {.key = 'a',
                            .draw = draw,
                            .state_size = sizeof(AnalysisView),
                            .keymaps = {KEYS, PAGE_KEYS, SHARED_KEYS},
                            .hints = HINTS,
                            .refresh = refresh,
                            .clear = clear};
