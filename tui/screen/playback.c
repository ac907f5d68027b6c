#include "tui/screen/playback.h"
#include "tui/present/numbers.h"
#include "tui/screen/parts/frame.h"

enum {
    STEP_MILLISECONDS = 1600,
    GLIDE_MILLISECONDS = 160,
    NOTICE_MILLISECONDS = 4000,
    SLOWEST = -2,
    FASTEST = 5,
};

/* One that was on screen before this move does not count. */
static bool has_reached_note(App *app, int64_t step_before, Time before)
{
    for (int i = 0; i < app->scenario->note_count; i++) {
        const Note *note = &app->scenario->notes[i];
        bool is_new = note->at > before ||
                      (note->at == app->player.step_time && app->player.step != step_before);
        if (is_new && app_shows_note(app, note))
            return true;
    }
    return false;
}

/* The clock glides towards the next step, then rests on it. */
static void play(App *app)
{
    Cursor cursor = app_cursor(app);
    Time before = app->player.time;
    int64_t step_before = app->player.step;
    if (!cursor_at_end(cursor)) {
        Time gap = cursor_next_time(cursor) - cursor_step_time(cursor);
        Time stride =
            time_max(scale_time(app->viewport.plot.scale, 1), scenario_half_grain(app->scenario));
        if (gap / 12 > stride)
            stride = gap / 12 / stride * stride;
        if (cursor_has_begun(cursor) && cursor_next_time(cursor) - app->player.time > stride)
            cursor_set_time(cursor, app->player.time + stride);
        else
            cursor_step(cursor);
    }
    app->viewport.follow = true;
    app->playing = !cursor_at_end(cursor) && !has_reached_note(app, step_before, before);
}

int playback_delay(App *app)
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

void playback_tick(App *app)
{
    if (app->seeking) {
        app_go_on_seeking(app);
    } else if (app->working) {
        app_view(app)->work(app);
    } else if (app->playing) {
        text_clear(&app->notice);
        play(app);
    }
}

static void stop_and_follow(App *app)
{
    app->playing = app->seeking = false;
    app->viewport.follow = true;
}

static void step(App *app, int direction)
{
    (direction > 0 ? cursor_step : cursor_step_back)(app_cursor(app));
    stop_and_follow(app);
}

static void go_to_end(App *app, int direction)
{
    stop_and_follow(app);
    if (direction > 0)
        app_seek(app, TIME_RUN_MAX + TIME_INPUT_MAX, false);
    else
        cursor_start(app_cursor(app));
}

static void find_trouble(App *app, int direction)
{
    TroubleSearch search = cursor_find_trouble(app_cursor(app), direction > 0);
    if (search == TROUBLE_NONE)
        text_add(&app->notice, "No job is denied, held back or late %s this step.",
                 direction > 0 ? "after" : "before");
    else if (search == TROUBLE_NOT_NEAR)
        text_add(&app->notice, "None found as far as here. Press the key again to search on.");
    stop_and_follow(app);
}

/* Rounded to half the greatest common divisor of the scenario's times. */
static Time pointer_time(const App *app, int x)
{
    Time half = scenario_half_grain(app->scenario);
    return (plot_time(&app->viewport.plot, x) + half / 2) / half * half;
}

void go_to_pointer(App *app, int direction)
{
    (void)direction;
    const Plot *plot = &app->viewport.plot;
    int x = app->input.key == INPUT_DRAG ? clamp(app->input.x, plot->x, plot->x + plot->width - 1)
                                         : app->input.x;
    if (!plot_has_column(plot, x) || app->input.y < HEADER_ROWS ||
        app->input.y >= app->viewport.end_y)
        return;
    app->playing = false;
    app_seek(app, pointer_time(app, x), false);
    app->viewport.follow = false;
}

static void toggle_play(App *app, int direction)
{
    (void)direction;
    app->playing = !app->playing;
    app->seeking = false;
    if (app->playing && cursor_at_end(app_cursor(app)))
        cursor_start(app_cursor(app));
    playback_tick(app);
}

static void change_speed(App *app, int direction)
{
    app->speed = clamp(app->speed + direction, SLOWEST, FASTEST);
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

static void ask_for_time(App *app, int direction)
{
    (void)direction;
    prompt_line(app, "Go to time", "", go_to_typed);
}

/* The selection goes through every job, and then to none. */
static void select_job(App *app, int direction)
{
    int choices = app->scenario->task_count + 1;
    app->selected = app->input.key == INPUT_PICK
                        ? app->input.item
                        : (app->selected + 1 + direction + choices) % choices - 1;
}

static void toggle_future(App *app, int direction)
{
    (void)direction;
    app->revealed[app_run_view(app)->paired] = !app_is_revealed(app);
}

const Binding CURSOR_KEYS[] = {
    {{' '}, {0}, toggle_play, "play, pause"},
    {{INPUT_RIGHT, 'l', INPUT_PAGE_DOWN}, {INPUT_LEFT, 'h', INPUT_PAGE_UP}, step, "step"},
    {{INPUT_END, 'G'}, {INPUT_HOME, 'g'}, go_to_end, "to the start, the end"},
    {{'t'}, {0}, ask_for_time, "go to a time"},
    {{'n'}, {'N'}, find_trouble, "next, last block or miss"},
    {{'>'}, {'<'}, change_speed, "play slower, faster"},
    {{INPUT_DOWN, 'j', INPUT_PICK}, {INPUT_UP, 'k'}, select_job, "a job: why it waits"},
    {{'f'}, {0}, toggle_future, "show, hide the future"},
    {{INPUT_CLICK, INPUT_DRAG}, {0}, go_to_pointer, NULL},
    END_OF_KEYS,
};

static void zoom_in(App *app, int direction)
{
    app->viewport.zoom -= direction;
    app->viewport.follow = true;
}

static void scroll(App *app, int direction)
{
    Plot *plot = &app->viewport.plot;
    plot->first = time_max(plot->first + direction * (plot->width / 4 + 1), 0);
}

static void toggle_ceiling(App *app, int direction)
{
    (void)direction;
    app->wants_ceiling = !app->wants_ceiling;
}

const Binding ZOOM_KEYS[] = {
    {{'C'}, {0}, toggle_ceiling, "always plot the ceiling"},
    {{'+', '='}, {'-'}, zoom_in, "zoom in, out"},
    {{']', INPUT_SHIFT_RIGHT, INPUT_WHEEL_DOWN},
     {'[', INPUT_SHIFT_LEFT, INPUT_WHEEL_UP},
     scroll,
     "scroll; also the wheel"},
    END_OF_KEYS,
};

static void show_explanation(App *app, int direction)
{
    (void)direction;
    app_show(app, VIEW_EXPLANATION);
}

static void go_back(App *app, int direction)
{
    (void)direction;
    if (app->seeking)
        app->seeking = false;
    else if (app->selected != NOBODY)
        app->selected = NOBODY;
    else if (app->trial && (app->view == VIEW_TIMELINE || app->view == VIEW_COMPARE))
        app_show(app, app->trial);
    else
        app_show(app, VIEW_TIMELINE);
}

const Binding RUN_VIEW_KEYS[] = {
    {{INPUT_ENTER}, {0}, show_explanation, "the explanation in full"},
    {{INPUT_ESCAPE}, {0}, go_back, "back"},
    END_OF_KEYS,
};
