/* The run, with the shared stack under it. */
#include "tui/present/panels/stack.h"
#include "tui/screen/navigation.h"
#include "tui/screen/parts/narration.h"
#include "tui/screen/parts/panels.h"
#include "tui/screen/parts/run_screen.h"
#include "tui/screen/playback.h"
#include "tui/screen/views/views.h"

static void draw(App *app, Area area)
{
    draw_stack(&app->canvas, area, player_state(&app->player));
}

static int rows_of_stack(App *app, int width)
{
    (void)app;
    (void)width;
    return 2;
}

static const Panel STACK_PANEL = {"the stack", rows_of_stack, draw, .claim = CLAIMS_ALL,
                                  .beside = &WAITS_PANEL};

const View STACK_VIEW = {.key = 's',
                         .draw = draw_run_screen,
                         .keymaps = {RUN_KEYS, SHARED_KEYS},
                         .hints = RUN_HINTS,
                         .explain = narrate_run,
                         .panel = &STACK_PANEL,
                         .narrates = true};
