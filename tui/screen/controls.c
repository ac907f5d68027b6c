#include "tui/screen/controls.h"

#include "tui/present/memory.h"
#include "tui/present/words/explain.h"
#include "tui/screen/views/frame.h"

enum {
    STEP_MILLISECONDS = 1600,
    GLIDE_MILLISECONDS = 160,
    NOTICE_MILLISECONDS = 4000,
    SLOWEST = -2,
    FASTEST = 5,
};

/* A note of an instant waits for that instant's last step. */
static bool has_reached_note(App *app, Time before)
{
    Cursor cursor = app_cursor(app);
    Time now = app->player.time;
    for (int i = 0; cursor.count == 1 && i < app->scenario->note_count; i++) {
        const Note *note = &app->scenario->notes[i];
        if (app_shows_note(app, note) &&
            (note->at == now ? cursor_next_time(cursor) > now : note->at > before))
            return true;
    }
    return false;
}

/* The clock glides towards the next step, then rests on it. */
static void play(App *app)
{
    Cursor cursor = app_cursor(app);
    Time before = app->player.time;
    if (!cursor_at_end(cursor)) {
        Time gap = cursor_next_time(cursor) - cursor_step_time(cursor);
        Time stride = app->viewport.plot.column;
        if (gap / 12 > stride)
            stride = gap / 12 / stride * stride;
        if (cursor_has_begun(cursor) && cursor_next_time(cursor) - app->player.time > stride)
            cursor_set_time(cursor, app->player.time + stride);
        else
            cursor_step(cursor);
    }
    app->viewport.follow = true;
    app->playing = !cursor_at_end(cursor) && !has_reached_note(app, before);
}

int control_delay(App *app)
{
    if (app->seeking || app->working)
        return 0;
    if (!app->playing)
        return -1;
    Cursor cursor = app_cursor(app);
    bool resting = cursor_has_begun(cursor) && app->player.time == cursor_step_time(cursor);
    int delay = resting ? STEP_MILLISECONDS : GLIDE_MILLISECONDS;
    if (app->notice.length)
        delay = NOTICE_MILLISECONDS;
    return app->speed < 0 ? delay << -app->speed : delay >> app->speed;
}

void control_tick(App *app)
{
    if (app->seeking) {
        app_go_on_seeking(app);
    } else if (app->working) {
        app->view->work(app);
    } else if (app->playing) {
        text_clear(&app->notice);
        play(app);
    }
}

static void switch_protocol(App *app, const Protocol *protocol)
{
    const Protocol *before = app->player.protocol;
    if (protocol == before)
        return;
    if (!scenario_allows(app->scenario, protocol)) {
        text_add(&app->notice, "%s needs fixed priorities, and this scenario uses edf: try srp.",
                 protocol->name);
        return;
    }
    if (!app->run_view->paired)
        app->comparison.rival = before;
    if (app->view->explain == TIMELINE_VIEW.explain) {
        Difference difference =
            first_difference(app_setup(app), (Setup){app->scenario, protocol}, DIFFERENCE_BUDGET);
        explain_difference(&app->notice, app->scenario, before, protocol, &difference);
    }
    app_rerun(app, protocol);
}

static void cycle_protocol(App *app, int stride)
{
    int index = protocol_index(app->player.protocol);
    do
        index = (index + stride) % PROTOCOL_COUNT;
    while (!scenario_allows(app->scenario, PROTOCOLS[index]));
    switch_protocol(app, PROTOCOLS[index]);
}

bool control_protocol(App *app, Action action, Input input)
{
    if (action == ACTION_PROTOCOL)
        switch_protocol(app, PROTOCOLS[input.key - '1']);
    else if (action == ACTION_NEXT_PROTOCOL || action == ACTION_PREVIOUS_PROTOCOL)
        cycle_protocol(app, action == ACTION_NEXT_PROTOCOL ? 1 : PROTOCOL_COUNT - 1);
    else if (input.key == INPUT_CLICK && protocol_at(app, input.x, input.y))
        switch_protocol(app, protocol_at(app, input.x, input.y));
    else
        return false;
    return true;
}

bool control_history(App *app, Action action)
{
    Edits *edits = &app->edits;
    bool done = false;
    if (action == ACTION_UNDO)
        done = edits_undo(edits);
    else if (action == ACTION_REDO)
        done = edits_redo(edits);
    else if (action == ACTION_RESET)
        done = edits->changed &&
               !edits_change(edits, (Change){.whole = must(scenario_copy(edits->original))});
    else
        return false;
    if (done) {
        app_edited(app);
    } else {
        text_add(&app->notice, "There is no change to %s.",
                 action == ACTION_REDO ? "redo" : "undo");
    }
    return true;
}

static void find_trouble(App *app, bool forward)
{
    TroubleSearch search = cursor_find_trouble(app_cursor(app), forward);
    if (search == TROUBLE_NONE)
        text_add(&app->notice, "No denial, holding back, miss or deadlock %s this.",
                 forward ? "after" : "before");
    else if (search == TROUBLE_NOT_NEAR)
        text_add(&app->notice, "None found as far as here. Press the key again to search on.");
}

/* False if the action is not one that moves the cursor. */
static bool move_cursor(App *app, Action action)
{
    if (action == ACTION_STEP)
        cursor_step(app_cursor(app));
    else if (action == ACTION_STEP_BACK)
        cursor_step_back(app_cursor(app));
    else if (action == ACTION_START)
        cursor_start(app_cursor(app));
    else if (action == ACTION_NEXT_TROUBLE || action == ACTION_PREVIOUS_TROUBLE)
        find_trouble(app, action == ACTION_NEXT_TROUBLE);
    else
        return false;
    return true;
}

static void click(App *app, Input input)
{
    const Viewport *viewport = &app->viewport;
    const Plot *plot = &viewport->plot;
    if (input.y < HEADER_ROWS || input.y >= viewport->lanes_end)
        return;
    if (input.x >= plot->x && input.x < plot->x + plot->width) {
        app->playing = false;
        app_seek(app, plot_time(plot, input.x), false);
    } else if (input.y >= viewport->lanes_y) {
        int task = viewport->first_lane;
        for (int y = viewport->lanes_y; y <= input.y && task < app->scenario->task_count; task++)
            y += lane_rows(lane_shape_of(viewport->shape, &app->scenario->tasks[task]));
        app->selected = task - 1;
    }
}

static void scroll(Viewport *viewport, int direction)
{
    Plot *plot = &viewport->plot;
    int columns = plot->width / 4 + 1;
    if (direction < 0)
        plot->origin -=
            plot->origin / plot->column < columns ? plot->origin : columns * plot->column;
    else if (plot_time(plot, plot->x + plot->width) <= viewport->scales.length)
        plot->origin = plot_time(plot, plot->x + columns);
}

/* Selection runs through every job and then none. */
static void select_next(App *app, int direction)
{
    int choices = app->scenario->task_count + 1;
    app->selected = (app->selected + 1 + direction + choices) % choices - 1;
}

static void go_back(App *app)
{
    if (app->seeking)
        app->seeking = false;
    else if (app->selected != NOBODY)
        app->selected = NOBODY;
    else if (app->trial && (app->view == &TIMELINE_VIEW || app->view == &COMPARE_VIEW))
        app_show(app, app->trial);
    else
        app_show(app, &TIMELINE_VIEW);
}

static void toggle_play(App *app)
{
    app->playing = !app->playing;
    app->seeking = false;
    if (app->playing && cursor_at_end(app_cursor(app)))
        cursor_start(app_cursor(app));
    control_tick(app);
}

static void go_to_typed(App *app, const char *typed)
{
    Time time = 0;
    const char *fault = time_parse(typed, &time);
    if (fault)
        text_add(&app->notice, "The time '%s' %s.", typed, fault);
    else
        app_seek(app, time, false);
}

void control_run(App *app, Action action, Input input)
{
    if (control_protocol(app, action, input))
        return;
    if (input.key == INPUT_CLICK)
        click(app, input);
    if (move_cursor(app, action)) {
        app->playing = app->seeking = false;
        app->viewport.follow = true;
    }
    switch (action) {
    case ACTION_PLAY:
        toggle_play(app);
        break;
    case ACTION_END:
        app->playing = false;
        app_seek(app, TIME_RUN_MAX + TIME_INPUT_MAX, false);
        break;
    case ACTION_GO_TO:
        prompt_line(app, "Go to time", "", go_to_typed);
        break;
    case ACTION_FASTER:
        app->speed += app->speed < FASTEST;
        break;
    case ACTION_SLOWER:
        app->speed -= app->speed > SLOWEST;
        break;
    case ACTION_DOWN:
    case ACTION_UP:
        select_next(app, action == ACTION_DOWN ? 1 : -1);
        break;
    case ACTION_ENTER:
        app_show(app, &EXPLANATION_VIEW);
        break;
    case ACTION_REVEAL:
        app->revealed[app->run_view->paired] = !app_is_revealed(app);
        break;
    case ACTION_ZOOM_IN:
    case ACTION_ZOOM_OUT:
        app->viewport.zoom += action == ACTION_ZOOM_OUT ? 1 : -1;
        app->viewport.follow = true;
        break;
    case ACTION_SCROLL_LEFT:
    case ACTION_SCROLL_RIGHT:
        scroll(&app->viewport, action == ACTION_SCROLL_RIGHT ? 1 : -1);
        break;
    case ACTION_BACK:
        go_back(app);
        break;
    default:
        break;
    }
}
