#include "tui/screen/app.h"

#include "tui/screen/editing.h"

/* The search has its own copy of the scenario, and is worth keeping while a result is tried out. */
static void forget(App *app, bool keep_search)
{
    PROTOCOLS_VIEW.forget(app);
    ANALYSIS_VIEW.forget(app);
    QUIZ_VIEW.forget(app);
    if (!keep_search)
        ANOMALIES_VIEW.forget(app);
}

Setup app_setup(const App *app)
{
    return (Setup){app->scenario, app->player.protocol};
}

Cursor app_cursor(App *app)
{
    return (Cursor){{&app->player, &app->comparison.player}, app->run_view->paired ? 2 : 1};
}

bool app_is_revealed(const App *app)
{
    return app->revealed[app->run_view->paired] && !app->run_view->hides_future;
}

bool app_shows_note(const App *app, const Note *note)
{
    return !app->note_watch.outdated && player_shows_note(&app->player, note);
}

void app_go_on_seeking(App *app)
{
    app->viewport.follow = true;
    app->seeking = !cursor_approach(app_cursor(app), app->goal);
    if (!app->seeking && app->keep_time)
        cursor_set_time(app_cursor(app), app->goal);
}

void app_seek(App *app, Time goal, bool keep_time)
{
    app->goal = goal;
    app->keep_time = keep_time;
    app_go_on_seeking(app);
}

static void refresh(App *app)
{
    app->working = false;
    if (app->view->refresh)
        app->view->refresh(app);
}

void app_rerun(App *app, const Protocol *protocol)
{
    bool begun = app->player.step > 0 || app->player.time > 0;
    Time time = app->seeking && app->keep_time ? app->goal : app->player.time;
    app->scenario = app->edits.current;
    player_start(&app->player, app->scenario, protocol);
    if (app->run_view->paired)
        comparison_update(&app->comparison, &app->edits, protocol);
    else
        comparison_clear(&app->comparison);
    app->viewport.plot.width = 0; /* so that the scales are chosen again */
    app->seeking = false;
    if (begun)
        app_seek(app, time, true);
    refresh(app);
}

void app_edited(App *app)
{
    app->trial = NULL;
    app->comparison.version = 0;
    forget(app, false);
    app_rerun(app, app->player.protocol);
}

void app_try(App *app, Change change, const View *view)
{
    const Protocol *protocol = app->player.protocol;
    forget(app, app->view == &ANOMALIES_VIEW);
    player_free(&app->player);
    app->comparison.version = app->edits.applied;
    edits_change(&app->edits, change);
    app->trial = app->view;
    app->selected = NOBODY;
    app->view = app->run_view = view;
    app_rerun(app, protocol);
}

void app_keep_trial(App *app)
{
    if (app->trial)
        ANOMALIES_VIEW.forget(app);
    app->trial = NULL;
}

static void take_back_trial(App *app)
{
    forget(app, app->trial == &ANOMALIES_VIEW);
    edits_undo(&app->edits);
    app->trial = NULL;
    app->view = app->run_view = &TIMELINE_VIEW;
    app_rerun(app, app->player.protocol);
}

void app_replace(App *app, Scenario *scenario)
{
    const Protocol *protocol = app->player.protocol;
    if (app->edits.original && app->edits.original->protocol != scenario->protocol)
        protocol = scenario->protocol;
    forget(app, false);
    comparison_clear(&app->comparison);
    edits_open(&app->edits, scenario);
    note_watch_update(&app->note_watch, scenario);
    labels_make(&app->labels, scenario);
    app->comparison.version = 0;
    app->comparison.victim = NOBODY;
    if (app->comparison.rival && !scenario_allows(scenario, app->comparison.rival))
        app->comparison.rival = scenario->protocol;
    app->trial = NULL;
    app->selected = app->selected < scenario->task_count ? app->selected : NOBODY;
    app_rerun(app, protocol && scenario_allows(scenario, protocol) ? protocol : scenario->protocol);
}

void app_open(App *app, Scenario *scenario, const Protocol *protocol, const char *source,
              const Example *lesson)
{
    text_clear(&app->source);
    text_add(&app->source, "%s", source);
    app->lesson = lesson;
    if (lesson)
        app->example = (int)(lesson - EXAMPLES);
    watch_source(app);
    player_free(&app->player);
    app->player.protocol = protocol;
    forget(app, false);
    edits_free(&app->edits);
    note_watch_free(&app->note_watch);
    app->viewport =
        (Viewport){.plot = {.canvas = &app->canvas, .labels = &app->labels, .column = 1}};
    app->comparison.rival = NULL;
    app->selected = NOBODY;
    app->revealed[0] = app->playing = app->seeking = false;
    app->revealed[1] = true;
    app->view = app->run_view = &TIMELINE_VIEW;
    app_replace(app, scenario);
}

void app_show(App *app, const View *view)
{
    if (view && view == app->trial)
        take_back_trial(app);
    const View *home = app->scenario ? app->run_view : &EXAMPLES_VIEW;
    app->view = view ? view : home;
    app->playing = app->seeking = false;
    app->scroll = 0;
    bool pairing = view && view->explain && (view->paired || app->run_view->paired);
    if (view && view->explain && app->run_view == &WHAT_IF_VIEW && view != &WHAT_IF_VIEW)
        app->selected = NOBODY;
    if (app->view->explain)
        app->run_view = app->view;
    if (pairing)
        app_rerun(app, app->player.protocol);
    else
        refresh(app);
}

void app_free(App *app)
{
    forget(app, false);
    player_free(&app->player);
    comparison_clear(&app->comparison);
    edits_free(&app->edits);
    note_watch_free(&app->note_watch);
    prompt_free(&app->prompt);
    text_free(&app->notice);
    text_free(&app->source);
    text_free(&app->trial_result);
    canvas_free(&app->canvas);
}
