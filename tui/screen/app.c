#include "tui/screen/app.h"

#include "engine/protocols/table.h"
#include "engine/search/verify/verification.h"
#include "tui/present/memory.h"

#include <stdlib.h>
#include <string.h>

void app_init(App *app, const View *const *views)
{
    *app = (App){.views = views,
                 .view = VIEW_LESSONS,
                 .run_view = VIEW_TIMELINE,
                 .pager.follow = true,
                 .canvas.shading = SHADING_COLOR,
                 .course = course_built_in(),
                 .verify_work = VERIFY_WORK,
                 .lesson = -1};
    for (ViewId view = VIEW_NONE + 1; view < VIEW_COUNT; view++)
        app->states[view] = must(calloc(1, views[view]->state_size + 1));
}

void app_add_target(App *app, Target target)
{
    app->targets = grow(app->targets, app->target_count, &app->target_capacity, sizeof(Target));
    app->targets[app->target_count++] = target;
}

bool app_run_has_changed(const App *app, RunId *seen)
{
    RunId now = {app->edits.versions[app->edits.at].serial, app->player.protocol};
    bool changed = now.serial != seen->serial || now.protocol != seen->protocol;
    *seen = now;
    return changed;
}

Setup app_setup(const App *app)
{
    return (Setup){app->scenario, app->player.protocol};
}

Setup app_searched_setup(const App *app)
{
    return (Setup){edits_base(&app->edits, app->edits.at), app->player.protocol};
}

Cursor app_cursor(App *app)
{
    return (Cursor){{&app->player, &app->comparison.player}, app_is_paired(app) ? 2 : 1};
}

const View *app_view_before(const App *app)
{
    return app->views[app->under ? app->under : app->view];
}

bool app_is_paired(const App *app)
{
    return app_run_view(app)->paired && !(app_run_view(app)->edits && app->edits.is_new);
}

bool app_is_revealed(const App *app)
{
    return app->revealed[app_run_view(app)->paired] && !app_run_view(app)->hides_future;
}

static ViewId opening_view(const Opening *opening)
{
    static const ViewId views[OPENS_COUNT] = {
        VIEW_TIMELINE,       VIEW_TIMELINE,  VIEW_RULES,    VIEW_STACK, VIEW_COMPARE,
        VIEW_PROTOCOL_TABLE, VIEW_ANOMALIES, VIEW_ANALYSIS, VIEW_QUIZ,  VIEW_VERIFY};
    return views[opening->view];
}

/* A scenario's words can speak of the two runs or of the stack that it opens with. */
static bool is_in_own_view(const App *app)
{
    const Opening *opening = &app->scenario->opening;
    const Comparison *comparison = &app->comparison;
    if (opening->view != OPENS_STACK && opening->view != OPENS_COMPARE)
        return !app_is_paired(app);
    if (app->run_view != opening_view(opening))
        return false;
    return !app_is_paired(app) || (comparison->by_version == (opening->change_count > 0) &&
                                   (!opening->against || comparison->rival == opening->against));
}

bool app_shows_description(const App *app)
{
    return app->player.protocol == app->scenario->protocol && !edits_changed(&app->edits) &&
           app->views[opening_view(&app->scenario->opening)]->explain && is_in_own_view(app);
}

bool app_note_is_due(const App *app, const Note *note)
{
    return note_is_due(note, app->player.protocol, &app->player.place, app->player.time) &&
           !note_watch_hides(&app->note_watch, note) && edits_note_holds(&app->edits, note);
}

bool app_shows_note(const App *app, const Note *note)
{
    return app_note_is_due(app, note) &&
           (is_in_own_view(app) || edits_note_is_new(&app->edits, note));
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
    if (app_view(app)->refresh)
        app_view(app)->refresh(app);
}

void app_rerun(App *app, const Protocol *protocol)
{
    bool begun = app->player.step > 0 || app->player.time > 0;
    Time time = app->seeking && app->keep_time ? app->goal : app->player.time;
    app->scenario = edits_current(&app->edits);
    if (!scenario_allows(app->scenario, protocol)) {
        text_begin_sentence(&app->notice);
        text_put(&app->notice, protocol_refusal_in_words(app->scenario, protocol).text);
        protocol = app->scenario->protocol;
    }
    if (app->comparison.rival && !scenario_allows(app->scenario, app->comparison.rival))
        app->comparison.rival = app->scenario->protocol;
    app->selected = app->selected < app->scenario->task_count ? app->selected : NOBODY;
    labels_make(&app->labels, app->scenario);
    player_start(&app->player, app->scenario, protocol);
    if (app_is_paired(app))
        comparison_update(&app->comparison, &app->edits, protocol);
    else
        comparison_clear(&app->comparison);
    app->viewport.fitted_to = 0;
    app->seeking = false;
    app->sweep = time;
    if (begun)
        app_seek(app, time, true);
    refresh(app);
}

void app_edited(App *app)
{
    app->trial = VIEW_NONE;
    app->comparison.version = 0;
    app_rerun(app, app->player.protocol);
}

/* Coming to a view of the trail shortens the trail, but never past the view that made a trial. */
static void extend_trail(App *app, ViewId view)
{
    if (app->views[view]->is_overlay || view == app->place.view)
        return;
    int known = app->trail_length - 1;
    while (known >= 0 && app->trail[known].view != view)
        known = app->trail[known].view == app->trial ? -1 : known - 1;
    if (known >= 0 && app->place.view != app->trial) {
        app->trail_length = known;
    } else {
        if (app->trail_length == MAX_TRAIL)
            memmove(app->trail, app->trail + 1, (size_t)--app->trail_length * sizeof(Visit));
        app->trail[app->trail_length++] = app->place;
    }
    app->place = (Visit){view, app->comparison.by_version};
}

void app_try(App *app, Scenario *changed, ViewId view)
{
    const Protocol *protocol = app->player.protocol;
    app->before_trial = app->player.step ? app->player.time : -1;
    player_free(&app->player);
    app->comparison.version = app->edits.at;
    edits_add_found(&app->edits, changed);
    app->trial = app->view;
    app->selected = NOBODY;
    extend_trail(app, view);
    app->view = app->run_view = view;
    app_rerun(app, protocol);
}

static void take_back_trial(App *app)
{
    edits_undo(&app->edits);
    app->trial = VIEW_NONE;
    app->view = app->run_view = VIEW_TIMELINE;
    app->seeking = false;
    app->player.step = app->before_trial >= 0;
    app->player.time = time_max(app->before_trial, 0);
    app_rerun(app, app->player.protocol);
}

void app_replace(App *app, Scenario *scenario)
{
    const Protocol *protocol = app->player.protocol;
    if (app->edits.count && edits_original(&app->edits)->protocol != scenario->protocol)
        protocol = scenario->protocol;
    comparison_clear(&app->comparison);
    edits_open(&app->edits, scenario);
    note_watch_update(&app->note_watch, scenario);
    app->comparison.version = 0;
    app->comparison.victim = NOBODY;
    app->typing = (Typing){0};
    app->trial = VIEW_NONE;
    app_rerun(app, protocol && scenario_allows(scenario, protocol) ? protocol : scenario->protocol);
}

static void follow_opening(App *app, const Opening *opening)
{
    app->panel = opening->view == OPENS_PROGRAMS ? PANEL_PROGRAMS : PANEL_WAITS;
    app->comparison.rival = opening->against;
    app->revealed[1] = opening->view != OPENS_COMPARE;
    app->selected = opening->job - 1;
    if (opening->view == OPENS_COMPARE)
        comparison_choose(&app->comparison, app_setup(app), opening->change_count > 0);
    if (opening->at)
        app_seek(app, opening->at, false);
    if (opening_view(opening) != VIEW_TIMELINE)
        app_show(app, opening_view(opening));
    app->trail_length = 0;
    if (!app_view(app)->explain && app->player.protocol == app->scenario->protocol)
        text_add(&app->notice, "%s", app->scenario->description);
}

void app_open(App *app, Scenario *scenario, const Protocol *protocol, const char *source,
              const Lesson *lesson)
{
    source_set(&app->source, source, lesson);
    app->source_is_broken = app->reload_waits = false;
    player_free(&app->player);
    app->player.protocol = protocol;
    edits_free(&app->edits);
    note_watch_free(&app->note_watch);
    app->viewport = (Viewport){.plot = {.canvas = &app->canvas,
                                        .labels = &app->labels,
                                        .shown = &app->viewport.shown,
                                        .scale = {1, 1}}};
    app->comparison.rival = NULL;
    app->selected = NOBODY;
    app->revealed[0] = app->playing = app->seeking = false;
    app->view = app->run_view = app->place.view = VIEW_TIMELINE;
    app_replace(app, scenario);
    app->lesson = lesson && !app->course.folder ? (int)(lesson - LESSONS) : -1;
    follow_opening(app, &scenario->opening);
}

void app_show(App *app, ViewId view)
{
    ViewId before = app->view;
    if (view && view == app->trial)
        take_back_trial(app);
    bool shows_run = view && app->views[view]->explain;
    bool pairing = shows_run && (app->views[view]->paired || app_is_paired(app));
    ViewId home = app->scenario ? app->run_view : VIEW_LESSONS;
    app->view = view ? view : home;
    app->under = before;
    extend_trail(app, app->view);
    app->playing = app->seeking = false;
    app->pager = (Pager){.follow = true};
    if (shows_run && app_run_view(app)->edits && view != app->run_view)
        app->selected = NOBODY;
    /* A question stands just before a step, which is no place to stay. */
    if (shows_run && app_run_view(app)->hides_future && view != app->run_view)
        app->player.time = app->player.step_time;
    if (shows_run)
        app->run_view = view;
    if (pairing)
        app_rerun(app, app->player.protocol);
    else
        refresh(app);
}

bool app_can_go_back(const App *app)
{
    return app_view(app)->is_overlay ? app->scenario != NULL : app->trail_length > 0;
}

static bool only_compares(const View *view)
{
    return view->paired && !view->edits;
}

void app_go_back(App *app)
{
    if (!app_can_go_back(app)) {
        if (app->scenario && app_view(app)->key)
            text_add(&app->notice,
                     "The scenario began in this view. Press %c to see its run alone.",
                     app_view(app)->key);
        else if (app->scenario)
            text_put(&app->notice, "The scenario began in this view. Press o for the lessons.");
        return;
    }
    Visit visit = app_view(app)->is_overlay ? app->place : app->trail[app->trail_length - 1];
    if (only_compares(app->views[visit.view]) && !app_view(app)->is_overlay && !app->trial)
        comparison_choose(&app->comparison, app_setup(app), visit.by_version);
    app_show(app, visit.view);
}

void app_press(App *app, Input input)
{
    const Binding *binding = binding_for(app_view(app)->keymaps, input.key);
    app->input = input;
    if (binding)
        binding->act(app, binding_direction(binding, input.key));
    /* Esc must bring back the comparison as it was left. */
    if (only_compares(app_view(app)))
        app->place.by_version = app->comparison.by_version;
}

void app_free(App *app)
{
    for (ViewId view = VIEW_NONE + 1; view < VIEW_COUNT; view++) {
        if (app->views[view]->clear)
            app->views[view]->clear(app);
        free(app->states[view]);
    }
    player_free(&app->player);
    comparison_clear(&app->comparison);
    edits_free(&app->edits);
    note_watch_free(&app->note_watch);
    prompt_free(&app->prompt);
    text_free(&app->notice);
    source_free(&app->source);
    course_free(&app->course);
    free(app->targets);
    text_free(&app->trial_result);
    canvas_free(&app->canvas);
}
