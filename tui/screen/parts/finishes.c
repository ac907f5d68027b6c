#include "tui/screen/parts/finishes.h"

#include "tui/present/numbers.h"
#include "tui/present/words/threads.h"
#include "tui/screen/parts/layout.h"

#include <inttypes.h>
#include <string.h>

static const char FINISH[] = "finish";
static const char BLOCKED[] = "blocked";

static Style describe_rounds(Text *text, const Comparison *comparison, int task, bool lower)
{
    int64_t gain = lower ? comparison->rounds[1][task] - comparison->rounds[0][task] : 0;
    text_put(text, rounds_text(comparison->rounds[lower][task]).text);
    if (!gain)
        return ROLE_PLAIN;
    text_add(text, " %+" PRId64, gain);
    return (gain > 0 ? ROLE_GOOD : ROLE_TROUBLE) | STYLE_BOLD;
}

/* "15 +5", where the second is how much later it is than in the upper run. */
static Style describe_finish(Text *text, const App *app, int task, bool lower)
{
    const Shift *shift = &app->comparison.shifts[task];
    Time finish = lower ? shift->after : shift->before;
    Time size = lower ? shift_size(shift) : 0;
    bool missed = lower ? shift->missed : shift->missed_before;
    const Scenario *own = player_at(app, lower)->scenario;
    int twin = task_with_id(own, app->scenario->tasks[task].id);
    if (twin >= 0 && is_loop(&own->tasks[twin]))
        return describe_rounds(text, &app->comparison, task, lower);
    if (shift->job.task == NOBODY)
        return ROLE_PLAIN;
    if (app->scenario->tasks[task].period)
        text_add(text, "#%" PRId64 ": ", shift->job.instance);
    if (finish == TIME_NEVER)
        text_put(text, missed ? "missed" : "none");
    else
        text_put(text, time_text(finish).text);
    if (size && shift->after != TIME_NEVER && shift->before != TIME_NEVER)
        text_add(text, " %c%s", size > 0 ? '+' : '-', time_text(size > 0 ? size : -size).text);
    text_put(text, missed && finish != TIME_NEVER ? " late" : "");
    if (missed || size > 0)
        return ROLE_TROUBLE | STYLE_BOLD;
    return size < 0 ? ROLE_GOOD | STYLE_BOLD : ROLE_PLAIN;
}

static int widest_finish(const App *app)
{
    Text text = {0};
    /* A value that is being changed must not make the chart jump. */
    size_t widest = app->comparison.by_version ? strlen("14.5 +2.5 late") : strlen(FINISH) - 1;
    for (int i = 0; i < 2 * app->comparison.shift_count; i++) {
        text_clear(&text);
        describe_finish(&text, app, i / 2, i % 2);
        widest = text.length > widest ? text.length : widest;
    }
    text_free(&text);
    return (int)widest;
}

int finishes_width(const App *app)
{
    return 1 + widest_finish(app) + 1 + (int)strlen(BLOCKED);
}

static void draw_finish(App *app, bool lower, int lane, int blocked_x)
{
    Canvas *canvas = &app->canvas;
    const Comparison *comparison = &app->comparison;
    int x = app->viewport.status_x;
    int y = app->viewport.bar_y[lane];
    int id = player_at(app, lower)->scenario->tasks[app->viewport.tasks[lane]].id;
    int task = task_with_id(app->scenario, id);
    if (task < 0 || task_with_id(comparison->scenario, id) < 0) {
        canvas_print(canvas, x, y, ROLE_ACCENT, lower ? "new" : "removed");
        return;
    }
    Text text = {0};
    Style style = describe_finish(&text, app, task, lower);
    canvas_first_fitting(canvas, x, y, style, (const char *[]){text_string(&text), NULL});
    Time blocked = comparison->blocked[lower][task];
    if (blocked_x && blocked != TIME_NEVER)
        canvas_first_fitting(canvas, blocked_x + (strlen(time_text(blocked).text) < 5 ? 2 : 0), y,
                             blocked ? ROLE_TROUBLE : ROLE_PLAIN,
                             (const char *[]){time_text(blocked).text, NULL});
    text_free(&text);
}

void draw_finishes(App *app, bool lower, int y)
{
    const Viewport *viewport = &app->viewport;
    Canvas *canvas = &app->canvas;
    int spare = canvas->width + 1 - viewport->status_x - finishes_width(app);
    int blocked_x = spare < 0 ? 0 : viewport->status_x + widest_finish(app) + 1 + least(spare, 2);
    canvas_print(canvas, viewport->status_x - !spare, y, ROLE_DIM, "%s", FINISH);
    canvas_print(canvas, blocked_x, y, ROLE_TROUBLE, "%s", blocked_x ? BLOCKED : "");
    for (int lane = 0; lane < viewport->lanes; lane++)
        if (viewport->tasks[lane] < player_at(app, lower)->scenario->task_count)
            draw_finish(app, lower, lane, blocked_x);
}
