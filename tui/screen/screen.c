/* The loop: draw, wait, act. */
#include "tui/screen/screen.h"

#include "tui/present/cells/glyphs.h"
#include "tui/screen/controls.h"
#include "tui/screen/editing.h"
#include "tui/screen/files.h"
#include "tui/screen/views/frame.h"
#include "tui/screen/views/pair.h"

enum {
    MIN_WIDTH = 30,
    MIN_HEIGHT = 9,
};

void screen_draw(App *app, int width, int height)
{
    canvas_reset(&app->canvas, width, height);
    if (width < MIN_WIDTH || height < MIN_HEIGHT) {
        canvas_wrap(&app->canvas, 0, 0, width, height, ROLE_PLAIN,
                    "Too small. Enlarge the window, or press q.");
    } else {
        app->view->draw(app);
        draw_footer(&app->canvas, app->view->hints);
    }
    if (app->prompt.answer)
        prompt_draw(app);
}

static void quit(App *app, const char *unused)
{
    (void)unused;
    text_clear(&app->notice);
    app->quit = true;
}

/* A second press of a view's key goes back. */
static void toggle(App *app, const View *view)
{
    if (app->view != view)
        app_show(app, view);
    else
        app_show(app, view->explain ? &TIMELINE_VIEW : NULL);
}

/* False if the action is none of those that work in every view of a scenario. */
static bool act_on_scenario(App *app, Action action)
{
    static const View *const views[ACTION_NONE + 1] = {
        [ACTION_STACK] = &STACK_VIEW,       [ACTION_RULES] = &RULES_VIEW,
        [ACTION_COMPARE] = &COMPARE_VIEW,   [ACTION_PROTOCOL_TABLE] = &PROTOCOLS_VIEW,
        [ACTION_WHAT_IF] = &WHAT_IF_VIEW,   [ACTION_ANOMALIES] = &ANOMALIES_VIEW,
        [ACTION_ANALYSIS] = &ANALYSIS_VIEW, [ACTION_QUIZ] = &QUIZ_VIEW,
        [ACTION_EXPORT] = &EXPORT_VIEW};
    if (action == ACTION_WHAT_IF)
        app_keep_trial(app);
    if (views[action] && views[action]->paired)
        pair_choose(app, action == ACTION_WHAT_IF || app->edits.changed);
    if (views[action])
        toggle(app, views[action]);
    else if (action == ACTION_SAVE)
        ask_to_save(app);
    else if (action == ACTION_EDIT)
        app->wants_editor = true;
    else if (action == ACTION_NEXT_LESSON)
        open_next_lesson(app);
    else
        return control_history(app, action);
    return true;
}

static void press(App *app, Input input)
{
    Action action = action_for(input.key);
    if (action != ACTION_ENTER && app->view != &EXPLANATION_VIEW)
        text_clear(&app->notice);
    bool on_scenario = app->scenario && app->view != &EXAMPLES_VIEW;
    if (app->view->take_key && app->view->take_key(app, input.key))
        return;
    if (action == ACTION_QUIT) {
        unless_unsaved(app, "", quit);
    } else if (action == ACTION_HELP && app->view != &HELP_VIEW) {
        app->under = app->view;
        app_show(app, &HELP_VIEW);
    } else if (action == ACTION_OPEN && app->view != &EXAMPLES_VIEW) {
        app_show(app, &EXAMPLES_VIEW);
    } else if (action == ACTION_MOUSE) {
        app->mouse = !app->mouse;
        text_add(&app->notice, app->mouse ? "The mouse is on." : "The mouse is off: copy freely.");
    } else if (!on_scenario || !act_on_scenario(app, action)) {
        app->view->act(app, action, input);
    }
}

void screen_handle(App *app, Input input)
{
    if (input.key == INPUT_CLOSED) {
        rescue_changes(app);
        app->quit = true;
    } else if (input.key == INPUT_TIMEOUT) {
        control_tick(app);
    } else if (input.key != INPUT_REDRAW && app->prompt.answer) {
        prompt_key(app, input.key);
    } else if (input.key != INPUT_REDRAW) {
        press(app, input);
    }
}

/* While paused nothing is drawn, and only the file is looked at. */
static Input await_input(App *app)
{
    int delay = control_delay(app);
    while (!reload_if_changed(app)) {
        Input input = terminal_read(delay < 0 && app->watch.is_file ? WATCH_MILLISECONDS : delay);
        if (input.key != INPUT_TIMEOUT || delay >= 0)
            return input;
    }
    return (Input){.key = INPUT_REDRAW};
}

bool screen_run(App *app, const DisplayOptions *options)
{
    if (!terminal_open(options))
        return false;
    app->canvas.ascii = options->ascii;
    app->mouse = !options->no_mouse;
    while (!app->quit) {
        int width = 0;
        int height = 0;
        terminal_size(&width, &height);
        screen_draw(app, width, height);
        terminal_set_mouse(app->mouse);
        terminal_show(&app->canvas);
        screen_handle(app, await_input(app));
        if (app->wants_editor)
            edit_scenario(app);
        app->wants_editor = false;
    }
    terminal_close();
    if (app->notice.length)
        write_line(stderr, app->notice.bytes, false);
    return true;
}
