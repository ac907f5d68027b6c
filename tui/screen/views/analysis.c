/* The analysis under the protocol on screen, and the way to the run that reaches a bound. */
#include "tui/present/report/analysis.h"
#include "tui/present/memory.h"
#include "tui/screen/controls.h"
#include "tui/screen/views/frame.h"
#include "tui/screen/views/pager.h"

static void forget(App *app)
{
    analysis_free(app->study.analysis);
    tally_free(app->study.tally);
    app->study.analysis = NULL;
    app->study.tally = NULL;
}

static void refresh(App *app)
{
    Study *study = &app->study;
    app->viewport.follow = true;
    if (study->chosen >= app->scenario->task_count)
        study->chosen = 0;
    if (study->analysis && study->analysis->setup.protocol == app->player.protocol)
        return;
    forget(app);
    study->analysis = must(analysis_new(app_setup(app)));
    study->tally = must(tally_new(sim_start(app_setup(app)), false));
    tally_advance(study->tally, STEPS_BESIDE_BOUNDS);
}

static const char *verdict(const Analysis *analysis)
{
    const Scenario *scenario = analysis->setup.scenario;
    if (!analysis_is_safe(analysis))
        return "analysis: not proved safe";
    for (int i = 0; i < scenario->task_count; i++)
        if (scenario->tasks[i].deadline != TIME_NEVER)
            return "analysis: safe";
    return "analysis: no deadlines to check";
}

static void draw(App *app)
{
    Page page = page_for(&app->canvas);
    report_analysis(&page, app->study.analysis, app->study.tally);
    draw_header(app, verdict(app->study.analysis));
    draw_page(app, &page, HEADER_ROWS, app->study.chosen);
}

static void play_witness(App *app, int victim)
{
    Witness witness;
    must_succeed(witness_find(app->study.analysis, victim, &witness));
    text_clear(&app->notice);
    explain_witness(&app->notice, app->study.analysis, victim, &witness);
    if (!witness.scenario)
        return;
    text_add(&app->notice, " Esc goes back; w keeps them.");
    text_clear(&app->trial_result);
    text_add(&app->trial_result, "%s", app->notice.bytes);
    app_try(app, (Change){.whole = witness.scenario}, &TIMELINE_VIEW);
    app->playing = true;
}

static void act(App *app, Action action, Input input)
{
    int tasks = app->scenario->task_count;
    int *chosen = &app->study.chosen;
    if (action == ACTION_DOWN && *chosen + 1 < tasks) {
        ++*chosen;
        app->viewport.follow = true;
    } else if (action == ACTION_UP && *chosen > 0 && app->scroll <= *chosen) {
        --*chosen;
        app->viewport.follow = true;
    } else if (action == ACTION_ENTER || action == ACTION_DEADLOCK) {
        play_witness(app, action == ACTION_ENTER ? *chosen : NOBODY);
    } else if (action == ACTION_BACK) {
        app_show(app, NULL);
    } else if (!control_protocol(app, action, input)) {
        scroll_page(app, action, input);
    }
}

static const Hint HINTS[] = {{ACTION_UP, ACTION_DOWN, "job"},
                             {ACTION_ENTER, ACTION_NONE, "worst run"},
                             {ACTION_DEADLOCK, ACTION_NONE, "deadlock"},
                             {ACTION_BACK, ACTION_NONE, "back"},
                             {ACTION_PROTOCOL, ACTION_NONE, "protocol"},
                             {0}};

const View ANALYSIS_VIEW = {
    .draw = draw, .act = act, .hints = HINTS, .refresh = refresh, .forget = forget};
