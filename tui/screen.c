/* The loop: draw, wait, act. */
#include "tui/screen.h"

#include "tui/controls.h"

enum {
    MIN_WIDTH = 30,
    MIN_HEIGHT = 9,
};

void app_open(App *app, Scenario *scenario, const Protocol *protocol)
{
    player_start(&app->player, scenario, protocol ? protocol : scenario->protocol);
    if (app->scenario)
        scenario_free(app->scenario);
    app->scenario = scenario;
    labels_make(&app->labels, scenario);
    app->viewport =
        (Viewport){.plot = {.canvas = &app->canvas, .labels = &app->labels, .column = 1}};
    app->selected = NOBODY;
    app->revealed = false;
    app->run_view = &TIMELINE_VIEW;
    app_show(app, NULL);
}

void app_show(App *app, const View *view)
{
    const View *home = app->scenario ? app->run_view : &EXAMPLES_VIEW;
    app->view = view ? view : home;
    app->playing = app->seeking = false;
    app->scroll = 0;
}

static void draw(App *app)
{
    int width = 0;
    int height = 0;
    terminal_size(&width, &height);
    canvas_reset(&app->canvas, width, height);
    if (width >= MIN_WIDTH && height >= MIN_HEIGHT)
        app->view->draw(app);
    else
        canvas_wrap(&app->canvas, 0, 0, width, 0, height, ROLE_PLAIN,
                    "Too small. Enlarge the window, or press q.");
    terminal_show(&app->canvas);
}

static void press(App *app, Input input)
{
    if (app->prompting) {
        control_prompt(app, input.key);
        return;
    }
    Action action = action_for(input.key);
    if (action != ACTION_ENTER && app->view != &EXPLANATION_VIEW)
        text_clear(&app->notice);
    if (action == ACTION_QUIT) {
        app->quit = true;
    } else if (action == ACTION_HELP) {
        app_show(app, app->view == &HELP_VIEW ? NULL : &HELP_VIEW);
    } else if (action == ACTION_OPEN) {
        app_show(app, &EXAMPLES_VIEW);
    } else if (action == ACTION_MOUSE) {
        app->mouse = !app->mouse;
        terminal_set_mouse(app->mouse);
        text_add(&app->notice, app->mouse ? "The mouse is on." : "The mouse is off: copy freely.");
    } else {
        app->view->act(app, action, input);
    }
}

int screen_run(Scenario *scenario, const Protocol *protocol, const char *warnings,
               const DisplayOptions *options)
{
    App app = {.canvas.ascii = options->ascii, .mouse = !options->no_mouse, .view = &EXAMPLES_VIEW};
    if (scenario)
        app_open(&app, scenario, protocol);
    if (warnings)
        text_add(&app.notice, "%s", warnings);

    bool opened = terminal_open(options);
    while (opened && !app.quit) {
        draw(&app);
        Input input = terminal_read(control_delay(&app));
        if (input.key == INPUT_CLOSED)
            app.quit = true;
        else if (input.key == INPUT_TIMEOUT)
            control_tick(&app);
        else if (input.key != INPUT_REDRAW)
            press(&app, input);
    }

    player_free(&app.player);
    if (app.scenario)
        scenario_free(app.scenario);
    text_free(&app.notice);
    canvas_free(&app.canvas);
    if (!opened)
        return 2;
    terminal_close();
    return 0;
}
