#include "tui/screen/playback.h"
#include "tui/present/numbers.h"
#include "tui/screen/lecture.h"
#include "tui/screen/parts/frame.h"

enum {
    STEP_MILLISECONDS = 1400,
    FRAME_MILLISECONDS = 32,
    FRAMES_A_COLUMN = 6,
    MOST_FRAMES_TO_A_STEP = 64,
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

/* The chart sweeps at an even pace. The cursor follows on round times, so its numbers stay calm. */
static void sweep_on(App *app, Cursor cursor)
{
    Time next = cursor_next_time(cursor);
    Scale scale = app->viewport.plot.scale;
    Time stride = time_max(scale.time / scale.columns / FRAMES_A_COLUMN,
                           (next - cursor_step_time(cursor)) / MOST_FRAMES_TO_A_STEP);
    stride = app->speed < 0 ? stride >> -app->speed : time_product(stride, 1 << app->speed);
    app->sweep = time_sum(app->sweep, time_max(stride, 1));
    Time half = scenario_half_grain(app->scenario);
    if (cursor_has_begun(cursor) && app->sweep < next) {
        cursor_set_time(cursor, time_max(app->sweep / half * half, app->player.time));
    } else {
        cursor_step(cursor);
        app->sweep = app->player.time;
    }
}

static void play(App *app)
{
    Cursor cursor = app_cursor(app);
    Time before = app->player.time;
    int64_t step_before = app->player.step;
    if (!cursor_at_end(cursor))
        sweep_on(app, cursor);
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
    if (!app->notice.length &&
        (!cursor_has_begun(cursor) || app->sweep != cursor_step_time(cursor)))
        return FRAME_MILLISECONDS;
    int delay = app->notice.length ? NOTICE_MILLISECONDS : STEP_MILLISECONDS;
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
    bool turns_page = app->input.key == INPUT_PAGE_DOWN || app->input.key == INPUT_PAGE_UP;
    if (turns_page &&
        (direction > 0 ? cursor_at_end(app_cursor(app)) : !cursor_has_begun(app_cursor(app)))) {
        lecture_go_on(app, direction);
        return;
    }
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
    app->sweep = app->player.time;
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
    {{' '}, {0}, toggle_play, "play or pause"},
    {{INPUT_RIGHT, 'l', INPUT_PAGE_DOWN},
     {INPUT_LEFT, 'h', INPUT_PAGE_UP},
     step,
     "step forward|step back"},
    {{INPUT_END, 'G'}, {INPUT_HOME, 'g'}, go_to_end, "to the end|to the start"},
    {{'t'}, {0}, ask_for_time, "go to a time"},
    {{'n'}, {'N'}, find_trouble, "next block or miss|last block or miss"},
    {{'>'}, {'<'}, change_speed, "play faster|play slower"},
    {{INPUT_DOWN, 'j', INPUT_PICK}, {INPUT_UP, 'k'}, select_job, "a job: why it waits"},
    {{'f'}, {0}, toggle_future, "show or hide the future"},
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
    {{'+', '='}, {'-'}, zoom_in, "zoom in|zoom out"},
    {{']', INPUT_SHIFT_RIGHT, INPUT_WHEEL_DOWN},
     {'[', INPUT_SHIFT_LEFT, INPUT_WHEEL_UP},
     scroll,
     "scroll right|scroll left"},
    END_OF_KEYS,
};

static void show_explanation(App *app, int direction)
{
    (void)direction;
    app_show(app, VIEW_EXPLANATION);
}

static void stop_or_go_back(App *app, int direction)
{
    (void)direction;
    if (app->seeking)
        app->seeking = false;
    else if (app->selected != NOBODY)
        app->selected = NOBODY;
    else
        app_go_back(app);
}

const Binding RUN_VIEW_KEYS[] = {
    {{INPUT_ENTER}, {0}, show_explanation, "all words of this step"},
    {{INPUT_ESCAPE}, {0}, stop_or_go_back, NULL},
    END_OF_KEYS,
};
