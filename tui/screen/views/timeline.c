/* The main view. */
#include "tui/screen/navigation.h"
#include "tui/screen/parts/narration.h"
#include "tui/screen/parts/panels.h"
#include "tui/screen/parts/run_screen.h"
#include "tui/screen/playback.h"
#include "tui/screen/views/views.h"

const View TIMELINE_VIEW = {.draw = draw_run_screen,
                            .keymaps = {RUN_KEYS, PANEL_KEYS, SHARED_KEYS},
                            .hints = RUN_HINTS,
                            .explain = narrate_run,
                            .narrates = true};
