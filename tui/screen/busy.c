#include "tui/screen/busy.h"

#include "engine/base/progress.h"
#include "tui/host/clock.h"

#include <string.h>

enum {
    MILLISECONDS_BETWEEN_LOOKS = 30,
    FIRST_RESULT_MILLISECONDS = 55,
};

/* The last frame stays, unless there is a partial result to show. This replaces its keys. */
static void show_progress(App *app, double done)
{
    Canvas *canvas = &app->canvas;
    if (app->partial_result.update && canvas->width >= MIN_WIDTH && canvas->height >= MIN_HEIGHT) {
        app->partial_result.update(app->partial_result.context);
        canvas_reset(canvas, canvas->width, canvas->height);
        app->target_count = 0;
        app->footer_y = canvas->height - 1;
        app_view(app)->draw(app);
    }
    for (int y = app->footer_y; y < canvas->height; y++)
        canvas_fill(canvas, 0, y, canvas->width, ROLE_PLAIN, " ");
    canvas_print(canvas, 1, canvas->height - 1, ROLE_ACCENT | STYLE_BOLD | STYLE_FILLED,
                 " Working, %d%%. Esc stops. ", (int)(100 * done));
    terminal_show(canvas);
}

static bool goes_on(void *context, double done)
{
    Busy *busy = context;
    int64_t now = milliseconds_now();
    if (now - busy->last_look < MILLISECONDS_BETWEEN_LOOKS || done >= 1)
        return true;
    busy->last_look = now;
    if (now - busy->started >=
            (busy->app->partial_result.update ? FIRST_RESULT_MILLISECONDS : SILENT_MILLISECONDS) &&
        now >= busy->next_show) {
        show_progress(busy->app, done);
        /* Drawing must leave most of the time to the work. */
        busy->next_show = now + 10 * (milliseconds_now() - now);
    }
    for (Input input; (input = terminal_read(0)).key != INPUT_TIMEOUT;) {
        bool stops = input.key == INPUT_ESCAPE || input.key == INPUT_CLOSED || input.key == 'q';
        busy->typed_count = stops ? 0 : busy->typed_count;
        if (input.key != INPUT_ESCAPE && busy->typed_count < MAX_TYPED_AHEAD)
            busy->typed[busy->typed_count++] = input;
        if (stops)
            return false;
    }
    return true;
}

void busy_begin(Busy *busy)
{
    busy->started = busy->last_look = milliseconds_now();
    progress_listen(goes_on, busy);
}

bool busy_take_input(Busy *busy, Input *input)
{
    if (!busy->typed_count)
        return false;
    *input = busy->typed[0];
    memmove(busy->typed, busy->typed + 1, (size_t)--busy->typed_count * sizeof(Input));
    return true;
}
