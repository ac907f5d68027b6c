/* The main view. */
#include "tui/screen/navigation.h"
#include "tui/screen/parts/narration.h"
#include "tui/screen/parts/run_screen.h"
#include "tui/screen/playback.h"
#include "tui/screen/views/views.h"

static void draw(App *app)
{
    draw_run_screen(app, NULL);
}

static bool has_resources(const App *app)
{
    return app->scenario->resource_count > 0;
}

static bool is_narrow(const App *app)
{
    return app->canvas.width < 110 || app->canvas.height < 34;
}

static bool ignores_ceiling(const App *app)
{
    return has_resources(app) && !app->player.protocol->uses_ceilings;
}

static const Hint HINTS[] = {{' ', "play", lesson_is_under_way},
                             {'L', "next lesson", lesson_is_over},
                             {INPUT_RIGHT, "step", NULL},
                             {'9', "protocol", NULL},
                             {'\t', "panel", is_narrow},
                             {'c', "compare", NULL},
                             {'w', "change", NULL},
                             {'o', "open", NULL},
                             {'A', "anomalies", NULL},
                             {'v', "verify", NULL},
                             {'a', "analysis", NULL},
                             {'r', "rules", NULL},
                             {'s', "stack", NULL},
                             {'z', "quiz", NULL},
                             {'f', "future", NULL},
                             {INPUT_DOWN, "job", NULL},
                             {'T', "table", NULL},
                             {'C', "ceiling", ignores_ceiling},
                             {'x', "export", NULL},
                             {'+', "zoom", NULL},
                             {0}};

const View TIMELINE_VIEW = {.draw = draw,
                            .keymaps = {RUN_KEYS, PANEL_KEYS, SHARED_KEYS},
                            .hints = HINTS,
                            .explain = narrate_run};
