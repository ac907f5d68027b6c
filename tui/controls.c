#include "tui/controls.h"

#include "tui/text/explain.h"
#include "tui/views/frame.h"

#include <string.h>

enum {
    STEP_MILLISECONDS = 1600,
    GLIDE_MILLISECONDS = 160,
    SLOWEST = -2,
    FASTEST = 5,
    DIFFERENCE_BUDGET = 300000,
};

static void seek(App *app, Time goal, bool keep_time)
{
    app->goal = goal;
    app->keep_time = keep_time;
    app->seeking = true;
    control_tick(app);
}

/* The clock glides towards the next step, then rests on it. */
static void play(App *app)
{
    Player *player = &app->player;
    if (!player->at_end) {
        Time next = player_next_time(player);
        Time stride = app->viewport.plot.column;
        if ((next - player->step_time) / 12 > stride)
            stride = (next - player->step_time) / 12 / stride * stride;
        if (player->step > 0 && next - player->time > stride)
            player->time += stride;
        else
            player_go_to_step(player, player->step + 1);
    }
    app->playing = !player->at_end;
}

int control_delay(const App *app)
{
    if (app->seeking)
        return 0;
    if (!app->playing)
        return -1;
    const Player *player = &app->player;
    bool resting = player->step > 0 && player->time == player->step_time;
    int delay = resting ? STEP_MILLISECONDS : GLIDE_MILLISECONDS;
    return app->speed < 0 ? delay << -app->speed : delay >> app->speed;
}

void control_tick(App *app)
{
    app->viewport.follow = true;
    if (app->seeking) {
        app->seeking = !player_approach(&app->player, app->goal);
        if (!app->seeking && app->keep_time)
            app->player.time = app->goal;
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
    bool begun = app->player.step > 0;
    Time time = app->seeking && app->keep_time ? app->goal : app->player.time;
    player_start(&app->player, app->scenario, protocol);
    Difference difference = first_difference(app->scenario, before, protocol, DIFFERENCE_BUDGET);
    explain_difference(&app->notice, app->scenario, before, protocol, &difference);
    app->seeking = false;
    if (begun)
        seek(app, time, true);
}

static void cycle_protocol(App *app, int stride)
{
    int index = 0;
    while (PROTOCOLS[index] != app->player.protocol)
        index++;
    do
        index = (index + stride) % PROTOCOL_COUNT;
    while (!scenario_allows(app->scenario, PROTOCOLS[index]));
    switch_protocol(app, PROTOCOLS[index]);
}

static void find_trouble(App *app, bool forward)
{
    TroubleSearch search = player_find_trouble(&app->player, forward);
    if (search == TROUBLE_NONE)
        text_add(&app->notice, "No denial, holding back, miss or deadlock %s this.",
                 forward ? "after" : "before");
    else if (search == TROUBLE_NOT_NEAR)
        text_add(&app->notice, "None found as far as here. Press the key again to search on.");
}

/* False if the action is not one that moves the cursor. */
static bool move_cursor(App *app, Action action)
{
    Player *player = &app->player;
    switch (action) {
    case ACTION_STEP:
        if (!player->at_end)
            player_go_to_step(player, player->step + 1);
        return true;
    case ACTION_STEP_BACK:
        player_step_back(player);
        return true;
    case ACTION_START:
        player_go_to_step(player, 0);
        return true;
    case ACTION_NEXT_TROUBLE:
    case ACTION_PREVIOUS_TROUBLE:
        find_trouble(app, action == ACTION_NEXT_TROUBLE);
        return true;
    default:
        return false;
    }
}

static void click(App *app, Input input)
{
    const Viewport *viewport = &app->viewport;
    const Plot *plot = &viewport->plot;
    const Protocol *protocol = protocol_at(app, input.x, input.y);
    if (protocol) {
        switch_protocol(app, protocol);
    } else if (input.y >= HEADER_ROWS && input.y < viewport->lanes_end) {
        if (input.x >= plot->x && input.x < plot->x + plot->width) {
            app->playing = false;
            seek(app, plot_time(plot, input.x), false);
        } else if (input.y >= viewport->lanes_y) {
            app->selected = viewport->first_lane + (input.y - viewport->lanes_y) / viewport->rows;
        }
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
    else
        app->view = app->run_view = &TIMELINE_VIEW;
}

static void toggle_play(App *app)
{
    app->playing = !app->playing;
    app->seeking = false;
    if (app->playing && app->player.at_end)
        player_go_to_step(&app->player, 0);
    control_tick(app);
}

void control_run(App *app, Action action, Input input)
{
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
        seek(app, TIME_RUN_MAX + TIME_INPUT_MAX, false);
        break;
    case ACTION_GO_TO:
        app->playing = app->seeking = false;
        app->prompting = true;
        app->typed[0] = '\0';
        break;
    case ACTION_FASTER:
        app->speed += app->speed < FASTEST;
        break;
    case ACTION_SLOWER:
        app->speed -= app->speed > SLOWEST;
        break;
    case ACTION_PROTOCOL:
        switch_protocol(app, PROTOCOLS[input.key - '1']);
        break;
    case ACTION_NEXT_PROTOCOL:
    case ACTION_PREVIOUS_PROTOCOL:
        cycle_protocol(app, action == ACTION_NEXT_PROTOCOL ? 1 : PROTOCOL_COUNT - 1);
        break;
    case ACTION_DOWN:
    case ACTION_UP:
        select_next(app, action == ACTION_DOWN ? 1 : -1);
        break;
    case ACTION_ENTER:
        app_show(app, &EXPLANATION_VIEW);
        break;
    case ACTION_REVEAL:
        app->revealed = !app->revealed;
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
    case ACTION_STACK:
        app->view = app->run_view = app->view == &STACK_VIEW ? &TIMELINE_VIEW : &STACK_VIEW;
        break;
    case ACTION_BACK:
        go_back(app);
        break;
    default:
        break;
    }
}

void control_prompt(App *app, int key)
{
    size_t length = strlen(app->typed);
    if (key == INPUT_BACKSPACE && length > 0) {
        app->typed[length - 1] = '\0';
    } else if (key >= ' ' && key <= '~' && length + 1 < sizeof app->typed) {
        app->typed[length] = (char)key;
        app->typed[length + 1] = '\0';
    } else if (key == INPUT_ESCAPE || key == INPUT_ENTER) {
        app->prompting = false;
        if (key == INPUT_ESCAPE || length == 0)
            return;
        Time time = 0;
        const char *fault = time_parse(app->typed, &time);
        if (fault)
            text_add(&app->notice, "The time '%s' %s.", app->typed, fault);
        else
            seek(app, time, false);
    }
}
