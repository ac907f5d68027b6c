/* The loop: draw, wait, act. */
#include "tui/screen/screen.h"

#include "engine/base/progress.h"
#include "tui/present/cells/glyphs.h"
#include "tui/screen/busy.h"
#include "tui/screen/in_tab.h"
#include "tui/screen/navigation.h"
#include "tui/screen/parts/frame.h"
#include "tui/screen/playback.h"
#include "tui/screen/reload.h"
#include "tui/screen/typing.h"
#include "tui/screen/views/views.h"

void screen_init(App *app)
{
    static const View *const views[VIEW_COUNT] = {
        [VIEW_LESSONS] = &LESSONS_VIEW,
        [VIEW_TIMELINE] = &TIMELINE_VIEW,
        [VIEW_STACK] = &STACK_VIEW,
        [VIEW_RULES] = &RULES_VIEW,
        [VIEW_HELP] = &HELP_VIEW,
        [VIEW_EXPLANATION] = &EXPLANATION_VIEW,
        [VIEW_COMPARE] = &COMPARE_VIEW,
        [VIEW_EDITOR] = &EDITOR_VIEW,
        [VIEW_PROTOCOL_LIST] = &PROTOCOL_LIST_VIEW,
        [VIEW_PROTOCOL_TABLE] = &PROTOCOL_TABLE_VIEW,
        [VIEW_ANOMALIES] = &ANOMALIES_VIEW,
        [VIEW_VERIFY] = &VERIFY_VIEW,
        [VIEW_ANALYSIS] = &ANALYSIS_VIEW,
        [VIEW_QUIZ] = &QUIZ_VIEW,
        [VIEW_EXPORT] = &EXPORT_VIEW,
        [VIEW_CARD] = &CARD_VIEW,
        [VIEW_GUARANTEES] = &GUARANTEES_VIEW,
        [VIEW_PRACTICE] = &PRACTICE_VIEW,
    };
    app_init(app, views);
}

void screen_draw(App *app, int width, int height)
{
    canvas_reset(&app->canvas, width, height);
    app->target_count = 0;
    if (width < MIN_WIDTH || height < MIN_HEIGHT) {
        canvas_wrap(&app->canvas, 0, 0, width, height, ROLE_PLAIN,
                    "Too small. Enlarge the window, or press q.");
    } else {
        place_footer(app);
        app_view(app)->draw(app);
        draw_footer(app);
    }
    if (app->prompt.answer)
        prompt_draw(app);
}

/* What a click stands for, if it hits a target. The one drawn last lies on top. */
static Input resolve_click(const App *app, Input click)
{
    for (size_t i = app->target_count; i-- > 0;) {
        const Target *target = &app->targets[i];
        if (click.x >= target->x && click.x < target->x + target->width && click.y >= target->y &&
            click.y < target->y + target->height)
            return target->input;
    }
    return click;
}

static void press(App *app, Input input)
{
    input = input.key == INPUT_CLICK ? resolve_click(app, input) : input;
    int key = input.key;
    if (app->typing.has_version && key != INPUT_DRAG) {
        trying_ends(app);
        app->viewport.fitted_to = 0;
    }
    app->is_dragging = key == INPUT_CLICK || (key == INPUT_DRAG && app->is_dragging);
    if (key == INPUT_RELEASE)
        return;
    /* Enter shows a long notice in full. */
    if (key != INPUT_ENTER && !app_view(app)->says_all)
        text_clear(&app->notice);
    const Binding *binding = binding_for(app_view(app)->keymaps, key);
    if (app->scenario || binding != binding_for((const Binding *[]){SCENARIO_KEYS, NULL}, key))
        app_press(app, input);
}

void screen_handle(App *app, Input input)
{
    if (input.key == INPUT_CLOSED) {
        rescue_changes(app);
        app->quit = true;
    } else if (input.key == INPUT_OPEN) {
        open_bookmark(app, TAB->request());
    } else if (input.key == INPUT_TIMEOUT) {
        playback_tick(app);
    } else if (input.key != INPUT_REDRAW && prompt_takes(&app->prompt, input.key)) {
        prompt_key(app, input.key);
    } else if (input.key != INPUT_REDRAW) {
        press(app, input);
    }
}

/* While paused nothing is drawn, and only the file is looked at. */
static Input await_input(App *app, Busy *busy)
{
    int delay = playback_delay(app);
    Input input;
    if (busy_take_input(busy, &input))
        return input;
    for (busy_begin(busy); !reload_if_changed(app); busy_begin(busy)) {
        input = terminal_read(delay < 0 && app->source.is_file ? WATCH_MILLISECONDS : delay);
        if (input.key != INPUT_TIMEOUT || delay >= 0)
            return input;
    }
    return (Input){.key = INPUT_REDRAW};
}

bool screen_run(App *app, const DisplayOptions *options)
{
    progress_finish();
    if (!terminal_open(options))
        return false;
    app->canvas.ascii = options->ascii;
    app->canvas.shading = terminal_has_color() ? SHADING_COLOR : SHADING_REVERSE;
    app->mouse = !options->no_mouse;
    Busy busy = {.app = app};
    FrameDescription description = {0};
    while (!app->quit) {
        int width = 0;
        int height = 0;
        terminal_size(&width, &height);
        screen_draw(app, width, height);
        terminal_set_mouse(app->mouse);
        terminal_show(&app->canvas);
        if (TAB) {
            describe_frame(app, &description);
            TAB->tell(&description.state);
        }
        Input input = await_input(app, &busy);
        busy_begin(&busy);
        screen_handle(app, input);
        if (app->wants_editor)
            edit_scenario(app);
        app->wants_editor = false;
    }
    frame_description_free(&description);
    progress_listen(NULL, NULL);
    terminal_close();
    if (app->notice.length)
        write_line(stderr, app->notice.bytes, false);
    return true;
}
